// Tera's filters are strict about their input, where the canonical ones take whatever can be read as it.
import { isColorName } from '../../../template/scope.js';
import { guess } from '../../notes.js';
import type { Rule, Rules } from '../jinja/language.js';
import { is, type Kind, type Typed } from '../jinja/typed.js';

const NUMBER_FILTERS = ['round', 'abs', 'pluralize'];
const LIST_FILTERS = ['first', 'last', 'nth', 'sort', 'unique', 'slice', 'concat', 'join', 'map', 'filter'];
const LENIENT_FILTERS = ['as_str', 'safe', 'json_encode', 'int', 'float', 'length', 'reverse', 'get', 'default'];

function needOf(filter: string): { what: string; kinds: Kind[] } | undefined {
  if (NUMBER_FILTERS.includes(filter)) return { what: 'a number', kinds: ['int', 'float', 'ratio'] };
  if (LIST_FILTERS.includes(filter)) return { what: 'a list', kinds: ['list'] };
  return LENIENT_FILTERS.includes(filter) ? undefined : { what: 'a string', kinds: ['text', 'color'] };
}

export const refusesText = (filter: string): boolean => needOf(filter)?.kinds.includes('text') === false;

/** A colour that the palette gives, and so a text to Tera. */
export const isPaletteName = ({ free, expr }: Typed): boolean =>
  free === true && expr.kind === 'name' && isColorName(expr.name);

function checking(name: string, rule: Rule): Rule {
  const need = needOf(name);
  if (!need) return rule;
  return {
    params: rule.params,
    lower(input, args, c, given) {
      if (!is(input, 'any', 'mixed', 'undefined', ...need.kinds))
        c.report(
          guess(`Tera's "${name}" needs ${need.what}. This makes a condition false, and elsewhere stops the file.`),
        );
      return rule.lower(input, args, c, given);
    },
  };
}

/** The same filters, each with a warning for an input that is known to be of the wrong kind. */
export const checkingInputs = (filters: Rules): Rules =>
  Object.fromEntries(Object.entries(filters).map(([name, rule]) => [name, checking(name, rule)]));
