/** A board on a port is seen from inside: its agent is asked, again and again, what has changed. */
import { setTimeout as sleep } from 'node:timers/promises';
import type { Board } from '../../boards/index.js';
import { fullDuty, UserError } from '../../format/index.js';
import type { BoardLook, LiveSession } from '../api.js';
import { Turns } from '../turns.js';
import { MirroredPicture } from './picture.js';
import { busPinsOf, type Sight, type Viewer } from './sight.js';

const LOOK_MILLISECONDS = 100;
/** At 115200 baud, with the frames around it. A pause as long as a look took leaves half of the line free. */
const MILLISECONDS_FOR_BYTE = 0.15;
const BYTES_FOR_CHANGE = 9;
const RETRY_MILLISECONDS = 200;

export interface Watched {
  readonly board: Board;
  readonly session: LiveSession;
}

/** Follows a board whenever there is one to watch, through its restarts. Answers a function that ends this. */
export function mirror(watched: () => Watched | undefined, viewer: Viewer): () => void {
  let isFollowing = false;
  const timer = setInterval(() => {
    const wanted = watched();
    if (isFollowing || !wanted) return;
    isFollowing = true;
    void new RemoteSight(wanted.board, wanted.session, viewer)
      .follow(() => watched() !== undefined)
      .finally(() => (isFollowing = false));
  }, RETRY_MILLISECONDS);
  return () => clearInterval(timer);
}

class RemoteSight implements Sight {
  private readonly screen: MirroredPicture | undefined;
  private readonly presses = new Turns();
  /** How far the board's clock is ahead of the host's. */
  private lead = 0;

  constructor(
    readonly board: Board,
    private readonly session: LiveSession,
    private readonly viewer: Viewer,
  ) {
    this.screen = board.display && new MirroredPicture(board.display);
  }

  now(): number {
    return performance.now() + this.lead;
  }

  picture(): ReturnType<Sight['picture']> {
    return this.screen?.picture;
  }

  moveButton(name: string, isDown: boolean, time: number): void {
    const index = this.board.buttons.findIndex((button) => button.name === name);
    const move = async (): Promise<void> => {
      await sleep(Math.max(0, time - this.now()));
      await this.session.holdButton(index, isDown);
    };
    this.presses.take(move).catch(ignoreUserError);
  }

  /** Looks for as long as that is wanted, or until a look fails. After that the board has to be watched afresh. */
  async follow(isWanted: () => boolean): Promise<void> {
    try {
      await this.session.watchBoard(busPinsOf(this.board));
      for (let isFirst = true; isWanted(); isFirst = false) {
        const look = await this.session.lookAtBoard();
        this.lead = look.now - performance.now();
        if (isFirst) this.viewer.begin(this);
        this.show(look);
        const bytes = (look.screen?.rows.length ?? 0) + look.pins.length * BYTES_FOR_CHANGE;
        const hasMore = look.screen?.hasMore && look.screen.rows.length > 0;
        await sleep(Math.max(hasMore ? 0 : LOOK_MILLISECONDS, bytes * MILLISECONDS_FOR_BYTE));
      }
    } catch (error) {
      ignoreUserError(error);
    }
  }

  private show({ pins, ledColor, screen }: BoardLook): void {
    for (const { pin, time, duty } of pins) this.viewer.notePin(pin, time, duty / fullDuty);
    if (ledColor !== undefined) this.viewer.noteLedColor(`#${ledColor.toString(16).padStart(6, '0')}`);
    if (!screen || !this.screen) return;
    if (screen.rows.length > 0 || screen.brightness !== this.screen.brightness) this.viewer.notePicture();
    this.screen.brightness = screen.brightness;
    this.screen.unpack(screen.rows);
  }
}

/** The program has ended or begun again, or its heap is full. The session reports what the user needs to know. */
function ignoreUserError(error: unknown): void {
  if (!(error instanceof UserError)) throw error;
}
