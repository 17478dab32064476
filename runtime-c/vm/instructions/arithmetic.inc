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

#define BOX_FLOAT(number)                                                                                    \
  accumulator = vm.next_entry + TAG_FLOAT;                                                                   \
  vm.next_entry += sizeof(Entry);                                                                            \
  RAM_FLOAT(accumulator) = (number);                                                                         \
  NOTE_ALLOCATION()

// When the run of free entries is used up, the method's primitive finds the next one.
#if STC_COMPACT
#define ANSWER_FLOAT(number)                                                                                 \
  if (LIKELY(has_room_for_float())) {                                                                        \
    BOX_FLOAT(number);                                                                                       \
    NEXT;                                                                                                    \
  }
#else
#define ANSWER_FLOAT(number)                                                                                 \
  if (LIKELY(has_room_for_float())) {                                                                        \
    x = (number);                                                                                            \
    NEXT_IN_CHAIN;                                                                                           \
  }
#endif

// The tags are left in place: each sum is arranged so that exactly one tag comes through. A chip does its
// floating point in software, so a path of their own would gain Floats little.
#define ARITHMETIC(name, operator, overflows, a, b, tag)                                                     \
  if (LIKELY(is_integer(left & right))) {                                                                    \
    int32_t result;                                                                                          \
    if (UNLIKELY(overflows((int32_t)(a), (int32_t)(b), &result))) goto other_##name;                         \
    accumulator = (Value)result + (tag);                                                                     \
    NEXT_AT_ONCE;                                                                                            \
  }                                                                                                          \
  if (!STC_COMPACT && LIKELY(ARE_RAM_FLOATS())) ANSWER_FLOAT(RAM_FLOAT(left) operator RAM_FLOAT(right));     \
  goto other_##name

#define ON_OTHER_NUMBERS(name, operator)                                                                     \
  selector = SELECTOR_##name;                                                                                \
  if (STC_COMPACT && ARE_RAM_FLOATS() ? (x = RAM_FLOAT(left), y = RAM_FLOAT(right), true)                    \
                                      : !is_ram(left) && are_doubles(left, right, &x, &y)) {                 \
    x = x operator y;                                                                                        \
    JOIN(answer_x, ANSWER_FLOAT(x); goto send_binary);                                                       \
  }                                                                                                          \
  ON_WIDE_NUMBERS(name)

// clang-format off
WITH_OPERANDS(ADD, ARITHMETIC(ADD, +, __builtin_add_overflow, left, right - 1, 0))
WITH_OPERANDS(SUBTRACT, ARITHMETIC(SUBTRACT, -, __builtin_sub_overflow, left, right - 1, 0))
WITH_OPERANDS(MULTIPLY, ARITHMETIC(MULTIPLY, *, __builtin_mul_overflow, left - 1, integer_of(right), 1))

other_ADD: { ON_OTHER_NUMBERS(ADD, +); }
other_SUBTRACT: { ON_OTHER_NUMBERS(SUBTRACT, -); }
other_MULTIPLY: { ON_OTHER_NUMBERS(MULTIPLY, *); }
// clang-format on

OP(DIVIDE) {
  POP_OPERANDS();
  selector = SELECTOR_DIVIDE;
  if (is_integer(left & right) && integer_of(right) > 0 && integer_of(left) % integer_of(right) == 0) {
    accumulator = from_integer(integer_of(left) / integer_of(right));
    NEXT;
  }
  if (!are_doubles(left, right, &x, &y) || y == 0) goto send_binary;
  x /= y;
  SHARED(answer_x, ANSWER_FLOAT(x); goto send_binary);
}

// An operation on integers alone. `answer` is for two small ones that meet `condition`.
#define ON_SMALL_INTEGERS(name, condition, answer)                                                           \
  POP_OPERANDS();                                                                                            \
  if (LIKELY(is_integer(left & right) && (condition))) {                                                     \
    accumulator = (answer);                                                                                  \
    NEXT;                                                                                                    \
  }                                                                                                          \
  selector = SELECTOR_##name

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
  if (is_integer(right) && integer_of(right) < 0) {
    other = (uint32_t)-integer_of(right);
    ON_WIDE_NUMBER(SHIFT_RIGHT);
  }
  ON_WIDE_NUMBERS(SHIFT_LEFT);
}

OP(AND) {
  if (is_boolean(sp[-1])) {
    if (*--sp == FALSE) accumulator = FALSE;
    NEXT;
  }
  ON_INTEGERS(AND, true, left & right);
}
