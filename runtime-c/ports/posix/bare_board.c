// An input is high unless it is pulled down. A bus takes what it is sent, and reads zeros.
#include "bare_board.h"
#include "port_calls.h"
#include <string.h>

#pragma GCC diagnostic ignored "-Wunused-parameter"

#define PIN_COUNT 64

static bool is_board;
static struct {
  int32_t mode;
  bool is_set_high;
} pins[PIN_COUNT];

void become_bare_board(void) { is_board = true; }

static int32_t accept(void) { return is_board ? 0 : STC_ERROR_NOT_SUPPORTED; }

static int32_t check(int32_t pin) {
  return is_board && (uint32_t)pin >= PIN_COUNT ? STC_ERROR_BAD_ARGUMENT : accept();
}

static int32_t read_zeros(StcBuffer read) {
  if (is_board && read.size > 0) memset(read.bytes, 0, read.size);
  return accept();
}

int32_t stc_port_pin_mode(int32_t pin, int32_t mode) {
  if (check(pin) == 0) pins[pin].mode = mode;
  return check(pin);
}

int32_t stc_port_pin_write(int32_t pin, int32_t level) {
  if (check(pin) == 0) pins[pin].is_set_high = level;
  return check(pin);
}

int32_t stc_port_pin_read(int32_t pin) {
  if (check(pin) != 0) return check(pin);
  return pins[pin].mode >= STC_PIN_OUTPUT ? pins[pin].is_set_high : pins[pin].mode != STC_PIN_PULL_DOWN;
}

int32_t stc_port_pin_watch(int32_t pin, int32_t edges) { return check(pin); }
int32_t stc_port_pin_pwm(int32_t pin, int32_t hertz, int32_t duty) { return check(pin); }

int32_t stc_port_pin_pixels(int32_t pin, StcBytes bytes) {
  return is_board && (bytes.size == 0 || bytes.size % 3 != 0) ? STC_ERROR_BAD_ARGUMENT : check(pin);
}

int32_t stc_port_i2c_open(int32_t sda, int32_t scl) { return accept(); }
int32_t stc_port_i2c_close(int32_t bus) { return accept(); }

int32_t stc_port_i2c_transfer(int32_t bus, int32_t address, int32_t hertz, StcBytes write, StcBuffer read) {
  return read_zeros(read);
}

int32_t stc_port_spi_open(int32_t clock, int32_t mosi, int32_t miso, int32_t hertz, int32_t mode) {
  return accept();
}

int32_t stc_port_spi_close(int32_t bus) { return accept(); }
int32_t stc_port_spi_transfer(int32_t bus, StcBytes write, StcBuffer read) { return read_zeros(read); }
