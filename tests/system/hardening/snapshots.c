// Whatever is resumed runs on, and must then be sound still. So damage that stays inside the heap, where the
// sanitizers cannot see it, is found too.
#include "harness.h"
#include "heap_copy.h"
#include "image.h"
#include "snapshot.h"
#include "stack.h"

#define AREA_BYTES (64 * 1024)
#define ROUNDS_FOR_EACH_SNAPSHOT 10
#define MOST_TICKS 30000

enum { CHECKSUM = 1, LENGTH, FIRST_DAMAGED = 7 };

// The first snapshot goes to one area, and the other is blank.
static uint32_t area[AREA_BYTES / 4];

static int32_t copy(int32_t which, int32_t offset, void *to, const void *from, size_t size) {
  if (which != STC_FLASH_SNAPSHOT_A || (uint32_t)offset + size > AREA_BYTES) return STC_ERROR_BAD_ARGUMENT;
  memcpy(to, from, size);
  return 0;
}

int32_t stc_port_flash_read(int32_t which, int32_t offset, StcBuffer into) {
  return copy(which, offset, into.bytes, (uint8_t *)area + offset, into.size);
}

int32_t stc_port_flash_write(int32_t which, int32_t offset, StcBytes from) {
  return copy(which, offset, (uint8_t *)area + offset, from.bytes, from.size);
}

int32_t stc_port_flash_size(int32_t which) { return (void)which, AREA_BYTES; }
int32_t stc_port_flash_erase(int32_t which, int32_t offset) { return (void)which, (void)offset, 0; }

static uint32_t *any_word(void) {
  return area + FIRST_DAMAGED + random_below(area[LENGTH] / 4 - FIRST_DAMAGED);
}

static void damage(void) {
  for (uint32_t count = 1 + random_below(2) * random_below(4); count > 0; count--) {
    uint32_t *word = any_word();
    uint8_t *byte = (uint8_t *)word + random_below(4);
    switch (random_below(4)) {
      case 0: *byte = damaged(*byte); break;
      case 1: *word += (random_below(9) - 4) << random_below(11); break;
      case 2: *word = random_below(3) ? ROM_REFERENCE(random_below(3)) : HOME_MARK; break;
      default: *word = *any_word();
    }
  }
  area[CHECKSUM] = stc_crc32(0, area + LENGTH, area[LENGTH] - LENGTH * 4);
}

// A resumed process returns from its top frame, so it needs one to return to.
static bool is_in_a_method(void) { return !vm.finished && vm.roots.process != NIL && stc_depth() > 0; }

static void require_soundness(void) {
  if (!is_in_a_method()) return;
  HeapShape shape = stc_pack_heap();
  if (stc_unpack_heap(&shape) == UNSOUND) fputs("a heap that the VM made is unsound\n", stderr), abort();
}

// Answers how many were resumed, and leaves the VM as it was.
static long damage_this_moment(const Subject *subject) {
  static uint32_t whole[AREA_BYTES / 4];
  area[0] = 0;
  if (stc_port_snapshot_save() != 0) abort();
  memcpy(whole, area, sizeof area);
  Moment moment = keep_moment(subject);
  long resumed = 0;
  for (int round = 0; round < ROUNDS_FOR_EACH_SNAPSHOT; round++) {
    memcpy(area, whole, whole[LENGTH]);
    damage();
    listen_for("setting aside", NULL);
    stc_resume_snapshot();
    if (!was_heard()) {
      resumed++;
      for (int slices = 0; slices < 2 && run(1, 1 + (int32_t)random_below(1000)); slices++)
        require_soundness();
    }
    go_back_to(&moment, subject);
  }
  free(moment.memory);
  return resumed;
}

void damage_snapshots(const Subject *subject, long rounds) {
  long done = 0, resumed = 0;
  int32_t ticks = 0;
  for (boot(subject); ticks < MOST_TICKS && run(1, 10); ticks += 10) {
  }
  for (int32_t left = 0; done < rounds;) {
    if (left <= 0) boot(subject), left = ticks;
    int32_t step = 1 + (int32_t)random_below((size_t)ticks / 8 + 2);
    left = run(1, step) ? left - step : 0;
    if (!is_in_a_method()) continue;
    require_soundness();
    resumed += damage_this_moment(subject);
    done += ROUNDS_FOR_EACH_SNAPSHOT;
  }
  printf("%ld %ld\n", done - resumed, resumed);
}
