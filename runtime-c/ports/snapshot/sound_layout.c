// The entries and the bodies.
#include "soundness.h"
#include "stack.h"

#define heap stc_heap

// The collector clears the bodies' part of the bitmap before it marks, so that is free to note the words in
// use.
static bool claim(uint32_t address, uint32_t words) {
  if (address % 4 != 0 || address < vm.bodies || address > heap.end || words > (heap.end - address) / 4)
    return false;
  for (uint32_t bit = bit_of(address); words > 0; words--, bit++) {
    if (heap.bitmap[bit / 32] >> bit % 32 & 1) return false;
    heap.bitmap[bit / 32] |= 1u << bit % 32;
  }
  return true;
}

static bool claim_body(const Entry *entry) {
  uint32_t size = entry->size;
  if (size == 0) {
    if (entry->body == vm.empty_body) return true;
    if (!claim(entry->body - sizeof(Prefix), sizeof(Prefix) / 4)) return false;
    size = prefix_of(at_address(entry->body))->size;
  }
  return size < heap.size && claim(entry->body, body_bytes(format_of(entry->class_id), size) / 4);
}

static bool do_registers_fit(const Stack *stack, uint32_t words) {
  return words >= sizeof(Stack) / 4 && stack->fp < stack->sp &&
         sizeof(Stack) / 4 + (uint64_t)stack->sp + (uint64_t)stack->depth * (sizeof(Link) / 4) <= words;
}

static bool suits_its_class(Value value) {
  Object object = stc_object(value);
  uint32_t size_in_entry = ram_entry(value)->size;
  switch (object.class_id) {
    case CLASS_PROCESS_STACK:
      return size_in_entry == 0 && do_registers_fit((Stack *)object.fields, object.size);
    case CLASS_SHARED_VARIABLE: return size_in_entry == 1;
    case CLASS_BLOCK_CLOSURE: return size_in_entry >= CLOSURE_CAPTURES;
    case CLASS_LARGE_POSITIVE_INTEGER:
    case CLASS_LARGE_NEGATIVE_INTEGER: return object.size > 0 && object.words[object.size - 1] != 0;
    default: return !is_sealed(object.format) && object.size >= fixed_of(object.format);
  }
}

bool stc_is_layout_sound(void) {
  for (uint32_t bit = bit_of(vm.bodies); bit < bit_of(heap.end); bit++)
    heap.bitmap[bit / 32] &= ~(1u << bit % 32);
  for (Value value = heap.table; value < heap.table_end; value += sizeof(Entry)) {
    if (colour_of(value) == LIVE_FLOAT) continue;
    const Entry *entry = ram_entry(value);
    if (colour_of(value) != SCANNED || entry->class_id >= vm.directory->class_count || !claim_body(entry) ||
        !suits_its_class(value))
      return false;
  }
  return true;
}
