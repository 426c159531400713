import type { Expr } from '../../grammars/canonical/tree.js';
import type { HexCase } from '../color/color.js';
import { parseColor } from '../color/parse.js';
import { allFilters } from './filters/index.js';
import { findFunction } from './functions.js';
import { operations } from './operators.js';
import { argumentCountProblem, unknownFilter, unknownKey, unknownName } from './problems.js';
import { builtinNames, lookUp, type Globals } from './scope.js';
import { expandSuffix } from './suffix.js';
import { checkLength, isColor, isList, isTrue, Table, toNumber, toText, Unresolved, type Value } from './values.js';

export interface Environment {
  globals: Globals;
  /** `set` and loop variables, innermost last. */
  frames: Map<string, Value>[];
  hexCase: HexCase;
}

/** Throws `Unresolved` where the tag must stay as written, and `Refusal` past a limit. */
export function evaluate(expr: Expr, env: Environment): Value {
  switch (expr.kind) {
    case 'literal':
      return expr.value;
    case 'list':
      return expr.items.map((item) => evaluate(item, env));
    case 'name':
      return evaluateName(expr, env);
    case 'member':
      return member(evaluate(expr.of, env), expr.name, env);
    case 'index':
      return element(evaluate(expr.of, env), evaluate(expr.index, env), env);
    case 'call':
      return evaluateCall(expr, env);
    case 'filter':
      return evaluateFilter(expr, env);
    case 'unary':
      return expr.operator === 'not' ? !isTrue(evaluate(expr.of, env)) : -toNumber(evaluate(expr.of, env));
    case 'choice':
      return evaluate(isTrue(evaluate(expr.test, env)) ? expr.then : expr.otherwise, env);
    case 'binary': {
      const left = evaluate(expr.left, env);
      if (expr.operator === 'and') return isTrue(left) ? evaluate(expr.right, env) : left;
      if (expr.operator === 'or') return isTrue(left) ? left : evaluate(expr.right, env);
      return operations[expr.operator](left, evaluate(expr.right, env), env.hexCase);
    }
  }
}

function find(name: string, { frames, globals }: Environment): Value | undefined {
  const frame = frames.findLast((candidate) => candidate.has(name));
  return frame ? frame.get(name) : lookUp(globals, name);
}

function evaluateName(expr: Expr & { kind: 'name' }, env: Environment): Value {
  const value = find(expr.name, env);
  if (value !== undefined) return value;
  const spelledOut = expandSuffix(expr);
  if (spelledOut && find(spelledOut.of.name, env) !== undefined) return evaluate(spelledOut, env);
  const { frames, globals } = env;
  const known = (): string[] => [
    ...frames.flatMap((frame) => [...frame.keys()]),
    ...globals.variables.keys(),
    ...builtinNames(),
  ];
  throw new Unresolved(() => unknownName(expr.name, known()), true);
}

function stated(expr: Expr, env: Environment): Value | undefined {
  try {
    return evaluate(expr, { ...env, globals: { ...env.globals, statedOnly: true } });
  } catch (error) {
    if (error instanceof Unresolved && error.missing) return undefined;
    throw error;
  }
}

function evaluateCall(expr: Expr & { kind: 'call' }, env: Environment): Value {
  const spelledOut = expandSuffix(expr);
  if (spelledOut) return evaluate(spelledOut, env);
  const definition = findFunction(expr.name);
  const problem = definition ? argumentCountProblem(expr.name, definition, expr.args.length) : unknownFilter(expr.name);
  if (problem) throw new Unresolved(() => problem);
  return definition!.call({
    values: () => expr.args.map((arg) => evaluate(arg, env)),
    stated: () => stated(expr.args[0]!, env),
  });
}

function evaluateFilter({ of, name, args }: Expr & { kind: 'filter' }, env: Environment): Value {
  if (name === 'default' && args.length === 1) return stated(of, env) ?? evaluate(args[0]!, env);
  return applyFilter(
    name,
    evaluate(of, env),
    args.map((arg) => evaluate(arg, env)),
    env,
  );
}

function applyFilter(name: string, input: Value, args: Value[], env: Environment): Value {
  const filter = allFilters().get(name);
  if (!filter) throw new Unresolved(() => unknownFilter(name), true);
  const problem = argumentCountProblem(name, filter, args.length);
  if (problem) throw new Unresolved(() => problem);
  const result = filter.run(input, args, env);
  if (typeof result === 'string') checkLength(result.length);
  return result;
}

const MODES = ['default', 'dark', 'light'];

/** A key of a table; for anything else a mode, or a filter with no arguments. */
function member(of: Value, name: string, env: Environment): Value {
  if (of instanceof Table) {
    const value = of.get(name);
    if (value === undefined) throw new Unresolved(() => unknownKey(name, of.keys()), true);
    return value;
  }
  if (MODES.includes(name) && (isColor(of) || typeof of === 'string')) {
    // A colour with one value, such as a variable, has it in both modes.
    if (typeof of === 'string' || !of.inMode || name === 'default') return of;
    const color = of.inMode(name === 'dark' ? 'dark' : 'light');
    if (!color) throw new Unresolved(() => unknownKey(name, []), true);
    return color;
  }
  // A variable may stand in for a colour with a word such as `none`.
  if (name === 'hex' && typeof of === 'string' && !parseColor(of)) return of;
  return applyFilter(name, of, [], env);
}

function element(of: Value, key: Value, env: Environment): Value {
  if (typeof key !== 'number' || of instanceof Table) return member(of, toText(key, env.hexCase), env);
  const value = (isList(of) ? of : [...toText(of, env.hexCase)]).at(key);
  if (value === undefined) throw new Unresolved(() => unknownKey(String(key), []), true);
  return value;
}
