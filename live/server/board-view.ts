/** What can be seen of a board, gathered between one frame of the page and the next. */
import type { Sight, Viewer } from '../mirror/sight.js';
import type { BoardNews, PinSample, ScreenPicture } from './messages.js';

/** A pin that changes more often than this in one frame is a blur on the plot anyway. */
const SAMPLES_IN_FRAME = 16;
const SAMPLES_KEPT = 2000;
/** A click can be shorter than any press of a finger, and the program would take it for a bounce. */
const BUTTON_MILLISECONDS = 60;

export class BoardView implements Viewer {
  private sight: Sight | undefined;
  private history: PinSample[] = [];
  private readonly recent = new Map<number, PinSample[]>();
  private readonly latest = new Map<number, PinSample>();
  /** When each button may next move. */
  private readonly settled = new Map<string, number>();
  private ledColor: string | undefined;
  private isFresh = true;
  private hasNewPicture = false;

  begin(sight: Sight): void {
    this.sight = sight;
    this.history = [];
    this.recent.clear();
    this.latest.clear();
    this.settled.clear();
    this.ledColor = undefined;
    this.isFresh = this.hasNewPicture = true;
  }

  notePin(pin: number, time: number, level: number): void {
    const sample: PinSample = [pin, time, level];
    const samples = this.recent.get(pin) ?? [];
    samples[Math.min(samples.length, SAMPLES_IN_FRAME - 1)] = sample;
    this.recent.set(pin, samples);
    this.latest.set(pin, sample);
  }

  noteLedColor(color: string): void {
    this.ledColor = color;
  }

  notePicture(): void {
    this.hasNewPicture = true;
  }

  setButton(name: string, isDown: boolean): void {
    const { sight } = this;
    if (!sight?.board.buttons.some((button) => button.name === name)) return;
    const time = Math.max(sight.now(), this.settled.get(name) ?? 0);
    this.settled.set(name, time + BUTTON_MILLISECONDS);
    sight.moveButton(name, isDown, time);
  }

  /** What has changed since the last call. */
  takeNews(): BoardNews | undefined {
    const samples = [...this.recent.values()].flat();
    const news = this.newsOf(samples, this.isFresh, this.hasNewPicture);
    this.history = [...this.history, ...samples].slice(-SAMPLES_KEPT);
    this.recent.clear();
    this.isFresh = this.hasNewPicture = false;
    return news;
  }

  /** For a page that has just come, or that has fallen behind. */
  everything(): BoardNews | undefined {
    const quiet = [...this.latest.values()].filter(([pin]) => !this.history.some(([each]) => each === pin));
    return this.newsOf([...quiet, ...this.history], true, true);
  }

  private newsOf(samples: PinSample[], isFresh: boolean, hasPicture: boolean): BoardNews | undefined {
    const { sight } = this;
    if (!sight) return undefined;
    const screen = hasPicture ? pictureOf(sight) : undefined;
    return { now: sight.now(), isFresh, samples, led: this.ledOf(sight), screen };
  }

  private ledOf({ board: { led } }: Sight): BoardNews['led'] {
    if (this.ledColor) return { level: Number(this.ledColor !== '#000000'), color: this.ledColor };
    const [, , duty] = (led && this.latest.get(led.pin)) ?? [];
    return { level: duty === undefined ? 0 : Math.abs(Number(led?.activeLow) - duty) };
  }
}

function pictureOf(sight: Sight): ScreenPicture | undefined {
  const picture = sight.picture();
  if (!picture) return undefined;
  const { data, ...rest } = picture;
  return { ...rest, pixels: Buffer.from(data.buffer).toString('base64') };
}
