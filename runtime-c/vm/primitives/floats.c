// The parts of a Float, and the functions of the C library.
#include "../numbers/operands.h"
#include "primitive.h"
#include <math.h>

PRIMITIVE(as_float) {
  Real real;
  return stc_real_of(frame[0], &real) ? stc_from_double(real.value) : FAILED;
}

// Where doubles are done in software, isfinite makes two calls.
static bool is_finite(double number) {
  uint64_t bits;
  memcpy(&bits, &number, sizeof bits);
  return (bits >> 52 & 0x7FF) != 0x7FF;
}

static bool finite_of(Value value, double *number) {
  Real real;
  if (!stc_real_of(value, &real)) return false;
  *number = real.value;
  return is_finite(real.value);
}

PRIMITIVE(truncated) {
  double number;
  return finite_of(frame[0], &number) ? stc_integer_from_double(number) : FAILED;
}

PRIMITIVE(exponent) {
  double number;
  int exponent;
  if (!finite_of(frame[0], &number)) return FAILED;
  frexp(number, &exponent);
  return from_integer(exponent - 1);
}

PRIMITIVE(times_two_power) {
  Real real;
  if (!is_integer(frame[1]) || !stc_real_of(frame[0], &real)) return FAILED;
  return stc_from_double(ldexp(real.value, integer_of(frame[1])));
}

// A function fails outside its domain, which is where it makes a NaN out of a number.
static Value apply(const Value *frame, double (*function)(double)) {
  Real real;
  if (!stc_real_of(frame[0], &real)) return FAILED;
  double result = function(real.value);
  return result != result && is_finite(real.value) ? FAILED : stc_from_double(result);
}

PRIMITIVE(sqrt) { return apply(frame, sqrt); }
PRIMITIVE(exp) { return apply(frame, exp); }
PRIMITIVE(log) { return apply(frame, log); }
PRIMITIVE(sin) { return apply(frame, sin); }
PRIMITIVE(cos) { return apply(frame, cos); }
PRIMITIVE(tan) { return apply(frame, tan); }
PRIMITIVE(asin) { return apply(frame, asin); }
PRIMITIVE(acos) { return apply(frame, acos); }
PRIMITIVE(atan) { return apply(frame, atan); }

static Value apply_to_both(const Value *frame, double (*function)(double, double)) {
  Real reals[2];
  return stc_are_reals(frame, reals) ? stc_from_double(function(reals[0].value, reals[1].value)) : FAILED;
}

PRIMITIVE(power) { return apply_to_both(frame, pow); }
PRIMITIVE(atan2) { return apply_to_both(frame, atan2); }
