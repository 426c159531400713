import { createToken, Lexer } from 'chevrotain';

/** A module of its own, so that a file whose dialect has no flat lexer does not load chevrotain for it. */
export function buildFlatLexer(patterns: Record<string, RegExp>): Lexer {
  const types = Object.entries(patterns).map(([name, pattern]) =>
    createToken({ name, pattern, ...(name === 'skipped' && { group: Lexer.SKIPPED }) }),
  );
  // Safe mode skips the index of first characters, which costs more to build than it saves on a few patterns.
  return new Lexer(types, { positionTracking: 'onlyOffset', skipValidations: true, safeMode: true });
}
