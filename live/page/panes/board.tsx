/** The board, drawn from its description. */
import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Board } from '../../../boards/index.js';
import type { ScreenPicture, Status } from '../../server/messages.js';
import { call, onNews } from '../connection.js';
import { complain } from '../state.js';
import { Pane } from './parts.js';

const [WIDEST_SCREEN, TALLEST_SCREEN] = [256, 320];

const screen = signal<ScreenPicture | undefined>(undefined);
const ledLevel = signal(0);
const ledColor = signal<string | undefined>(undefined);

onNews((news) => {
  if (news.kind !== 'board') return;
  if (news.board.screen || news.board.isFresh) screen.value = news.board.screen;
  ledLevel.value = news.board.led.level;
  ledColor.value = news.board.led.color;
});

function Screen({ picture }: { picture: ScreenPicture }): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { width, height, brightness, pixels } = picture;
  useLayoutEffect(() => {
    const bytes = atob(pixels);
    const image = new ImageData(width, height);
    for (let index = 0; index < bytes.length; index++) image.data[index] = bytes.charCodeAt(index);
    canvas.current?.getContext('2d')?.putImageData(image, 0, 0);
  }, [picture]);
  const scale = Math.max(1, Math.floor(Math.min(WIDEST_SCREEN / width, TALLEST_SCREEN / height)));
  const style = { width: `${width * scale}px`, opacity: 0.4 + 0.6 * brightness };
  return (
    <div class="glass">
      <canvas ref={canvas} width={width} height={height} style={style} role="img" aria-label="Screen" />
    </div>
  );
}

function Led(): VNode {
  const style = { '--level': ledLevel.value, '--glow': ledColor.value };
  return <span class="led" style={style} role="img" aria-label={ledLevel.value > 0 ? 'LED on' : 'LED off'} />;
}

function PushButton({ name }: { name: string }): VNode {
  const [isDown, setDown] = useState(false);
  const isHeld = useRef(false);
  const move = (down: boolean): void => {
    if (down === isHeld.current) return;
    isHeld.current = down;
    setDown(down);
    call('button', { name, isDown: down }).catch(complain);
  };
  useEffect(() => {
    const key = (event: KeyboardEvent): void => {
      const isTyping = event.target instanceof Element && event.target.closest('input, .cm-editor');
      const isPlain = !event.ctrlKey && !event.metaKey && !event.altKey && !isTyping;
      if (event.key === name && (isPlain || event.type === 'keyup')) move(event.type === 'keydown');
    };
    const listening = new AbortController();
    for (const type of ['keydown', 'keyup'] as const) addEventListener(type, key, listening);
    addEventListener('blur', () => move(false), listening);
    return () => listening.abort();
  }, [name]);
  return (
    <button
      class="push-button"
      aria-label={`Button ${name}`}
      aria-pressed={isDown}
      title={name.length === 1 ? `Or hold the key ${name}` : undefined}
      onPointerDown={() => move(true)}
      onPointerUp={() => move(false)}
      onPointerLeave={() => move(false)}
      onClick={({ detail }) => detail === 0 && [true, false].forEach(move)}
    >
      {name}
    </button>
  );
}

/** A board with a colour panel comes in a case. The others are bare. */
function lookOf({ display, name }: Board): string {
  return !display || !('spi' in display) ? 'bare' : name.startsWith('m5') ? 'cased orange' : 'cased';
}

export function BoardPane({ status: { board } }: { status: Status }): VNode {
  const picture = screen.value;
  return (
    <Pane name="Board" tools={<span class="aside">{board.description}</span>}>
      <div class="bench">
        <div class={`device ${lookOf(board)}`}>
          {picture ? <Screen picture={picture} /> : <div class="module">{board.chip.toUpperCase()}</div>}
          <div class="controls">
            {board.led && <Led />}
            {board.buttons.map(({ name }) => (
              <PushButton key={name} name={name} />
            ))}
          </div>
        </div>
      </div>
    </Pane>
  );
}
