// What single tags become.
import { isKey } from '../../../../grammars/canonical/names.js';
import type { Piece } from '../../../../grammars/canonical/tree.js';
import type { Engine } from '../../../../grammars/mustache/tree.js';
import { comment, output } from '../../../template/expressions.js';
import { reading, type Reading, type TokenNotes } from '../../document.js';
import { namesOf, userVariable } from '../../vocabulary/base16.js';
import * as problems from './problems.js';

const LONGEST_NAME = 200;

export const END_IF: Piece = { kind: 'tag', tag: { kind: 'end', block: 'if' } };

export const strayEnd = (name: string): Reading =>
  reading([comment(`/ ${name}`)], { problem: problems.strayEnd(name) });

export const ignoredPartial = (name: string): Reading =>
  reading([comment(`> ${name}`)], { problem: problems.ignoredPartial(name) });

/** What a name that the engine lacks prints, and what there is to say about it. */
export function unknownName(name: string, engine: Engine): TokenNotes & { piece: Piece } {
  const isOthers = namesOf(engine === 'builder' ? 'flavours' : 'builder').has(name) && !/^base0[a-f]/.test(name);
  if (isOthers) return { piece: comment(name), problem: problems.unsupported(`"${name}"`, engine) };
  if (name.length > LONGEST_NAME || !isKey(name)) return { piece: comment(name), problem: problems.swallowed(engine) };
  const piece = output(userVariable(name).value);
  return { piece, status: 'variable', problem: () => problems.emptyName(name, engine) };
}
