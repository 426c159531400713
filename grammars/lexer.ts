// The lexer for flat syntaxes, which need no parser. chevrotain's holds all tokens at once, and is slow to load.
import { once } from './once.js';
import type { Span } from './span.js';

export interface Lexeme<Kind extends string> extends Span {
  kind: Kind;
  text: string;
}

/**
 * A lexer from a table of patterns. The first that matches wins, and together they must match any text. What a pattern
 * named `skipped` matches is left out.
 */
export function defineLexer<Kind extends string>(
  patterns: Record<Kind, RegExp>,
): (text: string) => Iterable<Lexeme<Kind>> {
  const rules = once(() =>
    Object.entries<RegExp>(patterns).map(([kind, { source, flags }]) => ({
      kind: kind as Kind,
      pattern: new RegExp(source, `${flags}y`),
    })),
  );

  function lexemeAt(text: string, start: number): Lexeme<Kind> {
    for (const { kind, pattern } of rules()) {
      pattern.lastIndex = start;
      const end = pattern.test(text) ? pattern.lastIndex : start;
      if (end > start) return { kind, text: text.slice(start, end), start, end };
    }
    throw new Error(`No pattern of a lexer matches ${JSON.stringify(text[start])}.`);
  }

  return function* (text) {
    for (let start = 0; start < text.length;) {
      const lexeme = lexemeAt(text, start);
      if (lexeme.kind !== 'skipped') yield lexeme;
      start = lexeme.end;
    }
  };
}
