/** One session's requests: one at a time, each sent again until its reply comes. */
import { randomInt } from 'node:crypto';
import { frameBytes, linkRequests, linkStatuses, UserError } from '../../format/index.js';
import type { Target } from '../api.js';
import { Turns } from '../turns.js';
import { encodeFrame, littleEndian } from './frames.js';

export class NoAnswer extends UserError {
  constructor(
    message = 'the program does not answer',
    hint = 'it may be asleep; check the cable, or restart it',
  ) {
    super(message, hint);
  }
}

/** It wakes with a reset, so it does not matter whether the last request took effect. */
export class Asleep extends NoAnswer {
  constructor() {
    super('the board is asleep', 'wake it, or restart the program');
  }
}

/** The run that a request was meant for is over. */
export class RunOver extends UserError {
  constructor(
    readonly why: 'reset' | 'quit' | 'closed',
    readonly status?: number,
  ) {
    super(
      { reset: 'the board was reset', quit: 'the program has quit', closed: 'the program has been stopped' }[
        why
      ],
    );
  }
}

export class Refusal extends UserError {
  constructor() {
    super('the running program refused a patch that does not match it');
  }
}

type RequestKind = keyof typeof linkRequests;

const PATIENCE_MILLISECONDS = 10_000;
/** Damage shows that the board is there, so a try that ends in it uses less of the patience. */
const WORTH_OF_DAMAGE = 0.1;

export class Connection {
  /** In both directions, without the polls and the idle requests. */
  bytes = 0;
  onNotice = (): void => {};
  private readonly token = littleEndian(randomInt(1, 2 ** 32), 4);
  private readonly turns = new Turns();
  private sequence = 0;
  private hear: ((packet: Uint8Array | undefined) => void) | undefined;
  private isClosed = false;
  private isCounting = false;
  private urgentCount = 0;

  constructor(private readonly target: Pick<Target, 'write' | 'isAsleep' | 'patienceMilliseconds'>) {}

  /** Takes a frame from the board. With no packet, it was damaged. */
  receive(packet: Uint8Array | undefined, size: number): void {
    if (this.isCounting) this.bytes += size;
    if (packet?.[1] === linkStatuses.notice) this.onNotice();
    else this.hear?.(packet?.[1] === linkStatuses.damaged ? undefined : packet);
  }

  /** Answers the reply's payload. */
  async request(
    kind: RequestKind,
    payload: Iterable<number> = [],
    milliseconds = PATIENCE_MILLISECONDS,
  ): Promise<Uint8Array> {
    const urgency = Number(kind !== 'poll');
    this.urgentCount += urgency;
    try {
      return await this.send(kind, payload, milliseconds, false);
    } finally {
      this.urgentCount -= urgency;
    }
  }

  /** For what no user is waiting for. It outwaits a board that sleeps, unless it is holding up another request. */
  requestIdly(kind: RequestKind, payload: Iterable<number>): Promise<Uint8Array> {
    return this.send(kind, payload, PATIENCE_MILLISECONDS, true);
  }

  close(): void {
    this.isClosed = true;
    this.hear?.(undefined);
  }

  private send(
    kind: RequestKind,
    payload: Iterable<number>,
    milliseconds: number,
    isIdle: boolean,
  ): Promise<Uint8Array> {
    return this.turns.take(async () => {
      this.sequence = (this.sequence + 1) & 0xff;
      this.isCounting = !isIdle && kind !== 'poll';
      const frame = encodeFrame(frameBytes.request, [
        this.sequence,
        linkRequests[kind],
        ...this.token,
        ...payload,
      ]);
      for (let tries = milliseconds / this.target.patienceMilliseconds; tries > 0 && !this.isClosed;) {
        if ((!isIdle || this.urgentCount > 0) && this.target.isAsleep?.()) throw new Asleep();
        const outcome = await this.attempt(frame);
        if (typeof outcome !== 'string') return payloadOf(outcome);
        if (!isIdle || this.urgentCount > 0) tries -= outcome === 'damage' ? WORTH_OF_DAMAGE : 1;
      }
      throw this.isClosed ? new RunOver('closed') : new NoAnswer();
    });
  }

  private attempt(frame: Uint8Array): Promise<Uint8Array | 'damage' | 'silence'> {
    return new Promise((resolve) => {
      const finish = (outcome: Uint8Array | 'damage' | 'silence'): void => {
        clearTimeout(timer);
        this.hear = undefined;
        resolve(outcome);
      };
      const timer = setTimeout(() => finish('silence'), this.target.patienceMilliseconds);
      this.hear = (packet) => {
        if (!packet) finish('damage');
        else if (packet[0] === this.sequence && packet[1] !== linkStatuses.busy) finish(packet);
      };
      if (this.isCounting) this.bytes += frame.length;
      this.target.write(frame);
    });
  }
}

function payloadOf(packet: Uint8Array): Uint8Array {
  if (packet[1] === linkStatuses.stranger) throw new RunOver('reset');
  if (packet[1] === linkStatuses.ended) throw new RunOver('quit', packet[2]);
  if (packet[1] !== linkStatuses.done) throw new Refusal();
  return packet.subarray(2);
}
