// What every object can do.
#include "primitive.h"

PRIMITIVE(class) { return from_class(stc_class_of(frame[0])); }

PRIMITIVE(is_kind_of) {
  return from_boolean(is_class(frame[1]) && stc_inherits(stc_class_of(frame[0]), payload_of(frame[1])));
}

PRIMITIVE(is_read_only) { return from_boolean(!stc_object(frame[0]).is_writable); }

// Gives an object in RAM a prefix and a body of `size`, which is no less than it has.
static bool enlarge(Value value, uint32_t size) {
  Object object = stc_object(value);
  void *body = stc_replace_body(value, object.class_id, size);
  if (body) memcpy(body, object.bytes, body_bytes(object.format, object.size));
  return body;
}

// References to RAM change, so an object there is given a hash when it is first asked. The hash of anything
// that can be in flash depends on no position in the image, so that a frozen Set still finds its elements.
PRIMITIVE(identity_hash) {
  static uint32_t last_hash;
  Value value = frame[0];
  Object object = stc_object(value);
  if (is_class(value)) {
    const uint8_t *name = stc_class_name(payload_of(value));
    object =
        (Object){.bytes = (uint8_t *)name + 1, .size = name[0], .format = (uint16_t)format_of(CLASS_STRING)};
    return from_integer((int32_t)stc_hash_elements(&object));
  }
  if (is_integer(value)) return from_integer(integer_of(value) & SMALL_INTEGER_MAX);
  if (is_character(value)) return from_integer((int32_t)payload_of(value));
  if (!is_ram(value) && !is_rom(value)) return from_integer(0);

  bool has_prefix = (is_ram(value) ? ram_entry(value) : rom_entry(value))->size == 0;
  if (has_prefix && prefix_of(object.bytes)->hash)
    return from_integer((int32_t)prefix_of(object.bytes)->hash);
  if (has_raw_elements(&object) && !object.is_writable)
    return from_integer((int32_t)stc_hash_elements(&object));
  if (is_rom(value)) return from_integer((int32_t)(value / 8));
  if (is_sealed(object.format))
    return from_integer(object.class_id == CLASS_BLOCK_CLOSURE ? integer_of(object.fields[0]) : 0);

  if ((!has_prefix || object.size == 0) && !enlarge(value, object.size)) return NO_ROOM;
  do last_hash = (last_hash * 1664525 + 1013904223) & SMALL_INTEGER_MAX;
  while (last_hash == 0);
  return from_integer((int32_t)(prefix_of(fields_of(value))->hash = last_hash));
}

static Value instantiate(Value class, uint32_t indexed) {
  if (!is_class(class)) return FAILED;
  uint32_t format = format_of(payload_of(class));
  if (is_sealed(format) || is_read_only(format)) return FAILED;
  if (indexed > SMALL_INTEGER_MAX || (indexed > 0 && indexing_of(format) == INDEXING_NONE)) return FAILED;
  return stc_allocate(payload_of(class), fixed_of(format) + indexed);
}

PRIMITIVE(basic_new) { return instantiate(frame[0], 0); }
PRIMITIVE(basic_new_sized) { return instantiate(frame[0], natural_of(frame[1])); }

// The place of a named variable, or NULL.
static Value *named_variable(const Object *object, Value index) {
  uint32_t offset = offset_of_index(index), hidden = hidden_of(object->format);
  return offset < fixed_of(object->format) - hidden ? &object->fields[hidden + offset] : NULL;
}

PRIMITIVE(inst_var_at) {
  Object object = stc_object(frame[0]);
  const Value *place = named_variable(&object, frame[1]);
  return place ? *place : FAILED;
}

PRIMITIVE(inst_var_at_put) {
  Object object = stc_object(frame[0]);
  Value *place = named_variable(&object, frame[1]);
  return place && object.is_writable ? *place = frame[2] : FAILED;
}

PRIMITIVE(shallow_copy) {
  Object object = stc_object(frame[0]);
  if (is_sealed(object.format) || is_read_only(object.format)) return frame[0];
  Value copy = stc_allocate(object.class_id, object.size);
  if (!copy) return NO_ROOM;
  uint32_t hidden = hidden_of(object.format);
  stc_copy_elements((uint8_t *)fields_of(copy), hidden, &object, hidden, object.size - hidden);
  return copy;
}

// A method that is running, or a closure, may go on using the variables of what its self used to be. So only
// objects of like shape are swapped, and the one with fewer named variables is padded.
PRIMITIVE(become) {
  Object a = stc_object(frame[0]), b = stc_object(frame[1]);
  if (!a.is_writable || !b.is_writable || hidden_of(a.format | b.format)) return FAILED;
  if (indexing_of(a.format) == INDEXING_NONE && indexing_of(b.format) == INDEXING_NONE) {
    if (a.size < b.size && !enlarge(frame[0], b.size)) return NO_ROOM;
    if (b.size < a.size && !enlarge(frame[1], a.size)) return NO_ROOM;
  } else if (holds_references(a.format) || holds_references(b.format)) {
    if (indexing_of(a.format) != indexing_of(b.format) || fixed_of(a.format) != fixed_of(b.format))
      return FAILED;
  }
  Entry first = *ram_entry(frame[0]);
  *ram_entry(frame[0]) = *ram_entry(frame[1]);
  *ram_entry(frame[1]) = first;
  return frame[0];
}
