// What the objects, the slots and the VM itself refer to.
#include "primitives/primitive.h"
#include "soundness.h"
#include "stack.h"
#include "symbols.h"

#define heap stc_heap

static uint32_t rom_object_count(void) {
  return (((const FileHeader *)vm.rom_table - 1)->length - sizeof(FileHeader)) / sizeof(Entry);
}

// Whether a program may hold it. The stacks and the weak table are the VM's alone.
static bool is_value(Value value) {
  if (is_ram(value))
    return is_ram_object(value) && value != vm.roots.symbols && stc_class_of(value) != CLASS_PROCESS_STACK;
  if (is_ram_float(value))
    return value > heap.table && value < heap.table_end && colour_of(value - TAG_FLOAT) == LIVE_FLOAT;
  if (is_rom(value)) return value / 8 < rom_object_count();
  if (is_class(value)) return payload_of(value) < vm.directory->class_count;
  if (is_character(value)) return payload_of(value) <= LAST_CODE_POINT;
  return is_integer(value) || is_immediate(value, IMMEDIATE_CLEAN_BLOCK) || value == HOME_MARK;
}

static bool are_values(const Value *values, const Value *end) {
  for (; values < end; values++)
    if (!is_value(*values)) return false;
  return true;
}

static bool is_kind_of(Value value, ClassId id) { return is_ram_object(value) && is_ram_kind_of(value, id); }

// A stack's first frame has its process as self, so no two processes can share one.
static bool is_process_sound(Value process) {
  const Value *fields = fields_of(process);
  Value stack = fields[PROCESS_STACK], queue = fields[PROCESS_QUEUE];
  if (stack == NIL) return queue == NIL;
  return is_ram_object(stack) && stc_class_of(stack) == CLASS_PROCESS_STACK &&
         stack_of(process)->values[0] == process && is_integer(fields[PROCESS_PRIORITY]) &&
         (queue == NIL || queue == TRUE || is_kind_of(queue, CLASS_SEMAPHORE));
}

static bool is_object_sound(Value value) {
  Object object = stc_object(value);
  if (object.class_id == CLASS_PROCESS_STACK) {
    const Stack *stack = (const Stack *)object.fields;
    return are_values(&stack->accumulator, stack->values + stack->sp);
  }
  const Value *end = object.fields + (holds_references(object.format) ? object.size : 0);
  if (!is_ram_kind_of(value, CLASS_PROCESS)) return are_values(object.fields, end);
  return is_process_sound(value) && are_values(object.fields + PROCESS_STACK + 1, end);
}

static bool is_queued_on(Value process, Value queue) {
  return fields_of(process)[PROCESS_QUEUE] == queue && process != vm.roots.process;
}

static bool is_asleep(Value process, Value unused) {
  (void)unused;
  return is_ram(fields_of(process)[PROCESS_QUEUE]) &&
         (stack_of(process)->wake_low & stack_of(process)->wake_high) != UINT32_MAX;
}

static bool is_list_sound(Value process, uint32_t link, bool (*belongs)(Value, Value), Value queue) {
  for (uint32_t most = (heap.table_end - heap.table) / sizeof(Entry); process != NIL; most--) {
    if (most == 0 || !is_kind_of(process, CLASS_PROCESS) || !belongs(process, queue)) return false;
    process = fields_of(process)[link];
  }
  return true;
}

static bool are_lists_sound(void) {
  FOR_EACH_RAM_OBJECT(object) {
    if (is_ram_kind_of(object, CLASS_SEMAPHORE) &&
        !is_list_sound(fields_of(object)[SEMAPHORE_FIRST_WAITER], PROCESS_NEXT, is_queued_on, object))
      return false;
  }
  return is_list_sound(vm.roots.ready, PROCESS_NEXT, is_queued_on, TRUE) &&
         is_list_sound(vm.roots.sleepers, PROCESS_NEXT_SLEEPER, is_asleep, NIL);
}

// A search ends at a place that was never used. The table grows when three quarters are used, which leaves
// one only if there are more than four.
static bool are_symbols_sound(void) {
  if (vm.roots.symbols == NIL) return true;
  uint32_t capacity, used = 0;
  const Value *places = stc_runtime_symbols(&capacity);
  for (const Value *place = places; place < places + capacity; place++) {
    used += *place != NIL;
    if (*place != NIL && *place != FALSE &&
        !(is_ram_object(*place) && holds_characters(format_of(stc_class_of(*place)))))
      return false;
  }
  return capacity > 4 && used < capacity && used == places[-1];
}

// The running process is in the primitive that saved it, and returns from that.
static bool are_roots_sound(void) {
  const Roots *roots = &vm.roots;
  return is_kind_of(roots->process, CLASS_PROCESS) && fields_of(roots->process)[PROCESS_QUEUE] == TRUE &&
         stack_of(roots->process)->depth > 0 &&
         (roots->event_semaphore == NIL || is_kind_of(roots->event_semaphore, CLASS_SEMAPHORE)) &&
         is_value(roots->result) && roots->link_semaphore == NIL && roots->watched == NIL &&
         is_integer(vm.next_token);
}

bool stc_are_references_sound(void) {
  FOR_EACH_RAM_OBJECT(object) {
    if (!is_object_sound(object)) return false;
  }
  return are_values(vm.slots, vm.slots + vm.directory->slot_count) && are_roots_sound() &&
         are_lists_sound() && are_symbols_sound();
}
