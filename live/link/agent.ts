/** Calls to the LiveAgent of a running image, and the news that it sends. */
import { UserError } from '../../format/index.js';
import { type Connection, NoAnswer } from './connection.js';
import { encodeCall, RecordReader, type Value } from './records.js';

/** An object: its id, the name of its class, and its printString. */
export type ObjectRecord = [id: number, className: string, text: string];

export type News =
  | [kind: 'answered', process: number, value: ObjectRecord]
  | [kind: 'stopped', process: number, reason: string, description: string, depthsAndOffsets: number[]];

/** The methods of LiveAgent that the host sends, and what they answer. Their arguments are all numbers. */
interface Answers {
  attach: boolean;
  'begin:': null;
  isStarting: boolean;
  detach: null;
  commit: boolean;
  'evaluateOn:': number;
  'classOf:': number;
  'inspect:from:': [
    ObjectRecord,
    classId: number,
    named: ObjectRecord[],
    size: number,
    indexed: ObjectRecord[],
  ];
  forget: null;
  memory: [heapBytes: number, freeBytes: number, [classId: number, count: number, bytes: number][]];
  'isAlive:': boolean;
  'breakAt:': null;
  'unbreakAt:': null;
  'interrupt:': number | null;
  'resume:within:': null;
  'terminate:': null;
  'restart:depth:': null;
  'receiverIn:depth:': [id: number, classId: number];
  'local:in:depth:': ObjectRecord;
  'workspaceAt:': ObjectRecord;
  'watchBoardBut:': null;
  look: [
    now: number,
    pinsAgesAndDuties: number[],
    ledColor: number | null,
    screen: [percent: number, unchecked: number, rows: Uint8Array] | null,
  ];
  'holdButton:isDown:': null;
}

/** A board may sleep through these, and the session goes on. */
const IDLE_CALLS: readonly (keyof Answers)[] = ['isStarting', 'watchBoardBut:', 'look', 'holdButton:isDown:'];

export interface AgentListener {
  hear(news: News): void;
  /** What a request met that the host made by itself, with no caller to tell. */
  fail(error: unknown): void;
}

/** A notice can be lost, and a reset sends none, so the host also asks this often. */
const HEARTBEAT_MILLISECONDS = 200;
/** Twenty elements whose printOn: never ends take half of this. */
const LONGEST_CALL_MILLISECONDS = 30_000;

export class Agent {
  private readonly reader = new RecordReader();
  private readonly calls = new Map<number, { resolve(value: Value): void; reject(error: unknown): void }>();
  private readonly heartbeat: NodeJS.Timeout;
  private lastTicket = 0;
  private isPollWaiting = false;

  constructor(
    private readonly connection: Connection,
    private readonly listener: AgentListener,
  ) {
    connection.onNotice = () => void this.exchange().catch((error: unknown) => listener.fail(error));
    this.heartbeat = setInterval(() => this.poll(), HEARTBEAT_MILLISECONDS);
  }

  async call<Selector extends keyof Answers>(
    selector: Selector,
    ...values: number[]
  ): Promise<Answers[Selector]> {
    if (!values.every((value) => Number.isSafeInteger(value) && value >= 0))
      throw new UserError(`${values.join(', ')} names nothing in the program`);
    const ticket = ++this.lastTicket;
    const isIdle = IDLE_CALLS.includes(selector);
    const giveUp = (): void => this.calls.get(ticket)?.reject(new NoAnswer());
    const timer = isIdle ? undefined : setTimeout(giveUp, LONGEST_CALL_MILLISECONDS);
    try {
      return (await new Promise<Value>((resolve, reject) => {
        this.calls.set(ticket, { resolve, reject });
        this.exchange(encodeCall(selector, ticket, values), isIdle).catch(reject);
      })) as Answers[Selector];
    } finally {
      clearTimeout(timer);
      this.calls.delete(ticket);
    }
  }

  close(error: unknown): void {
    clearInterval(this.heartbeat);
    for (const call of this.calls.values()) call.reject(error);
  }

  private poll(): void {
    if (this.isPollWaiting) return;
    this.isPollWaiting = true;
    this.connection
      .request('poll', [], HEARTBEAT_MILLISECONDS)
      .finally(() => (this.isPollWaiting = false))
      .then(([hasNews]) => (hasNews ? this.exchange() : undefined), ignoreSilence)
      .catch((error: unknown) => this.listener.fail(error));
  }

  /** Each reply carries a piece of what the agent has to tell, after a byte that says whether there is more. */
  private async exchange(call: readonly number[] = [], isIdle = true): Promise<void> {
    for (let payload = call, hasMore = true; hasMore; payload = []) {
      const reply = await this.connection[isIdle ? 'requestIdly' : 'request']('call', payload);
      hasMore = reply[0] === 1;
      for (const record of this.reader.read(reply.subarray(1))) this.take(record as Value[]);
    }
  }

  private take(record: Value[]): void {
    const [kind, ticket, value = null] = record;
    const call = this.calls.get(Number(ticket));
    if (kind === 'done') call?.resolve(value);
    else if (kind === 'failed')
      call?.reject(new UserError(String(value).replace(/^./, (first) => first.toLowerCase())));
    else this.listener.hear(record as News);
  }
}

/** A board that sleeps, or is busy in one long call, misses a poll and loses nothing by it. */
function ignoreSilence(error: unknown): void {
  if (!(error instanceof NoAnswer)) throw error;
}
