#ifndef STC_UTF8_H
#define STC_UTF8_H

#include <stddef.h>
#include <stdint.h>

// Writes from one to four bytes, and answers how many.
size_t stc_encode_utf8(uint32_t code_point, uint8_t *bytes);

#endif
