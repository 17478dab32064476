// The frames and the closures. Only a walk from the start of the code tells where each method and block is.
// So the heap is searched once for each one that it refers to, and each search also finds which comes next.
#include "soundness.h"
#include "stack.h"
#include "verifier/verifier.h"

typedef struct {
  Verifier verifier;
  Walk code;            // What the verifier knows of the method or block that is being looked for,
  uint32_t header, end; // and where it lies.
  uint32_t next;        // The least offset beyond it that the heap refers to, or NO_OFFSET.
} Search;

#define NO_OFFSET UINT32_MAX

static bool is_in_this_code(Search *search, uint32_t offset) {
  require(&search->verifier, offset < vm.directory->code_size);
  if (offset >= search->end && offset < search->next) search->next = offset;
  return offset >= search->header && offset < search->end;
}

// become: may have left an object with more variables than its class names.
static bool can_be_self(Value value, uint32_t format) {
  Object self = stc_object(value);
  bool is_padded = indexing_of(self.format) == INDEXING_NONE && hidden_of(self.format | format) == 0;
  return stc_covers(self.format, format) || (is_padded && self.size >= fixed_of(format));
}

static void check_block(Search *search, uint32_t word, Value self, uint32_t captures) {
  const Walk *code = &search->code;
  if (!is_in_this_code(search, word / 16)) return;
  require(&search->verifier, word / 16 == code->first && code->first == code->start + 3 + captures &&
                                 word % 16 == code->header.argument_count &&
                                 can_be_self(self, code->header.format));
}

static void check_clean_blocks(Search *search, const Value *values, const Value *end) {
  for (; values < end; values++)
    if (is_immediate(*values, IMMEDIATE_CLEAN_BLOCK)) check_block(search, payload_of(*values), NIL, 0);
}

// A frame is as sound as a jump to where it goes on, which is something that the verifier checks.
static bool is_landing(Search *search, Landing landing) {
  Walk walk;
  Landing *pending = search->verifier.landings_end - 1;
  *pending = landing;
  return stc_walk_code(&walk, &search->verifier, search->header, pending) == search->end;
}

// The interpreter finds room for a small frame whenever it resumes a process, and for a large one only once.
static bool has_room(const Walk *code, uint32_t offset, uint32_t words) {
  uint32_t request = code->first + (vm.code[code->first] == OP_PRIMITIVE ? 2 : 0);
  return offset <= request || vm.code[request] != OP_NEED_STACK ||
         words >= code->first_depth + code->allowance + STACK_SLACK - STC_UNCHECKED_FRAME_WORDS;
}

static void check_frames(Search *search, Stack *stack) {
  const Walk *code = &search->code;
  uint32_t fp = stack->fp, sp = stack->sp, code_word = stack->code_word;
  for (const Link *link = links_end(stack) - stack->depth;; link++) {
    uint32_t offset = code_word - code_word_of(vm.code);
    bool is_first = link == links_end(stack);
    if (is_in_this_code(search, offset))
      require(&search->verifier, (!is_first || (fp == 0 && code->start == STC_FIRST_INSTRUCTION)) &&
                                     is_landing(search, (Landing){offset, sp - fp}) &&
                                     can_be_self(stack->values[fp], code->header.format) &&
                                     has_room(code, offset, (uint32_t)((Value *)link - stack->values) - fp));
    if (is_first) return;
    uint32_t words = link->frame_bytes / sizeof(Value);
    if (!require(&search->verifier, link->frame_bytes % sizeof(Value) == 0 && words <= fp)) return;
    sp = fp;
    fp -= words;
    code_word = link->code_word;
  }
}

static void check_object(Search *search, Object object) {
  if (object.class_id == CLASS_PROCESS_STACK) {
    Stack *stack = (Stack *)object.fields;
    check_clean_blocks(search, &stack->accumulator, stack->values + stack->sp);
    check_frames(search, stack);
  }
  if (holds_references(object.format)) check_clean_blocks(search, object.fields, object.fields + object.size);
  if (object.class_id == CLASS_BLOCK_CLOSURE)
    check_block(search, natural_of(object.fields[CLOSURE_BLOCK_WORD]), object.fields[CLOSURE_SELF],
                object.size - CLOSURE_CAPTURES);
}

Soundness stc_check_code_references(void) {
  Landing *gap = at_address(stc_heap.table_end),
          *gap_end = gap + (vm.bodies - stc_heap.table_end) / sizeof *gap;
  if (gap == gap_end) return SHORT_OF_MEMORY;
  // The image's own references were checked at boot, so any count of its objects will do.
  Search search = {
      .verifier = {.object_count = UINT32_MAX, .landings = gap, .landings_end = gap_end, .is_sound = true}};
  Verifier *verifier = &search.verifier;
  while (verifier->is_sound && search.next != NO_OFFSET) {
    search.header = search.end;
    search.end = stc_walk_code(&search.code, verifier, search.header, gap_end);
    if (!require(verifier, search.end != 0) || search.end <= search.next) continue;
    search.next = NO_OFFSET;
    check_clean_blocks(&search, &vm.roots.result, &vm.roots.result + 1);
    check_clean_blocks(&search, vm.slots, vm.slots + vm.directory->slot_count);
    FOR_EACH_RAM_OBJECT(object) check_object(&search, stc_object(object));
  }
  return verifier->is_short_of_memory ? SHORT_OF_MEMORY : verifier->is_sound ? SOUND : UNSOUND;
}
