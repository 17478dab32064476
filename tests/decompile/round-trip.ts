import { compileProgram, type SourceFile } from '../../compiler/index.js';
import { decompile, disassemble, link, type LinkedImage, parseDebugInfo } from '../../linker/index.js';
import { evaluateAtBuildTime } from '../../project/evaluate.js';

/** A dev image has a dialect's part of the library only if the program is written in it. */
const dialects = ['smalltalkje', 'smallworld', 'som'] as const;

function imageOf(library: readonly SourceFile[]) {
  const program = compileProgram({ library, files: [], isDev: true, main: { path: '<main>', text: 'nil' } });
  const main = program.main!;
  const users = dialects.map((dialect) => ({ ...main, origin: { isLibrary: false, dialect } }));
  const { image, diagnostics } = link(
    { ...program, methods: [...program.methods, ...users] },
    { entry: { methods: [main] }, isDev: true, evaluate: evaluateAtBuildTime },
  );
  const faults = [...program.diagnostics, ...diagnostics].filter(({ severity }) => severity === 'error');
  const [fault] = [
    ...faults,
    ...[...(image?.reach.methods.keys() ?? [])].flatMap((each) => each.compiled().diagnostics),
  ];
  if (fault)
    throw new Error(
      `${fault.message}: ${fault.span?.file.text.slice(fault.span.start - 200, fault.span.end + 200)}`,
    );
  return image!;
}

/** Each method's header and instructions, and its blocks', with nothing that depends on where the method is. */
function listings(image: LinkedImage) {
  const found = new Map<object, string[]>();
  const methods = new Map(image.parts.assembly.placed.map(({ start, code }) => [start, code.method]));
  const sections = disassemble(image, { includes: () => true })
    .join('\n')
    .split(/\n\n(?=\S.* bytes\n)/);
  image.debug.code.forEach(({ start }, index) => {
    const lines = sections[index]!.split('\n').filter((line) => line.startsWith('    '));
    const relative = (line: string) =>
      line
        .replace(/^ +\w+ +(\w\w )+ */, '')
        .replace(/\bto (\w+)$/, (_, to) => `to ${parseInt(to, 16) - start}`)
        .replace(/block at \w+/, 'block');
    const header = `header ${image.parts.assembly.bytes[start - 1]}`;
    const method = methods.get(start)!;
    found.set(method, [...(found.get(method) ?? []), header, ...lines.map(relative)]);
  });
  return [...found].map(([, lines]) => lines.join('\n'));
}

/** Replaces every method of a library by what the decompiler makes of it, and builds the image again. */
export function roundTrip(library: readonly SourceFile[]) {
  const image = imageOf(library);
  const { objectTable, objectData } = image;
  const debug = parseDebugInfo(JSON.stringify(image.debug));
  const { methods } = decompile({ objectTable, objectData, debug }, ({ file }) => file !== '<main>');

  const models = new Map(image.parts.assembly.placed.map(({ start, code }) => [start, code.method]));
  const edits = methods
    .filter(({ isRead }) => isRead)
    .map(({ info, source }) => ({ span: models.get(info.start)!.source!, source }));
  const rewritten = library.map((file) => {
    const own = new Map(
      edits.filter(({ span }) => span.file === file).map((edit) => [edit.span.start, edit]),
    );
    let { text } = file;
    for (const { span, source } of [...own.values()].sort((a, b) => b.span.start - a.span.start))
      text = text.slice(0, span.start) + source.slice(source.indexOf('>>') + 3, -1) + text.slice(span.end);
    return { ...file, text };
  });
  const again = imageOf(rewritten);

  const [before, after] = [listings(image), listings(again)];
  const differences = [...new Set(models.values())].flatMap((model, index) => {
    if (before[index] === after[index]) return [];
    const { file, start, end } = model.source!;
    const { source } = methods.find(({ info }) => models.get(info.start) === model)!;
    return [{ original: file.text.slice(start, end), source, before: before[index], after: after[index] }];
  });
  return { image, again, methods, differences };
}
