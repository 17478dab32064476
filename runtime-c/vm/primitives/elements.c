// Indexed variables, Strings and Characters.
#include "../image.h"
#include "../symbols.h"
#include "primitive.h"

// A view of the indexed variables alone.
static Object elements_of(Value value) {
  Object object = stc_object(value);
  if (indexing_of(object.format) == INDEXING_NONE || is_sealed(object.format)) {
    object.size = 0;
  } else {
    object.fields += fixed_of(object.format);
    object.size -= fixed_of(object.format);
  }
  return object;
}

// Turns a value into what an object stores for it. Answers false if the object cannot hold it.
static bool encode(const Object *object, Value value, uint32_t *element) {
  int64_t number;
  if (holds_references(object->format)) {
    number = value;
  } else if (holds_characters(object->format)) {
    number = is_character(value) ? (int64_t)payload_of(value) : -1;
  } else if (!stc_int64_of(value, &number)) {
    return false;
  }
  *element = (uint32_t)number;
  return number >= 0 && number <= (indexing_of(object->format) == INDEXING_BYTES ? UINT8_MAX : UINT32_MAX);
}

static void set_element(const Object *object, uint32_t offset, uint32_t element) {
  if (indexing_of(object->format) == INDEXING_BYTES) {
    object->bytes[offset] = (uint8_t)element;
  } else {
    object->words[offset] = element;
  }
}

PRIMITIVE(basic_size) { return from_integer((int32_t)elements_of(frame[0]).size); }

PRIMITIVE(basic_at) {
  Object object = elements_of(frame[0]);
  uint32_t offset = offset_of_index(frame[1]);
  if (offset >= object.size) return FAILED;
  uint32_t element = element_of(&object, offset);
  if (holds_references(object.format)) return element;
  return holds_characters(object.format) ? from_character(element) : stc_from_int64(element);
}

PRIMITIVE(basic_at_put) {
  Object object = elements_of(frame[0]);
  uint32_t offset = offset_of_index(frame[1]), element;
  if (offset >= object.size || !object.is_writable || !encode(&object, frame[2], &element)) return FAILED;
  set_element(&object, offset, element);
  return frame[2];
}

// Whether the offsets from `start` up to `end` are inside an object.
static bool is_range_in(const Object *object, uint32_t start, uint32_t end) {
  return start <= end && end <= object->size;
}

PRIMITIVE(replace) {
  Object to = elements_of(frame[0]), from = elements_of(frame[3]);
  uint32_t start = offset_of_index(frame[1]), end = natural_of(frame[2]), source = offset_of_index(frame[4]);
  if (!to.is_writable || !is_range_in(&to, start, end) || !is_range_in(&from, source, source + (end - start)))
    return FAILED;
  if (indexing_of(to.format) != indexing_of(from.format)) return FAILED;
  // Any byte is a Character, but not every word is.
  if (indexing_of(to.format) == INDEXING_WORDS && holds_characters(to.format) &&
      !holds_characters(from.format))
    return FAILED;
  // A collection with named variables has its own idea of what its elements are.
  if (fixed_of(to.format | from.format) != 0) return FAILED;
  stc_copy_elements(to.bytes, start, &from, source, end - start);
  return frame[0];
}

PRIMITIVE(fill) {
  Object object = elements_of(frame[0]);
  uint32_t start = offset_of_index(frame[1]), end = natural_of(frame[2]), element;
  if (!object.is_writable || !is_range_in(&object, start, end) || !encode(&object, frame[3], &element))
    return FAILED;
  if (indexing_of(object.format) == INDEXING_BYTES) {
    memset(object.bytes + start, (int)element, end - start);
  } else {
    while (start < end) object.words[start++] = element;
  }
  return frame[0];
}

PRIMITIVE(compare_elements) {
  Object left = stc_object(frame[0]), right = stc_object(frame[1]);
  if (!has_raw_elements(&left) || !has_raw_elements(&right)) return FAILED;
  if (holds_characters(left.format) != holds_characters(right.format)) return FAILED;
  return from_integer(stc_compare_elements(&left, &right));
}

PRIMITIVE(hash_elements) {
  Object object = stc_object(frame[0]);
  return has_raw_elements(&object) ? from_integer((int32_t)stc_hash_elements(&object)) : FAILED;
}

PRIMITIVE(crc32) {
  Object object = elements_of(frame[0]);
  uint32_t start = offset_of_index(frame[1]), end = natural_of(frame[2]);
  if (!has_plain_bytes(&object) || !is_range_in(&object, start, end)) return FAILED;
  uint32_t crc = stc_crc32(0, object.bytes + start, end - start);
  return stc_from_bytes(CLASS_BYTE_ARRAY, &crc, sizeof crc);
}

PRIMITIVE(index_of_element) {
  Object object = elements_of(frame[0]);
  uint32_t offset = offset_of_index(frame[2]), element;
  if (offset > SMALL_INTEGER_MAX) return FAILED;
  if (!encode(&object, frame[1], &element)) return from_integer(0);
  for (; offset < object.size; offset++)
    if (element_of(&object, offset) == element) return from_integer((int32_t)offset + 1);
  return from_integer(0);
}

PRIMITIVE(widen) {
  Object narrow = stc_object(frame[0]);
  if (narrow.class_id != CLASS_STRING || !narrow.is_writable) return FAILED;
  uint32_t *wide = stc_replace_body(frame[0], CLASS_WIDE_STRING, narrow.size);
  if (!wide) return NO_ROOM;
  for (uint32_t offset = 0; offset < narrow.size; offset++) wide[offset] = narrow.bytes[offset];
  return frame[0];
}

PRIMITIVE(intern) {
  Object text = stc_object(frame[0]);
  return holds_characters(text.format) ? stc_intern(&text) : FAILED;
}

PRIMITIVE(character_value) {
  return is_character(frame[0]) ? from_integer((int32_t)payload_of(frame[0])) : FAILED;
}

PRIMITIVE(character_from_value) {
  return natural_of(frame[1]) <= LAST_CODE_POINT ? from_character(natural_of(frame[1])) : FAILED;
}
