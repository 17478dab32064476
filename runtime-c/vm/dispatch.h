// How the interpreter gets from one instruction to the next.
#ifndef STC_DISPATCH_H
#define STC_DISPATCH_H

#include "tuning.h"

// clang-format off

// On a chip, `pc` is left on the opcode until the instruction has started. One addition then takes it past
// both the opcode and the operands.
#define OPCODE_LAG STC_COMPACT

// Runs an instruction whose operands are at `pc`.
#define GO_ON_WITH(name) pc -= OPCODE_LAG; goto op_##name

// WebAssembly has no indirect jump but a switch's. A chip has room for a jump of their own only in the
// instructions that run most.
#ifdef __wasm__
#define OP(name) case OP_##name: op_##name: __attribute__((unused));
#define NEXT_AT_ONCE goto dispatch
#define NEXT_IN_CHAIN goto chain_dispatch
#else
#define OP(name) pc -= OPCODE_LAG; op_##name: pc += OPCODE_LAG;
#define NEXT_AT_ONCE goto *labels[OPCODE_LAG ? *pc : *pc++]
#define NEXT_IN_CHAIN goto *chain_labels[*pc++]
#endif

#if STC_COMPACT
#define NEXT goto dispatch
#else
#define NEXT NEXT_AT_ONCE
#endif

// For WebAssembly, clang makes a second jump table of two comparisons with one value, unless they are kept
// apart.
#ifdef __wasm__
#define KEEP_APART(value) __asm__("" : "+r"(value))
#else
#define KEEP_APART(value) ((void)0)
#endif

// The end that several instructions have in common. One of them has it as SHARED, and the others JOIN it.
#if STC_COMPACT
#define SHARED(label, ...) label: do { __VA_ARGS__; } while (0)
#define JOIN(label, ...) goto label
#else
#define SHARED(label, ...) do { __VA_ARGS__; } while (0)
#define JOIN SHARED
#endif

// The instructions that have a second form, in instructions/float_chains.inc.
#define CHAIN_STEPS(X, name) X(name) X(name##_LOCAL) X(name##_FIELD) X(PUSH_LITERAL_WIDE_THEN_##name)
#define CHAIN_ENDINGS(X)                                                                                     \
  X(STORE_LOCAL) X(STORE_LOCAL_THEN_LOAD_LOCAL) X(SEND1)                                                     \
  X(STORE_LOCAL1) X(STORE_LOCAL2) X(STORE_LOCAL3) X(STORE_LOCAL4)                                            \
  X(STORE_LOCAL5) X(STORE_LOCAL6) X(STORE_LOCAL7) X(STORE_LOCAL8)
#define CHAIN_OPCODES(X)                                                                                     \
  CHAIN_STEPS(X, ADD) CHAIN_STEPS(X, SUBTRACT) CHAIN_STEPS(X, MULTIPLY) CHAIN_ENDINGS(X)                     \
  X(PUSH_LITERAL_WIDE_THEN_TEST_LESS) X(PUSH_LITERAL_WIDE_THEN_TEST_GREATER)

// clang-format on

#endif
