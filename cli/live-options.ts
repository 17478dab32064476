/** The options that `stc repl` and `stc dev` share. */
import { flashOptions } from './device.js';
import { hostOptions } from './host-options.js';
import { buildOptions, runOptions, textOption } from './options.js';

export const liveOptions = {
  board: buildOptions.board,
  main: buildOptions.main,
  heap: runOptions.heap,
  ...hostOptions,
  ...flashOptions,
  port: textOption('Run on the board at this serial device or socket://HOST:PORT'),
} as const;
