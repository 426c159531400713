// A quick pass over a deck and the files that it includes, for their tags. It saves `check` from loading the Markdown parser.
import { resolve } from 'node:path';
import { diagnosticsOf } from '../../diagnostics/diagnostic.js';
import type { TextFile } from '../../files/read.js';
import { addIfNew } from '../../util/lookup.js';
import type { Finding, Place } from '../finding.js';
import type { ThemeLibrary } from '../library.js';
import { paletteUses, tagsIn, type PaletteUse, type Tag } from '../theme/inline-markdown.js';
import { deckOptions, type Deck } from './deck.js';
import { includedFile, readCommand } from './commands.js';

/** The lines that may open or close code or a comment, or colour some text. */
const RELEVANT_LINE = /^.*?(?:```|~~~|<!--|-->|class|style).*/gm;
const FENCE = /^(?:`{3,}(?!.*`)|~{3,})/;
const LONGEST_FENCE = 500;

/** A line of a slide, outside code and comments, that may hold tags. */
export interface TaggedLine {
  text: string;
  source: TextFile;
  start: number;
}

type Piece = { line: TaggedLine } | { comment: string; place: Place };

function* piecesOf(source: TextFile, offset: number): Generator<Piece> {
  let closer: string | undefined;
  let opened = 0;
  for (const { index, 0: line } of source.text.slice(offset).matchAll(RELEVANT_LINE)) {
    const [start, text] = [offset + index, line.trim()];
    if (!closer && text.startsWith('<!--')) [closer, opened] = ['-->', start + line.indexOf('<')];
    if (closer === '-->') {
      if (!text.includes(closer)) continue;
      const end = start + line.indexOf(closer);
      closer = undefined;
      yield {
        comment: source.text.slice(opened + '<!--'.length, end),
        place: { source, start: opened, end: end + '-->'.length },
      };
    } else if (closer) {
      // A closing fence has nothing after it.
      if (text.startsWith(closer) && /^(?:`+|~+)$/.test(text)) closer = undefined;
    } else {
      closer = FENCE.exec(text.slice(0, LONGEST_FENCE))?.[0];
      if (line.includes('<')) yield { line: { text: line, source, start } };
    }
  }
}

/** The lines of all slides. Each included file is read once; one that cannot be is added to `faults`. */
export function* taggedLines(deck: Deck, library: ThemeLibrary, faults: Finding[] = []): Generator<TaggedLine> {
  const { commandPrefix } = deckOptions(deck, library);
  const seen = new Set<string>();
  function* linesOf(file: TextFile, offset: number, outer: readonly string[]): Generator<TaggedLine> {
    const chain = [...outer, resolve(file.path)];
    for (const piece of piecesOf(file, offset)) {
      if ('line' in piece) yield piece.line;
      const command =
        'comment' in piece && piece.comment.includes('include') && readCommand(piece.comment, commandPrefix);
      if (!command || command.name !== 'include') continue;
      try {
        const included = includedFile(String(command.value), piece.place, chain, library);
        if (addIfNew(seen, resolve(included.path))) yield* linesOf(included, 0, chain);
      } catch (error) {
        faults.push(...diagnosticsOf(error));
      }
    }
  }
  yield* linesOf(deck.file, deck.frontMatter?.end ?? 0, []);
}

export const placeOfTag = ({ source, start }: TaggedLine, tag: Tag): Place => ({
  source,
  start: start + tag.start,
  end: start + tag.end,
});

/** The palette entries that the slides name in `span` tags. */
export function* paletteUsesInSlides(deck: Deck, library: ThemeLibrary): Generator<PaletteUse> {
  for (const line of taggedLines(deck, library)) {
    for (const tag of tagsIn(line.text)) {
      for (const path of paletteUses(tag)) yield { path, place: placeOfTag(line, tag) };
    }
  }
}
