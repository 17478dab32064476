// The VM as a host program. It runs two object files, or starts an image of a whole flash as a board would.
// With --listen, a dev image takes standard input and output for its serial port.
#define _POSIX_C_SOURCE 200809L
#include "../link/link.h"
#include "bare_board.h"
#include "console_input.h"
#include "flash_image.h"
#include "patch_flash.h"
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#define TICKS_BETWEEN_FLUSHES (1 << 20)

static char **arguments;
static int argument_count;
static uint64_t boot_time;
static bool listens;

static uint64_t now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (uint64_t)time.tv_sec * 1000000 + (uint64_t)time.tv_nsec / 1000;
}

uint64_t stc_port_microseconds(void) { return now() - boot_time; }
uint32_t stc_port_entropy(void) { return (uint32_t)now() * 2654435761u ^ (uint32_t)getpid(); }
const char *stc_port_argument(int index) { return index < argument_count ? arguments[index] : NULL; }

void stc_port_write(int stream, const uint8_t *bytes, size_t count) {
  if (stream == 2) fflush(stdout);
  fwrite(bytes, 1, count, stream == 2 ? stderr : stdout);
}

// The mapping is read-only, as flash is, so a stray store ends the program.
static const uint8_t *map_file(const char *path, size_t *size) {
  struct stat status;
  int file = open(path, O_RDONLY);
  void *bytes = MAP_FAILED;
  if (file >= 0 && fstat(file, &status) == 0) {
    *size = (size_t)status.st_size;
    bytes = *size > 0 ? mmap(NULL, *size, PROT_READ, MAP_PRIVATE, file, 0) : NULL;
  }
  if (bytes == MAP_FAILED) {
    fprintf(stderr, "error: cannot read %s: %s\n", path, strerror(errno));
    exit(1);
  }
  close(file);
  return bytes;
}

static uint64_t time_until(uint64_t wake) {
  uint64_t time = stc_port_microseconds();
  return wake > time ? wake - time : 0;
}

static int run(const StcImage *image, size_t heap_size) {
  boot_time = now();

  void *heap = malloc(heap_size);
  const char *fault = !heap     ? "this machine cannot give that much heap"
                      : listens ? stc_link_boot(image, heap, heap_size)
                                : stc_boot(image, heap, heap_size);
  if (fault) fprintf(stderr, "error: %s\n", fault);
  for (StcState state; !fault && (state = stc_link_run(TICKS_BETWEEN_FLUSHES)) != STC_FINISHED;) {
    fflush(stdout);
    wait_for_input(state == STC_IDLE ? time_until(stc_next_wake()) : 0);
  }
  free(heap);
  return fault ? 1 : stc_exit_status();
}

static int run_flash_image(const char *path) {
  size_t size;
  const uint8_t *flash = map_file(path, &size);
  StcProgram program;
  const char *fault = choose_program_in(flash, size, &program);
  if (fault) {
    fprintf(stderr, "error: %s\n", fault);
    return 1;
  }
  if (program.newer_fault) fprintf(stderr, "passing over the newer program: %s\n", program.newer_fault);
  return run(&program.image, program.heap_bytes);
}

int main(int count, char **words) {
  if (count == 3 && strcmp(words[1], "--flash") == 0) return run_flash_image(words[2]);
  listens = count > 1 && strcmp(words[1], "--listen") == 0;
  if (listens) words[1] = words[0], words++, count--;
  if (count < 4) {
    fprintf(stderr, "usage: %s [--listen] OBJECT-TABLE OBJECT-DATA HEAP-BYTES [ARGUMENT...]\n", words[0]);
    fprintf(stderr, "       %s --flash FLASH-IMAGE\n", words[0]);
    return 2;
  }
  StcImage image;
  image.table = map_file(words[1], &image.table_size);
  image.data = map_file(words[2], &image.data_size);
  if (listens && !make_room_for_patches(&image)) {
    fprintf(stderr, "error: there is no memory for patches: %s\n", strerror(errno));
    return 1;
  }
  if (listens) become_bare_board();
  arguments = words + 4;
  argument_count = count - 4;
  return run(&image, strtoul(words[3], NULL, 10));
}
