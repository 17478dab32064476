// Before an image runs, it is checked for everything that the interpreter and the primitives take on trust.
// So an image that has been damaged, and given a right checksum, may compute nonsense but cannot reach
// outside its heap.
#ifndef STC_VERIFIER_H
#define STC_VERIFIER_H

#include "../object.h"

// Checks an image that stc_check_image has passed, and attaches the VM to it. It overwrites `scratch`.
// Answers NULL, or one line that says what is wrong.
const char *stc_verify(const StcImage *image, void *scratch, size_t scratch_size);

extern const char stc_heap_is_too_small[];

// The rest is shared by the verifier's own files, and by the check of a snapshot.

// A jump's target, and the size of the frame there.
typedef struct {
  uint32_t offset, depth;
} Landing;

// What a method or block says of itself, in the header that format/code-header.ts describes.
typedef struct {
  uint32_t argument_count;
  uint32_t format; // Of self, as far as its named and hidden variables go.
} CodeHeader;

// Nothing says where code starts but a walk through all of it. So the places that are referred to, and those
// where code does start, are marked in two bitmaps and compared. A small heap takes the code a window at a
// time.
typedef struct {
  uint32_t object_count;
  uint32_t window, window_bytes;
  uint8_t *referred_to, *starts;
  Landing *landings, *landings_end;
  bool is_sound, is_short_of_memory;
} Verifier;

typedef struct {
  Verifier *verifier;
  CodeHeader header;
  uint32_t start, first, instruction,
      offset;                             // Of the code, its first instruction, this one, and the next byte.
  uint32_t depth, first_depth, allowance; // In words, self included.
  uint32_t operand, count;
  Landing
      *pending;   // The jumps that the walk has still to meet, nearest first, up to the end of the landings.
  Landing *loops; // The end of the backward jumps, which are kept from the start of the landings.
  bool knows_loops; // On the second walk, they are pending too.
} Walk;

// Notes a fault unless the condition holds, and answers the condition.
static inline bool require(Verifier *verifier, bool condition) {
  verifier->is_sound &= condition;
  return condition;
}

// Whether every object with the format `given` has the variables that code for `needed` may use.
bool stc_covers(uint32_t given, uint32_t needed);

// Each notes a reference to code, which self is to have a given format in.
void stc_verify_method_start(Verifier *verifier, uint32_t offset, uint32_t argument_count, uint32_t format);
// Answers its opcode, counts and captures; or NULL.
const uint8_t *stc_verify_block_start(Verifier *verifier, uint32_t offset, uint32_t format);

void stc_verify_reference(Verifier *verifier, Value value);
void stc_verify_code(Verifier *verifier);

// Walks the method or block whose header is at `offset`, and answers where it ends, or 0. The walk must also
// meet the landings from `pending` to their end.
uint32_t stc_walk_code(Walk *walk, Verifier *verifier, uint32_t offset, Landing *pending);

#endif
