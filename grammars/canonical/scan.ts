import { remember } from '../remember.js';
import { doesNotBelong, finder, MAX_TAG_LENGTH, nesting, overlongInside, TOO_LONG, TooDeep } from '../tags.js';
import { parseTag, type ParsedTag } from './parser.js';
import { readPlainTag } from './shortcut.js';
import { depthOf, expressionOf, type Scanned } from './tree.js';

// Up to the first `}}` outside a string. Any other brace outside a string means that this is no tag.
const INSIDE = /^(?:[^"'{}\\]|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')*(?=\}\})/;

// Doubled braces around CSS, JSON or another tool's tag nearly always hold one of these, which spares the parser.
const FOREIGN_CHARACTER = /^(?:[\w\s#/|.,()[\]=~+*%<>-]|!=|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')*([:;?@$&^`]?)/;

function parseInside(inside: string, maxDepth: number): ParsedTag {
  const tag = readPlainTag(inside);
  const foreign = tag ? undefined : FOREIGN_CHARACTER.exec(inside)![1];
  if (foreign) return { reason: doesNotBelong(foreign) };
  const parsed = tag ? { tag } : parseTag(inside, maxDepth);
  const expr = 'tag' in parsed && expressionOf(parsed.tag);
  return expr && depthOf(expr) > maxDepth ? { tooDeep: true } : parsed;
}

/**
 * Splits a template into text and tags. Other languages' braces are common in config files, so a faulty tag
 * does not end the scan. Throws `TooDeep` for an expression nested past `maxDepth`.
 */
export function createScanner(maxDepth: number): (text: string) => Generator<Scanned> {
  const parse = remember((inside) => parseInside(inside, maxDepth));
  return (text) => scan(text, parse, maxDepth);
}

function* scan(text: string, parse: (inside: string) => ParsedTag, maxDepth: number): Generator<Scanned> {
  const nextOpen = finder(text, '{{');
  const nextClose = finder(text, '}}');

  const readTag = (start: number): Scanned => {
    const from = start + 2;
    const close = nextClose(from);
    const malformed = (reason: string, end: number): Scanned => ({ kind: 'malformed', reason, start, end });
    if (close === Infinity) return malformed('it is never closed', from);

    const trimBefore = text[from] === '-';
    const isComment = text[from + Number(trimBefore)] === '!';
    const raw = isComment ? text.slice(from, close) : INSIDE.exec(text.slice(from, from + MAX_TAG_LENGTH))?.[0];
    if (raw === undefined) {
      const overlong = overlongInside(text, from);
      const isClosed = close < nextOpen(from);
      if (overlong && isClosed && nesting(overlong) > maxDepth) throw new TooDeep(start);
      if (overlong) return malformed(TOO_LONG, from);
      return isClosed ? malformed('it is not an expression', close + 2) : malformed('it is never closed', from);
    }
    const end = from + raw.length + 2;
    const trimAfter = raw.length > 1 && raw.endsWith('-');
    const inside = raw.slice(Number(trimBefore), raw.length - Number(trimAfter)).trim();
    if (isComment)
      return { kind: 'tag', tag: { kind: 'comment', text: inside.slice(1).trim() }, trimBefore, trimAfter, start, end };

    const parsed = parse(inside);
    if ('tooDeep' in parsed) throw new TooDeep(start);
    if ('tag' in parsed) return { kind: 'tag', tag: parsed.tag, trimBefore, trimAfter, start, end };
    return malformed(parsed.reason, nextOpen(from) < end ? from : end);
  };

  for (let offset = 0; offset < text.length;) {
    let start = Math.min(nextOpen(offset), text.length);
    // In a run of three or more, the last two open the tag.
    while (text[start + 2] === '{') start++;
    if (start > offset) yield { kind: 'text', text: text.slice(offset, start), start: offset, end: start };
    if (start === text.length) return;
    const piece = readTag(start);
    yield piece;
    offset = piece.end;
  }
}
