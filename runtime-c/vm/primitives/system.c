// The console, the clock, events, and the end of the program.
#include "../collector.h"
#include "../events.h"
#include "../utf8.h"
#include "primitive.h"

static bool is_stream(Value value) { return offset_of_index(value) < 2; }

PRIMITIVE(write) {
  Object text = stc_object(frame[1]);
  uint8_t buffer[64];
  size_t count = 0;
  if (!is_stream(frame[2])) return FAILED;
  int stream = integer_of(frame[2]);
  if (is_character(frame[1])) {
    count = stc_encode_utf8(payload_of(frame[1]), buffer);
  } else if (holds_characters(text.format)) {
    for (uint32_t offset = 0; offset < text.size; offset++) {
      if (count > sizeof buffer - 4) {
        stc_port_write(stream, buffer, count);
        count = 0;
      }
      count += stc_encode_utf8(element_of(&text, offset), buffer + count);
    }
  } else if (indexing_of(text.format) == INDEXING_BYTES) {
    stc_port_write(stream, text.bytes, text.size);
  } else {
    return FAILED;
  }
  if (count > 0) stc_port_write(stream, buffer, count);
  return frame[0];
}

PRIMITIVE(microseconds) {
  (void)frame;
  return stc_from_int64((int64_t)stc_port_microseconds());
}

PRIMITIVE(argument) {
  uint32_t offset = offset_of_index(frame[1]);
  const char *argument = offset < SMALL_INTEGER_MAX ? stc_port_argument((int)offset) : NULL;
  return argument ? stc_from_bytes(CLASS_BYTE_ARRAY, argument, (uint32_t)strlen(argument)) : NIL;
}

PRIMITIVE(entropy) {
  (void)frame;
  return from_integer((int32_t)(stc_port_entropy() & SMALL_INTEGER_MAX));
}

PRIMITIVE(set_exit_status) {
  if (natural_of(frame[1]) > UINT8_MAX) return FAILED;
  Value earlier = from_integer(vm.exit_status);
  vm.exit_status = integer_of(frame[1]);
  return earlier;
}

PRIMITIVE(quit) {
  (void)frame;
  vm.finished = true;
  return RESCHEDULE;
}

PRIMITIVE(quit_with) {
  vm.roots.result = frame[1];
  return stc_primitive_quit(frame);
}

// It may collect, since it has no more use for its frame.
PRIMITIVE(collect_garbage) {
  (void)frame;
  stc_collect(true);
  return from_integer((int32_t)stc_gap());
}

PRIMITIVE(heap_size) {
  (void)frame;
  return stc_from_int64(stc_heap.size);
}

PRIMITIVE(event_semaphore) {
  if (frame[1] != NIL && !is_ram_kind_of(frame[1], CLASS_SEMAPHORE)) return FAILED;
  vm.roots.event_semaphore = frame[1];
  return frame[0];
}

PRIMITIVE(next_event) {
  (void)frame;
  const Event *event = stc_oldest_event();
  if (!event) return NIL;
  Value value = stc_from_int64(event->value), time = stc_from_int64((int64_t)event->microseconds);
  Value array = value && time ? stc_allocate(CLASS_ARRAY, 3) : 0;
  if (!array) return NO_ROOM;
  fields_of(array)[0] = from_integer(event->source);
  fields_of(array)[1] = value;
  fields_of(array)[2] = time;
  stc_remove_event();
  return array;
}

PRIMITIVE(dropped_events) {
  (void)frame;
  return stc_from_int64(stc_dropped_events());
}
