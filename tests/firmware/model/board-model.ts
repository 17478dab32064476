// A board as its serial port shows it: the reset circuit, the ROM's bootloader and the flasher that runs from RAM.
// It follows Espressif's description of the serial protocol, and tests/system has Python's esptool flash it too.
import { createHash } from 'node:crypto';
import { constants, inflateSync } from 'node:zlib';
import { NorFlash, sector } from './nor-flash.js';

const chips = {
  esp32: { id: undefined, magic: 0x00f01d83, spi: 0x3ff42000, spiCommand: 0x24, spiData: 0x80 },
  esp32c3: { id: 5, magic: 0x1b31506f, spi: 0x60002000, spiCommand: 0x20, spiData: 0x58 },
  esp32s3: { id: 9, magic: 9, spi: 0x60002000, spiCommand: 0x20, spiData: 0x58 },
};

const command = {
  flashBegin: 0x02,
  flashData: 0x03,
  flashEnd: 0x04,
  memoryBegin: 0x05,
  memoryEnd: 0x06,
  memoryData: 0x07,
  sync: 0x08,
  writeRegister: 0x09,
  readRegister: 0x0a,
  setFlashParameters: 0x0b,
  attachFlash: 0x0d,
  changeBaudRate: 0x0f,
  deflateBegin: 0x10,
  deflateData: 0x11,
  deflateEnd: 0x12,
  md5: 0x13,
  securityInfo: 0x14,
  eraseAll: 0xd0,
  readFlash: 0xd2,
};

export interface ModelOptions {
  chip?: keyof typeof chips;
  megabytes?: number;
  /** What the flash chip answers when asked who it is. */
  flashId?: number;
  registers?: Record<number, number>;
  /** Whether DTR and RTS reach the boot and reset pins. */
  autoReset?: boolean;
  /** Whether the port is the chip's own. That remembers DTR through a reset, where a boot pin has to be held. */
  nativeUsb?: boolean;
  mode?: BoardModel['mode'];
}

const md5 = (bytes: Uint8Array) => createHash('md5').update(bytes).digest();

export class BoardModel {
  readonly flash: NorFlash;
  readonly registers: Map<number, number>;
  mode: 'program' | 'reset' | 'rom' | 'stub';
  baudRate = 115200;
  /** What the program prints when it starts. */
  greeting = 'running\r\n';
  readonly writeSizes: number[] = [];
  send: (bytes: Uint8Array) => void = () => {};

  private readonly chip: (typeof chips)[keyof typeof chips];
  private frame: number[] = [];
  private isEscaped = false;
  private wantsDownload = false;
  private writing?: { offset: number; size: number; blocks: Buffer[]; written: number; erased: number };
  private reading?: { offset: number; size: number; packetSize: number };

  constructor(private readonly options: ModelOptions = {}) {
    this.chip = chips[options.chip ?? 'esp32'];
    this.flash = new NorFlash(options.megabytes);
    this.mode = options.mode ?? 'program';
    const given = Object.entries(options.registers ?? {}).map(([at, value]) => [Number(at), value] as const);
    this.registers = new Map([[0x40001000, this.chip.magic], ...given]);
  }

  setSignals({ dtr, rts }: { dtr: boolean; rts: boolean }) {
    if (this.options.autoReset === false) return;
    const isLatched = this.options.nativeUsb && (rts || this.mode === 'reset');
    if (!isLatched) this.wantsDownload = dtr && !rts;
    if (rts && !dtr) this.mode = 'reset';
    else if (this.mode === 'reset') this.start(this.wantsDownload ? 'rom' : 'program');
  }

  start(mode: 'rom' | 'program') {
    Object.assign(this, { mode, baudRate: 115200, frame: [], writing: undefined, reading: undefined });
    const log = mode === 'rom' ? 'boot:0x3\r\nwaiting for download\r\n' : `boot:0x13\r\n${this.greeting}`;
    this.send(Buffer.from(`rst:0x1 (POWERON_RESET),${log}`));
  }

  receive(bytes: Uint8Array) {
    if (this.mode !== 'rom' && this.mode !== 'stub') return;
    for (const byte of bytes) {
      if (byte === 0xc0) {
        const frame = Buffer.from(this.frame.splice(0));
        if (frame.length > 0) this.handle(frame);
      } else if (byte !== 0xdb) {
        this.frame.push(this.isEscaped ? (byte === 0xdc ? 0xc0 : 0xdb) : byte);
      }
      this.isEscaped = byte === 0xdb;
    }
  }

  private sendFrame(bytes: Uint8Array) {
    const escaped = [...bytes].flatMap((byte) =>
      byte === 0xc0 ? [0xdb, 0xdc] : byte === 0xdb ? [0xdb, 0xdd] : byte,
    );
    this.send(Buffer.from([0xc0, ...escaped, 0xc0]));
  }

