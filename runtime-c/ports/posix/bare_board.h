// The pins and buses of a board with nothing on it, so that a program for a board runs behind --listen.
#ifndef STC_BARE_BOARD_H
#define STC_BARE_BOARD_H

// Until this is called, there are no pins and no buses.
void become_bare_board(void);

#endif
