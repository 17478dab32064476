// The calls of format/port-calls, as a port sees them. It defines those that it can serve, such as
// stc_port_pin_write; the others answer STC_ERROR_NOT_SUPPORTED. A program may pass any number, so a port
// checks each one. The pointers are good only during the call.
#ifndef STC_PORT_CALLS_H
#define STC_PORT_CALLS_H

#include "format.h"
#include "stc.h"

typedef struct {
  const uint8_t *bytes; // In RAM or in mapped flash.
  size_t size;
} StcBytes;

typedef struct {
  uint8_t *bytes;
  size_t size;
} StcBuffer;

#define STC_DECLARE_PORT_CALL(name, parameters, arguments) int32_t stc_port_##name parameters;
STC_PORT_CALLS(STC_DECLARE_PORT_CALL)

typedef union {
  int32_t number;
  const char *text;
  StcBytes bytes;
  StcBuffer buffer;
} StcArgument;

#define STC_NUMBER_PORT_CALL(name, parameters, arguments) STC_CALL_##name,
enum { STC_PORT_CALLS(STC_NUMBER_PORT_CALL) };

// Makes a call by its number. A port that serves them all in one way defines this one instead.
int32_t stc_port_call(uint32_t call, const StcArgument *arguments);

#endif
