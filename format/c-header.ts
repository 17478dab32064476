/** The C side of the contract, written from the tables in this folder. */
import crc32 from 'crc-32';
import { encodeClassFormat, formatShifts, indexings, knownClasses } from './classes.js';
import { firstInstruction } from './code-header.js';
import * as layout from './layout.js';
import { firstStackWords, limits, uncheckedFrameWords } from './limits.js';
import * as link from './link.js';
import { opcodes, sizeOfInstruction } from './opcodes.js';
import { overlap } from './overlap.js';
import { packedText } from './packed-text.js';
import * as port from './port-calls/index.js';
import { primitives } from './primitives/index.js';
import { linkPrimitives } from './primitives/link.js';
import { immediateKinds, romIndexes, tags } from './references.js';
import { knownSelectorIds, knownSelectors, noSelector } from './selectors.js';
import { stepNames, verificationTables } from './verification.js';

/** The port calls are the last of the primitives, and share one function. */
const firstPortCall = primitives.length - port.portCalls.length;

export function snake(name: string): string {
  return name.replace(/(?<=[a-z0-9])(?=[A-Z])/g, '_').toLowerCase();
}

function upper(name: string): string {
  return snake(name).toUpperCase();
}

function constants(prefix: string, values: Iterable<readonly [string, number]>): string {
  return [...values].map(([name, value]) => `#define ${prefix}_${upper(name)} ${value}u`).join('\n');
}

function struct(name: string, record: layout.RecordLayout): string {
  const fields = Object.entries(record).map(
    ([field, [type]]) => `  uint${layout.fieldSizes[type] * 8}_t ${snake(field)};\n`,
  );
  return `typedef struct {\n${fields.join('')}} ${name};`;
}

function list(name: string, items: readonly string[]): string {
  return [`#define ${name}(X)`, ...items.map((item) => `  X(${item})`)].join(' \\\n');
}

function numbering(names: readonly string[]): [string, number][] {
  return names.map((name, index) => [name, index]);
}

/** Each kind's type, and its member of `StcArgument`. */
const C_ARGUMENTS: Partial<Record<port.ArgumentKind, readonly [type: string, member: string]>> = {
  int: ['int32_t ', 'number'],
  text: ['const char *', 'text'],
  bytes: ['StcBytes ', 'bytes'],
  buffer: ['StcBuffer ', 'buffer'],
};

/** A call's name, its C parameters, and their values in an array `arguments`. */
function portCallRow({ name, parameters }: port.PortCall): string {
  const passed = parameters.flatMap(([, kind]) => (C_ARGUMENTS[kind] ? [C_ARGUMENTS[kind]] : []));
  const declared = passed.map(([type, member], index) => `${type}${member}${index}`).join(', ');
  const values = passed.map(([, member], index) => `arguments[${index}].${member}`).join(', ');
  return `${snake(name)}, (${declared || 'void'}), (${values})`;
}

/** These are signed, as the arguments and answers of port calls are. */
function portDeclarations(): string[] {
  const groups = {
    ...port.portConstants,
    error: port.errorCodes,
    event: port.eventSources,
    port: {
      textBytes: port.portTextBytes,
      mostArguments: Math.max(...port.portCalls.map(({ parameters }) => parameters.length)),
    },
  };
  const letters = overlap(
    port.portCalls.map(
      ({ parameters }) => `${parameters.map(([, kind]) => port.argumentLetters[kind]).join('')}.`,
    ),
  );
  return [
    `#define STC_PORT_LETTERS "${letters.all}"`,
    `#define STC_PORT_LETTER_STARTS ${letters.starts.join(', ')}`,
    ...Object.entries(groups).map(([group, values]) =>
      Object.entries(values)
        .map(([name, value]) => `#define STC_${upper(group)}_${upper(name)} (${value})`)
        .join('\n'),
    ),
    list('STC_PORT_CALLS', port.portCalls.map(portCallRow)),
  ];
}

