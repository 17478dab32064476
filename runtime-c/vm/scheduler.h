// Processes and semaphores. A process's `queue` is true while it can run, the Semaphore that it waits on, or
// nil while it is suspended. Its `stack` is nil before it is prepared and after it has ended.
//
// These functions only change the lists. The switch comes when the interpreter next returns to stc_run.
#ifndef STC_SCHEDULER_H
#define STC_SCHEDULER_H

#include "vm.h"

#define USER_PRIORITY 40

// Gives a process its stack. Answers false if there is no room.
bool stc_prepare(Value process, Value priority);

void stc_resume(Value process);
void stc_suspend(Value process);
void stc_kill(Value process);
void stc_yield(void);

// The running process waits. The wait will answer true, or false if `deadline` comes first.
void stc_wait(Value semaphore, uint64_t deadline);
void stc_signal(Value semaphore);

// Whether time or an event can wake a process.
bool stc_can_wake(void);

// Ends the running process with one line on the error stream, when it cannot even signal an Error.
void stc_abandon(const char *why);

#endif
