// A stress build collects before each allocation, so the collections number them.
#include "harness.h"

#define TICKS_IN_STEP 50
#define MOST_STEPS 4000
#define NEVER_FAILS UINT32_MAX

void starve(const Subject *subject, uint32_t first, uint32_t stride) {
  long runs = 0, reported = 0;
  uint32_t passed = 0, next = first;
  boot(subject);
  for (int steps = 0, goes_on = true; goes_on && steps < MOST_STEPS; steps++) {
    Moment before = keep_moment(subject);
    stc_heap.failure_countdown = NEVER_FAILS;
    goes_on = run(1, TICKS_IN_STEP);
    uint32_t count = NEVER_FAILS - stc_heap.failure_countdown;
    Moment after = keep_moment(subject);
    for (; next <= passed + count; next += stride, runs++) {
      go_back_to(&before, subject);
      stc_heap.failure_countdown = next - passed + 1;
      listen_for("OutOfMemory", "StackOverflow");
      run(5, 1000);
      reported += was_heard();
    }
    passed += count;
    go_back_to(&after, subject);
    free(before.memory);
    free(after.memory);
  }
  printf("%ld %ld\n", runs, reported);
}
