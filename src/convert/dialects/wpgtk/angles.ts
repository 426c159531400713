// wpgtk before 6.0: `<COLOR8>` and `<keyword>` are replaced as plain text.
import { isName } from '../../../../grammars/canonical/names.js';
import { lexAngles } from '../../../../grammars/pywal/lexer.js';
import type { Source } from '../../../io/source.js';
import { format, path, pieces, pipe } from '../../../template/build.js';
import { isBuiltinName } from '../../../template/scope.js';
import { plainColor } from '../../rename.js';
import type { Rewriter } from '../../rewriter.js';
import { withLineFeeds } from '../pywal/marker.js';

export const ANGLE_COLOR = /<COLOR(?:1[0-5]|\d|ACT|IN)>/;

const windowColors: Record<string, string> = { COLORACT: 'active', COLORIN: 'inactive' };

export const angleColorName = (token: string): string =>
  windowColors[token.slice(1, -1)] ?? token.slice(1, -1).toLowerCase();

/** `keywords` is absent when the user's keywords are not known. */
export function lowerAngles(source: Source, out: Rewriter, keywords: Record<string, unknown> | undefined): void {
  const parts = lexAngles(source.text);
  const closed = new Set(parts.flatMap(({ text }) => (text.startsWith('</') ? text.slice(2, -1) : [])));
  const takesHash = (place: number): boolean =>
    parts[place]?.kind === 'color' && parts[place - 1]?.text.endsWith('#') === true;

  parts.forEach((part, place) => {
    const name = part.text.slice(1, -1);
    if (part.kind === 'color') {
      const color = angleColorName(part.text);
      out.token(part, pieces(takesHash(place) ? plainColor(color) : format(path(color), 'strip')));
    } else if (part.kind === 'keyword' && (out.isMapped(name) || (keywords && Object.hasOwn(keywords, name)))) {
      out.token(part, pieces(path(name)), { status: 'variable' });
    } else if (
      part.kind === 'keyword' &&
      !keywords &&
      isName(name) &&
      !closed.has(name) &&
      !isBuiltinName(name.toLowerCase())
    ) {
      // It may be a keyword or plain text; wpgtk left an undefined one as it stood.
      out.token(part, pieces(pipe(path(name), 'default', part.text)), { status: 'variable' });
    } else out.text(withLineFeeds(takesHash(place + 1) ? part.text.slice(0, -1) : part.text));
  });
}
