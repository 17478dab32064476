// A wide number is an integer from 0 to 2^64 - 1, such as a checksum, a colour or a step of a hash. An
// instruction comes here when its operands or its answer are not small integers. If they are not wide either,
// it sends its message.

#define READ_WIDE(wide, value)                                                                               \
  if (is_integer(value)) {                                                                                   \
    if ((int32_t)(value) < 0) goto send_binary;                                                              \
    (wide) = (value) >> 1;                                                                                   \
  } else {                                                                                                   \
    const Entry *entry;                                                                                      \
    if (is_ram(value)) {                                                                                     \
      body = BODY(entry = ENTRY(value));                                                                     \
    } else {                                                                                                 \
      if (!is_rom(value)) goto send_binary;                                                                  \
      body = ROM_BODY(entry = rom_entry(value));                                                             \
    }                                                                                                        \
    if (entry->class_id != CLASS_LARGE_POSITIVE_INTEGER) goto send_binary;                                   \
    if (LIKELY(entry->size == 1)) {                                                                          \
      (wide) = body[0];                                                                                      \
    } else {                                                                                                 \
      if (entry->size != 2) goto send_binary;                                                                \
      (wide) = (Wide)body[1] << 32 | body[0];                                                                \
    }                                                                                                        \
  }

#define WIDE_IF(condition, answer)                                                                           \
  if (UNLIKELY(!(condition))) goto send_binary;                                                              \
  wide = (answer);                                                                                           \
  goto answer_wide

#define IS_POWER_OF_TWO(wide) (((wide) & ((wide) - 1)) == 0)

// What each message makes of `wide` and `other`.
#define WIDE_ADD WIDE_IF(wide + other >= wide, wide + other)
#define WIDE_SUBTRACT WIDE_IF(wide >= other, wide - other)
#define WIDE_MULTIPLY WIDE_IF((wide | other) >> 32 == 0, (Wide)(uint32_t)wide * (uint32_t)other)
#define WIDE_FLOOR_DIVIDE WIDE_IF(other != 0, wide / other)
#define WIDE_MODULO WIDE_IF(other != 0, IS_POWER_OF_TWO(other) ? wide & (other - 1) : wide % other)
#define WIDE_AND WIDE_BIT_AND
#define WIDE_BIT_AND WIDE_IF(true, wide &other)
#define WIDE_BIT_OR WIDE_IF(true, wide | other)
#define WIDE_BIT_XOR WIDE_IF(true, wide ^ other)
#define WIDE_SHIFT_LEFT WIDE_IF((wide >> 32 | other >> 5) == 0, (Wide)(uint32_t)wide << (other & 31))
#define WIDE_SHIFT_RIGHT WIDE_IF(other < 64, wide >> other)
#define WIDE_COMPARE                                                                                         \
  accumulator = from_boolean(outcomes & (wide < other ? BELOW : wide > other ? ABOVE : SAME));               \
  NEXT

#define WIDE_OPERATIONS(X)                                                                                   \
  X(ADD)                                                                                                     \
  X(SUBTRACT)                                                                                                \
  X(MULTIPLY) X(FLOOR_DIVIDE) X(MODULO) X(BIT_AND) X(BIT_OR) X(BIT_XOR) X(SHIFT_LEFT) X(SHIFT_RIGHT)         \
      X(COMPARE)

// `ON_WIDE_NUMBERS` does an operation to `left` and `right`, and `ON_WIDE_NUMBER` to `left` and `other`.
#if STC_COMPACT
#define WIDE_OPERATION_NAME(name) DOES_##name,
enum { WIDE_OPERATIONS(WIDE_OPERATION_NAME) DOES_AND = DOES_BIT_AND };

#define ON_WIDE_NUMBERS(name)                                                                                \
  operation = DOES_##name;                                                                                   \
  goto on_wide_numbers
#define ON_WIDE_NUMBER(name)                                                                                 \
  operation = DOES_##name;                                                                                   \
  goto on_wide_number
#define WIDE_CASE(name)                                                                                      \
  case DOES_##name: WIDE_##name;

// clang-format off
on_wide_numbers: { READ_WIDE(other, right) }
on_wide_number: {
  // clang-format on
  READ_WIDE(wide, left)
  switch (operation) {
    WIDE_OPERATIONS(WIDE_CASE)
    default: __builtin_unreachable();
  }
}
#else
#define ON_WIDE_NUMBERS(name) READ_WIDE(other, right) ON_WIDE_NUMBER(name)
#define ON_WIDE_NUMBER(name) READ_WIDE(wide, left) WIDE_##name
#endif

answer_wide : {
  if (wide <= SMALL_INTEGER_MAX) goto answer_small;
  if (UNLIKELY(!has_room_for(sizeof wide))) goto send_binary;
  // A mask that comes next is applied now, which saves an object.
  if (pc[0] == OP_PUSH_LITERAL_WIDE_THEN_BIT_AND) {
    const Entry *mask = rom_entry(ROM_REFERENCE(read_u16(pc + 1)));
    if (mask->class_id == CLASS_LARGE_POSITIVE_INTEGER && mask->size == 1) {
      wide &= ROM_BODY(mask)[0];
      pc += 3;
      if (wide <= SMALL_INTEGER_MAX) goto answer_small;
    }
  }
  uint32_t words = 1;
  if (wide >> 32) {
    words = 2;
    ((Value *)POINTER(vm.bodies))[-1] = (uint32_t)(wide >> 32);
  }
  ALLOCATE(accumulator, CLASS_LARGE_POSITIVE_INTEGER, words);
  body[0] = (uint32_t)wide;
  NEXT_AT_ONCE;
}

answer_small : {
  accumulator = from_integer((int32_t)wide);
  NEXT;
}