function verifierDeclarations(): string[] {
  const { steps, starts } = verificationTables();
  const formats = knownClasses.map(({ hiddenVariables = [], variables = [], indexing = 'none', ...flags }) =>
    encodeClassFormat({
      ...flags,
      indexing,
      hidden: hiddenVariables.length,
      fixed: hiddenVariables.length + variables.length,
    }),
  );
  return [
    constants('STEP', numbering(stepNames)),
    `#define STC_VERIFICATION_STEPS ${steps.join(', ')}`,
    `#define STC_VERIFICATION_STARTS ${starts.join(', ')}`,
    `#define STC_KNOWN_FORMATS ${formats.join(', ')}`,
  ];
}

function linkDeclarations(): string[] {
  const groups = {
    FRAME: link.frameBytes,
    LINK: link.linkLimits,
    LINK_REQUEST: link.linkRequests,
    LINK_STATUS: link.linkStatuses,
    APPEND: link.appendSteps,
  };
  return [
    ...Object.entries(groups).map(([prefix, values]) => constants(prefix, Object.entries(values))),
    struct('Greeting', link.greeting),
    struct('Offer', link.offer),
    struct('PatchRecord', link.patchRecord),
    struct('PatchRow', link.patchRow),
    struct('PatchSymbol', link.patchSymbol),
    struct('SlotMove', link.slotMove),
    list(
      'STC_LINK_PRIMITIVES',
      linkPrimitives.map(({ name }) => snake(name)),
    ),
  ];
}

function declarations(): string {
  return [
    constants(
      'STC',
      Object.entries({
        formatVersion: layout.formatVersion,
        noClass: layout.noClass,
        noSelector,
        uncheckedFrameWords,
        firstInstruction,
        firstStackWords,
        knownClassCount: knownClasses.length * 2,
        opcodeCount: opcodes.length,
        primitiveCount: primitives.length,
        firstPortCall,
      }),
    ),
    constants('MAGIC', Object.entries(layout.fileMagics)),
    constants('IMAGE_FLAG', Object.entries(layout.imageFlags)),
    constants('LIMIT', Object.entries(limits)),
    constants('PACKED', Object.entries(packedText)),
    constants('TAG', Object.entries(tags)),
    constants('IMMEDIATE', Object.entries(immediateKinds)),
    constants('ROM_INDEX', Object.entries(romIndexes)),
    constants('INDEXING', Object.entries(indexings)),
    constants('FORMAT_SHIFT', Object.entries(formatShifts)),
    constants(
      'CLASS',
      knownClasses.map(({ name }, index) => [name, index * 2]),
    ),
    ...knownClasses.map(({ name, hiddenVariables = [], variables = [] }) =>
      constants(upper(name), numbering([...hiddenVariables, ...variables])),
    ),
    constants(
      'SELECTOR',
      Object.entries(knownSelectors).map(([name, text]) => [name, knownSelectorIds.get(text) ?? noSelector]),
    ),
    constants('OP', numbering(opcodes.map(({ name }) => name))),
    struct('FileHeader', layout.fileHeader),
    struct('Entry', layout.entry),
    struct('Prefix', layout.prefix),
    struct('Directory', layout.directory),
    struct('ClassRecord', layout.classRecord),
    ...linkDeclarations(),
    list(
      'STC_OPCODES',
      opcodes.map((opcode) => `${upper(opcode.name)}, ${sizeOfInstruction(opcode)}`),
    ),
    list(
      'STC_FUSED_OPCODES',
      opcodes.flatMap(({ name, parts }) => (parts ? [name, ...parts].map(upper).join(', ') : [])),
    ),
    list(
      'STC_PRIMITIVES',
      primitives.map(
        ({ name, arguments: count }, number) =>
          `${number < firstPortCall ? snake(name) : 'port_call'}, ${count === 'any' ? -1 : count}`,
      ),
    ),
    ...portDeclarations(),
    ...verifierDeclarations(),
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** Changes whenever anything that the runtime is told changes. Images and runtimes both carry it. */
export const formatHash: number = crc32.str(declarations()) >>> 0;

export function cHeader(): string {
  return [
    '// Generated from format/. Do not edit.\n#ifndef STC_FORMAT_H\n#define STC_FORMAT_H',
    '#include <stdint.h>',
    `#define STC_FORMAT_HASH 0x${formatHash.toString(16)}u`,
    declarations(),
    '#endif\n',
  ].join('\n\n');
}
