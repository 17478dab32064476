// Requests and replies. The host sends one request at a time, again and again until it has the reply, so
// each must take effect once. All but calls are served here, and so work whatever state the program is in.
#include "scheduler.h"
#include "state.h"

#define STATE_BYTES ((sizeof(LinkState) + 7) & ~(size_t)7)

LinkState *stc_link;

static bool is_whole_dev_image(const StcImage *image) {
  if (image->data_size < sizeof(FileHeader) + sizeof(Directory)) return false;
  return ((const Directory *)(image->data + sizeof(FileHeader)))->flags & IMAGE_FLAG_DEV &&
         !stc_check_image(image);
}

static const char *boot(LinkState *link, StcImage image, size_t heap_size) {
  memset(link, 0, sizeof *link);
  link->image = image;
  link->heap_size = heap_size;
  stc_link = link;
  stc_start_areas();
  return stc_boot(&image, (uint8_t *)link + STATE_BYTES, heap_size - STATE_BYTES);
}

const char *stc_link_boot(const StcImage *image, void *heap, size_t heap_size) {
  stc_link = NULL;
  if (heap_size < STATE_BYTES || !is_whole_dev_image(image)) return stc_boot(image, heap, heap_size);
  return boot(heap, *image, heap_size);
}

bool stc_link_is_listening(void) { return stc_link; }

void stc_reply(uint8_t status, const void *payload, uint32_t count) {
  Packet *reply = &stc_link->reply;
  reply->bytes[0] = stc_link->request.bytes[0];
  reply->bytes[1] = status;
  if (count > 0) memcpy(reply->bytes + REPLY_HEADING, payload, count);
  reply->count = REPLY_HEADING + count;
  stc_transmit(reply->bytes, reply->count);
}

static void reply_whether(bool is_done) {
  stc_reply(is_done ? LINK_STATUS_DONE : LINK_STATUS_REFUSED, NULL, 0);
}

static void reply_ended(void) {
  stc_link->is_call_waiting = false;
  stc_reply(LINK_STATUS_ENDED, &(uint8_t){(uint8_t)vm.exit_status}, 1);
}

static void greet(uint32_t token) {
  LinkState *link = stc_link;
  Greeting greeting = {.image_id = ((const FileHeader *)link->image.data)->image_id,
                       .table_room = link->table.room,
                       .data_room = link->data.room,
                       .is_fresh = link->token == 0};
  link->token = token;
  stc_reply(LINK_STATUS_DONE, &greeting, sizeof greeting);
}

static bool take_offer(const uint8_t *payload, uint32_t count) {
  Offer offer;
  // After a refusal nothing is on offer, not even what was before.
  stc_link->offer = (Offer){0};
  if (count != sizeof offer) return false;
  memcpy(&offer, payload, count);
  uint32_t length = stc_link->data.length;
  bool has_patch = offer.patch % 4 == 0 && offer.patch <= length - sizeof(PatchRecord) - sizeof(Directory);
  if (offer.history != stc_link->history || !has_patch || offer.block_word / 16 >= length) return false;
  stc_link->offer = offer;
  return true;
}

static void act_on(uint8_t kind, const uint8_t *payload, uint32_t count) {
  LinkState *link = stc_link;
  if (kind == LINK_REQUEST_RESTART) {
    link->must_restart = true;
    reply_whether(true);
  } else if (vm.finished) {
    reply_ended();
  } else if (kind == LINK_REQUEST_POLL) {
    stc_reply(LINK_STATUS_DONE, &link->has_news, 1);
  } else if (kind == LINK_REQUEST_CALL) {
    link->is_call_waiting = link->must_signal = true;
  } else if (kind == LINK_REQUEST_APPEND) {
    reply_whether(stc_append(payload, count));
  } else {
    reply_whether(kind == LINK_REQUEST_OFFER && take_offer(payload, count));
  }
}

void stc_serve(const Packet *request) {
  LinkState *link = stc_link;
  uint8_t kind = request->bytes[1];
  uint32_t token = read_u32(request->bytes + 2);
  bool is_stranger = token == 0 || (token != link->token && kind != LINK_REQUEST_HELLO);
  bool is_repeat = memcmp(request->bytes, link->request.bytes, REQUEST_HEADING) == 0;
  if (is_stranger || (is_repeat && link->is_call_waiting)) {
    uint8_t bytes[REPLY_HEADING + CHECKSUM_BYTES] = {request->bytes[0],
                                                     is_stranger ? LINK_STATUS_STRANGER : LINK_STATUS_BUSY};
    stc_transmit(bytes, REPLY_HEADING);
  } else if (is_repeat) {
    stc_transmit(link->reply.bytes, link->reply.count);
  } else if (!link->must_restart) {
    link->request = *request;
    link->is_call_waiting = false;
    if (kind == LINK_REQUEST_HELLO) {
      greet(token);
    } else {
      act_on(kind, request->bytes + REQUEST_HEADING, request->count - REQUEST_HEADING);
    }
  }
}

StcState stc_link_run(int32_t ticks) {
  LinkState *link = stc_link;
  if (!link) return stc_run(ticks);
  stc_receive();
  if (link->has_input_ended) return STC_FINISHED;
  if (link->must_restart) boot(link, link->image, link->heap_size);
  if (link->must_signal && vm.roots.link_semaphore != NIL) stc_signal(vm.roots.link_semaphore);
  link->must_signal = false;

  bool was_finished = vm.finished;
  StcState state = stc_run(ticks);
  if (state == STC_FINISHED) {
    vm.roots.sleepers = NIL;
    if (link->is_call_waiting) reply_ended();
    if (!was_finished && link->token != 0) stc_transmit_status(LINK_STATUS_NOTICE);
    state = STC_IDLE;
  }
  // Reading the console may have brought a request in.
  return link->must_signal || link->must_restart ? STC_RUNNING : state;
}
