import type { Expr } from '../../../../grammars/canonical/tree.js';
import type * as Matugen from '../../../../grammars/matugen/tree.js';
import { isMaterialRole } from '../../../palette/names.js';
import { binary, choice, literal, path, pipe } from '../../../template/expressions.js';
import { own } from '../../../util/lookup.js';
import { refused } from '../../notes.js';
import { noMeaning, notKnown, type Context } from '../matugen/context.js';
import { group, root, step } from '../matugen/names.js';
import { textValue, type Value } from '../matugen/values.js';
import { joined } from '../shared/expressions.js';
import { filters } from './filters.js';
import { print } from './print.js';

const LATER_HINT = 'Convert with --from matugen if the template was written for Matugen 3 or later.';

const escapes: Record<string, string> = { n: '\n', r: '\r', t: '\t', '\\': '\\', '"': '"' };

const builtins = (): Record<string, Value> => ({
  colors: group('colors', path('colors')),
  mode: textValue(pipe(path('mode'), 'case', 'pascal')),
  image: textValue(pipe(path('wallpaper'), 'default', '')),
  true: { type: 'boolean', expr: literal(true) },
  false: { type: 'boolean', expr: literal(false) },
});

/** Beside the builtins: the user's keywords, and what a hook's `colors_to_compare` gives. */
const SUPPLIED = ['custom', 'closest_color'];

function evaluatePath({ name, keys }: Matugen.Expr & { kind: 'path' }, context: Context): Value {
  const first = root(name, builtins(), context);
  if (first.type === 'data' && !context.find(name) && !SUPPLIED.includes(name)) {
    context.report(refused(context.tool, `it has no name "${name}"`, `It is converted to a variable. ${LATER_HINT}`));
  }
  const value = keys.reduce((inner, key) => step(inner, key.name, context), first);
  const [key] = keys;
  if (!key?.optional) return value;
  if (value.type === 'data') return { type: 'data', expr: pipe(value.expr, 'default', ''), known: value.known };
  if (first.type !== 'group' || first.shape !== 'colors' || isMaterialRole(key.name)) return value;
  const exists = binary(key.name, 'in', first.expr);
  return value.type === 'group'
    ? { type: 'boolean', expr: exists }
    : textValue(choice(exists, joined(print(value, context)), ''));
}

function argument(written: Matugen.Expr, type: 'number' | 'text', context: Context): Expr {
  const value = evaluate(written, context);
  if (type === 'text') {
    if (value.type === 'number') context.report(refused(context.tool, 'a string is needed here, not a number'));
    return joined(print(value, context));
  }
  if (value.type !== 'number' && value.type !== 'data')
    throw noMeaning('A number is needed here.', 'Write one such as 10.0.');
  if (value.type === 'data' || value.whole)
    context.report(refused(context.tool, 'the amount must be a number with a decimal point'));
  return value.expr;
}

function applyFilter(input: Value, { name, args }: Matugen.FilterCall, context: Context): Value {
  const filter = own(filters, name);
  if (!filter) throw notKnown('filter', name, Object.keys(filters));
  const { params } = filter;
  if (args.length !== params.length) {
    throw noMeaning(`"${name}" has ${args.length} arguments, and needs ${params.length}.`, 'They follow a colon.');
  }
  return filter.lower({ input, args: args.map((arg, place) => argument(arg, params[place]!, context)), context });
}

export function evaluate(expr: Matugen.Expr, context: Context): Value {
  switch (expr.kind) {
    case 'path':
      return evaluatePath(expr, context);
    case 'number':
      if (!Number.isFinite(expr.value)) throw noMeaning(`${expr.written} is not a number.`, 'Put strings in quotes.');
      return { type: 'number', expr: literal(expr.value), whole: !/^[^x]*[.e]/i.test(expr.written) };
    case 'string': {
      const unescaped = expr.written.replace(/\\([^])/g, (all, letter: string) => {
        if (!Object.hasOwn(escapes, letter)) context.report(refused(context.tool, `a string cannot hold ${all}`));
        return own(escapes, letter) ?? all;
      });
      return textValue(literal(unescaped));
    }
    case 'filtered':
      return expr.filters.reduce((input, call) => applyFilter(input, call, context), evaluate(expr.of, context));
    case 'nested':
      context.report(refused(context.tool, 'its tags do not nest', LATER_HINT));
      return evaluate(expr.of, context);
    default:
      throw noMeaning('Matugen 2 has no arithmetic and no blocks inside a tag.', LATER_HINT);
  }
}
