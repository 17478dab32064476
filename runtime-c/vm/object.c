#include "object.h"

ClassId stc_class_of(Value value) {
  return is_ram(value) ? ram_entry(value)->class_id : class_of_constant(value);
}

Object stc_object(Value value) {
  Object object = {.class_id = (uint16_t)stc_class_of(value)};
  object.format = (uint16_t)format_of(object.class_id);
  if (is_ram(value)) {
    object.fields = fields_of(value);
    object.size = ram_entry(value)->size;
    object.is_writable = !is_read_only(object.format) && !is_sealed(object.format);
  } else if (is_rom(value)) {
    object.bytes = (uint8_t *)vm.rom_data + rom_entry(value)->body;
    object.size = rom_entry(value)->size;
  } else {
    object.bytes = at_address(vm.empty_body);
  }
  if (object.size == 0) {
    object.size = prefix_of(object.bytes)->size & ~PACKED_FLAG;
    object.is_packed = prefix_of(object.bytes)->size & PACKED_FLAG;
  }
  return object;
}

void stc_copy_elements(uint8_t *body, uint32_t start, const Object *from, uint32_t source, uint32_t count) {
  if (from->is_packed) {
    while (count-- > 0) body[start++] = (uint8_t)stc_packed_character(from->bytes, source++);
  } else {
    uint32_t width = indexing_of(from->format) == INDEXING_BYTES ? 1 : 4;
    memmove(body + start * width, from->bytes + source * width, count * width);
  }
}

int stc_compare_elements(const Object *left, const Object *right) {
  uint32_t shorter = left->size < right->size ? left->size : right->size;
  for (uint32_t offset = 0; offset < shorter; offset++) {
    uint32_t a = element_of(left, offset), b = element_of(right, offset);
    if (a != b) return a < b ? -1 : 1;
  }
  return (left->size > right->size) - (left->size < right->size);
}

// FNV-1a, an element at a time.
uint32_t stc_hash_elements(const Object *object) {
  uint32_t hash = 2166136261u;
  bool is_plain = has_plain_bytes(object);
  for (uint32_t offset = 0, size = object->size; offset < size; offset++)
    hash = (hash ^ (LIKELY(is_plain) ? object->bytes[offset] : element_of(object, offset))) * 16777619u;
  return (hash ^ hash >> 15) & SMALL_INTEGER_MAX;
}

bool stc_inherits(ClassId id, ClassId ancestor) {
  while (id != ancestor && id != STC_NO_CLASS) id = vm.classes[id].superclass;
  return id == ancestor;
}

const uint8_t *stc_class_name(ClassId id) {
  return vm.rom_data + vm.directory->class_names + 2 * vm.classes[id & ~1u].extra;
}

bool stc_int64_of(Value value, int64_t *result) {
  if (is_integer(value)) {
    *result = integer_of(value);
    return true;
  }
  Object large = stc_object(value);
  bool is_negative = large.class_id == CLASS_LARGE_NEGATIVE_INTEGER;
  if (!is_negative && large.class_id != CLASS_LARGE_POSITIVE_INTEGER) return false;
  if (large.size == 0 || large.size > 2) return false;
  uint64_t magnitude = large.words[0] | (large.size == 2 ? (uint64_t)large.words[1] << 32 : 0);
  if (magnitude > (uint64_t)INT64_MAX + is_negative) return false;
  *result = (int64_t)(is_negative ? 0 - magnitude : magnitude);
  return true;
}
