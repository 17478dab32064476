#include "../scheduler.h"
#include "../stack.h"
#include "primitive.h"

static bool is_process(Value value) { return is_ram_kind_of(value, CLASS_PROCESS); }
static bool is_alive(Value value) { return is_process(value) && fields_of(value)[PROCESS_STACK] != NIL; }
static Value queue_of(Value process) { return fields_of(process)[PROCESS_QUEUE]; }

PRIMITIVE(active_process) {
  (void)frame;
  return vm.roots.process;
}

PRIMITIVE(process_prepare) {
  if (!is_process(frame[0]) || fields_of(frame[0])[PROCESS_PRIORITY] != NIL) return FAILED;
  return stc_prepare(frame[0], fields_of(vm.roots.process)[PROCESS_PRIORITY]) ? frame[0] : NO_ROOM;
}

PRIMITIVE(process_resume) {
  if (!is_alive(frame[0]) || queue_of(frame[0]) != NIL) return FAILED;
  stc_resume(frame[0]);
  return RESCHEDULE;
}

PRIMITIVE(process_suspend) {
  if (!is_alive(frame[0])) return FAILED;
  stc_suspend(frame[0]);
  return RESCHEDULE;
}

PRIMITIVE(process_divert) {
  if (!is_alive(frame[0]) || queue_of(frame[0]) != NIL) return FAILED;
  stc_restart_top_frame(frame[0]);
  return frame[0];
}

PRIMITIVE(process_kill) {
  if (!is_process(frame[0])) return FAILED;
  stc_kill(frame[0]);
  return RESCHEDULE;
}

PRIMITIVE(process_state) {
  if (!is_alive(frame[0])) return from_integer(0);
  Value queue = queue_of(frame[0]);
  return from_integer(frame[0] == vm.roots.process ? 4 : queue == TRUE ? 3 : queue != NIL ? 2 : 1);
}

PRIMITIVE(process_is_alone) {
  (void)frame;
  return from_boolean(vm.roots.ready == NIL && !stc_can_wake());
}

PRIMITIVE(process_priority) { return is_process(frame[0]) ? fields_of(frame[0])[PROCESS_PRIORITY] : FAILED; }

PRIMITIVE(process_set_priority) {
  if (!is_alive(frame[0]) || offset_of_index(frame[1]) >= 100) return FAILED;
  fields_of(frame[0])[PROCESS_PRIORITY] = frame[1];
  if (frame[0] != vm.roots.process && queue_of(frame[0]) == TRUE) {
    stc_suspend(frame[0]);
    stc_resume(frame[0]);
  }
  return RESCHEDULE;
}

PRIMITIVE(yield) {
  (void)frame;
  stc_yield();
  return RESCHEDULE;
}

static bool is_semaphore(Value value) { return is_ram_kind_of(value, CLASS_SEMAPHORE); }

static int32_t signals_of(Value semaphore) {
  Value signals = fields_of(semaphore)[SEMAPHORE_SIGNALS];
  return signals == NIL ? 0 : integer_of(signals);
}

PRIMITIVE(semaphore_signal) {
  if (!is_semaphore(frame[0])) return FAILED;
  bool has_waiter = fields_of(frame[0])[SEMAPHORE_FIRST_WAITER] != NIL;
  stc_signal(frame[0]);
  return has_waiter ? RESCHEDULE : frame[0];
}

PRIMITIVE(semaphore_wait) {
  int64_t deadline = 0;
  if (!is_semaphore(frame[0]) || (frame[1] != NIL && !stc_int64_of(frame[1], &deadline))) return FAILED;
  if (signals_of(frame[0]) > 0) {
    fields_of(frame[0])[SEMAPHORE_SIGNALS] = from_integer(signals_of(frame[0]) - 1);
    return TRUE;
  }
  stc_wait(frame[0], frame[1] == NIL ? STC_NEVER : deadline < 0 ? 0 : (uint64_t)deadline);
  return RESCHEDULE;
}

PRIMITIVE(semaphore_signals) { return is_semaphore(frame[0]) ? from_integer(signals_of(frame[0])) : FAILED; }
