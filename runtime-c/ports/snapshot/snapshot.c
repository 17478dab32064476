// Two partitions take turns. A snapshot counts once its magic is written, which is done last; and it stops
// counting when its magic is cleared, which is done first.
#include "snapshot.h"
#include "heap_copy.h"
#include "image.h"
#include "port_calls.h"
#include "slow_paths.h"
#include <string.h>

#define MAGIC 0x53435453 // "STCS"
#define VERSION 1
#define SECTOR_BYTES 4096
#define NO_AREA (-1)

typedef struct {
  uint32_t magic;
  uint32_t checksum; // Of everything after this field.
  uint32_t length;   // With this header.
  uint32_t sequence;
  uint32_t version; // Every version has the fields up to this one.
  uint32_t format_hash, image_id;
  uint32_t microseconds_low, microseconds_high;
  HeapShape shape;
} Header;

#define CHECKED_FROM offsetof(Header, length)

static int32_t flash(uint32_t call, int32_t area, uint32_t offset, void *bytes, size_t size) {
  StcArgument arguments[] = {{.number = area}, {.number = (int32_t)offset}, {.buffer = {bytes, size}}};
  return stc_port_call(call, arguments);
}

static int32_t other_than(int32_t area) {
  return area == STC_FLASH_SNAPSHOT_A ? STC_FLASH_SNAPSHOT_B : STC_FLASH_SNAPSHOT_A;
}

static bool read_header(int32_t area, Header *header) {
  return flash(STC_CALL_flash_read, area, 0, header, sizeof *header) == 0 && header->magic == MAGIC;
}

static int32_t find_newest(Header *header) {
  Header other;
  bool has_a = read_header(STC_FLASH_SNAPSHOT_A, header);
  if (!read_header(STC_FLASH_SNAPSHOT_B, &other) || (has_a && header->sequence > other.sequence))
    return has_a ? STC_FLASH_SNAPSHOT_A : NO_AREA;
  *header = other;
  return STC_FLASH_SNAPSHOT_B;
}

static int32_t write_magic(int32_t area, uint32_t magic) {
  return flash(STC_CALL_flash_write, area, 0, &magic, sizeof magic);
}

static uint32_t image_id(void) { return ((const FileHeader *)vm.rom_data)->image_id; }

static int32_t transfer_heap(uint32_t call, int32_t area, const HeapShape *shape) {
  int32_t fault = 0;
  for (uint32_t index = 0, offset = sizeof(Header); index < HEAP_PARTS && !fault; index++) {
    StcBuffer part = stc_heap_part(shape, index);
    fault = flash(call, area, offset, part.bytes, part.size);
    offset += (uint32_t)part.size;
  }
  return fault;
}

static uint32_t length_for(const HeapShape *shape) {
  size_t length = sizeof(Header);
  for (uint32_t index = 0; index < HEAP_PARTS; index++) length += stc_heap_part(shape, index).size;
  return (uint32_t)length;
}

static Header new_header(uint32_t sequence) {
  uint64_t now = stc_port_microseconds();
  Header header = {
      .magic = UINT32_MAX,
      .sequence = sequence,
      .version = VERSION,
      .format_hash = STC_FORMAT_HASH,
      .image_id = image_id(),
      .microseconds_low = (uint32_t)now,
      .microseconds_high = (uint32_t)(now >> 32),
      .shape = stc_pack_heap(),
  };
  header.length = length_for(&header.shape);
  header.checksum = stc_crc32(0, &header.length, sizeof header - CHECKED_FROM);
  for (uint32_t index = 0; index < HEAP_PARTS; index++) {
    StcBuffer part = stc_heap_part(&header.shape, index);
    header.checksum = stc_crc32(header.checksum, part.bytes, part.size);
  }
  return header;
}

