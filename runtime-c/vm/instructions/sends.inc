// Sends, calls, primitives and returns.

// Sets `target` from the method cache, for `class_id` and `selector`.
#define FIND_TARGET()                                                                                        \
  do {                                                                                                       \
    uint32_t key = cache_key(class_id, selector);                                                            \
    const CacheLine *line = cache_line(key);                                                                 \
    if (UNLIKELY(line->key != key) && (++line)->key != key) goto cache_miss;                                 \
    target = CODE(line->code_word);                                                                          \
  } while (0)

// A getter is done on the spot, with no frame.
OP(SEND0) {
  selector = read_u16(pc);
  pc += 2;
send_unary:
  callee = sp;
  PUSH(accumulator);
  if (UNLIKELY(!is_ram(accumulator))) goto send_to_constant;
  class_id = ENTRY(accumulator)->class_id;
  body = BODY(ENTRY(accumulator));
  FIND_TARGET();
  if (target[0] == OP_RETURN_FIELD) {
    accumulator = body[target[1]];
    sp = callee;
    NEXT_AT_ONCE;
  }
  fields = body;
  ENTER();
}

// Where an instruction's fast path did not apply to `left` and `right`.
send_operation : {
  selector = SELECTOR_ADD + operation;
  PUSH(left);
  accumulator = right;
  goto send_one_argument;
}

// So is a setter.
OP(SEND1) {
  selector = read_u16(pc);
  pc += 2;
  left = sp[-1];
send_one_argument:
  callee = sp - 1;
  PUSH(accumulator);
  if (UNLIKELY(!is_ram(left))) goto send_to_constant;
  class_id = ENTRY(left)->class_id;
  body = BODY(ENTRY(left));
  FIND_TARGET();
  if (target[0] == OP_SET_FIELD) {
    body[target[1]] = accumulator;
    accumulator = left;
    sp = callee;
    NEXT;
  }
  fields = body;
  ENTER();
}

OP(SEND) {
  callee = sp - arity_of(read_u16(pc));
  goto send_operand;
}

OP(SEND3) {
  callee = sp - 3;
  goto send_operand;
}

OP(SEND2) {
  callee = sp - 2;
send_operand:
  selector = read_u16(pc);
  pc += 2;
send:
  PUSH(accumulator);
  if (UNLIKELY(!is_ram(*callee))) goto send_to_constant;
  class_id = ENTRY(*callee)->class_id;
  fields = BODY(ENTRY(*callee));
  SHARED(look_up, FIND_TARGET(); ENTER());
}

send_to_constant : {
  class_id = class_of_constant(*callee);
  if (is_rom(*callee)) fields = ROM_BODY(rom_entry(*callee));
  JOIN(look_up, FIND_TARGET(); ENTER());
}

OP(SEND_FROM) {
  class_id = read_u16(pc);
  selector = read_u16(pc + 2);
  pc += 4;
  PUSH(accumulator);
  *(sp - 1 - arity_of(selector)) = *fp;
cache_miss:
  SLOW_PATH(stc_send(class_id, selector));
}

// Neither kind of call has to find `fields`: the target has the same self, or else uses no variable of its
// own.
#define CALLS(name, count, operand_bytes, offset, is_to_self)                                                \
  OP(name) {                                                                                                 \
    callee = sp - (count);                                                                                   \
    PUSH(accumulator);                                                                                       \
    if (is_to_self) *callee = *fp;                                                                           \
    target = vm.code + (offset);                                                                             \
    pc += (operand_bytes);                                                                                   \
    ENTER();                                                                                                 \
  }

// clang-format off
CALLS(CALL0, 0, 2, read_u16(pc), false)
CALLS(CALL1, 1, 2, read_u16(pc), false)
CALLS(CALL2, 2, 2, read_u16(pc), false)
CALLS(CALL3, 3, 2, read_u16(pc), false)
CALLS(CALL, pc[0], 4, read_u24(pc + 1), false)
CALLS(CALL_SELF1, 1, 2, read_u16(pc), true)
CALLS(CALL_SELF2, 2, 2, read_u16(pc), true)
CALLS(CALL_SELF3, 3, 2, read_u16(pc), true)
CALLS(CALL_SELF_FAR, pc[0], 4, read_u24(pc + 1), true)

#if STC_COMPACT
call_target: { FIND_FIELDS(*callee); }
enter: { MAKE_FRAME(); }
#endif

OP(PUSH_CALL_SELF) { PUSH(accumulator); }
// clang-format on
OP(CALL_SELF) {
  callee = sp;
  PUSH(accumulator = *fp);
  target = vm.code + read_u16(pc);
  pc += 2;
  ENTER();
}

#define RETURN() JOIN(return_accumulator, LEAVE_FRAME())
#define LEAVE_FRAME()                                                                                        \
  do {                                                                                                       \
    sp = fp;                                                                                                 \
    pc = CODE(links->code_word);                                                                             \
    fp = (Value *)((char *)fp - links++->frame_bytes);                                                       \
    FIND_FIELDS(*fp);                                                                                        \
    NEXT_AT_ONCE;                                                                                            \
  } while (0)

OP(PRIMITIVE) {
  pc += 1;
  SAVE_REGISTERS();
  Value answer = stc_primitives[pc[-1]](fp);
  NOTE_ALLOCATION();
  if (UNLIKELY(is_signal(answer))) {
    stc_follow_signal(answer);
    if (vm.must_schedule || vm.ticks < 0) return;
    goto resume;
  }
  LOAD_REGISTERS();
  accumulator = answer;
  RETURN();
}

OP(RETURN_TRUE) {
  accumulator = TRUE;
  RETURN();
}

OP(RETURN_FALSE) {
  accumulator = FALSE;
  RETURN();
}

OP(RETURN_NIL) {
  accumulator = NIL;
  goto return_accumulator;
}

OP(RETURN_FIELD) {
  accumulator = fields[pc[0]];
  goto return_accumulator;
}

OP(SET_FIELD) {
  if (UNLIKELY(!is_ram(*fp))) goto read_only;
  fields[pc[0]] = accumulator;
}
OP(RETURN_SELF) {
  accumulator = *fp;
  RETURN();
}

OP(RETURN) {
return_accumulator:
  LEAVE_FRAME();
}
