// What the debugger cannot do in Smalltalk: watch statements, change frames, and find objects.
#include "primitives/primitive.h"
#include "slow_paths.h"
#include "stack.h"
#include "state.h"
#include "walk.h"

PRIMITIVE(link_watch) {
  if (!stc_link || (frame[1] != NIL && stc_class_of(frame[1]) != CLASS_ARRAY)) return FAILED;
  vm.roots.watched = frame[1];
  return frame[0];
}

void stc_watch_statement(void) {
  Object watched = stc_object(vm.roots.watched);
  Value offset = from_integer((int32_t)(vm.pc - 1 - vm.code));
  for (uint32_t index = 0; watched.class_id == CLASS_ARRAY && index + 1 < watched.size; index += 2) {
    Value what = watched.fields[index];
    if (what == offset ||
        (what == vm.roots.process && stc_depth() <= natural_of(watched.fields[index + 1]))) {
      stc_trap(SELECTOR_STATEMENT);
      return;
    }
  }
}

typedef struct {
  Stack *stack;
  uint32_t start, end; // Indexes of the stack's values.
  uint32_t code_word;
} Frame;

// Of a process other than the running one.
static bool find_frame(Value process, Value depth_value, Frame *found) {
  if (!is_ram_kind_of(process, CLASS_PROCESS) || process == vm.roots.process) return false;
  if (fields_of(process)[PROCESS_STACK] == NIL) return false;
  Stack *stack = stack_of(process);
  uint32_t depth = natural_of(depth_value);
  if (depth == 0 || depth > stack->depth) return false;
  *found = (Frame){stack, stack->fp, stack->sp, stack->code_word};
  for (const Link *link = links_end(stack) - stack->depth; link < links_end(stack) - depth; link++)
    *found = (Frame){stack, found->start - link->frame_bytes / sizeof(Value), found->start, link->code_word};
  return true;
}

PRIMITIVE(link_assign) {
  Frame found;
  uint32_t local = natural_of(frame[3]);
  if (!stc_link || !find_frame(frame[1], frame[2], &found)) return FAILED;
  if (at_code_word(found.code_word) != vm.code + stc_link->offer.frame_code) return FAILED;
  if (local == 0 || local >= stc_link->offer.frame_locals || local >= found.end - found.start) return FAILED;
  Value *place = &found.stack->values[found.start + local];
  if (stc_class_of(*place) == CLASS_SHARED_VARIABLE) {
    if (!is_ram(*place)) return FAILED;
    place = fields_of(*place);
  }
  return *place = frame[4];
}

// The closure takes the frame's arguments, and must have captured nothing but the frame's self.
PRIMITIVE(link_restart_frame) {
  Frame found;
  Object closure = stc_object(frame[3]);
  if (!stc_link || !find_frame(frame[1], frame[2], &found) || fields_of(frame[1])[PROCESS_QUEUE] != NIL)
    return FAILED;
  if (closure.class_id != CLASS_BLOCK_CLOSURE || closure.size != CLOSURE_CAPTURES) return FAILED;
  Stack *stack = found.stack;
  Value *locals = stack->values + found.start;
  uint32_t word = natural_of(closure.fields[CLOSURE_BLOCK_WORD]), count = word % 16;
  if (closure.fields[CLOSURE_SELF] != locals[0] || count >= found.end - found.start) return FAILED;
  for (uint32_t local = 1; local <= count; local++) {
    Object argument = stc_object(locals[local]);
    if (argument.class_id == CLASS_SHARED_VARIABLE) locals[local] = argument.fields[0];
    if (locals[local] == HOME_MARK) locals[local] = NIL;
  }
  stack->code_word = code_word_of(vm.code + word / 16);
  stack->depth = natural_of(frame[2]);
  stack->fp = found.start;
  stack->sp = found.start + 1 + count;
  stack->accumulator = locals[count];
  return frame[0];
}

static bool is_live_process(Value object) {
  return is_ram_kind_of(object, CLASS_PROCESS) && fields_of(object)[PROCESS_STACK] != NIL;
}

// These two may collect, since they have no more use for their frames.

// Those that are ready come first, in the order in which they will run.
PRIMITIVE(link_processes) {
  (void)frame;
  uint32_t count = 0;
  stc_collect(true);
  FOR_EACH_OBJECT(object) count += is_live_process(object);
  Value array = stc_allocate(CLASS_ARRAY, count);
  if (!array) return NO_ROOM;
  Value *processes = fields_of(array);
  uint32_t filled = 0, sorted = 0;
  FOR_EACH_OBJECT(object) {
    if (is_live_process(object)) processes[filled++] = object;
  }
  for (Value ready = vm.roots.ready; ready != NIL; ready = fields_of(ready)[PROCESS_NEXT]) {
    for (uint32_t index = sorted; index < count; index++) {
      if (processes[index] != ready) continue;
      processes[index] = processes[sorted];
      processes[sorted++] = ready;
      break;
    }
  }
  return array;
}

static void tally(Value totals, ClassId id, uint32_t bytes) {
  Value *pair = fields_of(totals) + id;
  pair[0] = from_integer(integer_of(pair[0]) + 1);
  pair[1] = from_integer(integer_of(pair[1]) + (int32_t)(sizeof(Entry) + bytes));
}

PRIMITIVE(link_census) {
  (void)frame;
  stc_collect(true);
  Value totals = stc_allocate(CLASS_ARRAY, vm.directory->class_count);
  if (!totals) return NO_ROOM;
  for (ClassId id = 0; id < vm.directory->class_count; id++) fields_of(totals)[id] = from_integer(0);
  for (Value entry = stc_heap.table; entry < stc_heap.marked_end; entry += sizeof(Entry)) {
    if (colour_of(entry) == LIVE_FLOAT) tally(totals, CLASS_FLOAT, 0);
    if (colour_of(entry) != SCANNED) continue;
    Object object = stc_object(entry);
    tally(totals, object.class_id, body_bytes(object.format, object.size));
  }
  return totals;
}
