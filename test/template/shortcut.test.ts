import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseTag } from '../../grammars/canonical/parser.js';
import { readPlainTag } from '../../grammars/canonical/shortcut.js';

const parts = [
  'a',
  'b-1',
  'if',
  'null',
  'colors',
  '.',
  '.c',
  '.in',
  ' | f',
  '|g',
  ' | not',
  '(1)',
  '(-0.5, "x, 2")',
  '("")',
  '()',
  '(1.)',
  ' ',
  '-',
  '#',
  '/',
  '2',
];

const frames = [
  ['', ''],
  ['#if ', ''],
  ['#if ', ' == "a b"'],
  ['#if ', ' != -1'],
  ['#each ', ' as x'],
  ['#each ', ' as x, if'],
  ['#each ', ' as k, v'],
  ['else', ''],
  ['/if', ''],
  ['/each', ''],
];

test('the shortcut reads a tag as the parser does, or not at all', () => {
  const taken = new Set();
  fc.assert(
    fc.property(
      fc.constantFrom(...frames),
      fc.array(fc.constantFrom(...parts), { maxLength: 5 }),
      ([head, tail], words) => {
        const inside = head + words.join('') + tail;
        const tag = readPlainTag(inside);
        if (tag) expect({ tag }).toEqual(parseTag(inside, 100));
        if (tag) taken.add(inside);
      },
    ),
    { numRuns: 30_000 },
  );
  expect(taken.size).toBeGreaterThan(200);
});
