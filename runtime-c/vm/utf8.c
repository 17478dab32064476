#include "utf8.h"

size_t stc_encode_utf8(uint32_t code_point, uint8_t *bytes) {
  static const uint8_t leads[] = {0x00, 0xC0, 0xE0, 0xF0};
  // UTF-8 has no form for half of a surrogate pair.
  if (code_point >> 11 == 0xD800 >> 11) code_point = 0xFFFD;
  size_t following = (size_t)(code_point >= 0x80) + (code_point >= 0x800) + (code_point >= 0x10000);
  for (size_t index = following; index > 0; index--, code_point >>= 6)
    bytes[index] = 0x80 | (code_point & 63);
  bytes[0] = (uint8_t)(leads[following] | code_point);
  return following + 1;
}
