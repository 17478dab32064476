/** `stc run --screenshot`. */
import { PNG } from 'pngjs';
import type { Board } from '../boards/index.js';
import { UserError } from '../format/index.js';
import { Screen, type SimulatedBoard } from '../simulator/index.js';
import { UsageError } from './failure.js';
import { OutputFile } from './output-file.js';

export function checkScreenshot(path: string, board: Board): void {
  if (!/\.png$/i.test(path)) throw new UsageError('--screenshot takes the name of a file that ends in .png');
  if (!board.display) {
    throw new UserError(
      `the board ${board.name} has no display to take a screenshot of`,
      'choose one that has, such as --board m5stickc',
    );
  }
}

export function writeScreenshot(path: string, board: SimulatedBoard): void {
  const picture = board.part(Screen).picture();
  if (!picture) return;
  const png = new PNG(picture);
  png.data.set(picture.data);
  const file = new OutputFile('screenshot', path);
  file.write(PNG.sync.write(png));
  file.close();
}
