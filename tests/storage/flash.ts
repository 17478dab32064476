/** A board's saved flash, in memory, whose power can be cut in the middle of a write. */
import type { Board } from '../../boards/index.js';
import type { Image } from '../../linker/index.js';
import { runImage } from '../../project/index.js';
import { engines } from '../../engines/index.js';
import type { SavedState } from '../../simulator/index.js';
import { Dice } from '../support/random.js';
import { imageOf, type Options, sourcesOf } from '../support/smalltalk.js';

class PowerCut extends Error {}

/** What a write that is cut short leaves of a byte. */
export const tears = {
  'the first half': (old: number, byte: number, part: number) => (part < 0.5 ? byte : old),
  'some bits': (old: number, byte: number, _: number, dice: Dice) => old ^ ((old ^ byte) & dice.below(256)),
  'all of it': (_: number, byte: number) => byte,
};

export class MemoryFlash implements SavedState {
  readonly location = 'memory';
  readonly files = new Map<string, Uint8Array>();
  private writesLeft = Infinity;
  private tear: keyof typeof tears = 'all of it';

  copy() {
    const copy = new MemoryFlash();
    for (const [name, bytes] of this.files) copy.files.set(name, bytes.slice());
    return copy;
  }

  cutAt(write: number, tear: keyof typeof tears) {
    [this.writesLeft, this.tear] = [write, tear];
    return this;
  }

  read(name: string) {
    return this.files.get(name);
  }

  replace(name: string, bytes: Uint8Array) {
    if (--this.writesLeft !== 0 || this.tear === 'all of it') this.files.set(name, bytes);
    if (this.writesLeft === 0) throw new PowerCut();
  }

  patch(name: string, offset: number, bytes: Uint8Array) {
    let file = this.files.get(name) ?? new Uint8Array();
    if (file.length < offset + bytes.length) {
      const old = file;
      this.files.set(name, (file = new Uint8Array(offset + bytes.length).fill(0xff)));
      file.set(old);
    }
    if (--this.writesLeft !== 0) return file.set(bytes, offset);
    const dice = new Dice(offset);
    file.set(
      bytes.map((byte, index) => tears[this.tear](file[offset + index]!, byte, index / bytes.length, dice)),
      offset,
    );
    throw new PowerCut();
  }

  /** One boot of a program. The status is 'cut' if the power failed. */
  async boot(image: Image, options: Options = {}) {
    const output = { console: '', errors: '' };
    const status = await runImage(image, engines.wasm, {
      ...{ heapBytes: 64 * 1024, arguments: [], duration: Infinity, state: this, ...options },
      write: (stream, bytes) => (output[stream] += Buffer.from(bytes).toString()),
    }).catch((error: unknown) => (error instanceof PowerCut ? 'cut' : Promise.reject(error)));
    return { stdout: output.console, stderr: output.errors, status };
  }
}

export function program(statements: string, classes = '', board?: Board) {
  return imageOf({ ...sourcesOf(`${classes}\nSmalltalk class >> start [ ${statements} ]`), board });
}
