// The VM as a WebAssembly module. simulator/machine.ts is the other side of these imports and exports.
// Build folders keep this module for later releases to run, so that interface may only grow.
#include "link.h"
#include "port_calls.h"
#include "snapshot.h"
#include "vm.h"
#include <string.h>

#define IMPORT(name) __attribute__((import_module("host"), import_name(name)))
#define EXPORT(name) __attribute__((export_name(name)))
#define PAGE_BYTES 65536
#define INTERFACE_VERSION 1

IMPORT("write") void host_write(int stream, const uint8_t *bytes, size_t count);
IMPORT("microseconds") double host_microseconds(void);
IMPORT("argument") const char *host_argument(int index);
IMPORT("entropy") uint32_t host_entropy(void);
IMPORT("call") int32_t host_call(uint32_t call, const StcArgument *arguments);

// How far a resumed snapshot has put the program's clock ahead of the host's.
static uint64_t clock_lead;

int32_t stc_port_call(uint32_t call, const StcArgument *arguments) {
  if (call == STC_CALL_snapshot_save) return stc_port_snapshot_save();
  if (call == STC_CALL_snapshot_discard) return stc_port_snapshot_discard();
  return host_call(call, arguments);
}

void stc_port_write(int stream, const uint8_t *bytes, size_t count) { host_write(stream, bytes, count); }
uint64_t stc_port_microseconds(void) { return (uint64_t)host_microseconds() + clock_lead; }
const char *stc_port_argument(int index) { return host_argument(index); }
uint32_t stc_port_entropy(void) { return host_entropy(); }

EXPORT("interfaceVersion") int interface_version(void) { return INTERFACE_VERSION; }

// The numbers of the calls differ from release to release, so the host goes by their names.
EXPORT("callName") const char *call_name(uint32_t call) {
#define NAME(name, parameters, values) #name,
  static const char *const names[] = {STC_PORT_CALLS(NAME)};
  return names[call];
}

bool stc_port_erase_sector(const uint8_t *place) { return memset((uint8_t *)place, 0xFF, LINK_SECTOR); }

bool stc_port_program(const uint8_t *place, const uint8_t *bytes, size_t count) {
  return memcpy((uint8_t *)place, bytes, count);
}

// Answers new memory that is never given back, or NULL.
EXPORT("reserve") void *reserve(size_t bytes) {
  size_t first_page = __builtin_wasm_memory_grow(0, bytes / PAGE_BYTES + 1);
  return first_page == SIZE_MAX ? NULL : (void *)(first_page * PAGE_BYTES);
}

EXPORT("boot")
const char *boot(const uint8_t *table, size_t table_size, const uint8_t *data, size_t data_size, void *heap,
                 size_t heap_size, bool listens) {
  StcImage image = {table, table_size, data, data_size};
  if (listens) return stc_link_boot(&image, heap, heap_size);
  const char *fault = stc_boot(&image, heap, heap_size);
  if (!fault) clock_lead = stc_resume_snapshot();
  return fault;
}

EXPORT("run") StcState run(int32_t ticks) { return stc_link_run(ticks); }
EXPORT("ticksLeft") int32_t ticks_left(void) { return stc_ticks_left(); }
EXPORT("exitStatus") int exit_status(void) { return stc_exit_status(); }
EXPORT("result") Value result(void) { return vm.roots.result; }

EXPORT("nextWake") double next_wake(void) {
  return stc_next_wake() == STC_NEVER ? __builtin_inf() : (double)(int64_t)(stc_next_wake() - clock_lead);
}

EXPORT("postEvent") void post_event(uint16_t source, int32_t value, double microseconds) {
  stc_post_event(source, value, (uint64_t)microseconds + clock_lead);
}
