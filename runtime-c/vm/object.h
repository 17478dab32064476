// Reading any object, wherever it lives. Nothing here allocates.
#ifndef STC_OBJECT_H
#define STC_OBJECT_H

#include "packed_text.h"
#include "vm.h"
#include <string.h>

static inline uint32_t format_of(ClassId id) { return vm.classes[id].format; }
static inline uint32_t fixed_of(uint32_t format) { return format & 0xFF; }
static inline uint32_t indexing_of(uint32_t format) { return format >> FORMAT_SHIFT_INDEXING & 3; }
static inline uint32_t hidden_of(uint32_t format) { return format >> FORMAT_SHIFT_HIDDEN; }
static inline bool holds_references(uint32_t format) { return indexing_of(format) < INDEXING_BYTES; }
static inline bool holds_characters(uint32_t format) { return format >> FORMAT_SHIFT_CHARACTERS & 1; }
static inline bool is_sealed(uint32_t format) { return format >> FORMAT_SHIFT_SEALED & 1; }
static inline bool is_read_only(uint32_t format) { return format >> FORMAT_SHIFT_READ_ONLY & 1; }

// The bytes that a body of `size` takes, without its prefix.
static inline uint32_t body_bytes(uint32_t format, uint32_t size) {
  return indexing_of(format) == INDEXING_BYTES ? (size + 3) & ~3u : size * 4;
}

static inline Entry *ram_entry(Value object) { return at_address(object); }
static inline const Entry *rom_entry(Value object) {
  return (const Entry *)(vm.rom_table + object - TAG_ROM);
}

// The variables of an object that is known to be in RAM.
static inline Value *fields_of(Value object) { return at_address(ram_entry(object)->body); }

static inline Prefix *prefix_of(void *body) { return (Prefix *)body - 1; }

// The class of anything but an object in RAM.
static inline ClassId class_of_constant(Value value) {
  if (is_integer(value)) return CLASS_SMALL_INTEGER;
  if (is_rom(value)) return rom_entry(value)->class_id;
  if (is_class(value)) return payload_of(value) & 1 ? CLASS_METACLASS : payload_of(value) + 1;
  if (is_ram_float(value)) return CLASS_FLOAT;
  return is_character(value) ? CLASS_CHARACTER : CLASS_BLOCK_CLOSURE;
}

// The variables of a closure. Those that it has captured come last.
enum { CLOSURE_BLOCK_WORD, CLOSURE_SELF, CLOSURE_CAPTURES };

ClassId stc_class_of(Value value);

// A view of an object, good until the next collection. An integer or an immediate has no elements.
typedef struct {
  union {
    uint8_t *bytes;
    uint32_t *words;
    Value *fields;
  };
  uint32_t size; // In bytes for a byte object; otherwise in words, named variables included.
  uint16_t class_id;
  uint16_t format;
  bool is_writable;
  bool is_packed; // A String in flash whose bytes are not its elements. See packed_text.h.
} Object;

Object stc_object(Value value);

// An element of an indexed object.
static inline uint32_t element_of(const Object *object, uint32_t offset) {
  if (UNLIKELY(object->is_packed)) return stc_packed_character(object->bytes, offset);
  return indexing_of(object->format) == INDEXING_BYTES ? object->bytes[offset] : object->words[offset];
}

// Whether its elements are bytes that lie in order.
static inline bool has_plain_bytes(const Object *object) {
  return indexing_of(object->format) == INDEXING_BYTES && !object->is_packed;
}

// Copies `count` elements from `source` on, to `start` in a body of the same width, which may be the object's
// own.
void stc_copy_elements(uint8_t *body, uint32_t start, const Object *from, uint32_t source, uint32_t count);

// Whether it is a String, a ByteArray or the like, whose bytes or words may be read.
static inline bool has_raw_elements(const Object *object) {
  return !holds_references(object->format) && !is_sealed(object->format);
}

// The order of two objects of bytes or words: negative, zero or positive.
int stc_compare_elements(const Object *left, const Object *right);

// A 30-bit hash that depends on the values of the elements, and not on their width.
uint32_t stc_hash_elements(const Object *object);

bool stc_inherits(ClassId id, ClassId ancestor);

// A class's name: a byte of size, and then Latin-1.
const uint8_t *stc_class_name(ClassId id);

// Reads a Float, or converts a small integer. Answers false for anything else.
static inline bool double_of(Value value, double *result) {
  if (LIKELY(is_ram_float(value))) {
    *result = *(double *)at_address(value - TAG_FLOAT);
  } else if (is_integer(value)) {
    *result = integer_of(value);
  } else if (is_rom(value) && rom_entry(value)->class_id == CLASS_FLOAT) {
    memcpy(result, __builtin_assume_aligned(vm.rom_data + rom_entry(value)->body, 4), sizeof *result);
  } else {
    return false;
  }
  return true;
}

// Reads an integer of any class. Answers false if it is no integer, or does not fit.
bool stc_int64_of(Value value, int64_t *result);

#endif
