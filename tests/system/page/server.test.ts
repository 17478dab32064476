import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { folderWith, stc } from '../../support/command.js';
import { dev } from './support.js';

const main = 'Smalltalk class >> start [\n    1 printNl\n]\n';

function statusOf(url: string, headers: Record<string, string>, path = '/', method = 'GET') {
  return new Promise((resolve, reject) => {
    request(url, { headers, path, method }, (response) => resolve(response.resume().statusCode))
      .on('error', reject)
      .end();
  });
}

function socketTo(url: string, headers: Record<string, string>) {
  const socket = new WebSocket(`${url.replace('http', 'ws')}socket`, { headers });
  onTestFinished(() => socket.terminate());
  return socket;
}

test('it answers only its own page, and writes only inside the project', async () => {
  const outer = folderWith({
    'project/stc.json': '{}',
    'project/main.st': `\ufeff${main.replaceAll('\n', '\r\n')}`,
    'elsewhere/Other.st': '"kept"',
  });
  const folder = join(outer, 'project');
  symlinkSync(join(outer, 'elsewhere'), join(folder, 'link'));
  const { url, child, exited } = await dev(folder);
  const { origin, port } = new URL(url);

  expect(await statusOf(url, {})).toBe(200);
  expect(await statusOf(url, { Host: `localhost:${port}` })).toBe(200);
  expect(await statusOf(url, { Host: `rebound.example:${port}` })).toBe(403);
  expect(await statusOf(url, { Origin: 'http://other.example' })).toBe(403);
  expect(await statusOf(url, {}, '/../stc.js')).toBe(404);
  expect(await statusOf(url, {}, '/', 'POST')).toBe(405);
  const rebound = { Host: `rebound.example:${port}`, Origin: `http://rebound.example:${port}` };
  for (const headers of [{}, { Origin: 'null' }, { Origin: 'http://127.0.0.1' }, rebound])
    await expect(once(socketTo(url, headers), 'open')).rejects.toThrow('403');

  const socket = socketTo(url, { Origin: origin });
  await once(socket, 'open');
  let lastId = 0;
  const call = (name: string, input: unknown) =>
    new Promise((resolve) => {
      const id = ++lastId;
      socket.on('message', function hear(data) {
        const reply = JSON.parse(String(data));
        if (reply.id !== id) return;
        socket.off('message', hear);
        resolve(reply.message ?? reply.value);
      });
      socket.send(JSON.stringify({ id, name, input }));
    });

  for (const path of ['../new.st', join(outer, 'new.st'), 'link/new.st', 'link/Other.st'])
    expect(await call('save', { path, base: '"kept"', text: '' })).toContain('outside the project');
  for (const path of ['stc.json', 'run.sh', '.hidden.st'])
    expect(await call('save', { path, base: '{}', text: '' })).toContain('not a source file');
  expect(await call('save', { path: 'main.st', base: 'older', text: '' })).toContain(
    'changed by something else',
  );
  expect(await call('save', { path: 'main.st', text: '' })).toContain('already');
  expect(await call('save', { path: 3, text: '' })).toBe('save has a wrong path');
  expect(await call('constructor', {})).toBe('there is no call constructor');
  expect(await call('file', { path: '../elsewhere/Other.st' })).toEqual({});
  expect(existsSync(join(outer, 'new.st'))).toBe(false);
  expect(readdirSync(join(outer, 'elsewhere'))).toEqual(['Other.st']);
  expect(readFileSync(join(outer, 'elsewhere/Other.st'), 'utf8')).toBe('"kept"');

  const text = main.replace('1 printNl', "'é' printNl.\n    2 printNl");
  expect(await call('save', { path: 'main.st', base: main, text })).toBe(true);
  expect(readFileSync(join(folder, 'main.st'), 'utf8')).toBe(`\ufeff${text.replaceAll('\n', '\r\n')}`);

  const second = await stc(['dev', '--listen', port], { cwd: folder });
  expect(second).toMatchObject({ status: 1, stderr: expect.stringContaining('it is in use') });

  socket.send('no JSON');
  expect((await once(socket, 'close'))[0]).toBe(1003);
  expect(await statusOf(url, {})).toBe(200);
  child.kill('SIGINT');
  expect(await exited).toEqual([0, null]);
});

test('however an editor saves, the program is patched and keeps its state', async () => {
  const source = (answer: string) => `Object >> answer [\n    ^ ${answer}\n]
Smalltalk class >> start [ [ nil answer. (Delay forMilliseconds: 20) wait ] repeat ]`;
  const outer = folderWith({
    'app/stc.json': '{ "sources": [".", "../shared"] }',
    'app/main.st': source('0'),
    'shared/more.st': '',
  });
  const folder = join(outer, 'app');
  const file = join(folder, 'main.st');
  const { log } = await dev(folder);
  const saves = [
    (text: string) => (writeFileSync(`${file}.tmp`, text), renameSync(`${file}.tmp`, file)),
    (text: string) => writeFileSync(file, `\ufeff${text.replaceAll('\n', '\r\n')}`),
    async (text: string) => {
      writeFileSync(join(folder, '.main.st.swp'), Uint8Array.of(0, 255));
      renameSync(file, `${file}~`);
      await sleep(200);
      writeFileSync(file, text);
    },
    async (text: string) => {
      writeFileSync(file, '');
      await sleep(200);
      writeFileSync(file, text);
    },
  ];
  for (const [index, save] of saves.entries()) {
    await save(source(String(index + 1)));
    await expect
      .poll(() => log().match(/Patched Object>>answer/g)?.length, { timeout: 30_000 })
      .toBe(index + 1);
  }
  writeFileSync(join(outer, 'shared/more.st'), 'Object >> more [ ^ 1 ]');
  await expect.poll(log, { timeout: 30_000 }).toContain('Patched Object>>more');
  expect(log()).not.toMatch(/Restarted|Not applied/);

  writeFileSync(file, source('1 / 0'));
  await expect.poll(log, { timeout: 30_000 }).toContain('Division by zero, in Object>>answer (main.st:2)');
  writeFileSync(join(folder, 'stc.json'), '');
  await expect.poll(log, { timeout: 30_000 }).toContain('Not applied');
});
