/** What a session's program is made from: the project's files, and what has been typed or loaded since. */
import {
  type Diagnostic,
  type FileDeclarations,
  hasErrors,
  type MethodModel,
  type Program,
  readDeclarations,
  type SourceFile,
} from '../compiler/index.js';
import { UserError } from '../format/index.js';
import { type Entry, link, type LinkedImage } from '../linker/index.js';
import { compile, entryOf, evaluateAtBuildTime, type Sources } from '../project/index.js';

export class SourceErrors extends UserError {
  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super('the program has errors');
  }
}

const COMMENTS = String.raw`^(?:\s|"[^"]*")*`;
const PATTERN = String.raw`(?:\w+|[^\s\w[]+\s*\w+|(?:\w+:\s*\w+\s*)+)`;
const TONEL = new RegExp(
  String.raw`${COMMENTS}(?:(?:Class|Trait|Extension)\s*\{|\{\s*#category\s*:|\w+(?:\s+class(?:Side)?)?\s*>>\s*${PATTERN}\s*\[)`,
);
const SUBCLASS = new RegExp(String.raw`${COMMENTS}\w+\s+\w*[sS]ubclass:\s*#`);

/** Whether typed text defines classes or methods, and is not statements to run. */
export function isDefinition(text: string): boolean {
  return TONEL.test(text) || SUBCLASS.test(text);
}

/** `Object subclass: #Pile` is read as a chunk. */
export function definitionFile(path: string, text: string): SourceFile {
  return { path, text: SUBCLASS.test(text) ? `${text.replace(/[\s.!]*$/, '')}!` : text };
}

type Declaration = FileDeclarations['classes' | 'methods'][number];

function keyOf(each: Declaration): string {
  return 'selector' in each ? `${each.className.name} ${each.side} ${each.selector}` : each.name.name;
}

/** It changes only if the declaration does, and not if that moves in its file. */
function contentOf(each: Declaration): string {
  if ('selector' in each) return each.body.file.text.slice(each.pattern.start, each.body.end);
  return JSON.stringify(each, (key, value: unknown) =>
    ['start', 'end', 'file'].includes(key) ? undefined : value,
  );
}

function declaredIn(files: readonly FileDeclarations[]): Declaration[] {
  return files.flatMap(({ classes, methods }) => [...classes, ...methods]);
}

function without(file: FileDeclarations, isDropped: (each: Declaration) => boolean): FileDeclarations {
  const [classes, methods] = [
    file.classes.filter((each) => !isDropped(each)),
    file.methods.filter((each) => !isDropped(each)),
  ];
  return { ...file, classes, methods };
}

/** One version of a session's sources, compiled. Of two definitions of one thing, the later wins. */
export class Edition {
  readonly program: Program;
  private contents = new Map<string, string>();
  private amendments: readonly FileDeclarations[];

  constructor(
    private readonly sources: Sources,
    private readonly main: SourceFile | undefined,
    amendments: readonly FileDeclarations[] = [],
    earlier?: Edition,
  ) {
    this.amendments = amendments;
    this.program = compile(sources, {
      main,
      isDev: true,
      globalNames: earlier?.program.namespace.globalNames,
      revise: (declared) => this.amend(declared, earlier),
    });
  }

  get diagnostics(): Diagnostic[] {
    return [...this.sources.diagnostics, ...this.program.diagnostics];
  }

  get entry(): Entry {
    return entryOf(this.program) ?? { methods: [] };
  }

  /** What the project's own files run at boot. */
  get startingMethods(): MethodModel[] {
    return this.entry.methods.filter(
      ({ source }) => !this.amendments.some(({ file }) => file === source?.file),
    );
  }

  get board(): string | undefined {
    return this.sources.board && JSON.stringify(this.sources.board);
  }

  withSources(sources: Sources): Edition {
    return new Edition(sources, this.main, this.amendments, this);
  }

  withFile(file: SourceFile): Edition {
    const added = readDeclarations(file);
    const keys = new Set(declaredIn([added]).map(keyOf));
    const kept = this.amendments
      .filter((each) => each.file.path !== file.path)
      .map((each) => without(each, (declaration) => keys.has(keyOf(declaration))));
    return new Edition(this.sources, this.main, [...kept, added], this);
  }

  link(): LinkedImage {
    if (hasErrors(this.diagnostics)) throw new SourceErrors(this.diagnostics);
    const { entry, program, sources } = this;
    const options = { entry, keep: sources.settings.keep, isDev: true, evaluate: evaluateAtBuildTime };
    const { image, diagnostics } = link(program, options);
    if (!image) throw new SourceErrors([...this.diagnostics, ...diagnostics]);
    return image;
  }

  /** An amendment goes when the project's version of the same thing is changed, or its class is removed. */
  private amend(declared: FileDeclarations[], earlier: Edition | undefined): FileDeclarations[] {
    this.contents = new Map(declaredIn(declared).map((each) => [keyOf(each), contentOf(each)]));
    const hasChanged = (key: string): boolean => earlier?.contents.get(key) !== this.contents.get(key);
    const isOutdated = (each: Declaration): boolean =>
      hasChanged(keyOf(each)) ||
      ('selector' in each && hasChanged(each.className.name) && !this.contents.has(each.className.name));
    this.amendments = this.amendments.map((file) => without(file, isOutdated));
    const amended = new Set(declaredIn(this.amendments).map(keyOf));
    return [...declared.map((file) => without(file, (each) => amended.has(keyOf(each)))), ...this.amendments];
  }
}
