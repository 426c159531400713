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

test('the shortcut reads a tag as the parser does, or not at all', () => {
  let taken = 0;
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...parts), { maxLength: 5 }), (words) => {
      const tag = readPlainTag(words.join(''));
      if (tag) expect({ tag, count: ++taken }).toEqual({ ...parseTag(words.join(''), 100), count: taken });
    }),
    { numRuns: 20_000 },
  );
  expect(taken).toBeGreaterThan(500);
});
