import { expect, onTestFinished, test, vi } from 'vitest';
import { Connection, NoAnswer } from '../../live/link/connection.js';

test('an idle request outwaits a sleeping board, until it holds up another', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const connection = new Connection({ write() {}, patienceMilliseconds: 100 });
  const failures: unknown[] = [];
  connection.requestIdly('call', []).catch((error) => failures.push(error));
  connection.request('poll').catch(() => {});
  await vi.advanceTimersByTimeAsync(60_000);
  expect(failures).toEqual([]);

  connection.request('call').catch(() => {});
  await vi.advanceTimersByTimeAsync(11_000);
  expect(failures).toEqual([new NoAnswer()]);
});
