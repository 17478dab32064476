// The bytecode. A walk through each method and block follows the size of its frame, and takes the steps that
// format/verification.ts gives for each instruction.
#include "verifier.h"

#define ARGUMENT_COUNT(name, count) count,

static const uint8_t steps[] = {STC_VERIFICATION_STEPS};
static const uint16_t first_steps[] = {STC_VERIFICATION_STARTS};
static const int8_t primitive_argument_counts[] = {STC_PRIMITIVES(ARGUMENT_COUNT)};

static void mark(const Verifier *verifier, uint8_t *bitmap, uint32_t offset) {
  uint32_t bit = offset - verifier->window;
  if (bit / 8 < verifier->window_bytes) bitmap[bit / 8] |= 1 << bit % 8;
}

// The header that ends at `offset`. It is a real one if code starts there.
static CodeHeader header_before(uint32_t offset) {
  uint32_t last = vm.code[offset - 1];
  if (last < 0x80 || offset < 3) return (CodeHeader){last >> 5, last & 31};
  return (CodeHeader){last & 15, vm.code[offset - 2] | (last >> 4 & 7) << FORMAT_SHIFT_HIDDEN};
}

static bool refer_to(Verifier *verifier, uint32_t offset, uint32_t format, bool is_block) {
  if (!require(verifier, offset > STC_FIRST_INSTRUCTION && offset < vm.directory->code_size)) return false;
  mark(verifier, verifier->referred_to, offset);
  return require(verifier, (vm.code[offset] == OP_BLOCK) == is_block &&
                               stc_covers(format, header_before(offset).format));
}

void stc_verify_method_start(Verifier *verifier, uint32_t offset, uint32_t argument_count, uint32_t format) {
  if (refer_to(verifier, offset, format, false))
    require(verifier, header_before(offset).argument_count == argument_count);
}

static bool is_whole_block(uint32_t offset) {
  return offset + 3 <= vm.directory->code_size && offset + 3 + vm.code[offset + 2] <= vm.directory->code_size;
}

const uint8_t *stc_verify_block_start(Verifier *verifier, uint32_t offset, uint32_t format) {
  return refer_to(verifier, offset, format, true) && require(verifier, is_whole_block(offset))
             ? vm.code + offset
             : NULL;
}

static bool has_room_for_landing(Walk *walk) {
  walk->verifier->is_short_of_memory |= walk->loops == walk->pending;
  return require(walk->verifier, walk->loops < walk->pending);
}

static void add_pending(Walk *walk, Landing landing) {
  Landing *place = walk->pending;
  while (place < walk->verifier->landings_end && place->offset < landing.offset) place++;
  if (place < walk->verifier->landings_end && place->offset == landing.offset) {
    require(walk->verifier, place->depth == landing.depth);
  } else if (has_room_for_landing(walk)) {
    memmove(walk->pending - 1, walk->pending, (size_t)(place - walk->pending) * sizeof *place);
    walk->pending--;
    place[-1] = landing;
  }
}

static void jump(Walk *walk, uint32_t distance) {
  Landing landing = {walk->offset + distance, walk->depth};
  if (landing.offset > walk->instruction) {
    add_pending(walk, landing);
  } else if (!walk->knows_loops && has_room_for_landing(walk)) {
    *walk->loops++ = landing;
  }
}

static bool shrink(Walk *walk, uint32_t words) {
  if (words >= walk->depth) return false;
  walk->depth -= words;
  return true;
}

static bool read_operand(Walk *walk, uint32_t size) {
  if (walk->offset + size > vm.directory->code_size) return false;
  walk->operand = 0;
  for (uint32_t index = 0; index < size; index++)
    walk->operand |= (uint32_t)vm.code[walk->offset++] << 8 * index;
  return true;
}

static bool are_captures_in_frame(const Walk *walk, const uint8_t *block) {
  for (uint32_t index = 0; index < block[2]; index++)
    if (block[3 + index] >= walk->depth) return false;
  return true;
}

static bool is_sound_primitive(const Walk *walk) {
  if (walk->operand >= STC_PRIMITIVE_COUNT || walk->instruction != walk->start) return false;
  int count = primitive_argument_counts[walk->operand];
  return walk->start != STC_FIRST_INSTRUCTION &&
         (count < 0 || (uint32_t)count == walk->header.argument_count);
}

