/** The calls by which a board is watched. LiveBoard in library/live answers them. */
import type { BoardLook } from '../api.js';
import type { Run } from '../run.js';

export function watchBoard({ agent }: Run, ignoredPins: readonly number[]): Promise<null> {
  const mask = [...new Set(ignoredPins)].reduce((sum, pin) => sum + 2 ** pin, 0);
  return agent.call('watchBoardBut:', mask);
}

export async function lookAtBoard({ agent }: Run): Promise<BoardLook> {
  const [now, numbers, ledColor, screen] = await agent.call('look');
  const pins = Array.from({ length: numbers.length / 3 }, (_, index) => {
    const [pin = 0, age = 0, duty = 0] = numbers.slice(index * 3);
    return { pin, time: now - age, duty };
  });
  return {
    now,
    pins,
    ledColor: ledColor ?? undefined,
    screen: screen ? { brightness: screen[0] / 100, hasMore: screen[1] > 0, rows: screen[2] } : undefined,
  };
}
