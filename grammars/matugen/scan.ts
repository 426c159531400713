import { once } from '../once.js';
import { remember } from '../remember.js';
import { MAX_TAG_LENGTH } from '../tags.js';
import { tagParser } from './parser.js';
import { quoted, STRING } from './patterns.js';
import { readPlainBlock, readPlainOutput } from './shortcut.js';
import { defaultDelimiters, type Delimiters, type Node } from './tree.js';

export interface Syntax {
  delimiters: Delimiters;
  /** A backslash makes a delimiter plain, from version 3 on. */
  escapes: boolean;
  maxDepth: number;
  /** Passes over output tags as if they were text. */
  blocksOnly?: boolean;
}

const plainOutput = remember(readPlainOutput);

const anyOf = (spellings: string[]): string =>
  spellings
    .toSorted((a, b) => b.length - a.length)
    .map(quoted)
    .join('|');

/** Splits a template into text and tags. A faulty tag does not end the scan, so that every fault is reported. */
export function* scan(text: string, { delimiters, escapes, maxDepth, blocksOnly }: Syntax): Generator<Node> {
  const [open, close] = delimiters.expression;
  const [blockOpen, blockClose] = delimiters.block;
  const everyDelimiter = anyOf([open, close, blockOpen, blockClose]);
  const escape = escapes ? `(\\\\(?:${everyDelimiter}|\\\\))|` : '';
  const opener = new RegExp(escape + anyOf([open, blockOpen]), 'g');
  const parser = once(() => tagParser(delimiters));
  const landmark = new RegExp(`${everyDelimiter}|${STRING.source}|["\\\\]`, 'g');
  const isUsual = JSON.stringify(delimiters) === JSON.stringify(defaultDelimiters);
  let faultyUntil = 0;

  /** The text up to the delimiter that closes a tag, past strings and nested tags. */
  function insideFrom(from: number, closer: string): string | { tooDeep: boolean } {
    const ahead = text.slice(from, from + MAX_TAG_LENGTH);
    let [depth, choices] = [0, 0];
    landmark.lastIndex = 0;
    for (let match = landmark.exec(ahead); match; match = landmark.exec(ahead)) {
      const [found] = match;
      if (found === closer && depth === 0) return ahead.slice(0, match.index);
      if (found === open) depth++;
      else if (found === close) depth--;
      else if (found === blockOpen) choices++;
      const isStrayBlock = found === blockOpen && closer === blockClose && depth === 0;
      if (isStrayBlock || found === '"' || found === '\\' || depth < 0 || choices > maxDepth) break;
      if (depth >= maxDepth) return { tooDeep: true };
    }
    return { tooDeep: false };
  }

  function readTag(start: number, isBlock: boolean): Node {
    const [opening, closer] = isBlock ? delimiters.block : delimiters.expression;
    const from = start + opening.length;
    const raw = insideFrom(from, closer);
    if (typeof raw !== 'string') {
      return raw.tooDeep
        ? { kind: 'too-deep', start, end: from }
        : { kind: 'malformed', reason: 'it is not properly closed', start, end: from };
    }
    const end = from + raw.length + closer.length;
    // Later versions have no trim marks, and there `{{-5}}` is a number.
    const trimBefore = raw.startsWith('-') && !(escapes && /^-\d/.test(raw));
    const trimAfter = raw.length > 1 && raw.endsWith('-');
    const inside = raw.slice(Number(trimBefore), raw.length - Number(trimAfter));
    if (!isBlock && blocksOnly) return { kind: 'text', start, end };
    const plain = isUsual && (isBlock ? readPlainBlock : plainOutput)(inside);
    const parsed = plain ? { tag: plain } : parser()(inside, isBlock);
    if ('tag' in parsed) return { kind: 'tag', tag: parsed.tag, trimBefore, trimAfter, start, end };
    // The tags inside a faulty one are tried by themselves, but only one level down: each try reads all that it holds.
    const triesInside = start >= faultyUntil && (raw.includes(open) || raw.includes(blockOpen));
    if (triesInside) faultyUntil = end;
    return { kind: 'malformed', reason: parsed.reason, start, end: triesInside ? from : end };
  }

  for (let offset = 0; offset < text.length;) {
    opener.lastIndex = offset;
    const match = opener.exec(text);
    let start = match?.index ?? text.length;
    if (match?.[0] === open && open === '{{' && text[start + 2] === '{' && text[start + 3] !== '{') {
      // Matugen refuses `{{{`. It evidently means a brace and a tag.
      if (start > offset) yield { kind: 'text', start: offset, end: start };
      yield { kind: 'malformed', reason: 'a third brace follows at once', start, end: start + 1 };
      offset = ++start;
    }
    if (start > offset) yield { kind: 'text', start: offset, end: start };
    if (!match) return;
    const node: Node = match[1] ? { kind: 'escape', start, end: opener.lastIndex } : readTag(start, match[0] !== open);
    yield node;
    offset = node.end;
  }
}