// Answers whether the instruction is sound so far.
static bool take_step(Walk *walk, uint32_t step) {
  Verifier *verifier = walk->verifier;
  const Directory *directory = vm.directory;
  uint32_t operand = walk->operand, format = walk->header.format;
  const uint8_t *block;
  switch (step) {
    case STEP_READ1:
    case STEP_READ2:
    case STEP_READ3:
    case STEP_READ4: return read_operand(walk, step - STEP_READ1 + 1);
    case STEP_GROW: return (walk->depth += operand) <= walk->first_depth + walk->allowance;
    case STEP_SHRINK: return shrink(walk, operand);
    case STEP_LOCAL: return operand < walk->depth;
    case STEP_STORED_LOCAL: return operand > 0 && operand < walk->depth;
    case STEP_FIELD: return operand >= hidden_of(format) && operand < fixed_of(format);
    case STEP_LITERAL: return operand < verifier->object_count;
    case STEP_REFERENCE: stc_verify_reference(verifier, operand); return true;
    case STEP_CLASS: return operand < directory->class_count;
    case STEP_SUPERCLASS: return operand < directory->class_count && stc_covers(format, format_of(operand));
    case STEP_SLOT: return operand < directory->slot_count;
    case STEP_COUNT: walk->count = operand; return true;
    case STEP_ARITY: return (walk->count = arity_of(operand)) <= LIMIT_ARGUMENTS;
    case STEP_SAME_ARITY: return walk->count == arity_of(operand);
    case STEP_POP_COUNT: return shrink(walk, walk->count);
    case STEP_CALL:
    case STEP_CALL_SELF:
      stc_verify_method_start(verifier, operand, walk->count, step == STEP_CALL ? 0 : format);
      return true;
    case STEP_CLOSURE:
      return (block = stc_verify_block_start(verifier, operand, format)) &&
             are_captures_in_frame(walk, block);
    case STEP_CLEAN_BLOCK: return (block = stc_verify_block_start(verifier, operand, 0)) && block[2] == 0;
    case STEP_FORWARD: jump(walk, operand); return true;
    case STEP_BACK: jump(walk, 0 - operand); return true;
    case STEP_FAR: jump(walk, (operand ^ 0x800000) - 0x800000); return true;
    case STEP_JUMP_FOLLOWS:
      return walk->offset < directory->code_size && (vm.code[walk->offset] | 1) == OP_JUMP_IF_TRUE;
    case STEP_PRIMITIVE: return is_sound_primitive(walk);
    case STEP_NEED_STACK:
      walk->allowance = operand;
      return operand <= directory->largest_frame &&
             walk->instruction == walk->first + (vm.code[walk->first] == OP_PRIMITIVE ? 2 : 0);
    case STEP_REFUSE: return false;
    default: walk->operand = step - STEP_NUMBER; return true;
  }
}

// The linker leaves no dead code, so code ends where nothing can run on and no jump is pending.
static bool walk_through(Walk *walk) {
  walk->offset = walk->first;
  walk->depth = walk->first_depth;
  walk->allowance = STC_UNCHECKED_FRAME_WORDS;
  for (bool runs_on = true; walk->verifier->is_sound;) {
    bool is_pending = walk->pending < walk->verifier->landings_end;
    if (is_pending && walk->pending->offset == walk->offset) {
      if (runs_on && walk->depth != walk->pending->depth) return false;
      walk->depth = walk->pending++->depth;
    } else if (!runs_on) {
      return !is_pending;
    }
    walk->instruction = walk->offset;
    if (!read_operand(walk, 1) || walk->operand >= STC_OPCODE_COUNT) return false;
    const uint8_t *step = steps + first_steps[walk->operand];
    for (; *step > STEP_RETURNS; step++)
      if (!take_step(walk, *step)) return false;
    // A process's first frame has nowhere to return to.
    if (*step == STEP_RETURNS && walk->start == STC_FIRST_INSTRUCTION) return false;
    runs_on = *step == STEP_NEXT;
  }
  return false;
}

uint32_t stc_walk_code(Walk *walk, Verifier *verifier, uint32_t offset, Landing *pending) {
  uint32_t start = offset + (vm.code[offset] < 0x80 ? 1 : 3);
  if (start >= vm.directory->code_size || vm.code[offset] != vm.code[start - 1]) return 0;
  mark(verifier, verifier->starts, start);
  *walk = (Walk){.verifier = verifier,
                 .header = header_before(start),
                 .start = start,
                 .first = start,
                 .pending = pending,
                 .loops = verifier->landings};
  walk->first_depth = 1 + walk->header.argument_count;
  if (vm.code[start] == OP_BLOCK) {
    if (!is_whole_block(start) || vm.code[start + 1] != walk->header.argument_count) return 0;
    walk->first_depth += vm.code[start + 2];
    walk->first += 3 + vm.code[start + 2];
  }
  if (!walk_through(walk)) return 0;
  if (walk->loops == verifier->landings) return walk->offset;
  while (walk->loops > verifier->landings) add_pending(walk, *--walk->loops);
  walk->knows_loops = true;
  return walk_through(walk) ? walk->offset : 0;
}

void stc_verify_code(Verifier *verifier) {
  // The first code takes no arguments, uses no variables, and is no block.
  if (!require(verifier,
               vm.directory->code_size > 1 && vm.code[0] == 0 && vm.code[STC_FIRST_INSTRUCTION] != OP_BLOCK))
    return;
  Walk walk;
  uint32_t offset = 0;
  do offset = stc_walk_code(&walk, verifier, offset, verifier->landings_end);
  while (require(verifier, offset != 0) && offset < vm.directory->code_size);
}
