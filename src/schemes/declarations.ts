import type { Color } from '../color/color.js';
import { indexedNames } from '../color/terminal-names.js';
import type { Source } from '../diagnostics/source.js';
import type { StatedColors } from '../palette/types.js';
import { badColor, missingColor, type ColorSyntax } from './field.js';

/** One `name: value` of a line-based format. */
export interface Declaration {
  name: string;
  value: string;
  start: number;
}

/** Every match of a global pattern whose first two groups are a name and a value. */
export const findDeclarations = (text: string, pattern: RegExp): Declaration[] =>
  Array.from(text.replaceAll('\u00A0', ' ').matchAll(pattern), (match) => ({
    name: match[1]!.toLowerCase(),
    value: match[2]!.trim(),
    start: match.index + match[0].length - match[2]!.trimStart().length,
  }));

/** Turns C comments and `!` lines into blanks, so that every offset stays true. */
export const blankComments = (text: string): string =>
  text.replace(/^[ \t]*!.*|\/\*[^]*?(?:\*\/|$(?![^]))/gm, (comment) => comment.replace(/./g, ' '));

export const isIndexedName = (name: string): boolean => /^color\d{1,3}$/.test(name);

interface Expectations {
  syntax: ColorSyntax;
  /** Names that must be present. */
  required: readonly string[];
  /** Names that must be colours where present. Any other is taken only if it is one. */
  known: readonly string[];
}

/** Sorts declarations into roles and indexed colours. The last one of a name wins. */
export function declaredColors(
  source: Source,
  declarations: readonly Declaration[],
  { syntax, required, known }: Expectations,
): Required<Pick<StatedColors, 'roles' | 'indexed'>> {
  const colors = new Map<string, Color>();
  for (const { name, value, start } of declarations) {
    const color = syntax.parse(value);
    if (color) colors.set(name, color);
    else if (isIndexedName(name) || known.includes(name)) {
      throw source.error({ start, end: start + value.length }, badColor(name, value, syntax));
    }
  }
  let count = 0;
  while (colors.has(`color${count}`)) count++;
  const missing = required.find((name) => !colors.has(name));
  if (missing) throw source.error({ start: declarations.at(-1)?.start ?? 0 }, missingColor(missing));
  const indexed = indexedNames(count).map((name) => colors.get(name)!);
  return { roles: Object.fromEntries([...colors].filter(([name]) => !isIndexedName(name))), indexed };
}

/** Names for an unbroken run of indexed colours, up to the highest that is declared. */
export function unbrokenRun(declarations: readonly Declaration[]): string[] {
  const indices = declarations.filter(({ name }) => isIndexedName(name)).map(({ name }) => parseInt(name.slice(5)));
  return indexedNames(indices.reduce((highest, index) => Math.max(highest, index), 0) + 1);
}
