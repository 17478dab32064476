// What a port gets for each call that it does not define.
#include "port_calls.h"

#pragma GCC diagnostic ignored "-Wunused-parameter"

#define DEFAULT(name, parameters, values)                                                                    \
  __attribute__((weak)) int32_t stc_port_##name parameters { return STC_ERROR_NOT_SUPPORTED; }
STC_PORT_CALLS(DEFAULT)

#define CASE(name, parameters, values)                                                                       \
  case STC_CALL_##name: return stc_port_##name values;

__attribute__((weak)) int32_t stc_port_call(uint32_t call, const StcArgument *arguments) {
  switch (call) {
    STC_PORT_CALLS(CASE)
    default: return STC_ERROR_NOT_SUPPORTED;
  }
}
