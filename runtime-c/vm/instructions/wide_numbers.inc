// A wide number is an integer from 0 to 2^64 - 1, such as a checksum, a colour or a step of a hash. An
// instruction comes here when its operands or its answer are not small integers. If they are not wide either,
// it sends its message.

#define READ_WIDE(wide, value)                                                                               \
  if (is_integer(value)) {                                                                                   \
    if ((int32_t)(value) < 0) goto send_operation;                                                           \
    (wide) = (value) >> 1;                                                                                   \
  } else {                                                                                                   \
    const Entry *entry;                                                                                      \
    if (is_ram(value)) {                                                                                     \
      body = BODY(entry = ENTRY(value));                                                                     \
    } else {                                                                                                 \
      if (!is_rom(value)) goto send_operation;                                                               \
      body = ROM_BODY(entry = rom_entry(value));                                                             \
    }                                                                                                        \
    if (entry->class_id != CLASS_LARGE_POSITIVE_INTEGER) goto send_operation;                                \
    if (LIKELY(entry->size == 1)) {                                                                          \
      (wide) = body[0];                                                                                      \
    } else {                                                                                                 \
      if (entry->size != 2) goto send_operation;                                                             \
      (wide) = (Wide)body[1] << 32 | body[0];                                                                \
    }                                                                                                        \
  }

#define WIDE_IF(condition, answer)                                                                           \
  if (UNLIKELY(!(condition))) goto send_operation;                                                           \
  wide = (answer);                                                                                           \
  goto answer_wide

#define IS_NEGATIVE_COUNT (is_integer(right) && integer_of(right) < 0)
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
#define WIDE_DIVIDE goto send_operation
#define WIDE_BIT_SHIFT                                                                                       \
  if (IS_NEGATIVE_COUNT) {                                                                                   \
    WIDE_SHIFT_RIGHT;                                                                                        \
  }                                                                                                          \
  WIDE_SHIFT_LEFT
#define WIDE_COMPARE                                                                                         \
  outcome = wide < other ? BELOW : wide > other ? ABOVE : SAME;                                              \
  goto answer_outcome

// `ON_WIDE_NUMBERS` does `operation` to `left` and `right`, and `ON_WIDE_NUMBER` to `left` and `other`.
#if STC_COMPACT
#define ON_WIDE_NUMBERS(name) goto on_wide_numbers
#define ON_WIDE_NUMBER(name) goto on_wide_number
#define WIDE_CASE(name)                                                                                      \
  case OPERATION(name): WIDE_##name

// clang-format off
on_wide_numbers: { READ_WIDE(other, right) }
on_wide_number: {
  // clang-format on
  READ_WIDE(wide, left)
  switch (operation) {
    WIDE_CASE(ADD);
    WIDE_CASE(SUBTRACT);
    WIDE_CASE(MULTIPLY);
    WIDE_CASE(DIVIDE);
    WIDE_CASE(FLOOR_DIVIDE);
    WIDE_CASE(MODULO);
    WIDE_CASE(AND);
    WIDE_CASE(BIT_AND);
    WIDE_CASE(BIT_OR);
    WIDE_CASE(BIT_XOR);
    WIDE_CASE(BIT_SHIFT);
    WIDE_CASE(SHIFT_LEFT);
    WIDE_CASE(SHIFT_RIGHT);
    default: WIDE_COMPARE;
  }
}
#else
#define ON_WIDE_NUMBERS(name) READ_WIDE(other, right) ON_WIDE_NUMBER(name)
#define ON_WIDE_NUMBER(name) READ_WIDE(wide, left) WIDE_##name
#endif

answer_wide : {
  if (wide <= SMALL_INTEGER_MAX) goto answer_small;
  if (UNLIKELY(!has_room_for(sizeof wide))) goto send_operation;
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
