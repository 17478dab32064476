// Closures, the variables that they share, and returning from their home.
//
// A closure holds copies of the variables that its block uses. One that may be assigned after it is captured
// is boxed in a SharedVariable, and the box is what is copied. So no frame outlives its method.

OP(PUSH_CLOSURE) { PUSH(accumulator); }
OP(LOAD_CLOSURE) {
  uint32_t header = read_u24(pc);
  const uint8_t *block = vm.code + header;
  uint32_t count = block[2], words = CLOSURE_CAPTURES + count;
  if (UNLIKELY(!has_room_for(words * sizeof(Value)))) {
    if (pc[-1] == OP_PUSH_CLOSURE) sp--;
    MAKE_ROOM(words * sizeof(Value));
  }
  pc += 3;
  ALLOCATE(accumulator, CLASS_BLOCK_CLOSURE, words);
  body[CLOSURE_BLOCK_WORD] = from_integer((int32_t)((header + 3 + count) * 16 + block[1]));
  body[CLOSURE_SELF] = *fp;
  while (count-- > 0) body[CLOSURE_CAPTURES + count] = fp[block[3 + count]];
  NEXT;
}

OP(PUSH_CLEAN_BLOCK) { PUSH(accumulator); }
OP(LOAD_CLEAN_BLOCK) {
  uint32_t header = read_u24(pc);
  accumulator = IMMEDIATE(IMMEDIATE_CLEAN_BLOCK, (header + 3) * 16 + vm.code[header + 1]);
  pc += 3;
  NEXT;
}

// The closure's self takes its place in the frame, and its captured variables follow the arguments.
#define RUN_BLOCK(count)                                                                                     \
  callee = sp - (count);                                                                                     \
  *sp = accumulator;                                                                                         \
  left = *callee;                                                                                            \
  if (LIKELY(is_ram(left))) {                                                                                \
    const Entry *entry = ENTRY(left);                                                                        \
    body = BODY(entry);                                                                                      \
    ptrdiff_t words = entry->size;                                                                           \
    if (LIKELY(entry->class_id == CLASS_BLOCK_CLOSURE &&                                                     \
               (body[CLOSURE_BLOCK_WORD] & 31) == from_integer((int32_t)(count)) &&                          \
               FREE_WORDS > words + 8)) {                                                                    \
      sp++;                                                                                                  \
      for (ptrdiff_t index = CLOSURE_CAPTURES; index < words; index++) PUSH(body[index]);                    \
      target = vm.code + (body[CLOSURE_BLOCK_WORD] >> 5);                                                    \
      *callee = body[CLOSURE_SELF];                                                                          \
      JOIN(call_target, CALL_TARGET());                                                                      \
    }                                                                                                        \
  } else if ((left & 1023) == IMMEDIATE(IMMEDIATE_CLEAN_BLOCK, count)) {                                     \
    sp++;                                                                                                    \
    target = vm.code + (left >> 10);                                                                         \
    ENTER();                                                                                                 \
  }                                                                                                          \
  if ((count) == 0) goto send_unary;                                                                         \
  if ((count) == 1) goto send_one_argument;                                                                  \
  goto send

#define RUNS_BLOCK(name, count, ends)                                                                        \
  OP(name) {                                                                                                 \
    argument_count = (count);                                                                                \
    selector = SELECTOR_##name;                                                                              \
    ends(run_block, RUN_BLOCK(argument_count));                                                              \
  }

// clang-format off
RUNS_BLOCK(VALUE0, 0, JOIN)
RUNS_BLOCK(VALUE2, 2, JOIN)
RUNS_BLOCK(VALUE1, 1, SHARED)

OP(SHARE) {
  // clang-format on
  if (UNLIKELY(!has_room_for(sizeof(Value)))) MAKE_ROOM(sizeof(Value));
  Value *local = &fp[*pc++];
  ALLOCATE(left, CLASS_SHARED_VARIABLE, 1);
  body[0] = *local;
  *local = left;
  NEXT;
}

#define IS_RAM_BOX(value) (is_ram(value) && ENTRY(value)->class_id == CLASS_SHARED_VARIABLE)

// A box is in flash when its closure was frozen at build time.
OP(PUSH_SHARED) { PUSH(accumulator); }
OP(LOAD_SHARED) {
  left = fp[*pc++];
  if (LIKELY(IS_RAM_BOX(left))) {
    accumulator = BODY(ENTRY(left))[0];
    NEXT;
  }
  if (!is_rom(left) || rom_entry(left)->class_id != CLASS_SHARED_VARIABLE) goto nonsense;
  accumulator = ROM_BODY(rom_entry(left))[0];
  NEXT;
}

OP(STORE_SHARED) {
  left = fp[pc[0]];
  if (UNLIKELY(!IS_RAM_BOX(left))) goto read_only;
  BODY(ENTRY(left))[0] = accumulator;
  pc += 1;
  NEXT;
}

OP(MARK_HOME) {
  PUSH(HOME_MARK);
  PUSH(vm.next_token += 2);
  NEXT;
}

OP(RETURN_HOME) { SLOW_PATH((vm.pc--, stc_return_home(vm.fp[vm.pc[1]]))); }
