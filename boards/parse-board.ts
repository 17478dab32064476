import { toDotPath } from 'zod/v4/core';
import english from 'zod/v4/locales/en.js';
import * as z from 'zod/mini';
import { nearestName, UserError } from '../format/index.js';
import { chips } from './chips.js';
import { Board, boardFormatVersion } from './schema.js';
import { wiringFaults } from './wiring.js';

const { localeError } = english();

function describeIssue(issue: z.core.$ZodIssue): string {
  const key = toDotPath(issue.path);
  if (issue.code === 'unrecognized_keys' && key === '') {
    const describeKey = (unknown: string): string => {
      const nearest = nearestName(unknown, Object.keys(Board.shape));
      const suggestion = nearest ? `; did you mean "${nearest}"?` : '';
      return `${unknown}: a board has no such key${suggestion}`;
    };
    return issue.keys.map(describeKey).join('\n  ');
  }
  if (issue.code !== 'invalid_union' && issue.input === undefined) return `${key}: this key is missing`;
  return key === '' ? issue.message : `${key}: ${issue.message}`;
}

function refuse(origin: string, faults: string[]): never {
  throw new UserError(
    `${origin} is not a valid board:\n  ${faults.join('\n  ')}`,
    '`stc boards NAME` prints a built-in board to compare with',
  );
}

/** Checks a board's data and fills in its defaults. `origin` names the file in messages. */
export function parseBoard(data: unknown, origin: string): Board {
  const version = (data as { version?: unknown } | null | undefined)?.version;
  if (typeof version === 'number' && version > boardFormatVersion) {
    throw new UserError(
      `${origin} is a board of version ${version}, and this stc reads up to version ${boardFormatVersion}`,
      'update stc',
    );
  }
  const result = Board.safeParse(data, { error: localeError, reportInput: true });
  if (!result.success) refuse(origin, result.error.issues.map(describeIssue));

  const { chip, pins } = result.data;
  const inputOnly = pins.usable.filter(
    (pin) => pins.inputOnly.includes(pin) || chips[chip].inputOnlyPins.includes(pin),
  );
  const board = { ...result.data, pins: { usable: pins.usable, inputOnly } };
  const faults = wiringFaults(board);
  if (faults.length > 0) refuse(origin, faults);
  return board;
}
