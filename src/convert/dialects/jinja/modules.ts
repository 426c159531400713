import { dirname, relative, resolve, sep } from 'node:path';
import { parseTemplate, Unbalanced } from '../../../../grammars/jinja/nest.js';
import { tagsIn, type Block, type Engine, type Item, type Term } from '../../../../grammars/jinja/tree.js';
import { TooDeep } from '../../../../grammars/tags.js';
import { limits } from '../../../io/limits.js';
import type { Source } from '../../../io/source.js';
import { lazy } from '../../../palette/lookup.js';
import { readInclude, templateFolders } from '../../../template/include.js';
import { tooDeep } from '../../../template/parse.js';
import { Refusal } from '../../../template/values.js';
import { Unconvertible, type Lowering } from './lowering.js';
import type { Scope } from './scope.js';

export interface Macro {
  block: Block;
  module: Module;
}

/** One template file. */
export interface Module {
  source: Source;
  items: Item[];
  /** Its own and the imported ones, by the name that calls them: `name` or `namespace.name`. */
  macros: Map<string, Macro>;
  blocks: Map<string, Block>;
  /** Every word in it, so that new names can keep clear of them. */
  words(): ReadonlySet<string>;
  /** The names that its tags read or call. */
  reads(): ReadonlySet<string>;
  /** The names that it sets outside any block, which minijinja's macros see. */
  scope?: Scope;
}

function parse(source: Source, engine: Engine): Item[] {
  try {
    return parseTemplate(source.text, engine, limits.depth);
  } catch (error) {
    if (error instanceof TooDeep) throw tooDeep(source, error.start);
    if (!(error instanceof Unbalanced)) throw error;
    throw source.error(error.span, { code: 'unbalanced-block', message: error.message, hint: error.hint });
  }
}

export function readModule(source: Source, engine: Engine): Module {
  const words = lazy(() => new Set(source.text.match(/\w+/g)));
  const items = parse(source, engine);
  const reads = lazy(() => new Set(tagsIn(items).flatMap((tag) => tag.reads)));
  const module: Module = { source, items, macros: new Map(), blocks: new Map(), words, reads };
  const gather = (item: Item): void => {
    if (item.kind !== 'block') return;
    const { statement } = item.sections[0].head;
    if (statement.kind === 'macro') {
      module.macros.set(engine === 'tera' ? `self.${statement.name}` : statement.name, { block: item, module });
    }
    if (statement.kind === 'block') module.blocks.set(statement.name, item);
    for (const { body } of item.sections) body.forEach(gather);
  };
  module.items.forEach(gather);
  return module;
}

/** The candidates of an `include`, where they are plain texts. */
export function fileNames(term: Term): string[] | undefined {
  const names = (term.kind === 'list' ? term.items : [term]).map((item) => item.kind === 'literal' && item.value);
  return names.length > 0 && names.every((name) => typeof name === 'string') ? names : undefined;
}

/** Both tools name files from their `templates` folder, which a template may be further below. */
function foldersOf({ main, options }: Lowering): string[] {
  const above = main.source.path ? dirname(resolve(main.source.path)).split(sep) : [];
  const root = above.slice(0, above.lastIndexOf('templates') + 1).join(sep);
  const given = templateFolders(undefined, [...(options.includeFolders ?? []), root].filter(Boolean));
  return [...given, ...templateFolders(main.source.path)];
}

export function findModule(name: string, c: Lowering): Module | undefined {
  try {
    const file = readInclude(c.options.includePaths?.[name] ?? name, undefined, foldersOf(c));
    c.spend(100);
    if (!c.modules.has(file.path!)) c.modules.set(file.path!, readModule(file, c.language.engine));
    return c.modules.get(file.path!);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (error.problem.code === 'missing-include') return undefined;
    throw new Unconvertible(error.problem);
  }
}

/** The file that an `import` or `extends` names. */
export function requireModule(term: Term, c: Lowering): Module {
  const [name] = fileNames(term) ?? [];
  if (name === undefined) throw c.unsupported('A file name that is worked out while rendering');
  const module = findModule(name, c);
  if (module) return module;
  const hint = 'Its text is needed for the conversion. Convert the folder that holds both files.';
  throw new Unconvertible({ code: 'missing-include', message: `There is no file "${name}".`, hint });
}

/** The path from the main file's folder, where `#include` starts. */
export function pathFromMain(module: Module, { main }: Lowering): string | undefined {
  const folder = templateFolders(main.source.path).at(-1);
  return folder && relative(folder, module.source.path!).replaceAll(sep, '/');
}
