// The key that a value belongs to, and what that key says about it.
import type { Span } from '../../../../grammars/span.js';
import type { Block, Outline } from './outline.js';

/** A place where a colour is given to a key, as a literal or through a variable. */
export interface Setting extends Span {
  /** Without `$`, `@` or `--` in front. */
  key: string;
  /** Its place among the values of that key, from 0. */
  position: number;
  /** The line before it, back to the previous value. */
  before: string;
  /** The offset of its line. */
  line: number;
  block: Block;
}

/** How far back a key is looked for. */
const REACH = 200;

const ASSIGNMENT = /([\w$@.*+-]+(?:\[[\w ]*\])?)["'\]]?\s*[=:]/g;
/** What stands around a value without being its key. */
const FILLER =
  /(?:\b(?:a?rgba?|hsl|[\w-]+-gradient|alpha|shade|mix|lighter|darker|color|qcolor)\s*\(|\b(?:rgba?|xrdb|dword):|\b(?:to|left|right|top|bottom|solid|dashed|dotted|inset|argb:?)(?![\w-]|["']?\s*[=:])|(?<![\w.[-])\d[\d.]*(?:px|em|deg|%)?(?![\w\]]|["']?\s*[=:]))/gi;

/** `selectedFgColor` and `selected-fg-color` both give selected, fg and color. */
export const wordsOf = (text: string): string[] =>
  text
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/(?:back|fore)ground|(?<!r)[bf]g|colou?rs?|border/g, ' $& ')
    .replace(/\b(light|bright|dark)(?=black|red|green|yellow|blue|magenta|purple|cyan|white)/g, '$1 ')
    .match(/[a-z]+|\d+|\+/g) ?? [];

export const bareKey = (key: string): string => key.replace(/^[^\w]+/, '');

function keyIn(gap: string, isStylesheet: boolean): string | undefined {
  const text = gap.replace(FILLER, ' ');
  const named = /\b(?:name|key|property)="([^"]+)"[^<>]*$/i.exec(text)?.[1];
  const variable = /\b(?:set|set_from_resource|define-color|define)\s+([$@]?[\w.-]+)\s[^=:]*$/.exec(text)?.[1];
  const assigned = [...text.matchAll(ASSIGNMENT)].at(-1)?.[1];
  // polybar's `%{F#ffffff}`
  const inline = { F: 'fg', B: 'bg' }[/%\{([FB])$/.exec(text)?.[1] ?? ''];
  const last = isStylesheet ? undefined : text.match(/[a-z][\w.-]*/gi)?.at(-1);
  const key = inline ?? named ?? assigned ?? (variable?.startsWith('-') ? undefined : variable) ?? last;
  return key === undefined ? undefined : bareKey(key);
}

/** A value with no key of its own continues the list that `previous` is in. */
export function settingAt({ start, end }: Span, previous: Setting | undefined, outline: Outline): Setting {
  const { code, isStylesheet } = outline;
  const from = Math.max(previous?.end ?? 0, start - REACH);
  const gap = code.slice(from, start);
  const lineBreak = gap.lastIndexOf('\n');
  const before = gap.slice(lineBreak + 1);
  const isSameLine = lineBreak < 0 && from === previous?.end;
  const line = isSameLine ? previous.line : from + lineBreak + 1;
  const place = { start, end, before, line, block: outline.blockAt(start) };
  const key = keyIn(before, isStylesheet) ?? keyIn(gap, isStylesheet);
  if (key === undefined && previous) return { ...place, key: previous.key, position: previous.position + 1 };
  // Konsole and others name the section, and call every key `Color`.
  const isGeneric = !isStylesheet && /^(?:colou?r|value|hex)$/i.test(key ?? '') && /^\w+$/.test(place.block.title);
  const isNamedByBlock = isGeneric && /^(?:color\d|(?:back|fore)ground)/i.test(place.block.title);
  return { ...place, key: isNamedByBlock ? place.block.title : (key ?? ''), position: 0 };
}

/** The titles of a block and of those around it, the innermost last. */
export const titlesOf = (block: Block | undefined): string[] =>
  block?.title === undefined ? [] : [...titlesOf(block.parent), block.title].filter(Boolean);

/** The words around a setting (block titles, the line before it, its key), joined by spaces. */
export const contextOf = ({ key, before, block }: Setting): string =>
  wordsOf([...titlesOf(block).slice(-2), before, key].join(' ')).join(' ');
