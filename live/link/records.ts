/** What the host and the agent say to each other. LiveCall and LiveEncoder in library/live are the other side. */
export type Value = null | boolean | number | string | Uint8Array | Value[];

function encodeNumber(number: number): number[] {
  return number < 128 ? [number] : [(number % 128) + 128, ...encodeNumber(Math.floor(number / 128))];
}

export function encodeCall(selector: string, ticket: number, values: readonly number[]): number[] {
  return [...new TextEncoder().encode(selector), 0, ...[ticket, ...values].flatMap(encodeNumber)];
}

class Incomplete extends Error {}

/** Records come in pieces, and a piece may hold several. */
export class RecordReader {
  private readonly bytes: number[] = [];
  private position = 0;

  /** Answers the records that these bytes complete. */
  read(bytes: Uint8Array): Value[] {
    this.bytes.push(...bytes);
    const records: Value[] = [];
    try {
      for (; this.bytes.length > 0; this.bytes.splice(0, this.position)) {
        this.position = 0;
        records.push(this.value());
      }
    } catch (error) {
      if (!(error instanceof Incomplete)) throw error;
    }
    return records;
  }

  private value(): Value {
    const kind = this.byte();
    if (kind < 3) return [null, false, true][kind] ?? null;
    const number = this.number();
    if (kind === 3) return number;
    if (number > this.bytes.length - this.position) throw new Incomplete();
    if (kind === 5) return Array.from({ length: number }, () => this.value());
    if (kind === 6) return Uint8Array.from({ length: number }, () => this.byte());
    return Array.from({ length: number }, () => String.fromCodePoint(Math.min(this.number(), 0x10ffff))).join(
      '',
    );
  }

  private number(): number {
    const byte = this.byte();
    return byte < 128 ? byte : byte - 128 + this.number() * 128;
  }

  private byte(): number {
    const byte = this.bytes[this.position++];
    if (byte === undefined) throw new Incomplete();
    return byte;
  }
}
