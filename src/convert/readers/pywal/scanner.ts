// pywal16 from 3.8.11: markers are filled line by line, and doubled braces are halved afterwards.
import type { Lexeme } from '../../../../grammars/lexer.js';
import { lexLines } from '../../../../grammars/pywal/lexer.js';
import { parseMarker } from '../../../../grammars/pywal/marker.js';
import { finder } from '../../../../grammars/tags.js';
import type { Problem } from '../../../diagnostics/diagnostic.js';
import type { Source } from '../../../diagnostics/source.js';
import { pieces } from '../../../template/expressions.js';
import {
  noteAt,
  reading,
  tokenAt,
  unknownReading,
  untilMapped,
  type Document,
  type Part,
  type Reading,
} from '../../document.js';
import { warning } from '../../notes.js';
import type { ReadOptions } from '../../types.js';
import { withLineFeeds } from '../shared/line-ends.js';
import { tagCache, type TagCache } from '../shared/tag-cache.js';
import { builtinSubject, lowerMarker, subjectOf, unknownVariable } from './marker.js';

/** Text in single braces. */
type Pair = Lexeme<string>;

function halveBraces(text: string): string {
  const opened = text.includes('{{') ? text.replaceAll('{{', '{') : text;
  return opened.includes('}}') ? opened.replaceAll('}}', '}') : opened;
}

/** Nothing for text that is no marker. */
function readMarker(written: string, { mapped, variables = {} }: ReadOptions): Reading | undefined {
  const marker = parseMarker(written.slice(1, -1));
  if (!marker) return undefined;
  const { name } = marker;
  const subject = mapped.has(name)
    ? subjectOf(name, 'color')
    : (builtinSubject(name) ?? (Object.hasOwn(variables, name) && subjectOf(name, 'any')));
  if (!subject)
    return unknownReading(
      written,
      warning(() => unknownVariable(name)),
      'text',
    );
  const lowered = lowerMarker(marker, subject);
  if ('fault' in lowered)
    return unknownReading(written, { severity: lowered.fatal ? 'refused' : 'warning', problem: lowered.fault }, 'text');
  return reading(pieces(...lowered.parts), { status: lowered.inexact ? 'guessed' : 'exact', problem: lowered.warning });
}

class LineReader {
  private written = 0;
  private readonly cached: TagCache;

  constructor(
    private readonly text: string,
    private readonly options: ReadOptions,
  ) {
    this.cached = tagCache(options, 'pywal16');
  }

  /** Each marker that stands free fills the first copy of its text in the line, which may be an escaped one. */
  readLine(pairs: Pair[]): Part[] {
    const parts: Part[] = [];
    const free = pairs.filter((pair) => standsFree(this.text, pair));
    if (free.length === pairs.length) {
      for (const pair of pairs) this.fill(pair, this.read(pair), parts);
      return parts;
    }
    const fills = new Map<string, number>();
    for (const { text } of free) fills.set(text, (fills.get(text) ?? 0) + 1);
    for (const pair of pairs) {
      const left = fills.get(pair.text) ?? 0;
      const isFree = standsFree(this.text, pair);
      if (left === 0 && !isFree && !touchesOneSide(this.text, pair)) continue;
      const found = this.read(pair);
      if (!found || found.status === 'unknown') {
        if (isFree) this.fill(pair, found, parts);
      } else if (left === 0) parts.push(noteAt(pair, 'warning', isFree ? misplacedFill : touchingBrace));
      else {
        fills.set(pair.text, left - 1);
        this.fill(pair, found, parts);
      }
    }
    return parts;
  }

  /** The text since the last token. */
  textUpTo(offset: number): string {
    return halveBraces(withLineFeeds(this.text.slice(this.written, offset)));
  }

  private read({ text }: Pair): Reading | undefined {
    return this.cached(text, () => readMarker(text, this.options));
  }

  private fill(pair: Pair, found: Reading | undefined, parts: Part[]): void {
    if (!found) {
      parts.push(noteAt(pair, 'refused', notAMarker));
      return;
    }
    const filled = tokenAt(pair, found);
    const doublesHash = this.text[pair.start - 1] === '#' && pair.text.endsWith(')}');
    if (doublesHash && found.notes.length === 0) filled.notes = [untilMapped(warning(doubledHash))];
    parts.push(this.textUpTo(pair.start), filled);
    this.written = pair.end;
  }
}

export function* lowerWithScanner({ text }: Source, options: ReadOptions): Document {
  const reader = new LineReader(text, options);
  const [nextFeed, nextReturn] = [finder(text, '\n'), finder(text, '\r')];
  let line: Pair[] = [];
  let lineEnd = 0;
  for (const pair of lexLines(text)) {
    if (pair.start >= lineEnd) {
      for (const part of reader.readLine(line)) yield part;
      line = [];
      lineEnd = Math.min(nextFeed(pair.end), nextReturn(pair.end));
    }
    line.push(pair);
  }
  yield* reader.readLine(line);
  yield reader.textUpTo(text.length);
  const lostBrace = text.includes('{{') ? -1 : text.indexOf('}}');
  if (lostBrace >= 0) yield noteAt({ start: lostBrace, end: lostBrace + 2 }, 'warning', halvedClosers);
}

const standsFree = (text: string, { start, end }: Pair): boolean => text[start - 1] !== '{' && text[end] !== '}';

/** Next to a brace without being a plain escape such as `{{color1}}`: the older engines would fill it. */
function touchesOneSide(text: string, { start, end }: Pair): boolean {
  let run = 1;
  while (text[start - run] === '{') run++;
  return run % 2 === 1 && (run > 1 || text[end] === '}');
}

const notAMarker: Problem = {
  code: 'unescaped-brace',
  message: 'This is no marker, so pywal16 would not write the file. The braces are taken as plain text.',
  hint: 'Check that they are meant as text.',
};
const notFilled = (message: string, hint: string): Problem => ({ code: 'marker-not-filled', message, hint });
const touchingBrace = notFilled(
  'pywal16 does not fill a marker that touches another brace, so this stays text.',
  'The older engine fills it: use --from pywal.',
);
const misplacedFill = notFilled(
  'pywal16 fills the escaped copy earlier in this line instead of this marker, so this stays text.',
  'The older engine fills this one: use --from pywal.',
);
const doubledHash: Problem = {
  code: 'doubled-hash',
  message: 'pywal16 prints the result of a call with its own "#", so this renders "##".',
  hint: 'The file was probably written for the older engine: use --from pywal.',
};
const halvedClosers: Problem = {
  code: 'halved-braces',
  message: 'pywal16 prints "}}" as one brace, although the opening braces here are not doubled.',
  hint: 'Add the missing brace to the converted template if both were meant.',
};
