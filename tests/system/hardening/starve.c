#include "harness.h"

void starve(const Subject *subject, uint32_t first, uint32_t stride) {
  long runs = 0, reported = 0;
  for (uint32_t countdown = first + 1;; countdown += stride) {
    boot(subject);
    stc_heap.failure_countdown = countdown;
    listen_for("OutOfMemory", "StackOverflow");
    run(200, 1000);
    if (stc_heap.failure_countdown > 0) break;
    runs++;
    reported += was_heard();
  }
  printf("%ld %ld\n", runs, reported);
}
