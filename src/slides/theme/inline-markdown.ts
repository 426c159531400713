// Footers and titles are Markdown, of which presenterm takes one paragraph and two HTML tags.
import { isHex, normalColor, referredName } from './colors.js';

const BLOCK_STARTS = [
  /^ {0,3}(?=#{1,6}(?:[ \t]|$)|>|[-+*](?:[ \t]|$)|```[^`]*$|~~~|\[\^[^\]\s]+\]:)/,
  /^ {0,3}(?=(?:\*[ \t]*){3,}$|(?:-[ \t]*){3,}$|(?:_[ \t]*){3,}$)/,
  /^ {0,3}\d{1,9}(?=[.)](?:[ \t]|$))/,
];
const INDENTED = /^(?: {4}| {0,3}\t)\s*\S/;
const HTML_BLOCK = /^ {0,3}<(?:[!?]|\/?(?:div|p|h[1-6]|hr|ul|ol|li|table|center|pre|script|style)(?:[\s/>]|$))/i;
const ATTRIBUTE = /\s+([a-z_:][\w:.-]*)(?:\s*=\s*(?:"([^"<]*)"|'([^'<]*)'|([^\s"'=<>`]+)))?/gi;
const TAG = new RegExp(`<(/?)([a-z][a-z\\d-]*)((?:${ATTRIBUTE.source})*)\\s*/?>`, 'gi');

export interface Tag {
  start: number;
  end: number;
  name: string;
  closing: boolean;
  attributes: [name: string, value: string][];
}

/** Blanks escapes and code, which are text whatever they hold. Offsets stay true. */
const withoutLiterals = (text: string): string =>
  text.replace(/\\[!-/:-@[-`{-~]|(?<!`)(`{1,3})(?!`).{1,500}?(?<!`)\1(?!`)/g, (literal) => 'x'.repeat(literal.length));

export const tagsIn = (text: string): Tag[] =>
  [...withoutLiterals(text).matchAll(TAG)].map(({ index, 0: whole, 1: closing, 2: name, 3: attributes }) => ({
    start: index,
    end: index + whole.length,
    name: name!,
    closing: closing === '/',
    attributes: [...attributes!.matchAll(ATTRIBUTE)].map((match) => [
      match[1]!,
      match[2] ?? match[3] ?? match[4] ?? '',
    ]),
  }));

const styleRules = (style: string): [string, string][] =>
  style
    .split(';')
    .filter((rule) => rule.trim())
    .map((rule) => [rule.split(':')[0]!.trim(), rule.slice(rule.indexOf(':') + 1).trim()]);

/** The palette entries that a tag needs, as paths in a theme. */
export const paletteUses = ({ attributes }: Tag): string[][] =>
  attributes.flatMap(([name, value]) => {
    if (name === 'class') return [['palette', 'classes', value]];
    const names =
      name === 'style' ? styleRules(value).flatMap(([, color]) => referredName(normalColor(color)) ?? []) : [];
    return names.map((entry) => ['palette', 'colors', entry]);
  });

function isSoundStyle([property, color]: [string, string]): boolean {
  if (property !== 'color' && property !== 'background-color') return false;
  return color.startsWith('#') ? isHex(color.slice(1)) : !isHex(color) && normalColor(color) !== undefined;
}

/** The tags that presenterm refuses. */
function refusedTags(text: string): Tag[] {
  const open: string[] = [];
  return tagsIn(text).filter(({ start, end, name, closing, attributes }) => {
    if (name !== 'span' && name !== 'sup') return true;
    if (closing) return open.pop() !== name;
    // A tag that is alone on its line is a block.
    const isAlone = start <= 3 && text.trim().length === end - start;
    const isSound = attributes.every(
      ([key, value]) => key === 'class' || (key === 'style' && styleRules(value).every(isSoundStyle)),
    );
    if (isSound) open.push(name);
    return isAlone || !isSound;
  });
}

const IMAGE = /!(?=\[[^[\]]*\]\([^()]*\))|<(?=[!?])/g;

/** Why presenterm refuses this line as inline text, if it does. */
export function inlineFault(line: string): string | undefined {
  if (INDENTED.test(line)) return 'four spaces start a code block';
  if (BLOCK_STARTS.some((start) => start.test(line))) return 'it starts like a list, heading, quote or rule';
  const [tag] = refusedTags(line);
  if (tag) return `${line.slice(tag.start, tag.end)} is HTML that presenterm does not take`;
  if (HTML_BLOCK.test(line) || /<!--.*-->/.test(withoutLiterals(line).slice(0, 2000)))
    return 'it holds a block of HTML';
  return withoutLiterals(line).match(IMAGE)?.includes('!') ? 'it holds an image' : undefined;
}

/** The same line, with whatever presenterm would refuse escaped, so that it is drawn as typed. */
export function escapeInline(line: string): string {
  const places = new Set([
    ...BLOCK_STARTS.flatMap((start) => start.exec(line)?.[0].length ?? []),
    ...refusedTags(line).map(({ start }) => start),
    ...[...withoutLiterals(line).matchAll(IMAGE)].map(({ index, 0: mark }) => (mark === '!' ? index + 1 : index)),
    ...(HTML_BLOCK.test(line) ? [line.indexOf('<')] : []),
  ]);
  const escaped = line.replace(/[^]/g, (character, at: number) => (places.has(at) ? `\\${character}` : character));
  return INDENTED.test(line) ? `&#32;${escaped.slice(1)}` : escaped;
}
