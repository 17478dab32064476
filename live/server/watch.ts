import { statSync } from 'node:fs';
import { basename, dirname, sep } from 'node:path';
import { type FSWatcher, watch } from 'chokidar';

/** An editor may write several files. They count as one change. */
const SETTLE_MILLISECONDS = 15;
/** Chokidar reports no second change of a file within 50 ms, so the files are read once more after that. */
const ECHO_MILLISECONDS = 80;

/** Watches folders with all that is in them, and files with their neighbours. */
export class Watcher {
  private readonly watchers = new Map<string, FSWatcher>();
  private timers: NodeJS.Timeout[] = [];
  private hasNewImage = false;
  private isClosed = false;

  constructor(
    private readonly onChange: (hasNewImage: boolean) => void,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** The places are absolute. One that is being watched already is passed over. */
  async add(places: readonly string[]): Promise<void> {
    const starts: Promise<void>[] = [];
    for (const place of places) {
      const isCovered = [...this.watchers.keys()].some((each) => (place + sep).startsWith(each + sep));
      if (isCovered || this.isClosed) continue;
      const isFolder = statSync(place, { throwIfNoEntry: false })?.isDirectory();
      const folder = isFolder ? place : dirname(place);
      const watcher = watch(folder, {
        depth: isFolder ? undefined : 0,
        ignoreInitial: true,
        ignorePermissionErrors: true,
        ignored: (path) => path !== folder && /^(\.|node_modules$)/.test(basename(path)),
      });
      this.watchers.set(place, watcher);
      watcher.on('error', this.onError).on('all', (_, path) => this.hear(path));
      starts.push(new Promise((resolve) => watcher.once('ready', resolve).once('error', () => resolve())));
    }
    await Promise.all(starts);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    this.timers.forEach(clearTimeout);
    await Promise.all([...this.watchers.values()].map((watcher) => watcher.close()));
  }

  private hear(path: string): void {
    const fire = (): void => {
      this.onChange(this.hasNewImage);
      this.hasNewImage = false;
    };
    this.hasNewImage ||= /\.png$/i.test(path);
    this.timers.forEach(clearTimeout);
    this.timers = [SETTLE_MILLISECONDS, ECHO_MILLISECONDS].map((delay) => setTimeout(fire, delay));
  }
}
