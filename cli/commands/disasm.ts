import { UserError } from '../../format/index.js';
import { type DebugInfo, decompile, disassemble } from '../../linker/index.js';
import { libraryFiles, libraryPrefix } from '../../project/index.js';
import { buildOptions, command, pathsArgument, textOption } from '../options.js';
import { buildOrRead } from '../program.js';
import { print, report } from '../terminal.js';

export const disasmCommand = command({
  command: 'disasm [paths..]',
  describe: 'Show the bytecode of a program or a build folder',
  builder: (yargs) =>
    yargs
      .positional('paths', pathsArgument)
      .options(buildOptions)
      .option('all', { type: 'boolean', describe: "Include the library's methods" })
      .option('decompile', { type: 'boolean', describe: 'Show source, made from the bytecode alone' })
      .option('method', textOption('Only the methods whose names, as Class>>selector, contain this'))
      .example('$0 disasm --method Greeter', 'Show the methods of one class'),
  handler: (args) => {
    const { image, project } = buildOrRead({ ...args, dev: args.dev ?? args.decompile });
    const includes = ({ name, file = libraryPrefix }: DebugInfo['code'][number]): boolean =>
      args.method === undefined ? args.all || !file.startsWith(libraryPrefix) : name.includes(args.method);
    if (args.method !== undefined && !image.debug.code.some(includes)) {
      throw new UserError(
        `no method in the image has ${JSON.stringify(args.method)} in its name`,
        'a method may have been dropped or inlined; --dev keeps them all',
      );
    }
    if (args.decompile) {
      const { isExact, methods } = decompile(image, includes);
      if (!isExact)
        report('This source is only a reading of the code. For an exact one, build the image with --dev.');
      return print(methods.flatMap(({ source }) => [source, '']));
    }
    const files = project ? [...project.files, ...libraryFiles()] : [];
    const lines = new Map(files.map(({ path, text }) => [path, text.split('\n')]));
    print(
      disassemble(image, {
        includes,
        sourceLine: (file, line) => lines.get(file)?.[line - 1],
      }),
    );
  },
});
