// Building the parser takes a third of a short run, and most files have only tags of one plain shape: a name and
// filters, with at most a number each. Those are read here. A test holds the results equal to the parser's.
import type { Parsed } from './statements.js';
import type { Argument, Engine, Term } from './tree.js';

const NAME = '(?!(?:[Tt]rue|[Ff]alse|[Nn]one|and|or|not|i[nfs]|else)\\b)[A-Za-z_]\\w*';
const FILTER = new RegExp(` *\\| *(${NAME})(?:\\(((?:0|[1-9]\\d*)(?:\\.\\d+)?)\\))?`, 'g');
// So few filters cannot nest too deep.
const PLAIN = new RegExp(`^(${NAME})(?:${FILTER.source}){0,8}$`);

const argumentOf = (digits: string): Argument => ({
  value: { kind: 'literal', value: Number(digits), isFloat: digits.includes('.') },
});

/** Gives `undefined` for any other tag, valid or not. */
export function readPlainOutput(engine: Engine, inside: string): Parsed | undefined {
  const name = PLAIN.exec(inside)?.[1];
  // Tera refuses an argument without a name, which is for the parser to say.
  if (name === undefined || (engine === 'tera' && inside.includes('('))) return undefined;
  let value: Term = { kind: 'name', name };
  for (const [, filter, digits] of inside.matchAll(FILTER))
    value = { kind: 'filter', of: value, name: filter!, args: digits === undefined ? [] : [argumentOf(digits)] };
  return { statement: { kind: 'output', value }, reads: [name] };
}
