import { type Primitive, primitive } from './primitive.js';

export const processPrimitives: readonly Primitive[] = [
  primitive('activeProcess', 0, 'The running Process.'),
  primitive('processPrepare', 0, 'Give a new Process a stack, and the priority of the running one.'),
  primitive('processResume', 0, 'Make a suspended Process ready.'),
  primitive('processSuspend', 0, 'Take a Process out of whatever it waits in. The wait answers nil.'),
  primitive(
    'processDivert',
    0,
    'Make the top frame of a suspended Process start again, as a new Process does.',
  ),
  primitive('processKill', 0, 'End a Process, running nothing.'),
  primitive('processState', 0, '0 ended, 1 suspended, 2 waiting, 3 ready, 4 running.'),
  primitive('processIsAlone', 0, 'Whether no other Process can run, now or after a time or an event.'),
  primitive('processPriority', 0, 'The priority.'),
  primitive('processSetPriority', 1, 'Set the priority, from 1 to 100.'),
  primitive('yield', 0, 'Let the other ready processes of this priority run.'),
  primitive('semaphoreSignal', 0, 'Wake the first waiter, or count the signal.'),
  primitive(
    'semaphoreWait',
    1,
    'Wait until a time in microseconds, or nil; answer whether it was signalled.',
  ),
  primitive('semaphoreSignals', 0, 'How many signals have not been waited for.'),
];

export const framePrimitives: readonly Primitive[] = [
  primitive('frameCount', 0, "The depth of a Process's top frame; for the running one, of the caller."),
  primitive('frameCode', 1, "The code offset that a Process's frame will go on from, by depth."),
  primitive('frameLocal', 2, "A local of a Process's frame, by depth and number. Local 0 is the receiver."),
  primitive('methodAt', 1, 'An Array of the class and selector of the method that holds a code offset.'),
  primitive('returnFrom', 2, 'Return a value from the frame at a depth, running nothing on the way.'),
];
