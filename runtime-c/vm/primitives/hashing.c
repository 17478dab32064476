// The search of a Set or a Dictionary, for the keys that are commonest. HashedCollection>>slotOf: says what
// it does, and does it for any other key.
#include "primitive.h"

enum { KEYS = 1, SMALL_TABLE = 24, STRIDE = 13 };

// Such a key is equal only to itself, and is its own hash.
static bool is_plain(Value key) { return is_integer(key) || is_character(key); }

static bool is_string_or_symbol(const Object *object) {
  return object->class_id == CLASS_STRING || object->class_id == CLASS_SYMBOL;
}

PRIMITIVE(slot_of_key) {
  Value key = frame[1];
  if (!is_ram(frame[0])) return FAILED;
  uint32_t format = format_of(ram_entry(frame[0])->class_id);
  if (fixed_of(format) <= KEYS || hidden_of(format)) return FAILED;
  Value keys = fields_of(frame[0])[KEYS];
  if (!is_ram(keys) || ram_entry(keys)->class_id != CLASS_ARRAY || ram_entry(keys)->size < 2) return FAILED;

  Object text;
  uint32_t hash = is_character(key) ? payload_of(key) : natural_of(key);
  if (hash > SMALL_INTEGER_MAX) {
    text = stc_object(key);
    if (!is_string_or_symbol(&text)) return FAILED;
    hash = stc_hash_elements(&text);
  }
  uint32_t count = ram_entry(keys)->size - 1u, home = hash % count;
  if (count >= SMALL_TABLE) home = home * STRIDE % count;

  const Value *slots = fields_of(keys) + 1;
  for (uint32_t slot = home;;) {
    Value found = slots[slot];
    bool ends = found == NIL || found == key;
    if (!ends && !is_plain(found)) {
      Object other = stc_object(found);
      if (!is_string_or_symbol(&other)) return FAILED;
      ends = !is_plain(key) && other.size == text.size && stc_compare_elements(&other, &text) == 0;
    }
    if (ends) return from_integer((int32_t)slot + 2);
    if (++slot == count) slot = 0;
    if (slot == home) return FAILED;
  }
}
