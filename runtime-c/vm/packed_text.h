// Reads a long String in flash, which the linker has packed as format/packed-text.ts describes.
#ifndef STC_PACKED_TEXT_H
#define STC_PACKED_TEXT_H

#include "value.h"

static inline uint32_t stretch_start(const uint8_t *body, uint32_t stretch) {
  return read_u24(body + PACKED_INDEX + 3 * stretch);
}

uint32_t stc_packed_character(const uint8_t *body, uint32_t offset);

#endif
