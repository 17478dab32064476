// The VM's state as runs of bytes that a later boot of the same image can take over, although its heap and
// its code are at other addresses and its heap has another size.
#ifndef STC_HEAP_COPY_H
#define STC_HEAP_COPY_H

#include "port_calls.h"
#include "soundness.h"

// Where things were when the copy was made.
typedef struct {
  uint32_t table, table_bytes;
  uint32_t end, body_bytes;
  uint32_t empty_body;
  uint32_t code_word;
  Value next_token;
} HeapShape;

#define HEAP_PARTS 5

// Collects, so that the parts hold live objects only, and parks the running process in them.
HeapShape stc_pack_heap(void);

bool stc_heap_can_hold(const HeapShape *shape);

// Where one part is, or belongs, in this boot's memory.
StcBuffer stc_heap_part(const HeapShape *shape, uint32_t index);

// Once every part is in place: corrects the addresses in them, checks them, and loads the registers. Unless
// they are sound, the VM has to be booted again.
Soundness stc_unpack_heap(const HeapShape *shape);

#endif
