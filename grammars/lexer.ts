import type { Lexer } from 'chevrotain';
import { buildFlatLexer } from './flat-lexer.js';
import { once } from './once.js';
import type { Span } from './span.js';

export interface Lexeme<Kind extends string> extends Span {
  kind: Kind;
  text: string;
}

/** chevrotain holds all the tokens of its input at once, so a long text is read a window at a time. */
const WINDOW = 512 * 1024;
/** What lies at the end of a window may be a token that was cut short and fell apart, so it is read again. */
const MARGIN = { characters: 32 * 1024, tokens: 3 };

function lexFrom<Kind extends string>(lexer: Lexer, text: string, from: number, length: number): Lexeme<Kind>[] {
  return lexer.tokenize(text.slice(from, from + length)).tokens.map(({ tokenType, image, startOffset }) => ({
    kind: tokenType.name as Kind,
    text: image,
    start: from + startOffset,
    end: from + startOffset + image.length,
  }));
}

function* lexInWindows<Kind extends string>(lexer: Lexer, text: string): Generator<Lexeme<Kind>> {
  let [from, length] = [0, WINDOW];
  while (from + length < text.length) {
    const whole = lexFrom<Kind>(lexer, text, from, length)
      .slice(0, -MARGIN.tokens)
      .filter(({ end }) => end <= from + length - MARGIN.characters);
    yield* whole;
    [from, length] = whole.length > 0 ? [whole.at(-1)!.end, WINDOW] : [from, length + WINDOW];
  }
  yield* lexFrom<Kind>(lexer, text, from, length);
}

/**
 * A lexer from a table of patterns. The first that matches wins, and together they must match any text. None may look
 * behind. What a pattern named `skipped` matches is left out.
 */
export function defineLexer<Kind extends string>(
  patterns: Record<Kind, RegExp>,
): (text: string) => Iterable<Lexeme<Kind>> {
  const lexer = once(() => buildFlatLexer(patterns));
  return (text) => (text.length <= WINDOW ? lexFrom(lexer(), text, 0, WINDOW) : lexInWindows(lexer(), text));
}
