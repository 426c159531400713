import type { Expr } from '../../../../grammars/canonical/tree.js';
import { noticedNames, parseThemer, type Node, type Part } from '../../../../grammars/themer/parser.js';
import type { Problem } from '../../../io/diagnostic.js';
import type { Source } from '../../../io/source.js';
import { didYouMean } from '../../../io/suggest.js';
import { binary, literal, output, path, pipe, tag } from '../../../template/build.js';
import { isBuiltinName, isColorName } from '../../../template/scope.js';
import type { Rewriter, TokenNotes } from '../../rewriter.js';
import type { DialectOptions } from '../../types.js';
import { listingPieces, type Listing } from './listing.js';

export interface ThemerOptions extends DialectOptions {
  listing?: Listing;
}

type Placeholder = Part & { kind: 'placeholder' };
type Import = Node & { kind: 'import' };

const unnoticed = (name: string): Problem => ({
  code: 'unnoticed-name',
  message: `Themer leaves <${name}> as written, because no blank parts it from the other angle brackets.`,
  hint: `To have it replaced, write {{${name}}}.`,
});

const unknownVariable = (name: string, known: string[]): Problem => ({
  code: 'unknown-name',
  message: `The theme has no variable "${name}", so this stays as written, as in Themer.`,
  hint: didYouMean(name, known) ?? 'Add it to the theme if it is meant as one.',
});

const brokenImport: Problem = {
  code: 'unsupported-import',
  message: 'Themer does not import a path that has a blank in it or another ">" after it, so this stays as written.',
  hint: 'Write {{#include "PATH"}} in its place.',
};

const movedImport: Problem = {
  code: 'moved-import',
  message: 'Themer reads this file from the working directory or your home; hueport reads it from beside the template.',
  hint: 'Convert that file with --from themer too, keep it beside this one, and check the path.',
};

export function lowerThemer(source: Source, out: Rewriter, options: ThemerOptions): void {
  const text = source.text.trimEnd();
  const noticed = noticedNames(text);
  const { variables, includePaths = {} } = options;

  /** Nothing, where the placeholder stays as written. */
  function valueOf(name: string): (TokenNotes & { value: Expr }) | undefined {
    if (!noticed.has(name)) return undefined;
    if (name === 'name') return { value: path('scheme', 'name') };
    if (out.isMapped(name) || (variables && Object.hasOwn(variables, name))) return { value: path(name) };
    if (variables) return undefined;
    if (isColorName(name)) return { value: path(name) };
    // Only the theme can tell a variable from `<leader>` or `<span>`.
    const variable = isBuiltinName(name) ? path('vars', name) : path(name);
    return { value: pipe(variable, 'default', `<${name}>`), status: 'variable' };
  }

  function lowerPlaceholder(node: Placeholder): void {
    const { name } = node;
    if (name === 'vars' && noticed.has(name)) return out.token(node, listingPieces(options.listing ?? {}));
    const found = valueOf(name);
    if (found) return out.token(node, [output(found.value)], found);
    // A closing tag of XML was never meant as a variable.
    if (name.startsWith('/')) return out.text(`<${name}>`);
    const problem = (): Problem =>
      noticed.has(name) ? unknownVariable(name, Object.keys(variables ?? {})) : unnoticed(name);
    out.token(node, [{ kind: 'text', text: `<${name}>` }], { problem });
  }

  function lowerImport(node: Import): void {
    const written = text.slice(node.start + '<import '.length, node.end - 1);
    const parts = node.parts.map((part) => (part.kind === 'text' ? literal(part.text) : valueOf(part.name)?.value));
    const closesLater = /[^>\n]*>/y;
    closesLater.lastIndex = node.end;
    if (!/^\S+$/.test(written) || parts.includes(undefined) || closesLater.test(text))
      return out.unknown(node, brokenImport, 'text');
    if (Object.hasOwn(includePaths, written))
      return out.token(node, [tag({ kind: 'include', file: literal(includePaths[written]!) })]);
    const file = (parts as Expr[]).reduce((left, right) => binary(left, '~', right));
    out.token(node, [tag({ kind: 'include', file })], { status: 'guessed', problem: movedImport });
  }

  for (const node of parseThemer(text)) {
    if (node.kind === 'text') out.text(node.text);
    else if (node.kind === 'import') lowerImport(node);
    else lowerPlaceholder(node);
  }
}
