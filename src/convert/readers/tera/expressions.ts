import type { Expr } from '../../../../grammars/canonical/tree.js';
import type { Term, TermOf } from '../../../../grammars/jinja/tree.js';
import { binary, call, choice, index, literal, not, path, pipe } from '../../../template/expressions.js';
import { ITEM } from '../../../template/filters/define.js';
import { isBuiltinName, isColorName } from '../../../template/scope.js';
import { expandSuffix } from '../../../template/suffix.js';
import { guess, rareDifference, refused, surprising, unsupported } from '../../notes.js';
import { plainColor } from '../../vocabulary/canonical.js';
import type { Lowering } from '../jinja/lowering.js';
import { isLoop, keyPath, loopFact, negated } from '../jinja/shared-rules.js';
import { constantOf, is, isNumber, isText, memberOf, typed, type Kind, type Typed } from '../jinja/typed.js';
import { applyRule, argumentsOf, valueOf } from '../jinja/values.js';
import { doubtZero, mayGiveNegativeZero } from '../jinja/zero.js';
import { isPaletteName, refusesText } from './inputs.js';

// Facts that a theme may well mean by these names. Its `terminal` or `scheme` is something else.
const FACTS = ['mode', 'wallpaper', 'alpha', 'colors'];

export function freeName(name: string, c: Lowering): Typed {
  if (name === '__tera_context') throw unsupported('The dump of all variables');
  const isColor = isColorName(name);
  if (!isColor && !Object.hasOwn(c.options.variables ?? {}, name)) c.tag.mark('variable');
  const isTaken = (isBuiltinName(name) && !isColor && !FACTS.includes(name)) || name === ITEM;
  const expr = isTaken ? path('vars', name) : path(name);
  // The plain form goes through `colors`, which may be a variable of the user's.
  const isPlain = isColor && !c.main.readsColors() && !Object.hasOwn(c.options.variables ?? {}, 'colors');
  return { expr, type: { kind: 'any' }, free: true, printed: isPlain ? () => plainColor(name) : undefined };
}

const isPath = (term: Term): boolean => term.kind === 'name' || term.kind === 'member' || term.kind === 'index';

/** What filters are applied to, and those filters from the first on. */
function unpiped(term: Term): { root: Term; filters: string[] } {
  if (term.kind === 'group' && (isPath(term.of) || term.of.kind === 'filter')) return unpiped(term.of);
  if (term.kind !== 'filter') return { root: term, filters: [] };
  const { root, filters } = unpiped(term.of);
  return { root, filters: [...filters, term.name] };
}

/** A path whose presence is in question, so that nobody has to supply it. Nothing if it is certain to be there. */
function optionalPath(term: Term, c: Lowering): Expr | undefined {
  const { expr, free, present } = c.reporting(() => valueOf(term, c)).result;
  if (present || (term.kind === 'member' && isLoop(term.of, c))) return undefined;
  if (expr.kind !== 'name' || !free) return term.kind === 'name' && !free ? undefined : expr;
  const isAlwaysThere = expr.name === 'mode' || expr.name === 'colors' || expandSuffix(expr) !== undefined;
  return isAlwaysThere && !c.scope.find(expr.name) ? path('vars', expr.name) : expr;
}

function ungrouped({ of }: TermOf<'group'>, c: Lowering): Term {
  if (of.kind !== 'unary' || of.operator !== 'not') return of;
  c.report(
    surprising(
      'Tera loses a "not" that stands alone in brackets, and so does the converted template.',
      'Add it again if it was meant.',
    ),
  );
  return of.of;
}

const mayBeText = (term: Term, c: Lowering): boolean => is(c.reporting(() => valueOf(term, c)).result, 'any', 'mixed');

function logic(term: Term, c: Lowering): Typed {
  if (term.kind === 'group') return logic(ungrouped(term, c), c);
  if (term.kind === 'unary' && term.operator === 'not')
    return isEquality(term.of) ? equality(term.of, true, c) : negated(logic(term.of, c), true);
  if (term.kind === 'binary' && (term.operator === 'and' || term.operator === 'or')) {
    const [left, right] = [logic(term.left, c), logic(term.right, c)];
    return typed(binary(left.expr, term.operator, right.expr), is(left, 'bool') && is(right, 'bool') ? 'bool' : 'any');
  }
  const { root, filters } = unpiped(term);
  if (!isPath(root)) {
    const isJoined = root.kind === 'binary' && root.operator === '~';
    if (filters.length === 0 || isJoined) return valueOf(term, c);
    c.report(
      surprising(
        'In a condition, Tera skips the filters after anything but a name, and so does the converted template.',
      ),
    );
    return valueOf(root, c);
  }
  if (refusesText(filters[0] ?? '') && mayBeText(root, c))
    c.report(guess(`In Tera, "${filters[0]}" fails on a string, and that makes this condition false.`));
  const asked = filters[0] === 'default' ? undefined : optionalPath(root, c);
  if (!asked) return valueOf(term, c);
  if (filters.length === 0) return typed(pipe(asked, 'default', false), 'any');
  return typed(binary(call('defined', asked), 'and', valueOf(term, c).expr), 'any');
}

