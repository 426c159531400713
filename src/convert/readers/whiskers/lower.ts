// One canonical template for all that a port writes: the palette is its flavour, and its other axes are variables.
import { isName } from '../../../../grammars/canonical/names.js';
import type { Piece } from '../../../../grammars/canonical/tree.js';
import { tagsIn } from '../../../../grammars/jinja/tree.js';
import type { Source } from '../../../diagnostics/source.js';
import { isCatppuccinName } from '../../../palette/catppuccin/names.js';
import { call, path } from '../../../template/expressions.js';
import { readInclude, templateFolders } from '../../../template/include.js';
import { tooDeep } from '../../../template/parse.js';
import { Refusal } from '../../../template/values.js';
import { isToken, token, type Document, type DocumentToken } from '../../document.js';
import { guess, info, Unconvertible } from '../../notes.js';
import { Replacement } from '../../replacement.js';
import { isTooDeep } from '../../safety.js';
import type { ReadOptions } from '../../types.js';
import type { Language, Rule } from '../jinja/language.js';
import type { Lowering } from '../jinja/lowering.js';
import { capture, END_SET } from '../jinja/macros.js';
import { readModule, type Module } from '../jinja/modules.js';
import { lowerModule } from '../jinja/statements.js';
import { TEXT, typed, type Typed } from '../jinja/typed.js';
import { textIn } from '../shared/expressions.js';
import { dataExpr } from './data.js';
import { defaultTags } from './defaults.js';
import { folded } from './fold.js';
import { portFolders } from './folders.js';
import { readPort, type Port } from './front-matter.js';
import { whiskersLanguage } from './language.js';
import { segmentsWithColors, textWithColors } from './written-colors.js';

/** Names that converted expressions use. */
const TAKEN = ['catppuccin', 'vars', 'primary', 'it', 'loop'];

const MACRO_CALL = /^\{\{-?\s*self::/;

function portFile(name: string, { source: { path: own }, options }: Lowering): string {
  try {
    return readInclude(name, own, templateFolders(own, [...portFolders(own), ...(options.includeFolders ?? [])])).text;
  } catch (error) {
    throw error instanceof Refusal ? new Unconvertible(error.problem, false) : error;
  }
}

/** The converted template will be kept elsewhere, so it takes the file's text along. */
const readFile: Rule = {
  params: ['path'],
  lower(_, [file], c): Typed {
    const name = textIn(file!.expr);
    if (name === undefined) {
      const hint = 'Put every file that it may name in the folder of the converted template.';
      c.report(guess('The file to read is known only while rendering, and its colours stay as they are.', hint));
      return typed(call('read', file!.expr), 'text');
    }
    const text = portFile(name, c);
    const { open, value } = capture('file_text', c);
    c.tag.before.push(open, { kind: 'text', text }, END_SET);
    return { ...value, type: TEXT };
  },
};

/** What stands for the front matter: one tag on each line. */
function opening(port: Port, held: ReadonlyMap<string, string>): DocumentToken {
  const lineEnd = port.source.text.includes('\r\n') ? '\r\n' : '\n';
  const tags = defaultTags(port, held);
  const start = port.source.text.search(/\S/);
  if (tags.some(isTooDeep)) throw tooDeep(port.source, start);
  const pieces = tags.flatMap((piece, place): Piece[] =>
    place < tags.length - 1 ? [{ ...piece, trimAfter: true } as Piece, { kind: 'text', text: lineEnd }] : [piece],
  );
  const names = [...held.keys()].filter((name) => name !== 'whiskers');
  const note = info({
    code: 'port-variables',
    message: `This port's options are now variables, with defaults at the top of the template: ${names.join(', ')}.`,
    hint: `Choose with --set ${names[0]}=VALUE.`,
  });
  return {
    ...token({ start, end: port.bodyStart }, pieces),
    notes: names.length > 0 ? [note] : [],
    blankAfter: lineEnd,
  };
}

/** The values of each listed axis whose name the template never sets, by its canonical name. */
function fixedAxes(
  { matrix }: Port,
  { items }: Module,
  held: ReadonlyMap<string, string>,
): Map<string, readonly string[]> {
  const assigned = new Set(tagsIn(items).flatMap(({ statement }) => ('names' in statement ? statement.names : [])));
  const axes = [...(matrix ?? [])].filter(([name, { isListed }]) => isListed && held.has(name) && !assigned.has(name));
  return new Map(axes.map(([name, { values }]) => [held.get(name)!, values]));
}

export function* lowerWhiskers(source: Source, options: ReadOptions): Document {
  const port = readPort(source);
  const module = readModule(source, 'tera', port.bodyStart);
  const isOfFlavor = (name: string): boolean => name === 'flavor' || isCatppuccinName(name);
  // Without a flavour in its matrix, a port may be meant to run with none, and so to see its own `text` or `base`.
  const hasOwnNames = !port.matrix?.has('flavor') && [...port.variables.keys()].some(isOfFlavor);
  const hasFlavor = !hasOwnNames || module.reads().has('flavor');
  const axes = [...(port.matrix?.keys() ?? [])].filter((name) => name !== 'flavor');
  const stated = [...port.variables.keys()].filter((name) => name !== 'flavors' && !(hasFlavor && isOfFlavor(name)));
  const used = [...axes, ...stated].filter((name) => module.reads().has(name));
  const held = new Map(used.map((name) => [name, isName(name) && !TAKEN.includes(name) ? name : `port_${name}`]));
  const variables = new Map(
    Array.from(held, ([name, spelling]) => {
      const type = axes.includes(name) ? TEXT : dataExpr(port.variables.get(name)!).type;
      return [name, typed(path(spelling), type)];
    }),
  );
  const plain = whiskersLanguage(port, module, {
    hasFlavor,
    variables,
    takesVariables: true,
    functions: { read_file: readFile },
  });
  const language: Language = {
    ...plain,
    text: segmentsWithColors,
    value: (term, c) =>
      term.kind === 'literal' && typeof term.value === 'string'
        ? typed(textWithColors(term.value), 'text')
        : plain.value(term, c),
  };
  if (port.bodyStart > 1) yield opening(port, held);
  const fixed = fixedAxes(port, module, held);
  for (const part of lowerModule(language, module, options)) {
    const isMacroCall =
      isToken(part) && part.status === 'exact' && MACRO_CALL.test(source.text.slice(part.start, part.end));
    yield isMacroCall ? { ...part, replacement: new Replacement(folded(part.replacement.pieces, fixed)) } : part;
  }
}
