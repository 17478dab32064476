// A port that runs one image many times in one process. Each experiment prints two counts.
#ifndef HARNESS_H
#define HARNESS_H

#include "heap.h"
#include <stdio.h>
#include <stdlib.h>

typedef struct {
  StcImage image;
  void *heap;
  size_t heap_size;
} Subject;

// Damages the image at random. Prints the images that were refused, and those that ran.
void damage_images(const Subject *subject, long rounds);

// Takes snapshots all through a run, and damages them at random. Prints those set aside, and those resumed.
void damage_snapshots(const Subject *subject, long rounds);

// Fails one allocation in each run. Prints the runs, and those that said so.
void starve(const Subject *subject, uint32_t first, uint32_t stride);

// Gives a dev image its console's input, a piece at a time. Prints the pieces, and those that got a reply.
void feed_link(const Subject *subject);

// Aborts if the image is refused.
void boot(const Subject *subject);

// Runs the VM for some slices, and skips the time that it would wait. Answers whether it can go on.
bool run(int slices, int32_t ticks);

// The VM as it once was. Its keeper frees `memory`.
typedef struct {
  Vm registers;
  Heap heap;
  void *memory;
  uint64_t now;
} Moment;

Moment keep_moment(const Subject *subject);
void go_back_to(const Moment *moment, const Subject *subject);

// Whether the VM has written a text since the last listen_for.
void listen_for(const char *text, const char *other_text);
bool was_heard(void);

uint32_t random_below(size_t limit);
uint8_t damaged(uint8_t byte);

#endif
