/** How a command ends when it cannot do its work. */
import { UserError } from '../format/index.js';
import { causeOf } from '../installation/index.js';
import { printDiagnostic } from './terminal.js';

/** The command line is wrong, and the exit status is 2. */
export class UsageError extends Error {
  constructor(
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

/** The faults have been printed already. */
export class ReportedFailure extends Error {}

function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && 'syscall' in error;
}

/** Prints what went wrong. */
export function exitStatusFor(error: unknown, command = ''): number {
  const print = (message: string, hint?: string): void =>
    printDiagnostic({ severity: 'error', message, hint });
  if (error instanceof UsageError) {
    print(error.message, error.hint ?? `\`stc ${command} --help\` shows how to use it`);
    return 2;
  }
  if (error instanceof UserError) print(error.message, error.hint);
  else if (isSystemError(error))
    print(error.path === undefined ? error.message : `cannot use ${error.path}: ${causeOf(error)}`);
  else if (!(error instanceof ReportedFailure)) {
    if (process.env.STC_DEBUG) throw error;
    print(`stc itself has failed: ${String(error)}`, 'this is a fault in stc; STC_DEBUG=1 shows where');
  }
  return 1;
}