/** A name that is absent counts as false. */
export const condition = (term: Term, c: Lowering): Expr => logic(term, c).expr;

const isEquality = (term: Term): term is TermOf<'binary'> & { operator: '==' | '!=' } =>
  term.kind === 'binary' && (term.operator === '==' || term.operator === '!=');

const mayBeNumber = (value: Typed): boolean => is(value, 'any', 'mixed') && !isPaletteName(value);

/** A number and anything else are neither equal nor unequal, with or without a `not`. */
function equality(term: TermOf<'binary'>, isNegated: boolean, c: Lowering): Typed {
  const sides: [Typed, Typed] = [valueOf(term.left, c), valueOf(term.right, c)];
  const [left, right] = c.language.compared?.(...sides) ?? sides;
  const operator = (term.operator === '==') === isNegated ? '!=' : '==';
  const plain = binary(left.expr, operator, right.expr);
  const other = isNumber(left) ? right : left;
  if (operator === '!=' && [left, right].every(mayBeNumber))
    c.report(rareDifference('If only one of these is a number, Tera takes them to be neither equal nor unequal.'));
  if (operator === '==' || isNumber(left) === isNumber(right)) return typed(plain, 'bool');
  if (is(other, 'any', 'mixed'))
    return typed(binary(binary(pipe(other.expr, 'type'), '==', 'number'), 'and', plain), 'bool');
  c.report(surprising('In Tera a number is neither equal nor unequal to anything else, so this is always false.'));
  return typed(literal(false), 'bool');
}

function arithmetic(left: Typed, operator: '+' | '-' | '*' | '/' | '%', right: Typed, c: Lowering): Typed {
  if (isText(left) || isText(right)) c.report(refused(c.tool, 'text cannot be used in arithmetic'));
  if (operator === '/' && constantOf(right) === 0) {
    c.report(guess('For a division by zero Tera gives the text "NaN", which filters do not take for a number.'));
    return typed(binary(0, '/', 0), 'ratio');
  }
  if (operator === '/' && right.expr.kind !== 'literal')
    c.report(
      rareDifference(
        'If the divisor turns out to be zero, Tera prints "NaN" where the converted template prints "inf".',
      ),
    );
  const either = (kind: Kind): boolean => is(left, kind) || is(right, kind);
  const fractional = either('ratio') || either('mixed') ? 'mixed' : 'int';
  const kind = either('float') ? 'float' : fractional;
  // Tera makes a whole quotient an integer, which has no sign at zero.
  if (kind === 'float' && operator !== '/' && mayGiveNegativeZero(left.expr, operator, right.expr)) doubtZero(c);
  return typed(binary(left.expr, operator, right.expr), operator === '/' ? 'ratio' : kind);
}

/** `~` and JSON write a whole float with `.0`, which printing does not. */
export function withDecimal(value: Typed, c: Lowering): Expr {
  if (is(value, 'mixed'))
    c.report(guess('Tera may write a whole number here with ".0".', 'If it should, add "| decimal".'));
  return is(value, 'float') ? pipe(value.expr, 'decimal') : value.expr;
}

function operation(term: TermOf<'binary'>, c: Lowering): Typed {
  const { operator } = term;
  if (operator === 'and' || operator === 'or') {
    const result = logic(term, c);
    return is(result, 'bool') ? result : typed(choice(result.expr, true, false), 'bool');
  }
  if (operator === '==' || operator === '!=') return equality(term, false, c);
  const [left, right] = [valueOf(term.left, c), valueOf(term.right, c)];
  switch (operator) {
    case '~': {
      const text = (side: Term, value: Typed): Expr => (isPath(side) ? withDecimal(value, c) : value.expr);
      return typed(binary(text(term.left, left), '~', text(term.right, right)), 'text');
    }
    case 'in':
    case 'not in':
      return negated(typed(binary(left.expr, 'in', right.expr), 'bool'), operator === 'not in');
    case '<':
    case '<=':
    case '>':
    case '>=':
      if (isText(left) || isText(right)) c.report(refused(c.tool, 'only numbers can be ordered'));
      return typed(binary(left.expr, operator, right.expr), 'bool');
    case '//':
    case '**':
      throw unsupported(`"${operator}"`);
    default:
      return arithmetic(left, operator, right, c);
  }
}

