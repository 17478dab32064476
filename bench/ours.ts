/** stc's engines as contenders. */
import { type Engine, engines, nativeExecutable } from '../engines/index.js';
import type { Image } from '../linker/index.js';
import { runImage } from '../project/index.js';
import type { Contender } from './contender.js';
import { imageFor } from './images.js';
import { timed, withFiles } from './processes.js';
import type { Workload } from './programs.js';

/** A large heap would add to the wasm engine's time, since V8 collects its own when a module's memory grows. */
function heapBytesFor({ name }: Workload): number {
  return (name === 'Havlak' ? 128 : name === 'DeltaBlue' ? 32 : 8) * 1024 * 1024;
}

export async function outputOf(image: Image, engine: Engine, heapBytes: number): Promise<string> {
  const chunks: Buffer[] = [];
  await runImage(image, engine, {
    heapBytes,
    arguments: [],
    write: (_, bytes) => void chunks.push(Buffer.from(bytes)),
  });
  return Buffer.concat(chunks).toString();
}

export const native: Contender = {
  name: 'stc',
  run(workload) {
    const { objectTable, objectData } = imageFor(workload);
    const { seconds, output } = withFiles({ objectTable, objectData }, (folder) =>
      timed([nativeExecutable(), 'objectTable', 'objectData', String(heapBytesFor(workload))], folder),
    );
    return { cost: seconds, output };
  },
};

export const wasm: Contender = {
  name: 'stc, wasm',
  async run(workload) {
    const image = imageFor(workload);
    const start = process.cpuUsage();
    const output = await outputOf(image, engines.wasm, heapBytesFor(workload));
    const { user, system } = process.cpuUsage(start);
    return { cost: (user + system) / 1e6, output };
  },
};
