// Making and indexing objects. One whose size is in its prefix has 0 in its entry, and so takes the send.

#define AT_ARRAY()                                                                                           \
  if (UNLIKELY(!is_ram(left) || ENTRY(left)->class_id != CLASS_ARRAY ||                                      \
               offset_of_index(right) >= ENTRY(left)->size))                                                 \
    goto other_at;                                                                                           \
  accumulator = BODY(ENTRY(left))[offset_of_index(right)];                                                   \
  NEXT_AT_ONCE

OP(AT) {
  POP_OPERANDS();
  JOIN(at_array, AT_ARRAY());
}

OP(AT_LOCAL) {
  left = accumulator;
  right = fp[*pc++];
  SHARED(at_array, AT_ARRAY());
}

other_at : {
  operation = OPERATION(AT);
  if (!is_ram(left) && !is_rom(left)) goto send_operation;
  const Entry *entry = entry_of(left);
  uint32_t offset = offset_of_index(right);
  if (entry->class_id > CLASS_STRING || offset >= entry->size) goto send_operation;
  body = is_ram(left) ? BODY(entry) : ROM_BODY(entry);
  accumulator = entry->class_id == CLASS_ARRAY    ? body[offset]
                : entry->class_id == CLASS_STRING ? from_character(((uint8_t *)body)[offset])
                                                  : from_integer(((uint8_t *)body)[offset]);
  NEXT;
}

OP(AT_PUT) {
  left = sp[-2];
  uint32_t offset = offset_of_index(sp[-1]);
  if (LIKELY(is_ram(left) && offset < ENTRY(left)->size)) {
    class_id = ENTRY(left)->class_id;
    body = BODY(ENTRY(left));
    if (LIKELY(class_id == CLASS_ARRAY)) {
      body[offset] = accumulator;
      sp -= 2;
      NEXT_AT_ONCE;
    }
    uint32_t byte = class_id == CLASS_BYTE_ARRAY                            ? natural_of(accumulator)
                    : class_id == CLASS_STRING && is_character(accumulator) ? payload_of(accumulator)
                                                                            : UINT32_MAX;
    if (byte <= UINT8_MAX) {
      ((uint8_t *)body)[offset] = (uint8_t)byte;
      sp -= 2;
      NEXT;
    }
  }
  callee = sp - 2;
  selector = SELECTOR_AT_PUT;
  goto send;
}

OP(SIZE) {
  if (LIKELY(is_ram(accumulator) || is_rom(accumulator))) {
    const Entry *entry = entry_of(accumulator);
    if (LIKELY(entry->class_id <= CLASS_STRING && entry->size != 0)) {
      accumulator = from_integer(entry->size);
      NEXT;
    }
  }
  selector = SELECTOR_SIZE;
  goto send_unary;
}

// The format of a class with only named variables is their number.
OP(BASIC_NEW) {
  if (LIKELY(is_class(accumulator))) {
    class_id = payload_of(accumulator);
    uint32_t words = format_of(class_id);
    if (LIKELY(words - 1 < LIMIT_INSTANCE_VARIABLES && has_room_for(words * sizeof(Value)))) {
      ALLOCATE(accumulator, class_id, words);
      do body[--words] = NIL;
      while (words > 0);
      NEXT;
    }
  }
  selector = SELECTOR_BASIC_NEW;
  goto send_unary;
}

OP(MAKE_ARRAY) {
  uint32_t count = pc[0];
  if (UNLIKELY(!has_room_for(count * sizeof(Value)))) MAKE_ROOM(count * sizeof(Value));
  pc += 1;
  ALLOCATE(accumulator, CLASS_ARRAY, count);
  if (count == 0) ENTRY(accumulator)->body = vm.empty_body;
  while (count-- > 0) body[count] = *--sp;
  NEXT;
}
