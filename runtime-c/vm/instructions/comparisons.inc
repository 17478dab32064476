// Comparisons. A `test` is followed by a conditional jump, and does that jump itself when it has the answer
// at hand. Otherwise it leaves a Boolean, or sends a message, and the jump runs as usual.

#define DO_JUMP_THAT_IS(opcode)                                                                              \
  if (pc[0] == (opcode)) {                                                                                   \
    pc += 2 + pc[1];                                                                                         \
    NEXT_AT_ONCE;                                                                                            \
  }                                                                                                          \
  pc += 2;                                                                                                   \
  NEXT_AT_ONCE

#define DO_FOLLOWING_JUMP(truth)                                                                             \
  if (truth) JOIN(test_is_true, DO_JUMP_THAT_IS(OP_JUMP_IF_TRUE));                                           \
  JOIN(test_is_false, DO_JUMP_THAT_IS(OP_JUMP_IF_FALSE))

#define TEST_INTEGERS(name, operator)                                                                        \
  if (UNLIKELY(!is_integer(left & right))) goto other_##name;                                                \
  DO_FOLLOWING_JUMP((int32_t)left operator(int32_t) right)

#define COMPARES(name, operator)                                                                             \
  WITH_OPERANDS(TEST_##name, TEST_INTEGERS(name, operator))                                                  \
  OP(IS_##name) {                                                                                            \
    POP_OPERANDS();                                                                                          \
    if (!STC_COMPACT && LIKELY(is_integer(left & right))) {                                                  \
      accumulator = from_boolean((int32_t)left operator(int32_t) right);                                     \
      NEXT;                                                                                                  \
    }                                                                                                        \
  }                                                                                                          \
  other_##name : if (!STC_COMPACT && !is_ram(left) && are_doubles(left, right, &x, &y)) {                    \
    accumulator = from_boolean(x operator y);                                                                \
    NEXT;                                                                                                    \
  }                                                                                                          \
  operation = OPERATION(name);                                                                               \
  goto compare_others;

// clang-format off
COMPARES(LESS, <)
COMPARES(GREATER, >)
COMPARES(AT_MOST, <=)
COMPARES(AT_LEAST, >=)
COMPARES(EQUAL, ==)
COMPARES(UNEQUAL, !=)
WITH_OPERANDS(TEST_IDENTICAL, DO_FOLLOWING_JUMP(left == right))

#if STC_COMPACT
test_is_true: { DO_JUMP_THAT_IS(OP_JUMP_IF_TRUE); }
test_is_false: { DO_JUMP_THAT_IS(OP_JUMP_IF_FALSE); }
#endif

OP(IS_IDENTICAL) {
  // clang-format on
  accumulator = from_boolean(*--sp == accumulator);
  NEXT;
}

compare_others : {
  if (is_integer(left & right) || (is_character(left) && is_character(right))) {
    outcome = (int32_t)left < (int32_t)right ? BELOW : left == right ? SAME : ABOVE;
  } else if (is_ram(left) && ENTRY(left)->class_id != CLASS_LARGE_POSITIVE_INTEGER) {
    if (operation != OPERATION(EQUAL) || ENTRY(left)->class_id != CLASS_STRING) goto send_operation;
    if (!(accumulator = equality_of_strings(left, right))) goto send_operation;
    NEXT;
  } else if (!STC_COMPACT || !(outcome = compare_floats(left, right))) {
    ON_WIDE_NUMBERS(COMPARE);
  }
}
answer_outcome : {
  static const uint8_t true_outcomes[] = {
      [OPERATION(LESS)] = BELOW,           [OPERATION(GREATER)] = ABOVE,
      [OPERATION(AT_MOST)] = BELOW | SAME, [OPERATION(AT_LEAST)] = ABOVE | SAME,
      [OPERATION(EQUAL)] = SAME,           [OPERATION(UNEQUAL)] = BELOW | ABOVE | UNORDERED,
  };
  accumulator = from_boolean(outcome & true_outcomes[operation]);
  NEXT;
}

OP(NOT) {
  if (LIKELY(is_boolean(accumulator))) {
    accumulator ^= TRUE ^ FALSE;
    NEXT;
  }
  selector = SELECTOR_NOT;
  goto send_unary;
}
