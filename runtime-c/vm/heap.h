// Allocation. The heap is laid out as
//
//     method cache | slots | mark bitmap | object table ->     gap     <- bodies
//
// No allocator collects. Each answers 0 when it finds no room, and its caller asks for a collection at a
// point where it holds no pointers, and then starts again. So C code never has to register what it holds.
#ifndef STC_HEAP_H
#define STC_HEAP_H

#include "object.h"

// What the allocator and the collector share. The interpreter's fast paths need only the fields of `vm`.
typedef struct {
  uint32_t *bitmap;   // A bit for each 4 bytes from `table` to `end`.
  uint32_t table;     // The first entry.
  uint32_t table_end; // Past the last entry that is in use or in a run.
  uint32_t
      marked_end; // Past the last entry that survived a collection. Runs below it are found by the bitmap.
  uint32_t table_limit; // The table collects, rather than grow past this.
  uint32_t soft_floor;  // The bodies collect, rather than grow past this.
  uint32_t end;
  uint32_t size;
  uint32_t reserve;    // Bytes of the gap that are held back, for the handler of an OutOfMemory.
  uint32_t wanted;     // The size of the last body that found no room.
  uint32_t free_bytes; // After the last collection, dead entries included.
#ifdef STC_STRESS
  uint32_t failure_countdown; // Unless 0, the allocation that this many collections lead to finds no room.
  bool is_fresh;              // Nothing has been allocated since the last collection.
#endif
} Heap;

extern Heap stc_heap;

// A stress build refuses each allocation once, so that every one of them is preceded by a collection.
#ifdef STC_STRESS
#define MAY_ALLOCATE (stc_heap.is_fresh)
#define NOTE_ALLOCATION() (stc_heap.is_fresh = false)
#else
#define MAY_ALLOCATE true
#define NOTE_ALLOCATION() ((void)0)
#endif

// Divides up the memory. Answers false if there is too little.
bool stc_heap_start(void *memory, size_t size);

// Whether an entry, which is all that a Float needs, can be taken without calling the allocator.
static inline bool has_room_for_float(void) { return MAY_ALLOCATE && vm.next_entry != vm.run_end; }

// The same for an entry and a body of `bytes`.
static inline bool has_room_for(uint32_t bytes) {
  return has_room_for_float() && vm.bodies - vm.body_floor >= bytes;
}

// Takes the entry that has_room_for_float has found.
static inline Value new_float(double number) {
  uint32_t entry = vm.next_entry;
  vm.next_entry = entry + sizeof(Entry);
  *(double *)at_address(entry) = number;
  NOTE_ALLOCATION();
  return entry + TAG_FLOAT;
}

// Makes has_room_for true if it can.
bool stc_find_room(uint32_t bytes);

// A new object of nils or zeros. `size` is as in Object.
Value stc_allocate(ClassId id, uint32_t size);

Value stc_from_bytes(ClassId id, const void *bytes, uint32_t count);
Value stc_from_double(double number);
Value stc_from_int64(int64_t integer);

// Gives an object in RAM a new body with a prefix, of another class or size, and answers that body. It is
// filled with nils or zeros, and keeps the identity hash. The old body stays readable until the next
// collection.
void *stc_replace_body(Value object, ClassId id, uint32_t size);

// Cuts down an object of bytes or words that has just been allocated.
void stc_shorten(Value object, uint32_t size);

// The bytes between the table and the bodies that may be used.
uint32_t stc_gap(void);

// Sets how much may be allocated before the next collection.
void stc_set_allowance(uint32_t bytes);

uint32_t stc_full_reserve(void);

// Lets the handler of an OutOfMemory use the reserve. Answers false if too little is left for one to run.
bool stc_release_reserve(void);

#endif
