// The file `input` holds pieces of the console's input, each after a 16-bit size.
#include "link.h"
#include "harness.h"
#include "port_calls.h"

#define ROOM_FOR_PATCHES (3 * LINK_SECTOR)

static uint8_t piece[UINT16_MAX];
static size_t piece_size, piece_read;

int32_t stc_port_console_read(StcBuffer into) {
  size_t count = piece_size - piece_read < into.size ? piece_size - piece_read : into.size;
  memcpy(into.bytes, piece + piece_read, count);
  piece_read += count;
  return count > 0 ? (int32_t)count : STC_ERROR_NOT_YET;
}

bool stc_port_erase_sector(const uint8_t *place) { return memset((void *)place, 0xFF, LINK_SECTOR); }

bool stc_port_program(const uint8_t *place, const uint8_t *bytes, size_t count) {
  return memcpy((void *)place, bytes, count);
}

static const uint8_t *with_room(const uint8_t *file, size_t *size) {
  uint8_t *copy = memcpy(calloc(1, *size + ROOM_FOR_PATCHES), file, *size);
  *size += ROOM_FOR_PATCHES;
  return copy;
}

void feed_link(const Subject *subject) {
  static const char reply[] = {(char)FRAME_REPLY, 0};
  StcImage image = subject->image;
  image.table = with_room(image.table, &image.table_size);
  image.data = with_room(image.data, &image.data_size);
  if (stc_link_boot(&image, subject->heap, subject->heap_size)) abort();
  FILE *input = fopen("input", "rb");
  long pieces = 0, answered = 0;
  for (uint8_t size[2]; fread(size, 1, 2, input) == 2; pieces++) {
    piece_size = fread(piece, 1, read_u16(size), input);
    piece_read = 0;
    listen_for(reply, NULL);
    for (int slices = 0; stc_link_run(100000) == STC_RUNNING;)
      if (++slices == 100) abort();
    answered += was_heard();
  }
  printf("%ld %ld\n", pieces, answered);
  fclose(input);
  free((void *)image.table);
  free((void *)image.data);
}
