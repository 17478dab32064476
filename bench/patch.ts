/** The time and the bytes of a one-method patch in the simulator: from saving a file to `stc dev` saying so. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { installation } from '../installation/index.js';

const PATCHES = 21;
const OTHER_METHODS = 100;
const MILLISECONDS_BEFORE_SAVE = 500;

function sourceWith(version: number, start: string): string {
  const others = Array.from(
    { length: OTHER_METHODS },
    (_, index) => `Pile >> over${index} [ ^ items select: [ :each | each > ${index} ] ]`,
  );
  return [
    "Class { #name : #Pile, #superclass : #Object, #instVars : [ 'items' ] }",
    `Pile >> peek [ items isEmpty ifTrue: [ ^ self error: 'Empty ${version}' ]. ^ items last ]`,
    `Smalltalk class >> start [ ${start} ]`,
    ...others,
  ].join('\n');
}

function summary(values: readonly number[]): string {
  const sorted = values.map(Math.round).sort((a, b) => a - b);
  return `first ${Math.round(values[0] ?? 0)}, median ${sorted[sorted.length >> 1]}, most ${sorted.at(-1)}`;
}

async function measure(name: string, start: string, folder: string): Promise<void> {
  const file = join(folder, 'Pile.st');
  writeFileSync(file, sourceWith(0, start));
  const began = performance.now();
  const words = [join(installation.root, 'dist/stc.js'), 'dev', folder, '--listen', '0'];
  const child = spawn(process.execPath, words, { stdio: ['ignore', 'ignore', 'pipe'] });
  const lines = createInterface(child.stderr)[Symbol.asyncIterator]();
  const see = async (pattern: RegExp): Promise<RegExpExecArray> => {
    const line = await lines.next();
    if (line.done) throw new Error(`stc dev ended before it said ${pattern.source}`);
    return pattern.exec(line.value) ?? see(pattern);
  };
  await see(/The page is at/);
  console.log(`A ${name} program, milliseconds to start: ${Math.round(performance.now() - began)}`);

  const costs = { milliseconds: [] as number[], bytes: [] as number[] };
  for (let version = 1; version <= PATCHES; version++) {
    await sleep(MILLISECONDS_BEFORE_SAVE);
    const saved = performance.now();
    writeFileSync(file, sourceWith(version, start));
    const [, bytes] = await see(/Patched Pile>>peek .* (\d+) bytes/);
    costs.milliseconds.push(performance.now() - saved);
    costs.bytes.push(Number(bytes));
  }
  child.kill();
  await once(child, 'exit');
  for (const [unit, values] of Object.entries(costs))
    console.log(`A ${name} program, ${unit}: ${summary(values)}`);
}

const folder = mkdtempSync(join(tmpdir(), 'stc-'));
try {
  await measure('waiting', '', folder);
  await measure('busy', '[ ] repeat', folder);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
