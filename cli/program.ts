/** From a command's arguments to an image. */
import { resolve } from 'node:path';
import { type Board, findBoard } from '../boards/index.js';
import { isBuildFolder, readBuildFolder } from '../firmware/index.js';
import { readObjectFileHeader, UserError } from '../format/index.js';
import { type Image, type LinkedImage, parseDebugInfo } from '../linker/index.js';
import { build, type BuildOptions, findProjectFolder, loadProject, type Project } from '../project/index.js';
import { ReportedFailure, UsageError } from './failure.js';
import { printDiagnostics, report } from './terminal.js';

export interface BuildArguments {
  readonly paths?: readonly string[];
  readonly board?: string;
  readonly main?: string;
  readonly dev?: boolean;
  readonly optimise?: boolean;
}

export interface Built<Kind extends Image = Image> {
  readonly image: Kind;
  readonly board: Board;
  /** Absent for a build folder. */
  readonly project?: Project;
}

export interface Runnable extends Built {
  /** A build folder brings the VM that it was built for. */
  readonly vmWasm?: Uint8Array;
}

/** One file of a project seldom builds by itself, and its errors do not say why. */
export function explainPartialProject({ root }: Project, paths: readonly string[] = []): void {
  if (paths.length > 0 && findProjectFolder(root) && paths.every((path) => resolve(path) !== root))
    report('Only the named files were read. Name those that they use too, or none for the whole project.');
}

/** Prints the warnings; or prints the errors, and throws. */
export function buildProject(
  project: Project,
  { paths, main, dev, optimise }: BuildArguments,
  options: BuildOptions = {},
): Required<Built<LinkedImage>> {
  const statements = main === undefined ? undefined : { path: '<main>', text: main.replace(/\r\n?/g, '\n') };
  const { image, diagnostics } = build(project, { main: statements, isDev: dev, optimise, ...options });
  printDiagnostics(diagnostics, project.root);
  if (image) return { image, board: project.board, project };
  explainPartialProject(project, paths);
  throw new ReportedFailure();
}

export function buildSources(args: BuildArguments, options?: BuildOptions): Required<Built<LinkedImage>> {
  return buildProject(loadProject({ ...args, mayBeEmpty: args.main !== undefined }), args, options);
}

/** The one path, if it is a build folder. */
export function buildFolderIn({ paths = [], main }: BuildArguments): string | undefined {
  const [path] = paths;
  if (path === undefined || paths.length > 1 || !isBuildFolder(path)) return undefined;
  if (main !== undefined) throw new UsageError(`--main needs source files, and ${path} is a build folder`);
  return path;
}

export function buildOrRead(args: BuildArguments): Runnable {
  const folder = buildFolderIn(args);
  if (folder === undefined) return buildSources(args);
  const { objectTable, objectData, debugJson, board, vmWasm } = readBuildFolder(folder);
  const debug = parseDebugInfo(debugJson);
  if (debug.imageId !== readObjectFileHeader(objectTable, 'table').imageId) {
    throw new UserError('debug.json and object-table.bin come from different builds; build them again');
  }
  return {
    image: { objectTable, objectData, debug },
    vmWasm,
    board: args.board ? findBoard(args.board, findProjectFolder(process.cwd())) : board,
  };
}
