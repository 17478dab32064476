// A Float that has just been worked out stays in `x` for as long as the next instruction only works on it
// further, so an expression makes one object and not one for each step. There is room for that object, and
// nothing here allocates or can be interrupted. dispatch.h lists these instructions.

#define CHAIN_NEEDS(value)                                                                                   \
  right = (value);                                                                                           \
  if (LIKELY(is_ram_float(right))) {                                                                         \
    y = RAM_FLOAT(right);                                                                                    \
  } else if (!double_of(right, &y)) {                                                                        \
    goto chain_ends;                                                                                         \
  }

#define CHAINS(name, value, operand_bytes, action)                                                           \
  chain_##name : {                                                                                           \
    CHAIN_NEEDS(value);                                                                                      \
    pc += (operand_bytes);                                                                                   \
    action;                                                                                                  \
  }

#define CHAINS_ARITHMETIC(name, operator)                                                                    \
  CHAINS(name, sp[-1], 0, sp--; x = y operator x; NEXT_IN_CHAIN)                                             \
  CHAINS(name##_LOCAL, fp[pc[0]], 1, x = x operator y; NEXT_IN_CHAIN)                                        \
  CHAINS(name##_FIELD, fields[pc[0]], 1, x = x operator y; NEXT_IN_CHAIN)                                    \
  CHAINS(PUSH_LITERAL_WIDE_THEN_##name, ROM_REFERENCE(read_u16(pc)), 2, x = x operator y; NEXT_IN_CHAIN)

#define CHAINS_TEST(name, operator)                                                                          \
  CHAINS(PUSH_LITERAL_WIDE_THEN_TEST_##name, ROM_REFERENCE(read_u16(pc)), 2, DO_FOLLOWING_JUMP(x operator y))

// These only save a dispatch.
#define ENDS_CHAIN(name)                                                                                     \
  chain_##name : {                                                                                           \
    accumulator = new_float(x);                                                                              \
    goto op_##name;                                                                                          \
  }

// clang-format off
CHAINS_ARITHMETIC(ADD, +)
CHAINS_ARITHMETIC(SUBTRACT, -)
CHAINS_ARITHMETIC(MULTIPLY, *)
CHAINS_TEST(LESS, <)
CHAINS_TEST(GREATER, >)
CHAIN_ENDINGS(ENDS_CHAIN)

#ifdef __wasm__
#define CHAIN_CASE(name) case OP_##name: goto chain_##name;
chain_dispatch:
  switch (*pc++) { CHAIN_OPCODES(CHAIN_CASE) }
#endif

chain_ends: {
  // clang-format on
  accumulator = new_float(x);
  pc--;
  NEXT;
}
