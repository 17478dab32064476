// What the interpreter works out for itself, without a send, once it has the operands.
#ifndef STC_QUICK_OPERANDS_H
#define STC_QUICK_OPERANDS_H

#include "object.h"
#include "tuning.h"

// These two take small integers, and the divisor is positive.
static inline Value floored_quotient(Value left, Value right) {
  int32_t dividend = integer_of(left), sign = dividend >> 31;
  return from_integer(((dividend ^ sign) / integer_of(right)) ^ sign);
}

static inline Value floored_remainder(Value left, Value right) {
  int32_t remainder = integer_of(left) % integer_of(right);
  return from_integer(remainder >= 0 ? remainder : remainder + integer_of(right));
}

static inline const Entry *entry_of(Value object) {
  return is_ram(object) ? ram_entry(object) : rom_entry(object);
}

static inline const void *body_of(Value object) {
  return is_ram(object) ? (const void *)fields_of(object) : vm.rom_data + rom_entry(object)->body;
}

// Whether it is a String whose size is in its entry.
SPECIALISED bool is_short_string(Value value) {
  return (is_ram(value) || is_rom(value)) && entry_of(value)->class_id == CLASS_STRING &&
         entry_of(value)->size != 0;
}

static inline bool are_same_strings(Value left, Value right) {
  uint32_t size = entry_of(left)->size;
  if (size != entry_of(right)->size) return false;
  const uint8_t *a = body_of(left), *b = body_of(right);
  while (size > 0 && a[size - 1] == b[size - 1]) size--;
  return size == 0;
}

// Reads two operands, if one is a Float and the other is a Float or a small integer.
SPECIALISED bool are_doubles(Value left, Value right, double *x, double *y) {
  return !is_integer(left & right) && double_of(left, x) && double_of(right, y);
}

// See instructions/wide_numbers.inc.
typedef uint64_t Wide;

// The outcomes of a comparison, as bits.
enum { BELOW = 1, SAME = 2, ABOVE = 4, UNORDERED = 8 };

#endif
