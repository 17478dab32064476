#include "packed_text.h"

uint32_t stc_packed_character(const uint8_t *body, uint32_t offset) {
  const uint8_t *lengths = body, *next = body + stretch_start(body, offset / PACKED_STRETCH);
  uint32_t code;
  for (offset %= PACKED_STRETCH; offset >= lengths[code = *next++];) offset -= lengths[code];
  while (lengths[code] > 1) {
    uint32_t first = body[PACKED_FIRSTS + code];
    if (offset < lengths[first]) {
      code = first;
    } else {
      offset -= lengths[first];
      code = body[PACKED_SECONDS + code];
    }
  }
  return code;
}
