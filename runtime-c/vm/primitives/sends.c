// Computed sends and blocks. Each turns its own frame into that of the code that it starts.
#include "../lookup.h"
#include "../slow_paths.h"
#include "../stack.h"
#include "../symbols.h"
#include "primitive.h"

static Value transfer(const uint8_t *start, const Value *arguments, uint32_t count) {
  memmove(vm.fp + 1, arguments, count * sizeof(Value));
  vm.sp = vm.fp + 1 + count;
  vm.accumulator = vm.sp[-1];
  vm.pc = start;
  return TRANSFERRED;
}

// It fails for a message that is not understood, too: the method then sends doesNotUnderstand:.
static Value perform(Value symbol, const Value *arguments, uint32_t count) {
  Selector selector = stc_selector_of(symbol);
  if (selector == STC_NO_SELECTOR || arity_of(selector) != count) return FAILED;
  const uint8_t *start = stc_lookup(stc_class_of(*vm.fp), selector);
  return start ? transfer(start, arguments, count) : FAILED;
}

static uint32_t argument_count(void) { return (uint32_t)(vm.sp - vm.fp) - 1; }

PRIMITIVE(perform) {
  return argument_count() > 0 ? perform(frame[1], frame + 2, argument_count() - 1) : FAILED;
}

// It takes a tick, since an Array that holds itself can make it perform itself for ever.
PRIMITIVE(perform_with_arguments) {
  Object array = stc_object(frame[2]);
  vm.ticks--;
  return array.class_id == CLASS_ARRAY ? perform(frame[1], array.fields, array.size) : FAILED;
}

static bool is_block(Value value) { return value != HOME_MARK && stc_class_of(value) == CLASS_BLOCK_CLOSURE; }

static uint32_t block_word_of(Value block) {
  if (is_immediate(block, IMMEDIATE_CLEAN_BLOCK)) return payload_of(block);
  return natural_of(stc_object(block).fields[CLOSURE_BLOCK_WORD]);
}

static Value run_block(const Value *arguments, uint32_t count) {
  Object closure = stc_object(*vm.fp);
  if (!is_block(*vm.fp)) return FAILED;
  uint32_t word = block_word_of(*vm.fp), words = closure.size + count + STACK_SLACK;
  if (word % 16 != count) return FAILED;
  if ((Value *)vm.links - vm.sp < (ptrdiff_t)words) {
    // Growing the stack can collect, so the primitive starts again.
    vm.pc -= 2;
    stc_need_stack(words);
    return TRANSFERRED;
  }
  transfer(vm.code + word / 16, arguments, count);
  if (closure.size > 0) *vm.fp = closure.fields[CLOSURE_SELF];
  for (uint32_t index = CLOSURE_CAPTURES; index < closure.size; index++) *vm.sp++ = closure.fields[index];
  return TRANSFERRED;
}

PRIMITIVE(block_value) { return run_block(frame + 1, argument_count()); }

PRIMITIVE(block_value_with_arguments) {
  Object array = stc_object(frame[1]);
  return array.class_id == CLASS_ARRAY ? run_block(array.fields, array.size) : FAILED;
}

PRIMITIVE(block_argument_count) {
  if (!is_block(frame[0])) return FAILED;
  return from_integer((int32_t)(block_word_of(frame[0]) % 16));
}
