#include "harness.h"
#include "image.h"

static void seal(uint8_t *file, size_t size) {
  size_t from = offsetof(FileHeader, image_id);
  ((FileHeader *)file)->checksum = stc_crc32(0, file + from, size - from);
}

void damage_images(const Subject *subject, long rounds) {
  const StcImage *whole = &subject->image;
  uint8_t *table = malloc(whole->table_size), *data = malloc(whole->data_size);
  long refused = 0;
  for (long round = 0; round < rounds; round++) {
    memcpy(table, whole->table, whole->table_size);
    memcpy(data, whole->data, whole->data_size);
    for (uint32_t count = 1 + random_below(2) * random_below(4); count > 0; count--) {
      size_t at =
          random_below(whole->table_size + whole->data_size - 2 * sizeof(FileHeader)) + sizeof(FileHeader);
      uint8_t *byte =
          at < whole->table_size ? table + at : data + (at - whole->table_size + sizeof(FileHeader));
      *byte = damaged(*byte);
    }
    seal(table, whole->table_size);
    seal(data, whole->data_size);
    if (stc_boot(&(StcImage){table, whole->table_size, data, whole->data_size}, subject->heap,
                 subject->heap_size)) {
      refused++;
    } else {
      run(10, 1000);
    }
  }
  printf("%ld %ld\n", refused, rounds - refused);
  free(table);
  free(data);
}
