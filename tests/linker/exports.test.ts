import { expect, test } from 'vitest';
import { compile, link } from '../../api/index.js';

test('a fault of the whole program is a diagnostic with no place', () => {
  expect(link(compile([], { main: '1' }), { keep: ['Gone'] })).toEqual({
    diagnostics: [
      expect.objectContaining({ place: undefined, text: expect.stringMatching(/^error: "keep" has "Gone"/) }),
    ],
  });
});
