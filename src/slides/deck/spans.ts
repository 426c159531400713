import type { Place } from '../finding.js';
import { paletteUses, tagsIn } from '../theme/inline-markdown.js';
import type { Deck } from './deck.js';

/** The palette entries that the slides name in `span` tags, outside code and comments. */
export function paletteUsesInSlides({ file, frontMatter }: Deck): { path: string[]; place: Place }[] {
  const offset = frontMatter?.end ?? 0;
  const uses: { path: string[]; place: Place }[] = [];
  let closer: string | undefined;
  for (const { index, 0: line } of file.text.slice(offset).matchAll(/^.+/gm)) {
    const text = line.trim();
    if (closer) {
      if (closer === '-->' ? text.includes(closer) : text.startsWith(closer)) closer = undefined;
    } else if (text.startsWith('<!--')) {
      closer = text.includes('-->') ? undefined : '-->';
    } else {
      closer = /^(?:`{3,}(?!.*`)|~{3,})/.exec(text.slice(0, 500))?.[0];
      for (const tag of tagsIn(line)) {
        const place = { source: file, start: offset + index + tag.start, end: offset + index + tag.end };
        uses.push(...paletteUses(tag).map((path) => ({ path, place })));
      }
    }
  }
  return uses;
}
