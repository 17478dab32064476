import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { folderWith } from '../../support/command.js';
import { boardOnTerminal, nativeBoard } from '../live/board.js';
import { dev, launchChromium } from './support.js';

const counter = `Class { #name : #Counter, #superclass : #Object, #instVars : [ 'count' ] }

Counter >> run [
    count := 0.
    (Board button: #a) onClick: [ self click ].
    self draw
]

Counter >> click [
    count := count + self step.
    Board led toggle.
    self draw.
    Transcript showCr: 'count ' , count printString
]

Counter >> step [
    ^ 1
]

Counter >> draw [
    Board display clear; drawString: count printString at: 4 @ 4; show
]

Smalltalk class >> start [
    Smalltalk at: #Main put: Counter new.
    Main run.
    Transcript showCr: 'ready <img src=x onerror=alert(1)>'
]
`;

let browser: Browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser.close());

const PATIENCE = { timeout: 40_000 };
/** The pixels of two digits, and the plot of a button that has been pressed and let go. */
const [ZERO, ONE, PULSE] = [12, 13, /V20\.0H[\d.]+V0\.0/];

function projectOf(source: string) {
  return folderWith({ 'stc.json': '{ "board": "m5stickc" }', 'main.st': source });
}

async function open(folder = projectOf(counter), ...args: string[]) {
  const { url } = await dev(folder, ...args);
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
  page.setDefaultTimeout(PATIENCE.timeout);
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(url);
  const shows = (selector: string, text: string | RegExp) =>
    expect
      .poll(async () => (await page.locator(selector).allTextContents()).join('\n'), PATIENCE)
      .toMatch(text);
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const litPixels = () =>
    page.locator('canvas').evaluate((canvas: HTMLCanvasElement) => {
      const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
      return data.filter((red, index) => index % 4 === 0 && red > 0).length;
    });
  return { page, file: join(folder, 'main.st'), shows, press, litPixels };
}

function pick(page: Page, list: string, name: string) {
  return page
    .getByRole('group', { name: list })
    .getByRole('button', { name: new RegExp(`^${name}`) })
    .first()
    .click();
}

async function retype(page: Page, line: string, text: string) {
  await page.locator('.source .cm-line', { hasText: line }).click();
  for (const key of ['End', 'Shift+Home']) await page.keyboard.press(key);
  await page.keyboard.insertText(text);
}

async function doIt(page: Page, text: string, key = 'Control+Enter') {
  await page.getByRole('textbox', { name: 'Statements' }).fill(text);
  await page.keyboard.press(key);
}

test('press a button, edit a method, stop at an error, correct it and go on', async () => {
  const { page, file, shows, press, litPixels } = await open();
  await shows('[role=log]', 'ready <img src=x onerror=alert(1)>');
  expect(await page.locator('[role=log] img').count()).toBe(0);

  await expect.poll(litPixels, PATIENCE).toBe(ZERO);
  await press('Button a');
  await shows('[role=log]', 'count 1\n');
  await expect.poll(litPixels, PATIENCE).toBe(ONE);
  await page.getByRole('img', { name: 'LED on' }).waitFor();
  await expect.poll(() => page.locator('[data-pin="37"] .line').getAttribute('d')).toMatch(PULSE);

  await pick(page, 'Methods', 'step');
  await retype(page, '^ 1', '^ 10');
  await page.keyboard.press('Control+s');
  await shows('.notice', /Patched Counter>>step in \d+ ms, \d{1,3} bytes/);
  expect(readFileSync(file, 'utf8')).toBe(counter.replace('^ 1', '^ 10'));
  await press('Button a');
  await shows('[role=log]', 'count 11\n');

  await retype(page, '^ 10', '^ 100 / (count - 11)');
  await press('Save');
  await expect.poll(() => page.locator('.from-notice', { hasText: 'Patched' }).count(), PATIENCE).toBe(2);
  await press('Button a');
  await shows('.reason', 'ZeroDivide');
  await shows('[aria-label=Frames] [aria-current=true]', 'Counter>>step');
  await shows('.here', /^\/$/);
  await shows('[aria-label=Variables]', /self\s*a Counter/);
  await page.getByRole('textbox', { name: 'Evaluate in this frame' }).fill('count * 3');
  await page.keyboard.press('Enter');
  await shows('.inspector .object', '33');

  await retype(page, '^ 100 /', '^ 100');
  await page.keyboard.press('Control+s');
  await shows('.debugger', 'The method has changed');
  await press('Restart frame');
  await shows('.here', /^\^ 100$/);
  await press('Proceed');
  await shows('[role=log]', 'count 111\n');
  await shows('.state', 'running');
});

test('a file that another editor saves: an error, a patch, a conflict and a restart', async () => {
  const { page, file, shows, press } = await open();
  await shows('[role=log]', 'ready');
  writeFileSync(file, counter.replace('^ 1', '^ 1 + )'));
  await shows('.problems', 'main.st:17');
  await shows('.source .cm-line:has(.cm-lintRange-error)', '^ 1 + )');
  await press('Button a');
  await shows('[role=log]', 'count 1\n');

  const wider = counter.replace("'count' ]", "'extra', 'count' ]").replace('^ 1', '^ 5');
  writeFileSync(file, wider);
  await shows('.notice', 'Patched');
  expect(await page.locator('.problems').count()).toBe(0);
  await press('Button a');
  await shows('[role=log]', 'count 6\n');

  await retype(page, '^ 5', '^ 7');
  writeFileSync(file, wider.replace('^ 5', '^ 8'));
  await shows('.conflict', 'changed by something else');
  await press('Take that version');
  await shows('.source .cm-content', '^ 8');

  writeFileSync(join(file, '../stc.json'), '{ "board": "esp32-ssd1306" }');
  await shows('.notice', 'Restarted: the board has changed');
  await expect.poll(() => page.locator('canvas').getAttribute('width'), PATIENCE).toBe('128');
});

