// The interpreter is one function, so that the VM's registers stay in the machine's. Its instructions are in
// instructions/. Each does its common case in line, with no call. For anything else it puts the registers
// back in `vm`, calls slow_paths.c and reloads them, so that none of them has to survive a call.
#include "tuning.h"

STC_COMPILE_FOR_SPEED

#include "dispatch.h"
#include "heap.h"
#include "interpreter.h"
#include "lookup.h"
#include "patches.h"
#include "primitives/primitive.h"
#include "quick_operands.h"
#include "slow_paths.h"
#include "stack.h"

#define POINTER(address) ((void *)(heap_base + (address)))
#define ENTRY(object) ((Entry *)POINTER(object))
#define BODY(entry) ((Value *)POINTER((entry)->body))
#define ROM_BODY(entry) ((Value *)(vm.rom_data + (entry)->body))
#define CODE(word) ((const uint8_t *)(code_base + (word)))

#define SAVE_REGISTERS()                                                                                     \
  (vm.pc = pc, vm.sp = sp, vm.fp = fp, vm.links = links, vm.accumulator = accumulator, vm.ticks = ticks)

// This follows every call. Setting `x` shows the compiler that it need not outlive one, and so may be a
// register.
#define LOAD_REGISTERS()                                                                                     \
  (pc = vm.pc, sp = vm.sp, fp = vm.fp, links = vm.links, accumulator = vm.accumulator, ticks = vm.ticks,     \
   heap_base = HEAP_BASE, code_base = CODE_BASE, x = 0)

#define SLOW_PATH(call)                                                                                      \
  do {                                                                                                       \
    SAVE_REGISTERS();                                                                                        \
    call;                                                                                                    \
    goto resume;                                                                                             \
  } while (0)

// These two leave the instruction to be run again. They come before it has moved `pc` past its operands.
#define TRAP(name) SLOW_PATH((vm.pc--, stc_trap(SELECTOR_##name)))
#define MAKE_ROOM(bytes) SLOW_PATH((vm.pc--, stc_make_room(bytes)))

// `fields` caches the body of self. No method of an integer or an immediate uses it.
#define FIND_FIELDS(self)                                                                                    \
  do {                                                                                                       \
    Value object = (self);                                                                                   \
    if (LIKELY(is_ram(object))) {                                                                            \
      fields = BODY(ENTRY(object));                                                                          \
    } else if (is_rom(object)) {                                                                             \
      fields = ROM_BODY(rom_entry(object));                                                                  \
    }                                                                                                        \
  } while (0)

#define PUSH(value) (*sp = (value), sp++)
#define FREE_WORDS ((Value *)links - sp)

// Makes a frame of the receiver at `callee` and the arguments above it, and runs `target` in it.
#define ENTER() JOIN(enter, MAKE_FRAME())
#define MAKE_FRAME()                                                                                         \
  do {                                                                                                       \
    *--links = (Link){(uint32_t)((uintptr_t)pc - code_base), (uint32_t)((char *)callee - (char *)fp)};       \
    fp = callee;                                                                                             \
    pc = target;                                                                                             \
    if (UNLIKELY(FREE_WORDS < STACK_SLACK)) goto stack_is_short;                                             \
    TICK();                                                                                                  \
    NEXT_AT_ONCE;                                                                                            \
  } while (0)

#define CALL_TARGET()                                                                                        \
  FIND_FIELDS(*callee);                                                                                      \
  ENTER()

#define TICK()                                                                                               \
  if (UNLIKELY(--ticks < 0)) goto leave

// Takes an entry and a body, after has_room_for. The body is left for the caller to fill.
#define ALLOCATE(result, class_id, words)                                                                    \
  do {                                                                                                       \
    uint32_t address = vm.bodies - (words) * (uint32_t)sizeof(Value);                                        \
    (result) = vm.next_entry;                                                                                \
    vm.next_entry = (result) + sizeof(Entry);                                                                \
    vm.bodies = address;                                                                                     \
    *ENTRY(result) = (Entry){(uint16_t)(class_id), (uint16_t)(words), address};                              \
    body = POINTER(address);                                                                                 \
    NOTE_ALLOCATION();                                                                                       \
  } while (0)

void stc_interpret(void) {
#ifndef __wasm__
#define LABEL(name, size) &&op_##name,
  static const void *const labels[] = {STC_OPCODES(LABEL)};
#if !STC_COMPACT
#pragma GCC diagnostic ignored "-Woverride-init"
#define CHAIN_LABEL(name) [OP_##name] = &&chain_##name,
  static const void *const chain_labels[] = {[0 ... STC_OPCODE_COUNT - 1] = &&chain_ends,
                                             CHAIN_OPCODES(CHAIN_LABEL)};
#endif
#endif
  const uint8_t *pc;
  Value *sp, *fp, *fields = NULL;
  Link *links;
  Value accumulator;
  int32_t ticks;
  uintptr_t heap_base, code_base;

  // What one instruction hands to the code that it shares with others.
  Value left, right, *callee, *body;
  const uint8_t *target;
  Selector selector;
  ClassId class_id;
  uint32_t operation, outcome, argument_count;
  double x, y;
  Wide wide, other;

resume:
  if (fields_of(vm.roots.process)[PROCESS_QUEUE] != TRUE) return;
  LOAD_REGISTERS();
  FIND_FIELDS(*fp);
  if (FREE_WORDS < STACK_SLACK) goto stack_is_short;
  NEXT;

stack_is_short:
  SLOW_PATH(stc_need_stack(STACK_SLACK));

// The verifier does not know the classes of values, so the few instructions that depend on one check it.
nonsense:
  SLOW_PATH(stc_abandon("the program's code is damaged, so the process has ended\n"));

leave:
  SAVE_REGISTERS();
  return;

#ifdef __wasm__
dispatch:
  switch (*pc++) {
    default: __builtin_unreachable();
#elif STC_COMPACT
dispatch:
  // GCC copies a short jump back to everywhere that leads to it, and takes each line for an instruction.
  __asm__ volatile("\n\n\n\n\n\n\n\n" : "+r"(pc));
  NEXT_AT_ONCE;
#endif
#include "instructions/wide_numbers.inc" // First, since the others use its macros.

#include "instructions/arithmetic.inc"
#include "instructions/blocks.inc"
#include "instructions/comparisons.inc"
#include "instructions/fused.inc"
#include "instructions/jumps.inc"
#include "instructions/objects.inc"
#include "instructions/sends.inc"
#include "instructions/variables.inc"
#if !STC_COMPACT
#include "instructions/float_chains.inc"
#endif
#ifdef __wasm__
  }
#endif
}