function negation({ of, operator }: TermOf<'unary'>, c: Lowering): Typed {
  if (operator === '-') return typed(binary(0, '-', valueOf(of, c).expr), 'any');
  if (of.kind === 'binary' && /^[=!<>]/.test(of.operator)) {
    c.report(
      surprising('Outside a condition, Tera loses the "not" before a comparison, and so does the converted template.'),
    );
    return isEquality(of) ? negated(equality(of, true, c), true) : valueOf(of, c);
  }
  return typed(not((isPath(unpiped(of).root) ? logic(of, c) : valueOf(of, c)).expr), 'bool');
}

/** `default` counts only straight after a name. */
function withDefault({ of, args }: TermOf<'filter'>, c: Lowering): Typed {
  const { root, filters } = unpiped(of);
  const asked = isPath(root) && filters.length === 0 ? optionalPath(root, c) : undefined;
  if (!asked) return valueOf(of, c);
  const { type } = c.reporting(() => valueOf(of, c)).result;
  return applyRule('filter', c.language.filters, 'default', typed(asked, type), argumentsOf(args, c), c);
}

function tested(term: TermOf<'test'>, c: Lowering): Typed {
  if (term.name !== 'defined' && term.name !== 'undefined') {
    const result = applyRule('test', c.language.tests, term.name, valueOf(term.of, c), argumentsOf(term.args, c), c);
    return negated(result, term.negated);
  }
  const asked = optionalPath(term.of, c) ?? valueOf(term.of, c).expr;
  return negated(typed(call('defined', asked), 'bool'), term.negated !== (term.name === 'undefined'));
}

export function value(term: Term, c: Lowering): Typed | undefined {
  switch (term.kind) {
    case 'member': {
      if (isLoop(term.of, c) && term.name === 'length') c.report(refused(c.tool, 'a loop has no "length"'));
      const fact = isLoop(term.of, c) ? loopFact(term.name) : undefined;
      if (fact) return fact;
      const of = valueOf(term.of, c);
      const field = c.language.key?.(of, typed(literal(term.name), 'text'), c);
      return field ?? typed(keyPath(of.expr, term.name), memberOf(of.type, term.name));
    }
    case 'index': {
      const [of, key] = [valueOf(term.of, c), valueOf(term.index, c)];
      if (Number(constantOf(key)) < 0) c.report(refused(c.tool, 'a place cannot be negative'));
      return c.language.key?.(of, key, c) ?? typed(index(of.expr, key.expr), memberOf(of.type, constantOf(key)));
    }
    case 'group':
      return valueOf(ungrouped(term, c), c);
    case 'choice':
      return typed(
        choice(
          condition(term.test, c),
          valueOf(term.then, c).expr,
          term.otherwise ? valueOf(term.otherwise, c).expr : '',
        ),
        'any',
      );
    case 'unary':
      return negation(term, c);
    case 'binary':
      return operation(term, c);
    case 'filter':
      return term.name === 'default' ? withDefault(term, c) : undefined;
    case 'test':
      return tested(term, c);
    default:
      return undefined;
  }
}

/** Whether an HTML or XML file escapes what a term gives, if that is text. */
function isEscaped(term: Term): boolean {
  const { root, filters } = unpiped(term);
  if (root.kind === 'body' || filters.at(-1) === 'safe') return false;
  if (filters.some((name) => name !== 'safe' && name !== 'default')) return true;
  return isPath(root) || root.kind === 'literal' || (root.kind === 'call' && !root.of);
}

export const output = (term: Term, c: Lowering): Expr => outputOf(term, valueOf(term, c), c);

/** What an output tag prints for the value of its term. */
export function outputOf(term: Term, result: Typed, c: Lowering): Expr {
  const expr = (result.free && result.printed?.()) || result.expr;
  if (!c.place.escaping) return expr;
  const { root, filters } = unpiped(term);
  if (root.kind === 'list' || filters[0] === 'default' || is(result, 'list'))
    c.report(
      guess('In an HTML or XML file, Tera escapes a default value or a list item twice, and a whole list not at all.'),
    );
  return is(result, 'text', 'any', 'mixed') && isEscaped(term) ? pipe(result.expr, 'escape', 'slash') : expr;
}
