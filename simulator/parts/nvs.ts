import * as z from 'zod/mini';
import { nvsPartition, sectorSize } from '../../boards/index.js';
import {
  errorCodes,
  longestStorageName,
  type PortFunctions,
  storageFaults,
  UserError,
} from '../../format/index.js';
import type { SavedState } from '../host.js';
import type { Part } from '../part.js';
import type { SimulatedBoard } from '../simulated-board.js';

const FILE = 'nvs.json';

/** Each row is a namespace, a key, and the value in Base64. */
const savedRows = z.array(z.tuple([z.string(), z.string(), z.base64()]));

/** NVS has 126 entries of 32 bytes in a sector, and keeps one sector free. */
const [ENTRY_BYTES, ENTRIES_IN_SECTOR, MOST_NAMESPACES] = [32, 126, 254];
const ENTRIES = (nvsPartition.size / sectorSize - 1) * ENTRIES_IN_SECTOR;

/** The port refuses a value unless there are this many entries to spare. */
const WORST_OVERHEAD = 34;

/** A value has an entry for its key, one for its index, and one for its part in each sector. */
function entriesFor(size: number): number {
  const data = Math.ceil(size / ENTRY_BYTES);
  return 2 + Math.ceil(data / (ENTRIES_IN_SECTOR - 1)) + data;
}

const encoder = new TextEncoder();

function areNames(...names: string[]): boolean {
  return names.every((name) => name !== '' && encoder.encode(name).length <= longestStorageName);
}

/** ESP-IDF's store of values by namespace and key, with its limits. A value is held as a character a byte. */
export class Nvs implements Part {
  private readonly spaces = new Map<string, Map<string, string>>();
  private readonly state: SavedState | undefined;

  constructor(board: SimulatedBoard) {
    this.state = board.simulation.state;
    for (const [space, key, value] of this.load()) this.set(space, key, atob(value));
  }

  readonly calls: Partial<PortFunctions> = {
    storageRead: (space, key, into) => {
      const value = this.spaces.get(space)?.get(key);
      if (value?.length === into.length) into.set(Array.from(value, (byte) => byte.charCodeAt(0)));
      return value?.length ?? storageFaults.absent;
    },
    storageWrite: (space, key, bytes) => {
      if (!areNames(space, key)) return errorCodes.badArgument;
      if (!this.hasRoom(space, bytes.length)) return storageFaults.full;
      this.set(space, key, Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
      return this.save();
    },
    storageRemove: (space, key) => (this.spaces.get(space)?.delete(key) ? this.save() : storageFaults.absent),
    storageKey: (space, index, into) => {
      const key = [...(this.spaces.get(space)?.keys() ?? [])][index];
      return key === undefined ? storageFaults.absent : encoder.encodeInto(key, into).written;
    },
  };

  private set(space: string, key: string, value: string): void {
    this.spaces.set(space, (this.spaces.get(space) ?? new Map<string, string>()).set(key, value));
  }

  /** The old value of a key is erased only after the new one is written. */
  private hasRoom(space: string, size: number): boolean {
    const spaces = this.spaces.size + Number(!this.spaces.has(space));
    const used = this.rows().reduce((sum, [, , value]) => sum + entriesFor(value.length), spaces);
    return spaces <= MOST_NAMESPACES && used + Math.ceil(size / ENTRY_BYTES) + WORST_OVERHEAD <= ENTRIES;
  }

  private rows(): z.infer<typeof savedRows> {
    return [...this.spaces].flatMap(([space, values]) =>
      Array.from(values, ([key, value]): [string, string, string] => [space, key, value]),
    );
  }

  private load(): z.infer<typeof savedRows> {
    const bytes = this.state?.read(FILE);
    try {
      return bytes ? savedRows.parse(JSON.parse(new TextDecoder().decode(bytes))) : [];
    } catch {
      throw new UserError(
        `${FILE} in ${this.state?.location} is damaged`,
        'remove it to start with an empty Storage',
      );
    }
  }

  private save(): number {
    const lines = (): string[] =>
      this.rows().map(([space, key, value]) => JSON.stringify([space, key, btoa(value)]));
    this.state?.replace(FILE, encoder.encode(`[\n${lines().join(',\n')}\n]\n`));
    return 0;
  }
}
