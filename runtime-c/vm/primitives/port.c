// The primitives that are port calls. Their arguments are checked and unpacked here, so no port sees a Value.
#include "../port_calls.h"
#include "../utf8.h"
#include "primitive.h"

typedef struct {
  uint8_t bytes[STC_PORT_TEXT_BYTES + 4];
  size_t used;
} Texts;

// Each of these answers 0 or the code of an error.

static int32_t unpack_number(Value value, StcArgument *argument) {
  int64_t number = value == TRUE;
  if (!is_boolean(value) && !stc_int64_of(value, &number)) return STC_ERROR_BAD_ARGUMENT;
  argument->number = (int32_t)number;
  return argument->number == number ? 0 : STC_ERROR_BAD_ARGUMENT;
}

static int32_t unpack_text(Value value, StcArgument *argument, Texts *texts) {
  Object text = stc_object(value);
  if (!holds_characters(text.format)) return STC_ERROR_BAD_ARGUMENT;
  argument->text = (const char *)texts->bytes + texts->used;
  for (uint32_t offset = 0; offset <= text.size; offset++) {
    uint32_t code_point = offset < text.size ? element_of(&text, offset) : 0;
    if (code_point == 0 && offset < text.size) return STC_ERROR_BAD_ARGUMENT;
    texts->used += stc_encode_utf8(code_point, texts->bytes + texts->used);
    if (texts->used > STC_PORT_TEXT_BYTES) return STC_ERROR_TOO_LONG;
  }
  return 0;
}

static int32_t unpack_bytes(Value value, StcArgument *argument, bool is_filled) {
  Object object = stc_object(value);
  if (!has_raw_elements(&object) || !has_plain_bytes(&object)) return STC_ERROR_BAD_ARGUMENT;
  if (is_filled && object.size > 0 && !object.is_writable) return STC_ERROR_BAD_ARGUMENT;
  argument->buffer = (StcBuffer){object.bytes, object.size};
  return 0;
}

static int32_t narrow(StcBuffer *buffer, Value from, Value to) {
  uint32_t start = offset_of_index(from), end = natural_of(to);
  if (start > end || end > buffer->size) return STC_ERROR_BAD_ARGUMENT;
  *buffer = (StcBuffer){buffer->bytes + start, end - start};
  return 0;
}

// The answer is a small integer, since nothing may be allocated once the port has acted.
PRIMITIVE(port_call) {
  // A call has a letter for the kind of each argument, and then a full stop.
  static const uint8_t letter_starts[] = {STC_PORT_LETTER_STARTS};
  uint32_t call = vm.pc[-1] - STC_FIRST_PORT_CALL;
  const char *letters = &STC_PORT_LETTERS[letter_starts[call]];
  StcArgument arguments[STC_PORT_MOST_ARGUMENTS], *next = arguments;
  Texts texts;
  texts.used = 0;
  int32_t answer = 0;
  for (const Value *value = frame + 1; *letters != '.' && answer == 0; letters++, value++) {
    switch (*letters) {
      case 'i': answer = unpack_number(*value, next++); break;
      case 't': answer = unpack_text(*value, next++, &texts); break;
      case '[': break;
      case ']': answer = narrow(&next[-1].buffer, value[-1], *value); break;
      default: answer = unpack_bytes(*value, next++, *letters == 'B');
    }
  }
  if (answer == 0) answer = stc_port_call(call, arguments);
  return integer_of(from_integer(answer)) == answer ? from_integer(answer) : from_integer(STC_ERROR_FAILED);
}
