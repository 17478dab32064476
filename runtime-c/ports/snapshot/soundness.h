// A right checksum is not enough. Before a copy of the heap runs, it is checked for everything that the VM
// takes on trust. So a damaged one may compute nonsense, but cannot reach outside the heap or hold up the
// scheduler. Each check relies on those above it.
#ifndef STC_SOUNDNESS_H
#define STC_SOUNDNESS_H

#include "bitmap.h"

typedef enum { SOUND, UNSOUND, SHORT_OF_MEMORY } Soundness;

// Every entry is live, and suits its class. No two bodies overlap. The objects can be read after this.
bool stc_is_layout_sound(void);

// Every reference leads to an object, the VM's own lead to the kinds that it expects, and its lists end.
bool stc_are_references_sound(void);

// Every frame and closure goes on at an instruction, with the self and the stack that the verifier assumed
// there. It overwrites the gap.
Soundness stc_check_code_references(void);

#define FOR_EACH_RAM_OBJECT(object)                                                                          \
  for (Value object = stc_heap.table; object < stc_heap.table_end; object += sizeof(Entry))                  \
    if (colour_of(object) == SCANNED)

// Whether any value at all is the reference of an object in RAM.
static inline bool is_ram_object(Value value) {
  return is_ram(value) && value >= stc_heap.table && value < stc_heap.table_end &&
         colour_of(value) == SCANNED;
}

#endif
