/** A stretch of source text, in UTF-16 offsets; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export const spanOf = (token: { startOffset: number; image: string }): Span => ({
  start: token.startOffset,
  end: token.startOffset + token.image.length,
});
