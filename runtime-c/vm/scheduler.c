#include "scheduler.h"
#include "events.h"
#include "interpreter.h"
#include "stack.h"

// The clock and the event queue are looked at this often, and equal priorities take turns this often.
#define TICKS_BETWEEN_POLLS 1024
#define TICKS_IN_SLICE 8192

static int32_t ticks_beyond; // What is left of stc_run's ticks after those in vm.ticks.
static int32_t slice_left;

static int32_t priority_of(Value process) { return integer_of(fields_of(process)[PROCESS_PRIORITY]); }

static uint64_t deadline_of(Value process) {
  return (uint64_t)stack_of(process)->wake_high << 32 | stack_of(process)->wake_low;
}

// A list is threaded through the variable `link` of its processes.
static void insert_at(Value *place, Value process, uint32_t link) {
  fields_of(process)[link] = *place;
  *place = process;
}

static void remove_from(Value *place, Value process, uint32_t link) {
  while (*place != NIL && *place != process) place = &fields_of(*place)[link];
  if (*place == NIL) return;
  *place = fields_of(process)[link];
  fields_of(process)[link] = NIL;
}

static void make_ready(Value process, bool goes_first) {
  Value *place = &vm.roots.ready;
  while (*place != NIL && priority_of(*place) >= priority_of(process) + goes_first)
    place = &fields_of(*place)[PROCESS_NEXT];
  insert_at(place, process, PROCESS_NEXT);
  fields_of(process)[PROCESS_QUEUE] = TRUE;
}

// Takes a process out of every list. If it was waiting, the wait answers `answer`.
static void withdraw(Value process, Value answer) {
  Value queue = fields_of(process)[PROCESS_QUEUE];
  if (queue == TRUE) {
    remove_from(&vm.roots.ready, process, PROCESS_NEXT);
  } else if (queue != NIL) {
    remove_from(&fields_of(queue)[SEMAPHORE_FIRST_WAITER], process, PROCESS_NEXT);
    if (deadline_of(process) != STC_NEVER) remove_from(&vm.roots.sleepers, process, PROCESS_NEXT_SLEEPER);
    stack_of(process)->accumulator = answer;
  }
  fields_of(process)[PROCESS_QUEUE] = NIL;
}

static void wake(Value process, Value answer) {
  withdraw(process, answer);
  make_ready(process, false);
}

bool stc_prepare(Value process, Value priority) {
  Value stack = stc_new_stack(process);
  if (!stack) return false;
  fields_of(process)[PROCESS_STACK] = stack;
  fields_of(process)[PROCESS_PRIORITY] = priority;
  return true;
}

void stc_resume(Value process) { make_ready(process, false); }
void stc_suspend(Value process) { withdraw(process, NIL); }
void stc_yield(void) { slice_left = 0; }

void stc_kill(Value process) {
  withdraw(process, NIL);
  fields_of(process)[PROCESS_STACK] = NIL;
}

void stc_abandon(const char *why) {
  stc_port_write(2, (const uint8_t *)why, strlen(why));
  vm.exit_status = 1;
  stc_kill(vm.roots.process);
}

void stc_wait(Value semaphore, uint64_t deadline) {
  Value process = vm.roots.process, *place = &fields_of(semaphore)[SEMAPHORE_FIRST_WAITER];
  while (*place != NIL) place = &fields_of(*place)[PROCESS_NEXT];
  insert_at(place, process, PROCESS_NEXT);
  fields_of(process)[PROCESS_QUEUE] = semaphore;
  stack_of(process)->wake_low = (uint32_t)deadline;
  stack_of(process)->wake_high = (uint32_t)(deadline >> 32);
  if (deadline == STC_NEVER) return;
  place = &vm.roots.sleepers;
  while (*place != NIL && deadline_of(*place) <= deadline) place = &fields_of(*place)[PROCESS_NEXT_SLEEPER];
  insert_at(place, process, PROCESS_NEXT_SLEEPER);
}

void stc_signal(Value semaphore) {
  Value *fields = fields_of(semaphore), signals = fields[SEMAPHORE_SIGNALS];
  if (fields[SEMAPHORE_FIRST_WAITER] != NIL) {
    wake(fields[SEMAPHORE_FIRST_WAITER], TRUE);
  } else if (signals != from_integer(SMALL_INTEGER_MAX)) {
    fields[SEMAPHORE_SIGNALS] = from_integer(signals == NIL ? 1 : integer_of(signals) + 1);
  }
}

static bool is_waiting_for_events(void) {
  return vm.roots.event_semaphore != NIL &&
         fields_of(vm.roots.event_semaphore)[SEMAPHORE_FIRST_WAITER] != NIL;
}

bool stc_can_wake(void) { return vm.roots.sleepers != NIL || is_waiting_for_events(); }

uint64_t stc_next_wake(void) { return vm.roots.sleepers == NIL ? STC_NEVER : deadline_of(vm.roots.sleepers); }

static void wake_those_due(void) {
  if (is_waiting_for_events() && stc_oldest_event()) stc_signal(vm.roots.event_semaphore);
  if (vm.roots.sleepers == NIL) return;
  uint64_t now = stc_port_microseconds();
  while (stc_next_wake() <= now) wake(vm.roots.sleepers, FALSE);
}

static void put_aside(void) {
  if (fields_of(vm.roots.process)[PROCESS_STACK] != NIL) stc_park();
  vm.roots.process = NIL;
}

// Loads the registers of the process that should run. Answers false if none can.
static bool choose_process(void) {
  if (vm.roots.process != NIL && fields_of(vm.roots.process)[PROCESS_QUEUE] != TRUE) put_aside();
  wake_those_due();
  Value current = vm.roots.process, rival = vm.roots.ready;
  bool has_time = slice_left > 0;
  if (!has_time) slice_left = TICKS_IN_SLICE;
  if (rival == NIL) return current != NIL;
  if (current != NIL) {
    if (priority_of(rival) < priority_of(current) + has_time) return true;
    put_aside();
    make_ready(current, has_time);
  }
  remove_from(&vm.roots.ready, rival, PROCESS_NEXT);
  vm.roots.process = rival;
  stc_unpark();
  return true;
}

int32_t stc_ticks_left(void) { return ticks_beyond + vm.ticks; }

StcState stc_run(int32_t ticks) {
  ticks_beyond = ticks;
  vm.ticks = 0;
  while (!vm.finished) {
    if (!choose_process()) {
      if (stc_can_wake()) return STC_IDLE;
      break;
    }
    int32_t left = stc_ticks_left();
    if (left <= 0) return STC_RUNNING;
    vm.ticks = left < TICKS_BETWEEN_POLLS ? left : TICKS_BETWEEN_POLLS;
    ticks_beyond = left - vm.ticks;
    stc_interpret();
    slice_left -= left - stc_ticks_left();
  }
  vm.finished = true;
  return STC_FINISHED;
}
