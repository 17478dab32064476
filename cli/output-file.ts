/** The files that --trace, --junit and --screenshot write. */
import { appendFileSync, closeSync, mkdirSync, openSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { isSourcePath } from '../compiler/index.js';
import { UserError } from '../format/index.js';
import { causeOf } from '../installation/index.js';
import { settingsName } from '../project/index.js';
import { UsageError } from './failure.js';

/** It is emptied when it is opened, and each part is written at once, so it is whole however the run ends. */
export class OutputFile {
  private readonly file: number;

  constructor(
    option: string,
    private readonly path: string,
  ) {
    // `stc run --trace main.st` is an easy slip, and would cost the program.
    if (isSourcePath(path) || basename(path).toLowerCase() === settingsName)
      throw new UsageError(`--${option} takes the name of a file to write, and would replace ${path}`);
    this.file = this.attempt(() => {
      mkdirSync(dirname(path), { recursive: true });
      return openSync(path, 'w');
    });
  }

  write(contents: string | Uint8Array): void {
    this.attempt(() => appendFileSync(this.file, contents));
  }

  close(): void {
    closeSync(this.file);
  }

  private attempt<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      throw new UserError(`cannot write ${this.path}: ${causeOf(error)}`);
    }
  }
}
