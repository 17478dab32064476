// Loads, stores and the stack.

// The pushing twin runs on into the load.
#define LOADS(name, operand_bytes, value, next)                                                              \
  OP(PUSH_##name) { PUSH(accumulator); }                                                                     \
  OP(LOAD_##name) {                                                                                          \
    accumulator = (value);                                                                                   \
    pc += (operand_bytes);                                                                                   \
    next;                                                                                                    \
  }

#define STORES(name, operand_bytes, place)                                                                   \
  OP(STORE_##name) {                                                                                         \
    (place) = accumulator;                                                                                   \
    pc += (operand_bytes);                                                                                   \
    NEXT;                                                                                                    \
  }

#define STORES_FIELD(name, operand_bytes, index)                                                             \
  OP(STORE_##name) {                                                                                         \
    if (UNLIKELY(!is_ram(*fp))) goto read_only;                                                              \
    fields[index] = accumulator;                                                                             \
    pc += (operand_bytes);                                                                                   \
    NEXT;                                                                                                    \
  }

// clang-format off
LOADS(LOCAL0, 0, fp[0], NEXT_AT_ONCE)
LOADS(LOCAL1, 0, fp[1], NEXT_AT_ONCE)
LOADS(LOCAL2, 0, fp[2], NEXT_AT_ONCE)
LOADS(LOCAL3, 0, fp[3], NEXT_AT_ONCE)
LOADS(LOCAL4, 0, fp[4], NEXT_AT_ONCE)
LOADS(LOCAL5, 0, fp[5], NEXT_AT_ONCE)
LOADS(LOCAL6, 0, fp[6], NEXT)
LOADS(LOCAL7, 0, fp[7], NEXT)
LOADS(LOCAL8, 0, fp[8], NEXT)
LOADS(LOCAL9, 0, fp[9], NEXT)
LOADS(LOCAL, 1, fp[pc[0]], NEXT)
LOADS(FIELD0, 0, fields[0], NEXT_AT_ONCE)
LOADS(FIELD1, 0, fields[1], NEXT_AT_ONCE)
LOADS(FIELD2, 0, fields[2], NEXT_AT_ONCE)
LOADS(FIELD3, 0, fields[3], NEXT)
LOADS(FIELD4, 0, fields[4], NEXT)
LOADS(FIELD5, 0, fields[5], NEXT)
LOADS(FIELD6, 0, fields[6], NEXT)
LOADS(FIELD7, 0, fields[7], NEXT)
LOADS(FIELD, 1, fields[pc[0]], NEXT)
LOADS(INT0, 0, from_integer(0), NEXT)
LOADS(INT1, 0, from_integer(1), NEXT)
LOADS(INT2, 0, from_integer(2), NEXT)
LOADS(INT, 1, from_integer((int8_t)pc[0]), NEXT)
LOADS(INT_WIDE, 2, from_integer((int16_t)read_u16(pc)), NEXT)
LOADS(NIL, 0, NIL, NEXT)
LOADS(TRUE, 0, TRUE, NEXT)
LOADS(FALSE, 0, FALSE, NEXT)
LOADS(LITERAL, 1, ROM_REFERENCE(pc[0]), NEXT)
LOADS(LITERAL_WIDE, 2, ROM_REFERENCE(read_u16(pc)), NEXT)
LOADS(CONSTANT, 4, read_u32(pc), NEXT)
LOADS(CLASS, 2, from_class(read_u16(pc)), NEXT)
LOADS(CHARACTER, 1, from_character(pc[0]), NEXT)
LOADS(SLOT, 1, vm.slots[pc[0]], NEXT)

STORES(LOCAL1, 0, fp[1])
STORES(LOCAL2, 0, fp[2])
STORES(LOCAL3, 0, fp[3])
STORES(LOCAL4, 0, fp[4])
STORES(LOCAL5, 0, fp[5])
STORES(LOCAL6, 0, fp[6])
STORES(LOCAL7, 0, fp[7])
STORES(LOCAL8, 0, fp[8])
STORES(LOCAL, 1, fp[pc[0]])
STORES(SLOT, 2, vm.slots[read_u16(pc)])
STORES_FIELD(FIELD0, 0, 0)
STORES_FIELD(FIELD1, 0, 1)
STORES_FIELD(FIELD2, 0, 2)
STORES_FIELD(FIELD3, 0, 3)
STORES_FIELD(FIELD, 1, pc[0])

read_only:
  TRAP(READ_ONLY);
// clang-format on

OP(LOAD_SLOT_WIDE) {
  accumulator = vm.slots[read_u16(pc)];
  pc += 2;
  NEXT;
}

OP(STORE_CLASS_FIELD)
OP(LOAD_CLASS_FIELD) {
  uint32_t slot = is_class(*fp) ? vm.classes[payload_of(*fp) | 1].extra + pc[0] : UINT32_MAX;
  if (UNLIKELY(slot >= vm.directory->slot_count)) goto nonsense;
  if (pc[-1] == OP_STORE_CLASS_FIELD) vm.slots[slot] = accumulator;
  accumulator = vm.slots[slot];
  pc += 1;
  NEXT;
}

OP(PUSH) {
  PUSH(accumulator);
  NEXT;
}

OP(POP) {
  accumulator = *--sp;
  NEXT;
}

OP(PEEK) {
  accumulator = sp[-1];
  NEXT;
}

OP(DROP) {
  sp--;
  NEXT;
}

OP(RESERVE2) { PUSH(NIL); }
OP(RESERVE1) {
  PUSH(NIL);
  NEXT;
}

OP(RESERVE) {
  for (uint32_t count = *pc++; count > 0; count--) PUSH(NIL);
  NEXT;
}

OP(STATEMENT) {
  if (UNLIKELY(vm.roots.watched != NIL)) SLOW_PATH(stc_watch_statement());
  NEXT;
}

OP(NEED_STACK) {
  uint32_t words = read_u16(pc) + STACK_SLACK;
  if (FREE_WORDS < (ptrdiff_t)words) SLOW_PATH((vm.pc--, stc_need_stack(words)));
  pc += 2;
  NEXT;
}
