import type { Expr } from '../../../../grammars/canonical/tree.js';
import { binary, call, choice, index, literal, member, path, pipe } from '../../../template/expressions.js';
import { guess, refused } from '../../notes.js';
import { noteClusters } from '../jinja/clusters.js';
import type { Rule, Rules } from '../jinja/language.js';
import type { Lowering } from '../jinja/lowering.js';
import {
  EMPTY,
  endsWith,
  fixedArgument,
  hasType,
  IT,
  keyPath,
  numberTests,
  rearranged,
  startsWith,
  test,
} from '../jinja/shared-rules.js';
import { is, join, joinItems, listOf, memberOf, typed, type Kind, type Type, type Typed } from '../jinja/typed.js';
import { piped, same } from '../jinja/values.js';
import { listExpr } from '../shared/expressions.js';
import { withDecimal } from './expressions.js';
import { checkingInputs, isPaletteName } from './inputs.js';

const rule = (
  params: string[],
  result: Kind | Type,
  lower: (input: Expr, ...args: (Expr | undefined)[]) => Expr,
): Rule => ({
  params,
  lower: (input, args) => typed(lower(input.expr, ...args.map((arg) => arg?.expr)), result),
});

/** A few filters read `\n` and `\t` in an argument, although strings have no escapes. */
const withEscapes = (arg: Expr | undefined): Expr | undefined =>
  arg?.kind === 'literal' && typeof arg.value === 'string'
    ? literal(arg.value.replaceAll('\\n', '\n').replaceAll('\\t', '\t'))
    : arg;

const replacing = (...pairs: [string, string][]): Rule =>
  rule([], 'text', (text) => pairs.reduce((inner, [from, to]) => pipe(inner, 'replace', from, to), text));

/** The key that `attribute` names, of each item of a list. */
function attributeOf(list: Typed, attribute: Typed | undefined, c: Lowering): Typed | undefined {
  if (!attribute) return undefined;
  const keys = String(fixedArgument('attribute', attribute));
  const { key } = c.language;
  if (!key) return typed(keyPath(IT, keys), 'any');
  return keys.split('.').reduce((of, name) => key(of, typed(literal(name), 'text'), c), typed(IT, memberOf(list.type)));
}

/** Past the end of a list there is an empty text. */
const itemAt = (list: Typed, place: Expr): Typed =>
  typed(pipe(list.expr, 'get', place, ''), memberOf(list.type, place.kind === 'literal' ? place.value : undefined));

const holdsFloats = ({ kind, item }: Type): boolean =>
  kind === 'float' || kind === 'mixed' || (item !== undefined && holdsFloats(item));

function truncated(text: Expr, length = literal(255), end = literal('…')): Expr {
  const cut = pipe(text, 'slice', 0, length);
  if (end.kind === 'literal' && end.value === '') return cut;
  return binary(cut, '~', choice(binary(pipe(text, 'length'), '>', length), end, ''));
}

const textFilters: Rules = {
  upper: same('upper', 'text'),
  lower: same('lower', 'text'),
  capitalize: same('capitalize', 'text'),
  title: rule([], 'text', (text) => pipe(text, 'capitalize', 'word')),
  trim: same('trim', 'text'),
  trim_start: rule([], 'text', (text) => pipe(text, 'trim', 'start')),
  trim_end: rule([], 'text', (text) => pipe(text, 'trim', 'end')),
  trim_start_matches: rule(['pat'], 'text', (text, part) => piped(text, 'trim', 'start', withEscapes(part))),
  trim_end_matches: rule(['pat'], 'text', (text, part) => piped(text, 'trim', 'end', withEscapes(part))),
  replace: same('replace', 'text', ['from', 'to']),
  truncate: {
    params: ['length?', 'end?'],
    lower(text, [length, end], c) {
      if (!isPaletteName(text)) noteClusters(text, c);
      return typed(truncated(text.expr, length?.expr, end?.expr), 'text');
    },
  },
  wordcount: rule([], 'int', (text) => pipe(pipe(text, 'split'), 'length')),
  split: rule(['pat'], listOf({ kind: 'text' }), (text, separator) => piped(text, 'split', withEscapes(separator))),
  addslashes: replacing(['\\', '\\\\'], ['"', '\\"'], ["'", "\\'"]),
  linebreaksbr: replacing(['\r\n', '<br>'], ['\n', '<br>']),
  escape: rule([], 'text', (text) => pipe(text, 'escape', 'slash')),
  escape_xml: rule([], 'text', (text) => pipe(text, 'escape', 'xml')),
  urlencode: rule([], 'text', (text) => pipe(text, 'url_encode', '/-._~%')),
  urlencode_strict: rule([], 'text', (text) => pipe(text, 'url_encode', '')),
  as_str: rule([], 'text', (value) => binary(value, '~', EMPTY)),
  safe: { params: [], lower: (input) => input },
  indent: {
    params: ['prefix?', 'first?', 'blank?'],
    lower({ expr }, [prefix, first, blank], c) {
      const text = c.source.text.includes('\r\n') ? pipe(expr, 'replace', '\r\n', '\n') : expr;
      const skip = fixedArgument('blank', blank) ? 'none' : 'blank';
      return typed(pipe(text, 'indent', prefix?.expr ?? '    ', first?.expr ?? false, skip), 'text');
    },
  },
  slugify: {
    params: [],
    lower({ expr }, _, c) {
      c.report(guess('"slugify" differs for accents: Tera turns "é" into "e", and hueport into "-".'));
      const spaced = pipe(pipe(expr, 'lower'), 'map', choice(pipe(IT, 'matches', '[a-z0-9]'), IT, ' '));
      return typed(pipe(pipe(pipe(spaced, 'join'), 'split'), 'join', '-'), 'text');
    },
  },
  json_encode: {
    params: ['pretty?'],
    lower(input, [pretty], c) {
      if (is(input, 'float', 'mixed')) return typed(binary(withDecimal(input, c), '~', EMPTY), 'text');
      if (holdsFloats(input.type)) c.report(guess('In JSON, Tera writes a whole float with ".0".'));
      return typed(piped(input.expr, 'json', fixedArgument('pretty', pretty) ? '  ' : undefined), 'text');
    },
  },
};

