// References, as format/references.ts draws them.
#ifndef STC_VALUE_H
#define STC_VALUE_H

#include "format.h"
#include <stdbool.h>
#include <stddef.h>

typedef uint32_t Value;
typedef uint32_t ClassId;
typedef uint32_t Selector;

#define LIKELY(condition) __builtin_expect(!!(condition), 1)
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)

#define ROM_REFERENCE(index) ((index) * 8 + TAG_ROM)
#define NIL ROM_REFERENCE(ROM_INDEX_NIL)
#define FALSE ROM_REFERENCE(ROM_INDEX_FALSE)
#define TRUE ROM_REFERENCE(ROM_INDEX_TRUE)

#define IMMEDIATE(kind, payload) ((Value)(payload) << 6 | (kind) << 3 | TAG_IMMEDIATE)
#define HOME_MARK IMMEDIATE(IMMEDIATE_HOME_MARK, 0)

#define SMALL_INTEGER_MAX 0x3FFFFFFF
#define SMALL_INTEGER_MIN (-SMALL_INTEGER_MAX - 1)
#define LAST_CODE_POINT 0x10FFFF

static inline bool is_integer(Value value) { return value & 1; }
static inline bool is_ram(Value value) { return (value & 7) == TAG_RAM; }
static inline bool is_rom(Value value) { return (value & 7) == TAG_ROM; }
static inline bool is_ram_float(Value value) { return (value & 7) == TAG_FLOAT; }

// Whether the collector manages it: an object or a Float in RAM.
static inline bool is_collectable(Value value) { return (value & 3) == 0; }

static inline bool is_immediate(Value value, uint32_t kind) { return (value & 63) == IMMEDIATE(kind, 0); }
static inline bool is_character(Value value) { return is_immediate(value, IMMEDIATE_CHARACTER); }
static inline bool is_class(Value value) { return is_immediate(value, IMMEDIATE_CLASS); }
static inline bool is_boolean(Value value) { return value == TRUE || value == FALSE; }
static inline uint32_t payload_of(Value value) { return value >> 6; }

static inline int32_t integer_of(Value value) { return (int32_t)value >> 1; }
static inline Value from_integer(int32_t integer) { return (uint32_t)integer << 1 | 1; }
static inline Value from_boolean(bool truth) { return truth ? TRUE : FALSE; }
static inline Value from_character(uint32_t code_point) { return IMMEDIATE(IMMEDIATE_CHARACTER, code_point); }
static inline Value from_class(ClassId id) { return IMMEDIATE(IMMEDIATE_CLASS, id); }

static inline bool fits_small_integer(int64_t integer) {
  return integer >= SMALL_INTEGER_MIN && integer <= SMALL_INTEGER_MAX;
}

// An integer as an unsigned number. Anything else, and any negative integer, gives at least 2^30, so one
// comparison checks both the kind and the range.
static inline uint32_t natural_of(Value value) {
  value -= 1;
  return value >> 1 | value << 31;
}

// As natural_of, less one: the offset of an index that counts from 1.
static inline uint32_t offset_of_index(Value index) { return natural_of(index - 2); }

static inline uint32_t arity_of(Selector selector) {
  return selector < 0xE000 ? selector >> 14 : 4 + ((selector - 0xE000) >> 9);
}

static inline uint32_t read_u16(const uint8_t *bytes) { return bytes[0] | (uint32_t)bytes[1] << 8; }
static inline uint32_t read_u24(const uint8_t *bytes) { return read_u16(bytes) | (uint32_t)bytes[2] << 16; }
static inline uint32_t read_u32(const uint8_t *bytes) { return read_u24(bytes) | (uint32_t)bytes[3] << 24; }

#endif
