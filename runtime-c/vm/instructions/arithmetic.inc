// Arithmetic on small integers, Floats and wide numbers. Every other case is an ordinary send.

// The four places that a binary instruction finds `left` and `right`. `action` ends by dispatching.
#define WITH_OPERANDS(name, action)                                                                          \
  OP(name##_FIELD) {                                                                                         \
    left = accumulator;                                                                                      \
    right = fields[*pc++];                                                                                   \
    JOIN(name##_action, action);                                                                             \
  }                                                                                                          \
  OP(name) {                                                                                                 \
    POP_OPERANDS();                                                                                          \
    JOIN(name##_action, action);                                                                             \
  }                                                                                                          \
  OP(name##_LOCAL) {                                                                                         \
    left = accumulator;                                                                                      \
    right = fp[*pc++];                                                                                       \
    JOIN(name##_action, action);                                                                             \
  }                                                                                                          \
  OP(name##_INT) {                                                                                           \
    left = accumulator;                                                                                      \
    right = from_integer((int8_t)*pc++);                                                                     \
    SHARED(name##_action, action);                                                                           \
  }

#define POP_OPERANDS() (left = *--sp, right = accumulator)
#define RAM_FLOAT(value) (*(double *)POINTER((value) - TAG_FLOAT))
#define ARE_RAM_FLOATS() ((((left - TAG_FLOAT) | (right - TAG_FLOAT)) & 7) == 0)

// When the run of free entries is used up, the method's primitive finds the next one.
#define ANSWER_FLOAT(number)                                                                                 \
  if (LIKELY(has_room_for_float())) {                                                                        \
    x = (number);                                                                                            \
    NEXT_IN_CHAIN;                                                                                           \
  }

// The tags are left in place: each sum is arranged so that exactly one tag comes through.
#define ARITHMETIC(name, operator, overflows, a, b, tag)                                                     \
  if (LIKELY(is_integer(left & right))) {                                                                    \
    int32_t result;                                                                                          \
    if (UNLIKELY(overflows((int32_t)(a), (int32_t)(b), &result))) goto other_##name;                         \
    accumulator = (Value)result + (tag);                                                                     \
    NEXT_AT_ONCE;                                                                                            \
  }                                                                                                          \
  ON_RAM_FLOATS(operator);                                                                                   \
  goto other_##name

// A chip does its floating point in software, so a path of their own would gain each instruction little.
#if STC_COMPACT
#define ON_RAM_FLOATS(operator)
#define ON_FLOATS(name, operator)                                                                            \
  operation = OPERATION(name);                                                                               \
  goto on_floats
#else
#define ON_RAM_FLOATS(operator)                                                                              \
  if (LIKELY(ARE_RAM_FLOATS())) ANSWER_FLOAT(RAM_FLOAT(left) operator RAM_FLOAT(right))
#define ON_FLOATS(name, operator)                                                                            \
  operation = OPERATION(name);                                                                               \
  if (!is_ram(left) && are_doubles(left, right, &x, &y) && (operation != OPERATION(DIVIDE) || y != 0))       \
    ANSWER_FLOAT(x operator y);                                                                              \
  ON_WIDE_NUMBERS(name)
#endif

// clang-format off
WITH_OPERANDS(ADD, ARITHMETIC(ADD, +, __builtin_add_overflow, left, right - 1, 0))
WITH_OPERANDS(SUBTRACT, ARITHMETIC(SUBTRACT, -, __builtin_sub_overflow, left, right - 1, 0))
WITH_OPERANDS(MULTIPLY, ARITHMETIC(MULTIPLY, *, __builtin_mul_overflow, left - 1, integer_of(right), 1))

other_ADD: { ON_FLOATS(ADD, +); }
other_SUBTRACT: { ON_FLOATS(SUBTRACT, -); }
other_MULTIPLY: { ON_FLOATS(MULTIPLY, *); }
// clang-format on

OP(DIVIDE) {
  POP_OPERANDS();
  if (is_integer(left & right) && integer_of(right) > 0 && integer_of(left) % integer_of(right) == 0) {
    accumulator = from_integer(integer_of(left) / integer_of(right));
    NEXT;
  }
  ON_FLOATS(DIVIDE, /);
}

#if STC_COMPACT
on_floats : {
  if (ARE_RAM_FLOATS()) {
    x = RAM_FLOAT(left), y = RAM_FLOAT(right);
  } else {
    double a, b;
    if (is_ram(left) || !are_doubles(left, right, &a, &b)) goto on_wide_numbers;
    x = a, y = b;
  }
  if (!has_room_for_float() || (operation == OPERATION(DIVIDE) && is_zero(y))) goto send_operation;
  accumulator = new_float(operation == OPERATION(ADD)        ? x + y
                          : operation == OPERATION(MULTIPLY) ? x * y
                          : operation == OPERATION(SUBTRACT) ? x - y
                                                             : x / y);
  NEXT;
}
#endif

// An operation on integers alone. `answer` is for two small ones that meet `condition`.
#define ON_SMALL_INTEGERS(name, condition, answer)                                                           \
  POP_OPERANDS();                                                                                            \
  if (LIKELY(is_integer(left & right) && (condition))) {                                                     \
    accumulator = (answer);                                                                                  \
    NEXT;                                                                                                    \
  }                                                                                                          \
  operation = OPERATION(name)

#define ON_INTEGERS(name, condition, answer)                                                                 \
  ON_SMALL_INTEGERS(name, condition, answer);                                                                \
  ON_WIDE_NUMBERS(name)

#define SHIFTED_LEFT ((left - 1) << integer_of(right))
#define SHIFTED_RIGHT(count) ((Value)((int32_t)left >> (count)))
#define FITS_SHIFTED_LEFT                                                                                    \
  (right < from_integer(31) && (int32_t)SHIFTED_LEFT >> integer_of(right) == (int32_t)left - 1)
#define IS_BY_POSITIVE (integer_of(right) > 0)

// clang-format off
OP(FLOOR_DIVIDE) { ON_INTEGERS(FLOOR_DIVIDE, IS_BY_POSITIVE, floored_quotient(left, right)); }
OP(MODULO) { ON_INTEGERS(MODULO, IS_BY_POSITIVE, floored_remainder(left, right)); }
OP(BIT_AND) { ON_INTEGERS(BIT_AND, true, left & right); }
OP(BIT_OR) { ON_INTEGERS(BIT_OR, true, left | right); }
OP(BIT_XOR) { ON_INTEGERS(BIT_XOR, true, (left ^ right) | 1); }
OP(SHIFT_LEFT) { ON_INTEGERS(SHIFT_LEFT, FITS_SHIFTED_LEFT, SHIFTED_LEFT | 1); }
OP(SHIFT_RIGHT) { ON_INTEGERS(SHIFT_RIGHT, right < from_integer(32), SHIFTED_RIGHT(integer_of(right)) | 1); }
// clang-format on

OP(BIT_SHIFT) {
  ON_SMALL_INTEGERS(BIT_SHIFT, integer_of(right) < 0 ? integer_of(right) > -32 : FITS_SHIFTED_LEFT,
                    (integer_of(right) < 0 ? SHIFTED_RIGHT(-integer_of(right)) : SHIFTED_LEFT) | 1);
  if (IS_NEGATIVE_COUNT) {
    other = (uint32_t)-integer_of(right);
    ON_WIDE_NUMBER(BIT_SHIFT);
  }
  ON_WIDE_NUMBERS(BIT_SHIFT);
}

OP(AND) {
  if (is_boolean(sp[-1])) {
    if (*--sp == FALSE) accumulator = FALSE;
    NEXT;
  }
  ON_INTEGERS(AND, true, left & right);
}
