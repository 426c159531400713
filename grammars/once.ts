/** Builds a lexer or parser on first use, so that a command pays only for the grammars it needs. */
export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
