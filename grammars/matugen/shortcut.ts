// Building the parser takes a fifth of a short run, and most files have only a few plain shapes of tag. Those are read
// here, for the default delimiters. A test holds the results equal to the parser's.
import type { BlockName, Expr, FilterCall, Tag } from './tree.js';

const NAME = '[A-Za-z_]\\w*';
const PATH = `${NAME}(?:\\.${NAME})*`;
const ARGUMENT = `"[^"\\\\]*"|-?\\d+(?:\\.\\d+)?|${PATH}`;
const ARGUMENTS = `(?:${ARGUMENT})(?: *, *(?:${ARGUMENT}))*`;

const START = new RegExp(`^\\s*(${PATH})\\s*`);
const FILTER = new RegExp(`\\|\\s*(${NAME})(?: *: *(${ARGUMENTS}))?\\s*`, 'y');
const EACH_ARGUMENT = new RegExp(ARGUMENT, 'g');
const LOOP = new RegExp(`^ *for (${NAME}(?:, ?${NAME})?) in (${PATH}) *$`);

function pathOf(written: string): Expr {
  const [name, ...keys] = written.split('.');
  return { kind: 'path', name: name!, keys: keys.map((key) => ({ name: key, optional: false })) };
}

function argumentOf(written: string): Expr {
  if (written.startsWith('"')) return { kind: 'string', written: written.slice(1, -1) };
  return /^[-\d]/.test(written) ? { kind: 'number', value: Number(written), written } : pathOf(written);
}

/** A path, and filters with simple arguments. Gives `undefined` for any other tag, valid or not. */
export function readPlainOutput(inside: string): Tag | undefined {
  const start = START.exec(inside);
  if (!start) return undefined;
  const filters: FilterCall[] = [];
  for (FILTER.lastIndex = start[0].length; FILTER.lastIndex < inside.length;) {
    const [, name, args] = FILTER.exec(inside) ?? [];
    if (name === undefined) return undefined;
    filters.push({ name, args: args?.match(EACH_ARGUMENT)!.map(argumentOf) ?? [] });
  }
  const of = pathOf(start[1]!);
  return { kind: 'output', value: filters.length > 0 ? { kind: 'filtered', of, filters } : of };
}

/** A loop over a path, or the end of a block. Gives `undefined` for any other tag, valid or not. */
export function readPlainBlock(inside: string): Tag | undefined {
  const [, block] = /^ *end(if|for|with) *$/.exec(inside) ?? [];
  if (block) return { kind: 'end', block: block as BlockName };
  const [, names, source] = LOOP.exec(inside) ?? [];
  return names === undefined ? undefined : { kind: 'for', names: names.split(/, ?/), source: pathOf(source!) };
}
