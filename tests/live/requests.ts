/** What a host that has gone wrong might send. */
import { appendSteps, frameBytes, linkRequests } from '../../format/index.js';
import { encodeFrame, littleEndian } from '../../live/link/frames.js';
import { encodeCall } from '../../live/link/records.js';
import type { Dice } from '../support/random.js';
import { withNoise } from './noise.js';

const SELECTORS = [
  ...['attach', 'detach', 'begin:', 'commit', 'evaluateOn:', 'classOf:', 'inspect:from:', 'forget', 'memory'],
  ...['breakAt:', 'unbreakAt:', 'interrupt:', 'resume:within:', 'terminate:', 'restart:depth:'],
  ...['receiverIn:depth:', 'local:in:depth:', 'none'],
];

/** Answers a function that makes the frames of one session, numbered in turn. */
export function framer() {
  let sequence = 0;
  return (kind: number, payload: Iterable<number> = [], token = 7) =>
    encodeFrame(frameBytes.request, [++sequence & 255, kind, ...littleEndian(token, 4), ...payload]);
}

export function strayBytes(frameOf: ReturnType<typeof framer>, dice: Dice): Iterable<number> {
  const { below, oneOf } = dice;
  const random = (count: number) => Array.from({ length: count }, () => below(oneOf([3, 256])));
  const { append, offer, call, poll } = linkRequests;
  const selector = oneOf(SELECTORS);
  const count = below(8);
  return oneOf([
    () => random(below(300)),
    () => withNoise(frameOf(append, random(below(128))), 20, dice),
    () => frameOf(oneOf([append, offer, call, poll, 9]), random(below(140))),
    () => frameOf(append, [oneOf([appendSteps.table, appendSteps.data]), count, ...random(count)]),
    () => frameOf(append, [appendSteps.copy, ...random(5)]),
    () => frameOf(call, encodeCall(selector, below(300), random(selector.split(':').length - 1))),
    () => frameOf(call, withNoise(Uint8Array.from(encodeCall(selector, 1, random(below(4)))), 8, dice)),
  ])();
}
