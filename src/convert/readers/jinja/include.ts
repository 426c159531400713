import { basename } from 'node:path';
import type { Piece } from '../../../../grammars/canonical/tree.js';
import { tagsIn, type Statement } from '../../../../grammars/jinja/tree.js';
import { comment, literal, tag } from '../../../template/expressions.js';
import { isBuiltinName } from '../../../template/scope.js';
import { own } from '../../../util/lookup.js';
import { guess, info, invalid } from '../../notes.js';
import { pathFrom } from './folders.js';
import type { Lowering } from './lowering.js';
import { expand } from './macros.js';
import { fileNames, findModule, type Module } from './modules.js';
import { Scope } from './scope.js';
import { valueOf } from './values.js';

const include = (name: string): Piece[] => [tag({ kind: 'include', file: literal(name) })];

/** Whether a file, converted by itself, would mean what it means here. */
function standsAlone(module: Module, c: Lowering, seen = new Set<Module>()): boolean {
  if (seen.has(module)) return true;
  seen.add(module);
  const isTera = c.language.engine === 'tera';
  const tags = tagsIn(module.items);
  c.spend(tags.length);
  const dependsOnHere = (name: string): boolean => {
    const binding = c.scope.find(name);
    if (name === 'loop') return !isTera;
    return (
      binding !== undefined &&
      (!isTera || binding.held !== name || isBuiltinName(name) || binding.type.kind === 'float')
    );
  };
  const reachesOut = (statement: Statement): boolean => {
    if (statement.kind === 'set' || statement.kind === 'capture') return statement.global || !isTera;
    const inner = statement.kind === 'include' ? (fileNames(statement.value) ?? []) : [];
    return inner.map((name) => findModule(name, c)).some((file) => file && !standsAlone(file, c, seen));
  };
  // Tera escapes by the name of the file that is rendered, and minijinja by that of each file.
  if (isTera && c.language.escapes(module.source.path!) !== c.place.escaping) return false;
  return !tags.some(({ reads, statement }) => reads.some(dependsOnHere) || reachesOut(statement));
}

function inline(module: Module, c: Lowering): Piece[] {
  if (c.language.engine === 'tera')
    return expand(module, module.items, { module, scope: new Scope('inline', c.scope, 'included') }, c);
  module.scope = c.scope;
  return expand(
    module,
    module.items,
    { module, lineage: [module], escaping: c.language.escapes(module.source.path!) },
    c,
  );
}

/** An include stays one, unless the other file shares more with this one than canonical includes do. */
export function lowerInclude({ value, optional }: Statement & { kind: 'include' }, c: Lowering): Piece[] {
  const names = fileNames(value);
  if (c.language.loadsOneFile && !(names && optional)) throw invalid(c.tool, 'it loads no other template');
  if (!names) {
    c.report(guess('The file to include is known only while rendering.', 'Convert every file that it may name.'));
    return [tag({ kind: 'include', file: valueOf(value, c).expr })];
  }
  for (const name of names) {
    const module = findModule(name, c);
    if (!module) continue;
    const given = own(c.options.includePaths, name);
    const written = given ?? (module.route ??= pathFrom(c.main.source, module.source)) ?? name;
    // `#include` reads nothing above the template's own folder.
    const isReachable = !written.startsWith('../') || given !== undefined;
    if (!isReachable || !standsAlone(module, c)) return inline(module, c);
    const message = `This includes "${basename(name)}", which must be converted too.`;
    c.report(info({ code: 'includes-file', message, hint: 'Convert the folder that holds both.' }));
    return include(written);
  }
  if (optional) {
    c.report(info({ code: 'missing-include', message: `There is no file "${names[0]}", so nothing is included.` }));
    return [comment(`there was no ${names[0]} to include`)];
  }
  c.report(guess(`There is no file "${names[0]}" to include.`, 'Put it, converted, beside the converted template.'));
  return include(own(c.options.includePaths, names[0]!) ?? names[0]!);
}
