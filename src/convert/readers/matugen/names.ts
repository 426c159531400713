// Paths into Matugen's context.
import type { Expr } from '../../../../grammars/canonical/tree.js';
import type { Problem } from '../../../diagnostics/diagnostic.js';
import { closest } from '../../../diagnostics/suggest.js';
import { base16Keys, isMaterialRole, materialRoles, standardTones, tonalPaletteNames } from '../../../palette/names.js';
import { isNotation } from '../../../template/arithmetic/unrounded/notations.js';
import { index, member, path } from '../../../template/expressions.js';
import { isRecord, own } from '../../../util/lookup.js';
import { refused, warning } from '../../notes.js';
import { variants } from '../../vocabulary/matugen.js';
import { noMeaning, notKnown, type Context } from './context.js';
import type { DataValue, Shape, Value } from './values.js';

export const group = (shape: Shape, expr: Expr): Value => ({ type: 'group', shape, expr });

const swatchIn = (expr: Expr, notation: string): Value => ({ type: 'color', expr, notation, state: 'whole' });

function oneOf(key: string, known: readonly string[]): string {
  if (known.includes(key)) return key;
  throw notKnown('key', key, known);
}

const clash = (name: string): Problem => ({
  code: 'name-clash',
  message: `"${name}" is imported data, but a variable of that name also replaces colors.${name}.`,
  hint: 'Rename it in the data and in the templates.',
});

function role(colors: Expr, name: string, context: Context): Value {
  const namesake = own(context.options.variables, name);
  if (namesake !== undefined && !isRecord(namesake) && isMaterialRole(name)) context.report(warning(() => clash(name)));
  if (!isMaterialRole(name)) {
    context.tag.mark('variable');
    context.report(
      warning(() => {
        const near = closest(name, materialRoles);
        const message = `"${name}" is no Material role, so it must be a custom colour.`;
        return near === undefined ? undefined : { code: 'unknown-role', message, hint: `Did you mean "${near}"?` };
      }),
    );
  }
  return group('role', member(colors, name));
}

const steps: Record<Shape, (of: Expr, key: string, context: Context) => Value> = {
  colors: role,
  base16(of, key, context) {
    if (key !== key.toLowerCase()) context.report(refused(context.tool, 'the slots of base16 are in lower case'));
    return group('role', member(of, oneOf(key.toLowerCase(), base16Keys)));
  },
  role(of, key, context) {
    if (!isNotation(key)) return group('swatch', oneOf(key, variants) === 'default' ? of : member(of, key));
    context.report(refused(context.tool, '"default", "dark" or "light" must come before the format'));
    return swatchIn(of, key);
  },
  palettes: (of, key) => group('tones', member(of, oneOf(key, tonalPaletteNames))),
  tones(of, key, context) {
    if (!/^(?:100|[1-9]?\d)$/.test(key)) throw notKnown('key', key, standardTones.map(String));
    if (!standardTones.map(String).includes(key))
      context.report(refused(context.tool, `its palettes have no tone ${key}`));
    return group('swatch', index(of, Number(key)));
  },
  swatch: swatchIn,
  loop(of, key) {
    const expr = member(of, oneOf(key, ['index', 'first', 'last']));
    return key === 'index' ? { type: 'number', expr, whole: true } : { type: 'boolean', expr };
  },
};

export function step(value: Value, key: string, context: Context): Value {
  if (value.type === 'group') return steps[value.shape](value.expr, key, context);
  if (value.type !== 'data') throw noMeaning(`Nothing can follow here, so ".${key}" has no meaning.`, 'Remove it.');
  const known = isRecord(value.known) ? own(value.known, key) : undefined;
  return { type: 'data', expr: member(value.expr, key), last: { owner: value.expr, key }, known };
}

function imported(name: string, context: Context): DataValue {
  const known = own(context.options.variables, name);
  if (known === undefined) context.tag.mark('variable');
  if (isMaterialRole(name) && !isRecord(known)) context.report(warning(() => clash(name)));
  return { type: 'data', expr: path(name), known };
}

/** The first name of a path: a loop's, one of the version's `builtins`, or imported data. */
export function root(name: string, builtins: Record<string, Value>, context: Context): Value {
  const binding = context.find(name);
  if (binding?.fault) context.report(refused(context.tool, binding.fault));
  if (binding) return binding.value;
  if (name === 'loop') {
    // An included template sees the loop of the one that includes it.
    context.tag.mark('variable');
    return group('loop', path(name));
  }
  const builtin = own(builtins, name);
  const isReplaced = builtin?.type !== 'group' && own(context.options.variables, name) !== undefined;
  return builtin && !isReplaced ? builtin : imported(name, context);
}
