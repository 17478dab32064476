import { checkSyntax, hasErrors } from '../../compiler/index.js';
import { check, loadProject } from '../../project/index.js';
import { boardOption, command, pathsArgument } from '../options.js';
import { explainPartialProject } from '../program.js';
import { printDiagnostics, report } from '../terminal.js';

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export const checkCommand = command({
  command: 'check [paths..]',
  describe: 'Report every error and warning',
  builder: (yargs) =>
    yargs
      .positional('paths', pathsArgument)
      .option('board', boardOption)
      .option('syntax-only', { type: 'boolean', describe: 'Resolve no names' })
      .example('$0 check', 'Check the whole project')
      .example('$0 check --syntax-only old.st', 'Check one file by itself'),
  handler: (args) => {
    const project = loadProject(args);
    const diagnostics = args.syntaxOnly
      ? [...project.diagnostics, ...checkSyntax(project.files)]
      : check(project);
    printDiagnostics(diagnostics, project.root);
    if (hasErrors(diagnostics) && !args.syntaxOnly) explainPartialProject(project, args.paths);
    const count = (severity: string): string =>
      counted(diagnostics.filter((each) => each.severity === severity).length, severity);
    report(`Checked ${counted(project.files.length, 'file')}: ${count('error')}, ${count('warning')}.`);
    if (hasErrors(diagnostics)) process.exitCode = 1;
  },
});
