const MOST_PARTS = 1000;

/**
 * Completes a lexer's patterns, which all start with `opener`, with one for the text between them. That runs on past
 * the openers that open nothing, so that a flood of them makes few tokens.
 */
export function withText<Kind extends string>(
  opener: '{' | '<',
  patterns: Record<Kind, RegExp>,
): Record<Kind | 'text', RegExp> {
  const sources = Object.values<RegExp>(patterns).map(({ source }) => source);
  const text = new RegExp(`[^](?:[^${opener}]+|(?!${sources.join('|')})[${opener}]){0,${MOST_PARTS}}`);
  return { ...patterns, text };
}
