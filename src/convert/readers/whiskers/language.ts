// Whiskers: Tera with Catppuccin's colours, a port's variables, and filters of its own.
import { tagsIn } from '../../../../grammars/jinja/tree.js';
import { didYouMean } from '../../../diagnostics/suggest.js';
import { catppuccinNames, isCatppuccinName } from '../../../palette/catppuccin/names.js';
import { call, literal, path } from '../../../template/expressions.js';
import { surprising } from '../../notes.js';
import type { Language, Rules } from '../jinja/language.js';
import type { Lowering } from '../jinja/lowering.js';
import type { Module } from '../jinja/modules.js';
import { is, type Typed } from '../jinja/typed.js';
import { valueOf } from '../jinja/values.js';
import { outputOf } from '../tera/expressions.js';
import { teraLanguage } from '../tera/language.js';
import { keysIn } from './data.js';
import { allFlavors, colorNamed, compared, currentFlavor, Fields } from './fields.js';
import { whiskersFilters, whiskersFunctions, whiskersTests } from './filters.js';
import type { Port } from './front-matter.js';
import { hexFormatter } from './hex-format.js';

/** What differs between building a port and converting it. */
export interface Context {
  /** Whether `flavor` and the bare colour names exist. */
  hasFlavor: boolean;
  /** The axes and the front matter. */
  variables: ReadonlyMap<string, Typed>;
  /** Whether the user may still supply any other name. */
  takesVariables?: boolean;
  /** Those that reach outside the template: `read_file` and `get_env`. */
  functions: Rules;
}

const NO_FLAVOR = 'No flavour is chosen. Give --flavor, or add "flavor" to the matrix.';

function contextName(name: string, port: Port, { hasFlavor, variables, takesVariables }: Context, c: Lowering): Typed {
  const ofFlavor = name === 'flavor' ? currentFlavor : isCatppuccinName(name) && colorNamed(name);
  const isAxis = name !== 'flavor' && port.matrix?.has(name);
  if (name === 'flavors' && !isAxis) return allFlavors;
  if (ofFlavor && hasFlavor && !isAxis) return ofFlavor;
  const variable = variables.get(name);
  if (variable) return { ...variable, present: true };
  if (ofFlavor) return { expr: call('fail', NO_FLAVOR), type: ofFlavor.type, free: true };
  if (!takesVariables) {
    const hint = didYouMean(name, [...variables.keys(), 'flavor', 'flavors', ...catppuccinNames]);
    return {
      expr: call('fail', `There is no variable "${name}". ${hint ?? ''}`.trim()),
      type: { kind: 'any' },
      free: true,
    };
  }
  c.tag.mark('variable');
  return { expr: path('vars', name), type: { kind: 'any' }, free: true };
}

/** A macro sees the port's variables, and not what the template sets under the same names. */
function readInMacros({ macros }: Module, { variables }: Context): string[] {
  const reads = tagsIn([...macros.values()].map(({ block }) => block)).flatMap((tag) => tag.reads);
  return [...new Set(reads)].filter((name) => variables.has(name));
}

export function whiskersLanguage(port: Port, module: Module, context: Context): Language {
  const objects = module.source.text.match(/\bobject\([^{}]*/g) ?? [];
  const objectKeys = objects.flatMap((written) => written.match(/\w+(?=\s*=)/g) ?? []);
  const dataKeys = new Set([...[...port.variables.values()].flatMap(keysIn), ...objectKeys]);
  const fields = new Fields(hexFormatter(port), dataKeys);
  return {
    ...teraLanguage,
    tool: 'Whiskers',
    filters: whiskersFilters(fields),
    tests: whiskersTests,
    functions: { ...teraLanguage.functions, ...whiskersFunctions, ...context.functions },
    unsupported: [...teraLanguage.unsupported, 'urlencode_lzma'],
    reserved: ['catppuccin', 'vars', ...readInMacros(module, context)],
    loadsOneFile: true,
    name: (name, c) => contextName(name, port, context, c),
    key: (of, key, c) => fields.get(of, key, c),
    compared,
    entries: (table, c) => fields.entries(table, c),
    output(term, c) {
      const result = valueOf(term, c);
      if (!is(result, 'color', 'table') || result.free) return outputOf(term, result, c);
      c.report(surprising('Whiskers prints "[object]" for this.', 'Add a field, such as ".hex".'));
      return literal('[object]');
    },
  };
}
