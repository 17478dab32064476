import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { installation } from '../../installation/index.js';
import { build } from '../../project/index.js';
import { sourcesOf } from '../support/smalltalk.js';

const inRoot = (path: string) => join(installation.root, path);
const read = (page: string) => readFileSync(inRoot(page), 'utf8');
const withoutCode = (page: string) => read(page).replace(/^```[^]*?^```/gm, '');
const pagesIn = (folder: string) =>
  readdirSync(inRoot(folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name));

/** As GitHub makes them from the headings. */
function anchorsOf(page: string) {
  return [...withoutCode(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title!
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

test('each link leads to a file, and to a heading in it', () => {
  const links = ['README.md', ...pagesIn('docs'), ...pagesIn('examples')].flatMap((page) =>
    [...withoutCode(page).matchAll(/(?<!\\)\]\((?!https?:)([^#)\s]*)(?:#([^)]*))?\)/g)].map(
      ([, path, anchor]) => ({
        page,
        target: path ? join(dirname(page), path) : page,
        anchor,
      }),
    ),
  );
  expect(links.length).toBeGreaterThan(100);
  const broken = links.filter(
    ({ target, anchor }) => !existsSync(inRoot(target)) || (anchor && !anchorsOf(target).includes(anchor)),
  );
  expect(broken).toEqual([]);
});

test('the README lists every page', () => {
  const own = readdirSync(inRoot('docs')).filter((name) => name.endsWith('.md'));
  expect(own.filter((name) => !read('README.md').includes(`](docs/${name}) |`))).toEqual([]);
});

test.each(['graphics', 'network'])('the code in docs/%s.md builds with no warning', (name) => {
  const blocks = [...read(`docs/${name}.md`).matchAll(/```smalltalk\n([^]*?)```/g)]
    .map(([, text]) => text!.replace(/\bImages \w+/g, '(Form extent: 8 @ 8)'))
    .filter((text) => !text.includes('>> start'));
  expect(blocks.length).toBeGreaterThan(4);
  const source = `Smalltalk class >> start [\n${blocks.map((text) => `[ ${text} ] value`).join('.\n')} ]`;
  expect(build(sourcesOf(source)).diagnostics.map(({ message }) => message)).toEqual([]);
});
