// Macros, blocks and the files that they come from have no canonical form: each is written out where it is used.
import type { Piece } from '../../../../grammars/canonical/tree.js';
import {
  statementOf,
  type Item,
  type Parameter,
  type Section,
  type Statement,
  type Term,
  type TermOf,
} from '../../../../grammars/jinja/tree.js';
import { isLegacy } from '../../../files/read.js';
import { comment, path, tag } from '../../../template/expressions.js';
import { limits } from '../../../util/limits.js';
import { own } from '../../../util/lookup.js';
import { guess, invalid, refused, unsupported, warning } from '../../notes.js';
import type { Given } from './language.js';
import type { Lowering, Place } from './lowering.js';
import { requireModule, type Macro, type Module } from './modules.js';
import { define } from './names.js';
import { Scope } from './scope.js';
import { absorb } from './segments.js';
import { lowerItems } from './statements.js';
import { absent, typed, type Typed } from './typed.js';
import { argumentsOf, valueOf } from './values.js';

// Each level takes far more of the call stack than a plain block does.
const MOST_LEVELS = limits.depth / 4;

/** Writes out items from anywhere as part of the current tag. */
export function expand(
  what: unknown,
  items: Item[],
  place: Partial<Place>,
  c: Lowering,
  first?: () => Piece[],
): Piece[] {
  const { active } = c.place;
  if (active.includes(what)) throw unsupported('A macro or file that uses itself');
  if (active.length > MOST_LEVELS) throw unsupported(`A macro or file inside ${MOST_LEVELS} others`);
  if (place.module && isLegacy(place.module.source) && !isLegacy(c.main.source)) {
    c.report(
      guess(
        `The text from ${place.module.source.path} is in an 8-bit code page, and is taken to be Windows-1252.`,
        'Save both files in the same encoding.',
      ),
    );
  }
  return c.within({ ...place, active: [...active, what] }, () => [
    ...(first?.() ?? []),
    ...absorb(lowerItems(items, c), c),
  ]);
}

function bindParameters(params: Parameter[], given: Given, c: Lowering): Piece[] {
  const placed = given.filter(({ name }) => !name);
  return params.flatMap(({ name, fallback }, index) => {
    const value =
      (placed[index] ?? given.findLast((arg) => arg.name === name))?.value ?? (fallback && valueOf(fallback, c));
    if (!value && c.language.engine === 'tera') c.report(refused(c.tool, `the macro needs the argument "${name}"`));
    return define(name, value ?? absent(), c);
  });
}

function expandMacro({ block, module }: Macro, given: Given, c: Lowering, bodies: Place['bodies']): Piece[] {
  const { head, body } = block.sections[0];
  const { name, params } = head.statement as Statement & { kind: 'macro' };
  const scope = new Scope('inline', c.language.engine === 'tera' ? undefined : module.scope, name);
  const place = { module, scope, bodies, callers: [...c.place.callers, c.scope] };
  return expand(block, body, place, c, () => bindParameters(params, given, c));
}

/** What a call prints, if it is one of a macro, `super()` or `caller()`. */
export function expandCall(term: TermOf<'call'>, c: Lowering, bodies: Place['bodies'] = {}): Piece[] | undefined {
  const { of, name, args } = term;
  const body = of ? undefined : own(c.place.bodies, name);
  if (body) return body(argumentsOf(args, c));
  const space = of?.kind === 'name' ? `${of.name}.` : '';
  const macro = [c.place.module, ...c.place.lineage].map(({ macros }) => macros.get(space + name)).find(Boolean);
  if (macro) return expandMacro(macro, argumentsOf(args, c), c, bodies);
  const block = space === 'self.' && c.place.lineage.some(({ blocks }) => blocks.has(name));
  if (block) return expandBlock(name, c);
  if (of) throw invalid(c.tool, `there is no macro or method "${space}${name}"`);
  return undefined;
}

/** Sets a new name to what some pieces print. */
export function capture(wanted: string, c: Lowering): { open: Piece; value: Typed } {
  const name = c.freshName(wanted);
  return { open: tag({ kind: 'set', name }), value: typed(path(name), { kind: 'text', safe: c.place.escaping }) };
}

