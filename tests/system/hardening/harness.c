//     harness images TABLE DATA HEAP SEED ROUNDS
//     harness snapshots TABLE DATA HEAP SEED ROUNDS
//     harness starve TABLE DATA HEAP FIRST STRIDE
//     harness link TABLE DATA HEAP
#include "harness.h"

static uint64_t now, random_state;
static const char *awaited[2];
static bool heard;

uint64_t stc_port_microseconds(void) { return now; }
uint32_t stc_port_entropy(void) { return 0; }
const char *stc_port_argument(int index) { return index == 0 ? "argument" : NULL; }

void stc_port_write(int stream, const uint8_t *bytes, size_t count) {
  (void)stream;
  for (int index = 0; index < 2 && awaited[index]; index++)
    for (size_t at = 0, size = strlen(awaited[index]); at + size <= count; at++)
      heard |= !memcmp(bytes + at, awaited[index], size);
}

void listen_for(const char *text, const char *other_text) {
  awaited[0] = text;
  awaited[1] = other_text;
  heard = false;
}

bool was_heard(void) { return heard; }

uint32_t random_below(size_t limit) {
  random_state = random_state * 6364136223846793005u + 1442695040888963407u;
  return (uint32_t)((random_state >> 33) % limit);
}

uint8_t damaged(uint8_t byte) {
  switch (random_below(3)) {
    case 0: return (uint8_t)random_below(256);
    case 1: return (uint8_t)(byte ^ 1 << random_below(8));
    default: return (uint8_t)(byte + random_below(5) - 2);
  }
}

void boot(const Subject *subject) {
  now = 0;
  if (stc_boot(&subject->image, subject->heap, subject->heap_size)) abort();
}

bool run(int slices, int32_t ticks) {
  while (slices-- > 0) {
    StcState state = stc_run(ticks);
    if (state == STC_FINISHED) return false;
    // A damaged program may sleep until the end of time, which no real clock gets to.
    now = state == STC_IDLE && stc_next_wake() < INT64_MAX ? stc_next_wake() : now + 1000;
  }
  return true;
}

Moment keep_moment(const Subject *subject) {
  return (Moment){vm, stc_heap, memcpy(malloc(subject->heap_size), subject->heap, subject->heap_size), now};
}

void go_back_to(const Moment *moment, const Subject *subject) {
  vm = moment->registers;
  stc_heap = moment->heap;
  memcpy(subject->heap, moment->memory, subject->heap_size);
  now = moment->now;
}

// Each file has an allocation of just its size, so that the sanitizer sees a read past its end.
static uint8_t *read_file(const char *path, size_t *size) {
  FILE *file = fopen(path, "rb");
  fseek(file, 0, SEEK_END);
  uint8_t *bytes = malloc(*size = (size_t)ftell(file));
  rewind(file);
  if (fread(bytes, 1, *size, file) != *size) abort();
  fclose(file);
  return bytes;
}

int main(int count, char **words) {
  if (count < 5) return 2;
  Subject subject = {.heap_size = (size_t)atol(words[4])};
  subject.image.table = read_file(words[2], &subject.image.table_size);
  subject.image.data = read_file(words[3], &subject.image.data_size);
  subject.heap = malloc(subject.heap_size);
  if (strcmp(words[1], "link") == 0) feed_link(&subject);
  if (count == 7) random_state = (uint64_t)atol(words[5]);
  if (strcmp(words[1], "images") == 0) damage_images(&subject, atol(words[6]));
  if (strcmp(words[1], "snapshots") == 0) damage_snapshots(&subject, atol(words[6]));
  if (strcmp(words[1], "starve") == 0) starve(&subject, (uint32_t)atol(words[5]), (uint32_t)atol(words[6]));
  free(subject.heap);
  free((void *)subject.image.table);
  free((void *)subject.image.data);
  return 0;
}