// It collects, which is safe because the call has no arguments.
int32_t stc_port_snapshot_save(void) {
  // An image that listens may run code that a host has sent, and that the next boot will not have.
  if (vm.roots.link_semaphore != NIL) return STC_ERROR_NOT_SUPPORTED;
  Header header;
  int32_t newest = find_newest(&header), area = other_than(newest);
  header = new_header(newest == NO_AREA ? 1 : header.sequence + 1);
  int32_t room = flash(STC_CALL_flash_size, area, 0, NULL, 0);
  if (room < 0) return room;
  if (header.length > (uint32_t)room) return STC_STORAGE_FULL;
  int32_t fault = write_magic(area, 0);
  for (uint32_t offset = 0; offset < header.length && !fault; offset += SECTOR_BYTES)
    fault = flash(STC_CALL_flash_erase, area, offset, NULL, 0);
  if (!fault) fault = flash(STC_CALL_flash_write, area, 0, &header, sizeof header);
  if (!fault) fault = transfer_heap(STC_CALL_flash_write, area, &header.shape);
  return fault ? fault : write_magic(area, MAGIC);
}

// The older goes first, so that a loss of power cannot bring it back.
int32_t stc_port_snapshot_discard(void) {
  Header header;
  int32_t newest = find_newest(&header);
  if (newest == NO_AREA) return 0;
  int32_t fault = write_magic(other_than(newest), 0);
  return fault ? fault : write_magic(newest, 0);
}

static bool is_whole(int32_t area, const Header *header) {
  uint8_t piece[128];
  uint32_t checksum = 0;
  for (uint32_t offset = CHECKED_FROM; offset < header->length; offset += sizeof piece) {
    size_t size = header->length - offset < sizeof piece ? header->length - offset : sizeof piece;
    if (flash(STC_CALL_flash_read, area, offset, piece, size)) return false;
    checksum = stc_crc32(checksum, piece, size);
  }
  return checksum == header->checksum;
}

static const char damaged[] = "is damaged", too_large[] = "needs a larger heap";

static const char *why_unusable(int32_t area, const Header *header) {
  if (!is_whole(area, header)) return damaged;
  if (header->version != VERSION) return "comes from a later version of stc";
  if (header->format_hash != STC_FORMAT_HASH || header->image_id != image_id())
    return "was made by another program";
  if (!stc_heap_can_hold(&header->shape)) return too_large;
  // The clock must never get to STC_NEVER.
  return header->length == length_for(&header->shape) && header->microseconds_high <= INT32_MAX ? NULL
                                                                                                : damaged;
}

// It cannot fail, since it has succeeded with this image and this heap.
static void boot_again(void) {
  const FileHeader *table = (const FileHeader *)vm.rom_table - 1, *data = (const FileHeader *)vm.rom_data;
  stc_boot(&(StcImage){(const uint8_t *)table, table->length, vm.rom_data, data->length}, vm.memory,
           stc_heap.size);
}

static void say(const char *text) { stc_port_write(2, (const uint8_t *)text, strlen(text)); }

uint64_t stc_resume_snapshot(void) {
  Header header;
  const char *said = NULL;
  for (int32_t area; (area = find_newest(&header)) != NO_AREA;) {
    const char *why = why_unusable(area, &header);
    if (!why) {
      if (transfer_heap(STC_CALL_flash_read, area, &header.shape)) {
        say("stc: the snapshot cannot be read\n");
        vm.exit_status = vm.finished = true;
        return 0;
      }
      Soundness soundness = stc_unpack_heap(&header.shape);
      if (soundness == SOUND) {
        stc_return(from_integer(1));
        return ((uint64_t)header.microseconds_high << 32 | header.microseconds_low) - stc_port_microseconds();
      }
      why = soundness == UNSOUND ? damaged : too_large;
      boot_again();
    }
    if (why != said) {
      say("stc: setting aside a snapshot that ");
      say(said = why);
      say("\n");
    }
    if (write_magic(area, 0)) break;
  }
  return 0;
}
