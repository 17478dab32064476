/** Source from an image and its debug information. From a dev image, it compiles to the same bytecode again. */
import { arityOf, encodeCodeHeader, imageFlags } from '../../format/index.js';
import type { CodeInfo } from '../debug/debug-info.js';
import { ImageReader } from '../debug/image-reader.js';
import type { Image } from '../link.js';
import { withArms, withoutAnswers, withoutReturnsOfSelf, withPlainEnd } from './arms.js';
import { expand, selectorIn } from './expand.js';
import { Flow } from './flow.js';
import { Literals } from './literals.js';
import { phraseStatements } from './phrase.js';
import { messageText, Printer } from './print.js';
import { type Declarations, Scope } from './scope.js';
import { Structure } from './structure.js';
import { type Expression, isConstant, mentionsSelf, type Place, self, Unreadable } from './tree.js';

export interface DecompiledMethod {
  readonly info: CodeInfo;
  /** In Tonel. For a method that cannot be read, a comment that says why. */
  readonly source: string;
  readonly isRead: boolean;
}

export interface Decompilation {
  /** Without this, sends have been bound and inlined, and the source is only a reading. */
  readonly isExact: boolean;
  readonly methods: readonly DecompiledMethod[];
}

export function decompile(image: Image, includes: (code: CodeInfo) => boolean): Decompilation {
  const decompiler = new Decompiler(image);
  const wanted = image.debug.code.filter(
    (info) => !info.isBlock && info.file !== undefined && includes(info),
  );
  return { isExact: decompiler.isExact, methods: wanted.map((info) => decompiler.method(info)) };
}

class Decompiler {
  readonly isExact: boolean;
  private readonly reader: ImageReader;
  private readonly literals: Literals;

  constructor(private readonly image: Image) {
    this.reader = new ImageReader(image);
    this.literals = new Literals(this.reader, (offset) => this.block(offset, []));
    this.isExact = (this.reader.directory.flags & imageFlags.dev) !== 0 && image.debug.fields !== undefined;
  }

  method(info: CodeInfo): DecompiledMethod {
    try {
      const selector = selectorIn(info);
      const scope = new Scope(info, arityOf(selector));
      const { declarations, pragmas } = this.read(info, scope, arityOf(selector), 0);
      const heading = [
        info.name.slice(0, info.name.indexOf('>>')),
        '>>',
        ...messageText(selector, declarations.parameters),
      ];
      return {
        info,
        source: this.printer(info, scope).method(heading.join(' '), pragmas, declarations),
        isRead: true,
      };
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      return { info, source: `"${info.name} cannot be decompiled: ${error.message}."`, isRead: false };
    }
  }

  private block(offset: number, captured: readonly string[], outer?: Scope): string {
    const info = this.image.debug.code.find(({ start, end }) => start <= offset && offset < end);
    if (!info) throw new Unreadable('a block has no code');
    const [argumentCount = 0, captureCount = 0] = this.reader.instructionAt(info.start).operands;
    const scope = new Scope(info, argumentCount, captured, outer?.inSight);
    return this.printer(info, scope).block(this.read(info, scope, argumentCount, captureCount).declarations);
  }

  private read(
    info: CodeInfo,
    scope: Scope,
    argumentCount: number,
    captureCount: number,
  ): { declarations: Declarations; pragmas: string[] } {
    const { isBlock, borrowed = [] } = info;
    const steps = expand(info, this.reader, this.image.debug);
    const last: Expression =
      argumentCount > 0 ? { kind: 'read', place: { kind: 'local', index: argumentCount } } : self;
    const structure = new Structure(
      new Flow(steps, borrowed, last),
      isBlock,
      1 + argumentCount + captureCount,
    );
    const found = structure.statements(0, steps.length);
    const shaped = isBlock ? withArms(withoutAnswers(found), borrowed) : withArms(found, borrowed);
    const isEmpty = isBlock && shaped.length === 1 && isConstant(shaped[0], 'nil');
    const ended = isBlock ? shaped : this.withEnd(shaped, info, argumentCount);
    const statements = isEmpty ? [] : phraseStatements(ended, isBlock ? 'value' : 'effect', borrowed);
    const pragmas = steps.flatMap((step) => (step.op === 'primitive' ? `<primitive: #${step.name}>` : []));
    return { declarations: scope.declareOwn(statements), pragmas };
  }

  /** A `^ self` that is written compiles as one that is not, but for the header before the code. */
  private withEnd(
    statements: Expression[],
    { start, classId }: CodeInfo,
    argumentCount: number,
  ): Expression[] {
    const plain = withPlainEnd(statements);
    const header = encodeCodeHeader(argumentCount, 0, 0);
    const isMarked = header.some((byte, index) => this.reader.code[start - header.length + index] !== byte);
    if (isMarked) return plain.some(mentionsSelf) ? plain : statements;
    const wouldBeMarked =
      classId !== undefined && classId % 2 === 0 && this.image.debug.fields?.[classId]?.length;
    return this.isExact && wouldBeMarked ? withoutReturnsOfSelf(plain) : plain;
  }

  private printer(info: CodeInfo, scope: Scope): Printer {
    const { fields, slots } = this.image.debug;
    const nameOf = ({ kind, index }: Place): string => {
      if (kind === 'local') return scope.nameOf(index);
      if (kind === 'slot') return slots[index]?.replace(/^.*\./, '') ?? `Slot${index}`;
      return fields?.[info.classId ?? -1]?.[index] ?? `field${index}`;
    };
    return new Printer({
      scope,
      nameOf,
      literalOf: (reference) => this.literals.sourceOf(reference),
      blockOf: (start, captures) =>
        this.block(
          start,
          captures.map((local) => scope.nameOf(local)),
          scope,
        ),
    });
  }
}
