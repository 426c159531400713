import { createToken, Lexer, type IToken } from 'chevrotain';
import { once } from './once.js';
import type { Span } from './span.js';

export interface Lexeme<Kind extends string> extends Span {
  kind: Kind;
  text: string;
}

const toLexeme = <Kind extends string>({ tokenType, image, startOffset }: IToken): Lexeme<Kind> => ({
  kind: tokenType.name as Kind,
  text: image,
  start: startOffset,
  end: startOffset + image.length,
});

/**
 * A lexer from a table of patterns. The first that matches wins, and together they must match any text.
 * What a pattern named `skipped` matches is left out.
 */
export function defineLexer<Kind extends string>(patterns: Record<Kind, RegExp>): (text: string) => Lexeme<Kind>[] {
  const lexer = once(() => {
    const types = Object.entries<RegExp>(patterns).map(([name, pattern]) =>
      createToken({ name, pattern, ...(name === 'skipped' && { group: Lexer.SKIPPED }) }),
    );
    // Safe mode skips the index of first characters, which costs more to build than it saves on a few patterns.
    return new Lexer(types, { positionTracking: 'onlyOffset', skipValidations: true, safeMode: true });
  });
  return (text) =>
    lexer()
      .tokenize(text)
      .tokens.map(toLexeme<Kind>);
}
