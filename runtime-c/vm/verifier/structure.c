// The directory, the classes, the method tables and the objects in flash.
#include "../image.h"
#include "../lookup.h"
#include "verifier.h"

#define DEEPEST_HIERARCHY 512
#define METACLASS_FORMAT (1u << FORMAT_SHIFT_SEALED)

static uint32_t length_of(const uint8_t *file) { return ((const FileHeader *)file)->length; }

// Whether `count` items of `size` bytes lie in the object data, aligned.
static bool is_in_data(uint32_t offset, uint32_t count, uint32_t size, uint32_t alignment) {
  uint32_t length = length_of(vm.rom_data);
  return offset % alignment == 0 && offset <= length && count <= (length - offset) / size;
}

static bool is_directory_sound(uint32_t object_count) {
  const Directory *directory = vm.directory;
  return directory->class_count >= STC_KNOWN_CLASS_COUNT && directory->class_count < STC_NO_CLASS &&
         directory->class_count % 2 == 0 &&
         is_in_data(directory->classes, directory->class_count + 1, sizeof(ClassRecord), 2) &&
         is_in_data(directory->method_selectors, directory->method_count, 2, 2) &&
         is_in_data(directory->method_starts, directory->method_count, 3, 1) &&
         is_in_data(directory->symbol_selectors, directory->symbol_count, 2, 2) &&
         is_in_data(directory->class_names, 0, 1, 1) &&
         is_in_data(directory->code, directory->code_size, 1, 1) && directory->code_size > 0 &&
         directory->code_size <= LIMIT_CODE_BYTES &&
         directory->symbol_count + ROM_INDEX_FIRST_SYMBOL <= object_count &&
         directory->slot_count <= LIMIT_SLOTS && directory->largest_frame <= UINT16_MAX;
}

bool stc_covers(uint32_t given, uint32_t needed) {
  return fixed_of(needed) == 0 ||
         (fixed_of(given) >= fixed_of(needed) && hidden_of(given) == hidden_of(needed));
}

static bool is_format_sound(ClassId id) {
  static const uint16_t known_formats[] = {STC_KNOWN_FORMATS};
  uint32_t format = format_of(id), fixed = fixed_of(format);
  if (id & 1) return format == METACLASS_FORMAT;
  if (id < STC_KNOWN_CLASS_COUNT) {
    // The library may give more variables to a class that has some.
    uint32_t known = known_formats[id / 2];
    if (fixed_of(known) == 0 ? format != known : format >> 8 != known >> 8 || fixed < fixed_of(known))
      return false;
  }
  return holds_references(format) ? !holds_characters(format) && hidden_of(format) <= fixed
                                  : fixed + hidden_of(format) == 0;
}

static bool is_class_sound(ClassId id) {
  const ClassRecord *record = &vm.classes[id];
  uint32_t name = vm.directory->class_names + 2 * record->extra, depth = 0;
  if (id % 2 == 0 && !(is_in_data(name, 1, 1, 1) && is_in_data(name + 1, vm.rom_data[name], 1, 1)))
    return false;
  for (ClassId each = record->superclass; each != STC_NO_CLASS; each = vm.classes[each].superclass)
    if (each >= vm.directory->class_count || ++depth > DEEPEST_HIERARCHY ||
        !stc_covers(record->format, format_of(each)))
      return false;
  return is_format_sound(id) && record[0].first_method <= record[1].first_method;
}

static bool are_classes_sound(void) {
  for (ClassId id = 0; id < vm.directory->class_count; id++)
    if (!is_class_sound(id)) return false;
  return vm.classes[0].first_method == 0 &&
         vm.classes[vm.directory->class_count].first_method == vm.directory->method_count;
}

// The parts of a code are shorter than it is, so a descent ends. A walk reads no more codes than a stretch
// has characters.
static bool is_packed_text_sound(uint32_t body, uint32_t size) {
  const uint8_t *lengths = vm.rom_data + body;
  uint32_t stretches = (size + PACKED_STRETCH - 1) / PACKED_STRETCH;
  if (size > SMALL_INTEGER_MAX || !is_in_data(body + PACKED_INDEX, stretches, 3, 1)) return false;
  for (uint32_t code = 0; code < 256; code++) {
    uint32_t of_parts = lengths[lengths[PACKED_FIRSTS + code]] + lengths[lengths[PACKED_SECONDS + code]];
    if (lengths[code] == 0 || (lengths[code] > 1 && lengths[code] != of_parts)) return false;
  }
  while (stretches-- > 0)
    if (!is_in_data(body + stretch_start(lengths, stretches), PACKED_STRETCH, 1, 1)) return false;
  return true;
}

