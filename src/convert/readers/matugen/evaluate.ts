// The expressions of Matugen 3 and later.
import type { Expr } from '../../../../grammars/canonical/tree.js';
import type * as Matugen from '../../../../grammars/matugen/tree.js';
import { binary, choice, literal, path, pipe } from '../../../template/expressions.js';
import { own } from '../../../util/lookup.js';
import { refused } from '../../notes.js';
import { joined, opposite } from '../shared/expressions.js';
import { asColor, asOperand } from './coerce.js';
import { noMeaning, notKnown, type Context } from './context.js';
import { argumentAt, filters } from './filters.js';
import { group, root, step } from './names.js';
import { precise, print } from './print.js';
import { textValue, type Value } from './values.js';

const builtins = (): Record<string, Value> => ({
  colors: group('colors', path('colors')),
  base16: group('base16', path('base16')),
  palettes: group('palettes', path('palettes')),
  mode: textValue(path('mode')),
  is_dark_mode: { type: 'boolean', expr: binary(path('mode'), '==', 'dark') },
  image: textValue(pipe(path('wallpaper'), 'default', 'Null')),
});

function evaluatePath({ name, keys }: Matugen.Expr & { kind: 'path' }, context: Context): Value {
  if (keys.some((key) => key.optional)) context.report(refused(context.tool, 'only version 2 has "?."'));
  if (keys.some((key) => /^\d/.test(key.name)))
    context.report(refused(context.tool, 'a key that is a number needs "_" before it'));
  const first = root(name, builtins(), context);
  return keys.reduce((value, key) => step(value, key.name.replace(/^_/, ''), context), first);
}

function evaluateNumber({ value, written }: Matugen.Expr & { kind: 'number' }, context: Context): Value {
  if (!Number.isFinite(value)) throw noMeaning(`${written} is not a number.`, 'Put strings in quotes.');
  if (!/^[+-]?(?:0|[1-9]\d*)(?:\.\d+)?$/.test(written))
    context.report(refused(context.tool, `it cannot read the number ${written}`));
  return { type: 'number', expr: literal(value), whole: Number.isInteger(value) };
}

function evaluateString(written: string, context: Context): Value {
  const unescaped = written.replace(/\\([^])/g, (all, letter: string) => {
    if (letter === '"' || letter === '\\') return letter;
    context.report(refused(context.tool, `a string cannot hold ${all}`));
    return all;
  });
  return textValue(literal(unescaped));
}

const hasFilters = (expr: Matugen.Expr): boolean =>
  expr.kind === 'nested' ? hasFilters(expr.of) : expr.kind === 'filtered';

function evaluateArithmetic({ operator, left, right }: Matugen.Expr & { kind: 'arithmetic' }, context: Context): Value {
  if (left.kind !== 'nested' || right.kind === 'path')
    context.report(refused(context.tool, 'an operand must be a tag of its own'));
  if ([left, right].some(hasFilters)) context.report(refused(context.tool, 'an operand cannot have filters'));
  const [x, y] = [asOperand(evaluate(left, context), context), asOperand(evaluate(right, context), context)];
  return { type: 'number', expr: binary(x.expr, operator, y.expr), whole: x.whole && y.whole && operator !== '/' };
}

export function test({ negated, test: written }: Matugen.Condition, context: Context): Expr {
  if (written.kind !== 'nested') context.report(refused(context.tool, 'a condition must be a tag of its own'));
  const value = evaluate(written, context);
  if (value.type !== 'boolean' && value.type !== 'data')
    context.report(refused(context.tool, 'a condition must be true or false'));
  return negated ? opposite(value.expr) : value.expr;
}

function chosen(condition: Expr, then: Value, otherwise: Value, context: Context): Value {
  if (then.type === 'color' || otherwise.type === 'color') {
    const [x, y] = [precise(asColor(then, context)), precise(asColor(otherwise, context))];
    return { type: 'color', expr: choice(condition, x, y), state: 'rgb' };
  }
  const expr = choice(condition, then.expr, otherwise.expr);
  if (then.type === 'number' && otherwise.type === 'number') return { type: 'number', expr, whole: false };
  return then.type === 'text' && otherwise.type === 'text' ? textValue(expr) : { type: 'data', expr };
}

/** A bare word is a text, and each part of a branch of an `if` is an argument of its own. */
function evaluateArguments([first, ...rest]: Matugen.Expr[], context: Context): Value[] {
  if (first?.kind === 'choice') {
    const condition = test(first.condition, context);
    if (rest.length > 0 && first.then.length !== first.otherwise?.length) {
      throw noMeaning(
        'The branches of this "if" give different numbers of arguments.',
        'Move the "if" around the tag.',
      );
    }
    const [then, otherwise] = [first.then, first.otherwise ?? []].map((parts) =>
      parts.map((part) => evaluate(part, context)),
    ) as [Value[], Value[]];
    const both = then
      .slice(0, otherwise.length)
      .map((one, place) => chosen(condition, one, otherwise[place]!, context));
    return [...both, ...evaluateArguments(rest, context)];
  }
  if (!first) return [];
  const isWord = first.kind === 'path' && first.keys.length === 0;
  if (first.kind === 'path' && !isWord)
    context.report(refused(context.tool, 'as an argument, a path must be a tag of its own'));
  return [isWord ? textValue(literal(first.name)) : evaluate(first, context), ...evaluateArguments(rest, context)];
}

/** No filter reads more, and Matugen ignores the rest. */
const MOST_ARGUMENTS = 2;

function evaluateFiltered({ of, filters: calls }: Matugen.Expr & { kind: 'filtered' }, context: Context): Value {
  const head = evaluate(of, context);
  // The format of an inner chain does not reach the outer one, which ends as hex.
  const start = hasFilters(of) && 'notation' in head ? { ...head, notation: undefined } : head;
  return calls.reduce((input, { name, args: written }) => {
    const lowering = own(filters, name);
    if (!lowering) throw notKnown('filter', name, Object.keys(filters));
    const args = evaluateArguments(written.slice(0, MOST_ARGUMENTS), context);
    return lowering({ input, arg: (place) => argumentAt(args, place, name), count: args.length, context });
  }, start);
}

function evaluateChoice(
  { condition, then, otherwise = [] }: Matugen.Expr & { kind: 'choice' },
  context: Context,
): Value {
  const branch = (parts: Matugen.Expr[]): Expr =>
    joined(parts.flatMap((part) => print(evaluate(part, context), context)));
  return textValue(choice(test(condition, context), branch(then), branch(otherwise)));
}

export function evaluate(expr: Matugen.Expr, context: Context): Value {
  switch (expr.kind) {
    case 'path':
      return evaluatePath(expr, context);
    case 'number':
      return evaluateNumber(expr, context);
    case 'string':
      return evaluateString(expr.written, context);
    case 'text':
      return textValue(literal(expr.text));
    case 'nested':
      return evaluate(expr.of, context);
    case 'arithmetic':
      return evaluateArithmetic(expr, context);
    case 'filtered':
      return evaluateFiltered(expr, context);
    case 'choice':
      return evaluateChoice(expr, context);
  }
}
