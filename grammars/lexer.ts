import { createToken, Lexer } from 'chevrotain';
import { once } from './once.js';
import { spanOf, type Span } from './span.js';

export interface Lexeme<Kind extends string> extends Span {
  kind: Kind;
  text: string;
}

/** A lexer from a table of patterns. The first that matches wins, and together they must match any text. */
export function defineLexer<Kind extends string>(patterns: Record<Kind, RegExp>): (text: string) => Lexeme<Kind>[] {
  const lexer = once(() => {
    const types = Object.entries<RegExp>(patterns).map(([name, pattern]) => createToken({ name, pattern }));
    // Safe mode skips the index of first characters, which costs more to build than it saves on a few patterns.
    return new Lexer(types, { positionTracking: 'onlyOffset', skipValidations: true, safeMode: true });
  });
  return (text) =>
    lexer()
      .tokenize(text)
      .tokens.map((token) => ({ kind: token.tokenType.name as Kind, text: token.image, ...spanOf(token) }));
}