static bool is_entry_sound(const Entry *entry) {
  uint32_t size = entry->size;
  if (entry->class_id >= vm.directory->class_count) return false;
  if (size == 0) {
    if (entry->body < sizeof(Prefix) || !is_in_data(entry->body, 0, 1, 4)) return false;
    size = prefix_of((void *)(vm.rom_data + entry->body))->size;
    if (size >= PACKED_FLAG)
      return entry->class_id == CLASS_STRING && is_packed_text_sound(entry->body, size - PACKED_FLAG);
  }
  uint32_t format = format_of(entry->class_id), width = indexing_of(format) == INDEXING_BYTES ? 1 : 4;
  if (!is_in_data(entry->body, size, width, width) || size < fixed_of(format) || hidden_of(format))
    return false;
  switch (entry->class_id) {
    case CLASS_PROCESS_STACK: return false;
    case CLASS_FLOAT: return size == 2;
    case CLASS_SHARED_VARIABLE: return size == 1;
    case CLASS_BLOCK_CLOSURE: return entry->size >= CLOSURE_CAPTURES;
    case CLASS_LARGE_POSITIVE_INTEGER:
    case CLASS_LARGE_NEGATIVE_INTEGER:
      return size > 0 && read_u32(vm.rom_data + entry->body + 4 * (size - 1)) != 0;
    default: return true;
  }
}

static void verify_block_word(Verifier *verifier, uint32_t word, uint32_t captures, uint32_t format) {
  const uint8_t *block = stc_verify_block_start(verifier, word / 16 - captures - 3, format);
  require(verifier, block && block[1] == word % 16 && block[2] == captures);
}

void stc_verify_reference(Verifier *verifier, Value value) {
  if (is_immediate(value, IMMEDIATE_CLEAN_BLOCK)) {
    verify_block_word(verifier, payload_of(value), 0, 0);
  } else {
    require(verifier, is_integer(value) || (is_rom(value) && value / 8 < verifier->object_count) ||
                          (is_character(value) && payload_of(value) <= LAST_CODE_POINT) ||
                          (is_class(value) && payload_of(value) < vm.directory->class_count));
  }
}

static void verify_object(Verifier *verifier, Value value) {
  Object object = stc_object(value);
  if (!holds_references(object.format)) return;
  for (uint32_t index = 0; index < object.size; index++) stc_verify_reference(verifier, object.fields[index]);
  if (object.class_id == CLASS_BLOCK_CLOSURE &&
      require(verifier, is_integer(object.fields[CLOSURE_BLOCK_WORD])) && verifier->is_sound)
    verify_block_word(verifier, object.fields[CLOSURE_BLOCK_WORD] >> 1, object.size - CLOSURE_CAPTURES,
                      format_of(stc_class_of(object.fields[CLOSURE_SELF])));
}

// Checks everything that refers to code, and the code itself.
static void verify_window(Verifier *verifier) {
  memset(verifier->referred_to, 0, 2 * verifier->window_bytes);
  for (ClassId id = 0; id < vm.directory->class_count; id++)
    for (uint32_t row = vm.classes[id].first_method; row < vm.classes[id + 1].first_method; row++)
      stc_verify_method_start(verifier, stc_start_in_row(row), arity_of(stc_selector_in_row(row)),
                              format_of(id));
  for (uint32_t index = 0; index < verifier->object_count; index++)
    verify_object(verifier, ROM_REFERENCE(index));
  stc_verify_code(verifier);
  for (uint32_t index = 0; index < verifier->window_bytes; index++)
    require(verifier, (verifier->referred_to[index] & ~verifier->starts[index]) == 0);
}

static bool are_tables_sound(const StcImage *image, uint32_t object_count) {
  if (length_of(image->data) < sizeof(FileHeader) + sizeof(Directory)) return false;
  vm.rom_data = image->data;
  vm.directory = (const Directory *)(image->data + sizeof(FileHeader));
  if (!is_directory_sound(object_count)) return false;
  stc_attach_image(image);
  if (!are_classes_sound()) return false;
  for (uint32_t index = 0; index < object_count; index++)
    if (!is_entry_sound(rom_entry(ROM_REFERENCE(index)))) return false;
  return true;
}

const char *stc_verify(const StcImage *image, void *scratch, size_t scratch_size) {
  static const char unsound[] = "the object files do not hold a valid program; build them again";
  Verifier verifier = {.object_count = (length_of(image->table) - sizeof(FileHeader)) / sizeof(Entry),
                       .is_sound = true};
  if (!are_tables_sound(image, verifier.object_count)) return unsound;

  uint32_t code_size = vm.directory->code_size;
  verifier.window_bytes =
      (uint32_t)(scratch_size / 4 < code_size / 8 ? scratch_size / 4 : code_size / 8 + 4) & ~3u;
  verifier.referred_to = scratch;
  verifier.starts = verifier.referred_to + verifier.window_bytes;
  verifier.landings = (Landing *)(verifier.starts + verifier.window_bytes);
  verifier.landings_end = (Landing *)scratch + scratch_size / sizeof(Landing);
  verifier.is_short_of_memory = scratch_size < 64;
  for (; verifier.window < code_size && verifier.is_sound && !verifier.is_short_of_memory;
       verifier.window += verifier.window_bytes * 8)
    verify_window(&verifier);
  return verifier.is_short_of_memory ? stc_heap_is_too_small : verifier.is_sound ? NULL : unsound;
}
