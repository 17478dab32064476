#include "heap_copy.h"
#include "collector.h"
#include "stack.h"
#include "symbols.h"

#define heap stc_heap

HeapShape stc_pack_heap(void) {
  stc_collect(true);
  return (HeapShape){
      .table = heap.table,
      .table_bytes = heap.table_end - heap.table,
      .end = heap.end,
      .body_bytes = heap.end - vm.bodies,
      .empty_body = vm.empty_body,
      .code_word = code_word_of(vm.code),
      .next_token = vm.next_token,
  };
}

bool stc_heap_can_hold(const HeapShape *shape) {
  return (uint64_t)shape->table_bytes + shape->body_bytes <= heap.end - heap.table;
}

StcBuffer stc_heap_part(const HeapShape *shape, uint32_t index) {
  const StcBuffer parts[HEAP_PARTS] = {
      {(uint8_t *)&vm.roots, sizeof vm.roots},
      {(uint8_t *)vm.slots, vm.directory->slot_count * sizeof(Value)},
      // Only an entry's colour tells a Float from an object.
      {(uint8_t *)heap.bitmap, (shape->table_bytes / 4 + 31) / 32 * sizeof *heap.bitmap},
      {at_address(heap.table), shape->table_bytes},
      {at_address(heap.end - shape->body_bytes), shape->body_bytes},
  };
  return parts[index];
}

static void shift_all(Value *values, const Value *end, uint32_t distance) {
  for (; values < end; values++)
    if (is_collectable(*values)) *values += distance;
}

static void shift_stack(Stack *stack, uint32_t distance, uint32_t code_distance) {
  shift_all(&stack->accumulator, stack->values + stack->sp, distance);
  stack->code_word += code_distance;
  for (Link *link = links_end(stack) - stack->depth; link < links_end(stack); link++)
    link->code_word += code_distance;
}

static void shift_bodies(const HeapShape *shape) {
  FOR_EACH_RAM_OBJECT(object) {
    Entry *entry = ram_entry(object);
    entry->body = entry->body == shape->empty_body ? vm.empty_body : entry->body + heap.end - shape->end;
  }
}

static bool shift_symbols(uint32_t distance) {
  if (vm.roots.symbols == NIL) return true;
  if (!is_ram_object(vm.roots.symbols)) return false;
  Object table = stc_object(vm.roots.symbols);
  if (table.class_id != CLASS_BYTE_ARRAY || table.size < sizeof(Value)) return false;
  uint32_t capacity;
  Value *symbols = stc_runtime_symbols(&capacity);
  shift_all(symbols, symbols + capacity, distance);
  return true;
}

static bool shift_references(const HeapShape *shape) {
  uint32_t distance = heap.table - shape->table;
  shift_all((Value *)&vm.roots, (Value *)(&vm.roots + 1), distance);
  shift_all(vm.slots, vm.slots + vm.directory->slot_count, distance);
  FOR_EACH_RAM_OBJECT(value) {
    Object object = stc_object(value);
    if (holds_references(object.format)) {
      shift_all(object.fields, object.fields + object.size, distance);
    } else if (object.class_id == CLASS_PROCESS_STACK) {
      shift_stack((Stack *)object.fields, distance, code_word_of(vm.code) - shape->code_word);
    }
  }
  return shift_symbols(distance);
}

Soundness stc_unpack_heap(const HeapShape *shape) {
  if (shape->table_bytes % sizeof(Entry) != 0 || shape->body_bytes % sizeof(Value) != 0) return UNSOUND;
  heap.table_end = heap.marked_end = heap.table + shape->table_bytes;
  vm.next_entry = vm.run_end = heap.table;
  vm.bodies = heap.end - shape->body_bytes;
  vm.next_token = shape->next_token;
  heap.free_bytes = vm.bodies - heap.table_end;
  stc_set_allowance(0);

  shift_bodies(shape);
  if (!stc_is_layout_sound() || !shift_references(shape) || !stc_are_references_sound()) return UNSOUND;
  Soundness soundness = stc_check_code_references();
  if (soundness == SOUND) stc_unpark();
  return soundness;
}
