// A shortcut reads a tag as the parser does, or not at all.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseTag } from '../../grammars/canonical/parser.js';
import { readPlainTag } from '../../grammars/canonical/shortcut.js';
import * as jinja from '../../grammars/jinja/shortcut.js';
import { parseStatement } from '../../grammars/jinja/statements.js';
import { tagParser } from '../../grammars/matugen/parser.js';
import * as matugen from '../../grammars/matugen/shortcut.js';
import { defaultDelimiters } from '../../grammars/matugen/tree.js';

/** Puts random parts into frames, and gives the number of different tags that the shortcut took. */
function compare({ frames, parts, shortcut, parse }) {
  const taken = new Set();
  fc.assert(
    fc.property(
      fc.constantFrom(...frames),
      fc.array(fc.constantFrom(...parts.split('¦')), { maxLength: 5 }),
      (frame, words) => {
        const inside = frame.replace('…', words.join(''));
        const read = shortcut(inside);
        if (read) expect(read).toEqual(parse(inside));
        if (read) taken.add(inside);
      },
    ),
    { numRuns: 30_000 },
  );
  return taken.size;
}

test('canonical tags', () => {
  const taken = compare({
    frames: '…¦#if …¦#if … == "a b"¦#if … != -1¦#each … as x¦#each … as x, if¦#each … as k, v¦else…¦/if…¦/each…'.split(
      '¦',
    ),
    parts: 'a¦b-1¦if¦null¦colors¦.¦.c¦.in¦ | f¦|g¦ | not¦(1)¦(-0.5, "x, 2")¦("")¦()¦(1.)¦ ¦-¦#¦/¦2',
    shortcut: readPlainTag,
    parse: (inside) => parseTag(inside, 100).tag,
  });
  expect(taken).toBeGreaterThan(200);
});

test("Matugen's outputs", () => {
  const taken = compare({
    frames: ['…', 'a…', ' a.b | f: …', 'a | f: 1… '],
    parts: 'a¦if¦endif¦.¦.c¦?.d¦.4¦ | f¦|g¦:¦ : 1¦: -0.50¦, "x, | 2"¦,b.c¦""¦"}}"¦"\\"¦1.¦0¦_¦e3¦é¦ ¦\n¦-¦+¦,',
    shortcut: matugen.readPlainOutput,
    parse: (inside) => tagParser(defaultDelimiters)(inside, false).tag,
  });
  expect(taken).toBeGreaterThan(500);
});

test("Matugen's blocks", () => {
  const taken = compare({
    frames: ['…', ' end… ', 'for … in colors', ' for k, v in … '],
    parts: 'a¦if¦for¦in¦with¦,¦, ¦b¦.c¦..2¦ | f¦ ¦1',
    shortcut: matugen.readPlainBlock,
    parse: (inside) => tagParser(defaultDelimiters)(inside, true).tag,
  });
  expect(taken).toBeGreaterThan(200);
});

test.each(['tera', 'minijinja'])('outputs in %s', (engine) => {
  const taken = compare({
    frames: ['…', 'a…', 'a | …'],
    parts: 'a¦in¦is¦not¦true¦None¦with¦_¦2¦ | f¦|g¦ | if¦ | none¦(1)¦(0.50)¦(01)¦(1.)¦(-1)¦(a)¦()¦ ¦.c',
    shortcut: (inside) => jinja.readPlainOutput(engine, inside),
    parse: (inside) => parseStatement(engine, true, inside, 100),
  });
  expect(taken).toBeGreaterThan(200);
});