export const END_SET: Piece = tag({ kind: 'end', block: 'set' });

export function callAsValue(term: TermOf<'call'>, c: Lowering): Typed | undefined {
  const pieces = c.within({ depth: c.place.depth + 1 }, () => expandCall(term, c));
  if (!pieces) return undefined;
  if (c.place.inItem) throw unsupported('A macro in the condition of a loop');
  const { open, value } = capture(`${term.name}_text`, c);
  c.tag.before = c.tag.before.concat(open, pieces, END_SET);
  return value;
}

/** `{% call m() %}…{% endcall %}` */
export function expandCallBlock(section: Section, c: Lowering): Piece[] {
  const { params, value } = section.head.statement as Statement & { kind: 'call' };
  const { module, scope, bodies, callers } = c.place;
  const caller = (given: Given): Piece[] =>
    expand(section, section.body, { module, bodies, callers, scope: new Scope('inline', scope, 'caller') }, c, () =>
      bindParameters(params, given, c),
    );
  const pieces = value.kind === 'call' ? expandCall(value, c, { caller }) : undefined;
  if (!pieces) throw unsupported('A "call" of anything but a macro');
  return pieces;
}

/** The block of this name in the last file to extend the others, or for `super()` in one further up. */
export function expandBlock(name: string, c: Lowering, from = 0): Piece[] {
  const level = c.place.lineage.findIndex(({ blocks }, index) => index >= from && blocks.has(name));
  const module = c.place.lineage[level];
  if (!module) throw invalid(c.tool, `no file further up has a block "${name}"`);
  const block = module.blocks.get(name)!;
  const bodies = { super: () => expandBlock(name, c, level + 1) };
  return expand(block, block.sections[0].body, { module, bodies }, c);
}

/** What counts of a file whose text is not printed. Tera does not even set names there. */
function declarationsIn(items: readonly Item[], c: Lowering): Item[] {
  const kinds = c.language.engine === 'tera' ? ['import'] : ['import', 'set', 'capture'];
  return items.filter((item) => kinds.includes(statementOf(item)?.kind ?? ''));
}

export function importNames({ value, aliases }: Statement & { kind: 'import' }, c: Lowering): Piece[] {
  const module: Module = requireModule(value, c);
  const scope = (module.scope = new Scope('inline', undefined, aliases[0]?.[0] === '*' ? aliases[0][1] : 'imported'));
  const pieces = expand(module, declarationsIn(module.items, c), { module, scope }, c);
  for (const [wanted, alias] of aliases) {
    const copy = <T>(from: Map<string, T>, to: Map<string, T>): void => {
      c.spend(from.size);
      for (const [key, entry] of [...from]) {
        const name = key.replace(/^self\./, '');
        if (wanted === '*') to.set(`${alias}.${name}`, entry);
        else if (wanted === name) to.set(alias, entry);
      }
    };
    copy(module.macros, c.place.module.macros);
    copy(scope.bindings, c.scope.bindings);
  }
  return pieces;
}

/** `{% extends %}`: the parent file, with the blocks of this one. `rest` is what follows the tag. */
export function expandParent(file: Term, rest: Item[], c: Lowering): Piece[] {
  const module = requireModule(file, c);
  module.scope = c.scope;
  const declared = absorb(lowerItems(declarationsIn(rest, c), c), c);
  return [...declared, ...expand(module, module.items, { module, lineage: [...c.place.lineage, module] }, c)];
}

/** What stands where a macro was defined. */
export function noteMacro(name: string, c: Lowering): Piece[] {
  if (c.place.module !== c.main) return [];
  if (!c.main.reads().has(name)) {
    const message = `The macro "${name}" is not used in this file, so the converted file does not hold its text.`;
    c.report(warning({ code: 'unused-macro', message, hint: 'Convert the files that import it along with this one.' }));
  }
  return [comment(`the macro ${name} is written out where it is used`)];
}
