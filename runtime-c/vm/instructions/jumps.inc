// Jumps. Each turn of a loop costs a tick, so that no loop can hold the VM.

// Two dispatches, not a conditional move: the processor can then predict each from the branch before it.
#define JUMP_IF(condition)                                                                                   \
  if (condition) {                                                                                           \
    pc += 1 + pc[0];                                                                                         \
    NEXT;                                                                                                    \
  }

OP(JUMP_IF_FALSE) {
  JUMP_IF(accumulator == FALSE);
  KEEP_APART(accumulator);
  if (UNLIKELY(accumulator != TRUE)) goto not_boolean;
  pc += 1;
  NEXT;
}

OP(JUMP_IF_TRUE) {
  JUMP_IF(accumulator == TRUE);
  KEEP_APART(accumulator);
  if (UNLIKELY(accumulator != FALSE)) goto not_boolean;
  pc += 1;
  NEXT;
}

not_boolean : { TRAP(NOT_BOOLEAN); }

OP(JUMP_IF_NIL) {
  JUMP_IF(accumulator == NIL);
  pc += 1;
  NEXT;
}

OP(JUMP_IF_NOT_NIL) {
  JUMP_IF(accumulator != NIL);
  pc += 1;
  NEXT;
}

OP(JUMP) {
  pc += 1 + pc[0];
  NEXT;
}

OP(LOOP) {
  pc += 1 - pc[0];
  TICK();
  NEXT_AT_ONCE;
}

OP(JUMP_FAR) {
  int32_t distance = (int32_t)(read_u24(pc) << 8) >> 8;
  pc += 3 + distance;
  TICK();
  NEXT;
}

#define COUNTS(name, operator, step)                                                                         \
  OP(name) {                                                                                                 \
    Value *counter = &fp[pc[0]], limit = fp[pc[1]];                                                          \
    left = *counter;                                                                                         \
    if (UNLIKELY(!is_integer(left & limit))) {                                                               \
      pc += 3;                                                                                               \
      PUSH(left);                                                                                            \
      accumulator = from_integer(step);                                                                      \
      GO_ON_WITH(ADD);                                                                                       \
    }                                                                                                        \
    if (LIKELY((int32_t)left operator(int32_t) limit)) {                                                     \
      *counter = left + (Value)(2 * (step));                                                                 \
      pc += 3 - pc[2];                                                                                       \
      TICK();                                                                                                \
      NEXT_AT_ONCE;                                                                                          \
    }                                                                                                        \
    pc += 3 + 4;                                                                                             \
    NEXT;                                                                                                    \
  }

// clang-format off
COUNTS(COUNT_UP, <, 1)
COUNTS(COUNT_DOWN, >, -1)

OP(BLOCK)
OP(STOP) { SLOW_PATH(stc_kill(vm.roots.process)); }
// clang-format on
