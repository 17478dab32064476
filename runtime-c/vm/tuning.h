// How the VM trades size for speed.
#ifndef STC_TUNING_H
#define STC_TUNING_H

// A chip has little flash, and less RAM for code. There the VM is compiled for size, and instructions share
// what they have in common. A host gives each instruction its own copy, which it predicts better.
#ifndef STC_COMPACT
#if defined(__riscv) || defined(__XTENSA__)
#define STC_COMPACT 1
#else
#define STC_COMPACT 0
#endif
#endif

// For the top of a file. It leaves out the passes that gain least for the code that they add. GCC heeds only
// one _Pragma of a macro.
#if STC_COMPACT && !defined(__clang__)
#define PRAGMA(text) _Pragma(#text)
#define STC_COMPILE_FOR_SPEED                                                                                \
  PRAGMA(GCC optimize("O2,no-strict-aliasing,fp-contract=off,reorder-blocks-algorithm=simple",               \
                      "no-thread-jumps,no-tree-pre,no-code-hoisting,no-tree-dominator-opts",                 \
                      "no-tree-ch,no-schedule-insns,no-caller-saves"))
#else
#define STC_COMPILE_FOR_SPEED
#endif

// A function that a host copies into each caller, where its arguments are constants, and a chip keeps once.
#if STC_COMPACT
#define SPECIALISED static __attribute__((noinline))
#else
#define SPECIALISED static inline __attribute__((always_inline))
#endif

#endif
