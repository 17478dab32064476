/** A simulated board is seen from outside, at its pins and its display's controller. */
import { Buttons, Pins, Screen, type SimulatedBoard, type Simulation } from '../../simulator/index.js';
import { busPinsOf, type Viewer } from './sight.js';

export type Probes = Pick<Simulation, 'prepare' | 'trace'>;

export function probesFor(viewer: Viewer): Probes {
  let board: SimulatedBoard | undefined;
  const now = (): number => (board?.now ?? 0) / 1000;
  return {
    prepare(fresh) {
      board = fresh;
      viewer.begin({
        board: fresh.description,
        now,
        picture: () => fresh.part(Screen).picture(),
        moveButton: (name, isDown, time) =>
          fresh.at(time * 1000, () => fresh.part(Buttons)[isDown ? 'press' : 'release'](name)),
      });
      fresh.part(Screen).onChange(() => viewer.notePicture());
      const pins = fresh.part(Pins);
      for (const { pin } of fresh.description.buttons) {
        viewer.notePin(pin, now(), pins.level(pin));
        pins.onChange(pin, (level) => viewer.notePin(pin, now(), level));
      }
    },
    trace({ pin, level, duty, pixels }) {
      if (!board || typeof pin !== 'number' || busPinsOf(board.description).includes(pin)) return;
      const share = duty ?? level;
      if (typeof share === 'number') viewer.notePin(pin, now(), share);
      if (Array.isArray(pixels) && pin === board.description.led?.pin) viewer.noteLedColor(String(pixels[0]));
    },
  };
}
