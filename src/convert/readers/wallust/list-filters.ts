// minijinja's filters for lists and tables.
import type { Expr } from '../../../../grammars/canonical/tree.js';
import { call, index, literal, pipe } from '../../../template/expressions.js';
import { guess, unsupported } from '../../notes.js';
import type { Given, Rule, Rules } from '../jinja/language.js';
import type { Lowering } from '../jinja/lowering.js';
import { fixedArgument, IT, negated, rearranged } from '../jinja/shared-rules.js';
import {
  collectionOf,
  constantOf,
  is,
  isText,
  itemType,
  joinItems,
  listOf,
  memberOf,
  typed,
  type Typed,
} from '../jinja/typed.js';
import { applyFilter, applyRule, forEachItem, listOfValues, piped, same } from '../jinja/values.js';
import { listExpr } from '../shared/expressions.js';
import { attributeOf, itemAt } from './access.js';
import { printed } from './printing.js';

const positional = (values: (Typed | undefined)[]): Given => values.map((value) => ({ value: value! }));

function plainText(what: string, arg: Typed | undefined): string {
  const text = constantOf(arg);
  if (typeof text !== 'string') throw unsupported(`${what} that is worked out while rendering`);
  return text;
}

/** What items are sorted or told apart by: texts in lower case, unless asked otherwise. */
function keyOf(list: Typed, attribute: Typed | undefined, exact: Typed | undefined, c: Lowering): Expr | undefined {
  const key = forEachItem(itemType(list), c, (item) =>
    attribute ? attributeOf(item, plainText('An attribute', attribute), c) : item,
  );
  if (!is(key, 'text', 'color', 'int', 'float'))
    c.report(guess('wallust may compare these items differently, unless they are all numbers or all strings.'));
  if (is(key, 'text') && !fixedArgument('case_sensitive', exact)) return pipe(key.expr, 'lower');
  return attribute && key.expr;
}

const selection = (byAttribute: boolean, rejects: boolean): Rule => ({
  lower(list, args, c) {
    const [test, ...rest] = args.slice(Number(byAttribute));
    const condition = forEachItem(itemType(list), c, (item) => {
      const value = byAttribute ? attributeOf(item, plainText('An attribute', args[0]), c) : item;
      const holds = test
        ? applyRule('test', c.language.tests, plainText('A test', test), value, positional(rest), c)
        : value;
      return negated(holds, rejects);
    });
    return typed(pipe(list.expr, 'where', condition.expr), listOf(itemType(list)));
  },
});

const extreme = (place: number): Rule => ({
  params: [],
  lower(list, _, c) {
    keyOf(list, undefined, undefined, c);
    return typed(pipe(pipe(list.expr, 'sort'), 'get', place), {
      ...itemType(list),
      optional: !list.type.members?.size,
    });
  },
});

const edge = (place: number): Rule => ({
  params: [],
  lower(list, _, c) {
    const items = is(list, 'table') ? typed(pipe(list.expr, 'map', IT), listOf(itemType(list))) : list;
    return itemAt({ ...items, type: { ...items.type, lazy: false } }, typed(literal(place), 'int'), c);
  },
});

const pairs: Rule = {
  params: [],
  lower(table, _, c) {
    const pair = forEachItem({ kind: 'text' }, c, (key) =>
      listOfValues([key, typed(index(table.expr, key.expr), memberOf(table.type))]),
    );
    return typed(pipe(table.expr, 'map', pair.expr), listOf(pair.type));
  },
};

export const listFilters: Rules = {
  length: same('length', 'int'),
  count: same('length', 'int'),
  first: edge(0),
  last: edge(-1),
  min: extreme(0),
  max: extreme(-1),
  select: selection(false, false),
  reject: selection(false, true),
  selectattr: selection(true, false),
  rejectattr: selection(true, true),
  items: pairs,
  attr: { params: ['key'], lower: (of, [key], c) => itemAt(of, key!, c) },
  sum: {
    params: [],
    lower: (list) => typed(pipe(list.expr, 'sum'), itemType(list).kind === 'any' ? 'int' : itemType(list).kind),
  },
  list: {
    params: [],
    lower: (input) =>
      typed(
        is(input, 'list') && !input.type.optional ? input.expr : pipe(input.expr, 'map', IT),
        listOf(itemType(input)),
      ),
  },
  reverse: {
    params: [],
    lower(input) {
      const expr = pipe(input.expr, 'reverse');
      return is(input, 'list') ? rearranged(expr, input) : typed(expr, isText(input) ? 'text' : 'mixed');
    },
  },
  batch: {
    params: ['count'],
    lower: (list, [count]) => typed(pipe(list.expr, 'batch', count!.expr), listOf(listOf(itemType(list)))),
  },
  dictsort: {
    params: [],
    lower(table, args, c, given) {
      const { expr, type } = pairs.lower(table, args, c, given);
      return typed(pipe(expr, 'sort', pipe(index(IT, 0), 'lower')), type);
    },
  },
  join: {
    params: ['separator?'],
    lower(list, [separator], c) {
      const text = printed(typed(IT, itemType(list)), c);
      return typed(
        piped(text === IT ? list.expr : pipe(list.expr, 'map', text), 'join', separator && printed(separator, c)),
        'text',
      );
    },
  },
  sort: {
    params: ['reverse?', 'case_sensitive?', 'attribute?'],
    lower(list, [reverse, exact, attribute], c) {
      const sorted = piped(list.expr, 'sort', keyOf(list, attribute, exact, c));
      return typed(fixedArgument('reverse', reverse) ? pipe(sorted, 'reverse') : sorted, listOf(itemType(list)));
    },
  },
  unique: {
    params: ['case_sensitive?', 'attribute?'],
    lower: (list, [exact, attribute], c) =>
      typed(piped(list.expr, 'unique', keyOf(list, attribute, exact, c)), listOf(itemType(list))),
  },
  map: {
    lower(list, [filter, ...rest], c, given) {
      const named = (wanted: string): Typed | undefined => given.find(({ name }) => name === wanted)?.value;
      const mapped = forEachItem(itemType(list), c, (item) => {
        if (filter) return applyFilter(plainText('A filter', filter), item, positional(rest), c);
        const value = attributeOf(item, plainText('An attribute', named('attribute')), c);
        return named('default') ? applyFilter('default', value, positional([named('default')]), c) : value;
      });
      return typed(pipe(list.expr, 'map', mapped.expr), listOf(mapped.type));
    },
  },
  chain: {
    lower(list, others) {
      if (![list, ...others].every((one) => is(one!, 'list'))) throw unsupported('A "chain" of anything but lists');
      return others.reduce<Typed>(
        (all, more) => typed(pipe(all.expr, 'concat', more!.expr), listOf(joinItems(all.type.item, more!.type.item))),
        list,
      );
    },
  },
  zip: {
    lower(list, others, c) {
      const lists = [list, ...(others as Typed[])];
      const shortest = pipe(pipe(listExpr(lists.map(({ expr }) => pipe(expr, 'length'))), 'sort'), 'get', 0);
      const row = forEachItem({ kind: 'int' }, c, (place) =>
        typed(
          listExpr(lists.map(({ expr }) => index(expr, place.expr))),
          collectionOf(
            'list',
            lists.map((one, at) => [String(at), itemType(one)]),
          ),
        ),
      );
      return typed(pipe(call('range', 0, shortest), 'map', row.expr), listOf(row.type));
    },
  },
};
