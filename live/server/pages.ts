/** The pages that are open: their calls, and the news that they are sent. */
import type { RawData, WebSocket } from 'ws';
import * as z from 'zod/mini';
import { UserError } from '../../format/index.js';
import { answer, type CallContext } from './calls.js';
import type { News, Output, Reply } from './messages.js';
import { Transcript } from './transcript.js';

const FRAME_MILLISECONDS = 33;
/** A page that has not taken this much is sent no frames until it has. */
const BACKLOG_BYTES = 1 << 20;
const UNSUPPORTED_DATA = 1003;

const Request = z.object({ id: z.int(), name: z.string(), input: z.unknown() });

function requestIn(data: RawData): z.output<typeof Request> | undefined {
  try {
    return Request.parse(JSON.parse(String(data)));
  } catch {
    return undefined;
  }
}

function send(socket: WebSocket, message: News | Reply): void {
  socket.send(JSON.stringify(message));
}

function messageOf(error: unknown): string {
  if (error instanceof UserError && error.hint) return `${error.message}; ${error.hint}`;
  return error instanceof Error ? error.message : String(error);
}

export class Pages {
  private readonly sockets = new Set<WebSocket>();
  private readonly behind = new WeakSet<WebSocket>();
  private readonly sent = new Transcript();
  private readonly unsent = new Transcript();
  private readonly timer = setInterval(() => this.sendFrame(), FRAME_MILLISECONDS).unref();
  private lastStatus = '';

  constructor(private readonly context: CallContext) {}

  get isAnyOpen(): boolean {
    return this.sockets.size > 0;
  }

  admit(socket: WebSocket): void {
    this.sockets.add(socket);
    this.behind.add(socket);
    socket.on('error', () => socket.terminate());
    socket.on('close', () => this.sockets.delete(socket));
    socket.on('message', (data) => void this.serve(socket, data));
    send(socket, { kind: 'status', status: this.context.bench.status });
    send(socket, { kind: 'output', pieces: this.sent.pieces });
  }

  write(output: Output): void {
    this.unsent.add(output);
  }

  tell(news: News): void {
    for (const socket of this.sockets) send(socket, news);
  }

  tellStatus(): void {
    const { status } = this.context.bench;
    const text = JSON.stringify(status);
    if (text !== this.lastStatus) this.tell({ kind: 'status', status });
    this.lastStatus = text;
  }

  close(): void {
    clearInterval(this.timer);
  }

  private async serve(socket: WebSocket, data: RawData): Promise<void> {
    const request = requestIn(data);
    if (!request) return socket.close(UNSUPPORTED_DATA, 'that is no request');
    const { id, name, input } = request;
    const reply = await answer(name, input, this.context).then(
      (value): Reply => ({ kind: 'answer', id, value }),
      (error: unknown): Reply => ({ kind: 'failure', id, message: messageOf(error) }),
    );
    this.tellStatus();
    send(socket, reply);
  }

  private sendFrame(): void {
    const { view } = this.context;
    const pieces = this.unsent.take();
    for (const piece of pieces) this.sent.add(piece);
    const changes = view.takeNews();
    for (const socket of this.sockets) {
      if (socket.bufferedAmount > BACKLOG_BYTES) {
        this.behind.add(socket);
        continue;
      }
      if (pieces.length > 0) send(socket, { kind: 'output', pieces });
      const board = this.behind.delete(socket) ? view.everything() : changes;
      if (board) send(socket, { kind: 'board', board });
    }
  }
}
