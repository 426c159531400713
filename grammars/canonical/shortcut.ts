// Building the parser takes a fifth of a short run, and most files have only tags of one plain shape: a name, keys
// and filters, with literal arguments. Those are read here. A test holds the results equal to the parser's.
import { isName, NAME } from './names.js';
import type { Expr, Tag } from './tree.js';

const LITERAL = /-?\d+(?:\.\d+)?|"[^"\\\n]*"/g;
const ARGUMENT = `(?:${LITERAL.source})`;
const STEP = new RegExp(`(^|\\.| ?\\| ?)(${NAME.source})(?:\\((${ARGUMENT}(?:, ?${ARGUMENT})*)\\))?`, 'y');

const literalOf = (text: string): Expr => ({
  kind: 'literal',
  value: text.startsWith('"') ? text.slice(1, -1) : Number(text),
});

/** Gives `undefined` for any other tag, valid or not. */
export function readPlainTag(inside: string): Tag | undefined {
  if (inside === '#colors') return { kind: 'colors' };
  if (inside === '/colors') return { kind: 'end', block: 'colors' };
  let of: Expr | undefined;
  let piped = false;
  for (STEP.lastIndex = 0; STEP.lastIndex < inside.length;) {
    const [, joint, name, list] = STEP.exec(inside) ?? [];
    if (name === undefined || (joint === '.' ? piped : !isName(name))) return undefined;
    const args = list?.match(LITERAL)?.map(literalOf);
    piped ||= joint!.includes('|');
    if (joint === '') of = args ? { kind: 'call', name, args } : { kind: 'name', name };
    else if (!of) return undefined;
    else if (piped) of = { kind: 'filter', of, name, args: args ?? [] };
    else of = args ? { kind: 'filter', of, name, args, dotted: true } : { kind: 'member', of, name };
  }
  return of && { kind: 'output', value: of };
}