  private respond(operation: number, { value = 0, data = Buffer.alloc(0), error = 0 } = {}) {
    const status = Buffer.from([error ? 1 : 0, error, ...(this.mode === 'rom' ? [0, 0] : [])]);
    const header = Buffer.from([1, operation, data.length + status.length, 0, 0, 0, 0, 0]);
    header.writeUInt32LE(value >>> 0, 4);
    this.sendFrame(Buffer.concat([header, data, status]));
  }

  private handle(frame: Buffer) {
    if (this.reading && frame.length === 4) return this.continueReading(frame.readUInt32LE(0));
    if (frame.length < 8 || frame[0] !== 0) return;
    const operation = frame[1];
    const body = frame.subarray(8);
    const word = (index: number) => body.readUInt32LE(4 * index);
    const respond = (response = {}) => this.respond(operation, response);
    const isStub = this.mode === 'stub';
    if (body.length !== frame.readUInt16LE(2)) return respond({ error: 0xc0 });

    const carriesData = [command.memoryData, command.flashData, command.deflateData].includes(operation);
    if (carriesData && body.subarray(16).reduce((sum, byte) => sum ^ byte, 0xef) !== frame.readUInt32LE(4)) {
      return respond({ error: 0xc1 });
    }

    switch (operation) {
      case command.sync:
        for (let count = 0; count < 8; count++) respond({ value: isStub ? 0 : 0x20120707 });
        return;
      case command.readRegister:
        return respond({ value: this.registers.get(word(0)) ?? 0 });
      case command.writeRegister:
        this.writeRegister(word(0), word(1), word(2));
        return respond();
      case command.securityInfo: {
        if (this.chip.id === undefined) break;
        const data = Buffer.alloc(20);
        data.writeUInt32LE(this.chip.id, 12);
        return respond({ data });
      }
      case command.memoryBegin:
      case command.memoryData:
      case command.attachFlash:
      case command.setFlashParameters:
        return respond();
      case command.memoryEnd:
        respond();
        this.mode = 'stub';
        return this.sendFrame(Buffer.from('OHAI'));
      case command.changeBaudRate:
        respond();
        this.baudRate = word(0);
        return;
    }
    if (!isStub) return respond({ error: 0x05 });

    switch (operation) {
      case command.flashBegin:
      case command.deflateBegin:
        this.writing = { size: word(0), offset: word(3), blocks: [], written: 0, erased: 0 };
        this.writeSizes.push(word(0));
        return respond();
      case command.flashData:
      case command.deflateData:
        return respond({ error: this.write(word(1), body.subarray(16), operation === command.deflateData) });
      case command.flashEnd:
      case command.deflateEnd: {
        const isWhole = this.writing && this.writing.written === this.writing.size;
        this.writing = undefined;
        return respond({ error: isWhole ? 0 : 0xc0 });
      }
      case command.md5:
        return respond({ data: md5(this.flash.read(word(0), word(1))) });
      case command.eraseAll:
        this.flash.erase(0, this.flash.bytes.length);
        return respond();
      case command.readFlash:
        respond();
        this.reading = { offset: word(0), size: word(1), packetSize: word(2) };
        return this.continueReading(0);
      default:
        return respond({ error: 0xff });
    }
  }

  private writeRegister(address: number, value: number, mask: number) {
    const { spi, spiCommand, spiData } = this.chip;
    if (address !== spi) {
      this.registers.set(address, ((value & mask) | ((this.registers.get(address) ?? 0) & ~mask)) >>> 0);
    } else if (((this.registers.get(spi + spiCommand) ?? 0) & 0xff) === 0x9f) {
      this.registers.set(
        spi + spiData,
        this.options.flashId ?? (Math.log2(this.flash.bytes.length) << 16) | 0x40ef,
      );
    }
  }

  /** Erases just ahead of what it writes, as the flasher does. Answers an error code, or 0. */
  private write(sequence: number, block: Buffer, isDeflated: boolean) {
    const { writing } = this;
    if (!writing) return 0xc6;
    if (sequence !== writing.blocks.length) return 0xc7;
    writing.blocks.push(block);
    const stream = Buffer.concat(writing.blocks);
    const bytes = isDeflated
      ? inflateSync(stream, { finishFlush: constants.Z_SYNC_FLUSH })
      : stream.subarray(0, writing.size);
    if (bytes.length > writing.size) return 0xc9;
    while (writing.written < bytes.length) {
      const at = writing.offset + writing.written;
      if (at >= writing.erased) {
        this.flash.erase(at, 1);
        writing.erased = at - (at % sector) + sector;
      }
      const piece = Buffer.from(bytes.subarray(writing.written, writing.erased - writing.offset));
      this.flash.apply({ program: at, bytes: piece });
      writing.written += piece.length;
    }
    return 0;
  }

  private continueReading(acknowledged: number) {
    const { offset, size, packetSize } = this.reading!;
    if (acknowledged < size) {
      return this.sendFrame(
        this.flash.read(offset + acknowledged, Math.min(packetSize, size - acknowledged)),
      );
    }
    this.reading = undefined;
    this.sendFrame(md5(this.flash.read(offset, size)));
  }
}
