import { defineLexer } from '../lexer.js';
import { once } from '../once.js';

/** Placeholders in the styles that home-made templates use. */
const placeholders = {
  /** `colors.primary.hex` inside any number of braces. */
  path: /\$?\{+[ \t]*colors\.[\w.-]+(?:\([\d. ]*\))?[ \t]*\}+/,
  /** All but the last two of a run of braces. */
  braces: /\{+(?=\{\{)/,
  doubled: /\{\{[ \t]*[a-zA-Z_][\w-]*[ \t]*\}\}/,
  /** Anything else in doubled braces, which may be canonical already. */
  tag: /\{\{(?:[^{}"]|"[^"\n]{0,200}"){0,2000}\}\}/,
  single: /\{[a-zA-Z_][\w-]*(?:\.\w+(?:\([^(){}\n]*\))?){0,20}\}/,
  dollarBraces: /\$\{[a-zA-Z_][\w-]*\}/,
  dollar: /\$[a-zA-Z_]\w*(?:-\w+){0,20}/,
};

export type PlaceholderKind = keyof typeof placeholders;

export const lexLoose = defineLexer({ text: /[^{$]+/, ...placeholders, other: /[{$]/ });

// As the lexer reads them, but a `$` stays with the doubled braces behind it, and a lone `{{` gives its first brace.
const ANY = new RegExp(
  [...Object.values(placeholders), new RegExp(`\\$${placeholders.doubled.source}`), /\{(?=\{)/]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

/** The first different placeholders of a text, in their order. Many times quicker than the lexer. */
export function distinctPlaceholders(text: string, most: number): Set<string> {
  const found = new Set<string>();
  for (const placeholder of text.match(ANY) ?? []) if (found.add(placeholder).size === most) break;
  return found;
}

export function offsetOfPlaceholder(text: string, placeholder: string): number {
  for (const match of text.matchAll(ANY)) if (match[0] === placeholder) return match.index;
  return -1;
}

const wholePatterns = once(() =>
  Object.entries(placeholders).map(
    ([kind, { source }]) => [kind as PlaceholderKind, new RegExp(`^(?:${source})$`)] as const,
  ),
);

/** For one of `distinctPlaceholders`. What fits no pattern alone is some other use of braces. */
export const kindOfPlaceholder = (placeholder: string): PlaceholderKind =>
  wholePatterns().find(([, pattern]) => pattern.test(placeholder))?.[0] ?? 'braces';
