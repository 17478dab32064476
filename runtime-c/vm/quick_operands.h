// What the interpreter works out for itself, without a send, once it has the operands.
#ifndef STC_QUICK_OPERANDS_H
#define STC_QUICK_OPERANDS_H

#include "object.h"
#include "tuning.h"

// The binary selectors are numbered on from the first. An `operation` is that small number, which a chip
// loads in less code.
#define OPERATION(name) (SELECTOR_##name - SELECTOR_ADD)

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

// Compares a String in RAM with another, if their sizes are in their entries. Otherwise answers 0.
SPECIALISED Value equality_of_strings(Value left, Value right) {
  if (!is_ram(right) && !is_rom(right)) return 0;
  uint32_t size = ram_entry(left)->size;
  if (size == 0 || entry_of(right)->class_id != CLASS_STRING || entry_of(right)->size == 0) return 0;
  if (size != entry_of(right)->size) return FALSE;
  const uint8_t *a = (const uint8_t *)fields_of(left), *b = body_of(right);
  while (size > 0 && a[size - 1] == b[size - 1]) size--;
  return from_boolean(size == 0);
}

// This needs no call where doubles are done in software.
static inline bool is_zero(double number) {
  uint64_t bits;
  memcpy(&bits, &number, sizeof bits);
  return bits << 1 == 0;
}

// Reads two operands, if one is a Float and the other is a Float or a small integer.
SPECIALISED bool are_doubles(Value left, Value right, double *x, double *y) {
  return !is_integer(left & right) && double_of(left, x) && double_of(right, y);
}

// See instructions/wide_numbers.inc.
typedef uint64_t Wide;

// The outcomes of a comparison, as bits.
enum { BELOW = 1, SAME = 2, ABOVE = 4, UNORDERED = 8 };

// Answers 0 unless are_doubles holds.
SPECIALISED uint32_t compare_floats(Value left, Value right) {
  double x, y;
  return !are_doubles(left, right, &x, &y) ? 0 : x < y ? BELOW : x > y ? ABOVE : x == y ? SAME : UNORDERED;
}

#endif