const numberFilters: Rules = {
  int: rule(['default?', 'base?'], 'int', (value, fallback, base) => piped(value, 'int', fallback ?? 0, base)),
  float: rule(['default?'], 'float', (value, fallback) => pipe(value, 'number', fallback ?? 0)),
  abs: { params: [], lower: ({ expr, type }) => typed(pipe(expr, 'abs'), type) },
  pluralize: rule(['singular?', 'plural?'], 'text', (count, one, many) =>
    choice(binary(pipe(count, 'abs'), '==', 1), one ?? '', many ?? 's'),
  ),
  round: {
    params: ['method?', 'precision?'],
    lower({ expr }, [method, places], c) {
      const how = fixedArgument('method', method) ?? 'common';
      if (how !== 'common' && how !== 'floor' && how !== 'ceil')
        c.report(refused(c.tool, `there is no method "${String(how)}"`));
      const rounding = how === 'floor' ? 'down' : 'up';
      const args = how === 'floor' || how === 'ceil' ? [places?.expr ?? 0, rounding] : [places?.expr];
      return typed(piped(expr, 'round', ...args), 'float');
    },
  },
};

const listFilters: Rules = {
  length: same('length', 'int'),
  join: rule(['sep?'], 'text', (list, separator) => piped(list, 'join', withEscapes(separator))),
  reverse: { params: [], lower: ({ expr, type }) => typed(pipe(expr, 'reverse'), { ...type, members: undefined }) },
  first: { params: [], lower: (list) => itemAt(list, literal(0)) },
  last: { params: [], lower: (list) => itemAt(list, literal(-1)) },
  nth: { params: ['n'], lower: (list, [place]) => itemAt(list, place!.expr) },
  slice: {
    params: ['start?', 'end?'],
    lower: (list, [start, end]) => rearranged(piped(list.expr, 'slice', start?.expr ?? 0, end?.expr), list),
  },
  concat: {
    params: ['with'],
    lower(list, [more]) {
      const added = is(more!, 'list') ? more!.type.item : more!.type;
      const own = is(list, 'list') ? list.type.item : memberOf(list.type);
      return typed(pipe(list.expr, 'concat', more!.expr), listOf(joinItems(own, added)));
    },
  },
  sort: {
    params: ['attribute?'],
    lower: (list, [key], c) => rearranged(piped(list.expr, 'sort', attributeOf(list, key, c)?.expr), list),
  },
  unique: {
    params: ['attribute?', 'case_sensitive?'],
    lower(list, [attribute, exact], c) {
      const key = attributeOf(list, attribute, c)?.expr;
      return rearranged(
        piped(list.expr, 'unique', fixedArgument('case_sensitive', exact) ? key : pipe(key ?? IT, 'lower')),
        list,
      );
    },
  },
  map: {
    params: ['attribute'],
    lower(list, [attribute], c) {
      const key = attributeOf(list, attribute, c)!;
      const values = pipe(list.expr, 'map', pipe(key.expr, 'default', null));
      return typed(pipe(values, 'where', binary(IT, '!=', null)), listOf(key.type));
    },
  },
  filter: {
    params: ['attribute', 'value?'],
    lower(list, [attribute, wanted], c) {
      const key = pipe(attributeOf(list, attribute, c)!.expr, 'default', null);
      return rearranged(
        pipe(list.expr, 'where', wanted ? binary(key, '==', wanted.expr) : binary(key, '!=', null)),
        list,
      );
    },
  },
  get: rule(['key', 'default?'], 'any', (table, key, fallback) =>
    fallback ? pipe(table, 'get', key!, fallback) : index(table, key!),
  ),
};

export const filters: Rules = checkingInputs({
  ...textFilters,
  ...numberFilters,
  ...listFilters,
  default: {
    params: ['value'],
    lower: ({ expr, type }, [fallback]) => typed(pipe(expr, 'default', fallback!.expr), join(type, fallback!.type)),
  },
});

export const tests: Rules = {
  ...numberTests,
  string: hasType('text'),
  number: hasType('number'),
  iterable: test([], ({ expr }) => binary(pipe(expr, 'type'), 'in', listExpr([literal('list'), literal('table')]))),
  object: hasType('table'),
  starting_with: test(['start'], ({ expr }, start) => startsWith(expr, start!)),
  ending_with: test(['end'], ({ expr }, end) => endsWith(expr, end!)),
  containing: test(['part'], ({ expr }, part) => binary(part!, 'in', expr)),
  matching: test(['pattern'], ({ expr }, pattern) => pipe(expr, 'matches', pattern!)),
};

export const functions: Rules = {
  range: rule(['end', 'start?', 'step_by?'], listOf({ kind: 'int' }), (_, end, start, step) =>
    call('range', start ?? 0, end!, ...(step ? [step] : [])),
  ),
  get_env: {
    params: ['name', 'default?'],
    lower(_, [name, fallback], c) {
      const key = String(fixedArgument('name', name));
      c.report(
        guess(
          `A template cannot read the environment, so "${key}" is now a variable.`,
          `Give it with --set ${key}="$${key}".`,
        ),
      );
      const variable = member(path('vars'), key);
      return typed(fallback ? pipe(variable, 'default', fallback.expr) : variable, 'any');
    },
  },
};