test('the workspace, the inspector, senders, breakpoints and the memory', async () => {
  const { page, shows, press } = await open();
  await shows('[role=log]', 'ready');
  await doIt(page, '6 * 7', 'Control+p');
  await shows('.workspace .cm-content', '6 * 7 42');
  await doIt(page, '3 + + ');
  await page.locator('.workspace :is(.cm-lintRange-error, .cm-lintPoint-error)').waitFor();
  await doIt(page, '{ Main. 3 @ 4 }');
  await page.locator('.inspector .row', { hasText: 'a Counter' }).click();
  await shows('.inspector .row', /count\s*0/);

  await pick(page, 'Methods', 'draw');
  await press('Senders');
  await shows('[aria-label=Methods] .row', /(click Counter\nrun|run Counter\nclick) Counter/);
  await page.getByPlaceholder('Find a selector').fill('inject:into:');
  await press('Implementors');
  await pick(page, 'Methods', 'inject:into: Collection');
  await shows('.source .tools', 'read only');
  await pick(page, 'Classes', 'Counter');

  await page.locator('.cm-lineNumbers .cm-gutterElement', { hasText: /^10$/ }).click();
  await page.locator('.breakpoint').waitFor();
  await press('Button a');
  await shows('.here', 'count := count + self step');
  await press('Into');
  await shows('.here', '^ 1');
  await press('Out');
  await shows('[aria-label=Frames] [aria-current=true]', 'Counter>>click');
  await shows('.here', 'Board led toggle');
  await press('Over');
  await shows('.here', /^self draw$/);
  await press('Over');
  await shows('.here', 'Transcript showCr:');
  await press('Proceed');
  await shows('[role=log]', 'count 1\n');

  await doIt(page, '[ true ] whileTrue: [ 3 + 4 ]');
  await press('Pause');
  await shows('.source .cm-line:has(.here)', '[ true ] whileTrue: [ 3 + 4 ]');
  await press('Terminate');
  await shows('.state', 'running');
  await press('Button a');
  await shows('.here', 'count := count + self step');

  await page.getByRole('tab', { name: 'Memory' }).click();
  await shows('[aria-label=Flash] .tile.project', 'Counter');
  await shows('[aria-label=RAM] .tile.project', 'Counter');
});

test('a new class, completion, and the implementors and senders at the cursor', async () => {
  const { page, file, shows, press } = await open();
  await shows('[role=log]', 'ready');
  await press('New');
  await page.getByRole('textbox', { name: 'The name of the new class' }).fill('Gauge');
  await page.keyboard.press('Enter');
  await shows('[aria-label=Classes] [aria-current=true]', 'Gauge');
  await shows('.source .cm-content', '#name : #Gauge');
  await page.locator('.source .cm-content').click();
  await page.keyboard.press('Control+End');
  await page.keyboard.insertText('Gauge >> reading [ ^ Main step * 42 ]');
  await page.keyboard.press('Control+s');
  await shows('.notice', 'Patched Gauge>>reading');
  expect(readFileSync(join(file, '../Gauge.st'), 'utf8')).toMatch(/^Class .*\n+Gauge >> reading/);

  await page.getByRole('textbox', { name: 'Statements' }).fill('Gauge new ');
  await page.keyboard.type('readin');
  await shows('.cm-tooltip-autocomplete li', /^reading$/);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Control+Enter');
  await shows('.inspector .object', /^42 /);

  await page.keyboard.press('F12');
  await shows('[aria-label=Methods] [aria-current=true]', /^reading Gauge$/);
  await doIt(page, 'Counter', 'F12');
  await shows('.source .in-method', '#name : #Counter');
  await doIt(page, 'Main step', 'Shift+F12');
  await shows('[aria-label=Methods] .row', /^click Counter\nreading Gauge|^reading Gauge\nclick Counter/);
});

test('a program with errors starts once they are mended', async () => {
  const { page, shows } = await open(projectOf(counter.replace('^ 1', '^ (1')));
  await shows('.problems', 'main.st:1');
  await retype(page, '^ (1', '^ 1');
  await page.keyboard.press('Control+s');
  await shows('[role=log]', 'ready');
  await shows('[aria-label=Classes]', 'Counter');
});

test('--port, with the native engine behind a terminal that spoils bytes', async () => {
  const cwd = projectOf(counter);
  const { port, reset } = await boardOnTerminal(await nativeBoard(cwd), 500);
  const { page, file, shows, press, litPixels } = await open(cwd, '--port', port);
  await shows('.where', port);
  await expect.poll(litPixels, PATIENCE).toBe(ZERO);
  await press('Button a');
  await expect.poll(litPixels, PATIENCE).toBe(ONE);
  await page.getByRole('img', { name: 'LED on' }).waitFor();
  await expect.poll(() => page.locator('[data-pin="37"] .line').getAttribute('d'), PATIENCE).toMatch(PULSE);

  writeFileSync(file, counter.replace('^ 1', '^ 1 / 0'));
  await shows('.notice', 'Patched');
  await press('Button a');
  await shows('.reason', 'ZeroDivide');
  await shows('[aria-label=Variables]', /self\s*a Counter/);
  writeFileSync(file, counter.replace('^ 1', '^ 10'));
  await shows('.debugger', 'The method has changed');
  await press('Restart frame');
  await shows('.here', '^ 10');
  await press('Proceed');
  await expect.poll(litPixels, PATIENCE).toBe(2 * ONE);

  reset();
  await shows('.notice', 'the board was reset');
  await expect.poll(litPixels, PATIENCE).toBe(ZERO);
});
