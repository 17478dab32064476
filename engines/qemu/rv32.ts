/** RV32IMC, the ESP32-C3's instruction set. */
import type { Target, Tool } from './target.js';
import { runTool } from './tools.js';

const flags = ['-march=rv32imc', '-mabi=ilp32', '--specs=picolibc.specs', '--picolibc-buildtype=release'];

/** As in runtime-c/CMakeLists.txt. */
const sizeFlags = ['-msave-restore', '-malign-data=natural', '-fno-caller-saves'];

const gcc: Tool = { command: 'riscv64-unknown-elf-gcc', package: 'gcc-riscv64-unknown-elf' };
const picolibc: Tool = {
  command: gcc.command,
  package: 'picolibc-riscv64-unknown-elf',
  probe: [...flags, '-E', '-xc', '-include', 'math.h', '-'],
};

export const rv32: Target = {
  name: 'rv32',
  compilers: [gcc, picolibc],
  flags,
  compile({ sources, compilerFlags, linkerFlags, output }) {
    runTool(gcc, [
      ...flags,
      ...sizeFlags,
      ...compilerFlags,
      '-nostartfiles',
      ...sources,
      ...linkerFlags,
      '-lm',
      '-o',
      output,
    ]);
  },
  emulator: { command: 'qemu-system-riscv32', package: 'qemu-system-misc' },
  machineOptions: [
    ...['-machine', 'virt', '-bios', 'none'],
    ...['-cpu', 'rv32,a=false,f=false,d=false'],
    // With one instruction a nanosecond, minstret counts instructions.
    ...['-icount', 'shift=0,sleep=off'],
  ],
  memory: { start: 0x8000_0000, flash: 0x8000_0000, ram: 0x8400_0000 },
  faults: {
    0: 'a jump to the unaligned address %',
    1: 'a jump to %, which holds no code',
    2: 'an illegal instruction',
    3: 'a trap instruction',
    4: 'an unaligned load from %',
    5: 'a load from %, which is neither flash nor RAM',
    6: 'an unaligned store to %',
    7: 'a store to %, which is not RAM',
  },
};
