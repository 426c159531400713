// pywal16 from 3.8.11: markers are filled line by line, and doubled braces are halved afterwards.
import type { Lexeme } from '../../../../grammars/lexer.js';
import { lexLines } from '../../../../grammars/pywal/lexer.js';
import { parseMarker } from '../../../../grammars/pywal/marker.js';
import { remember } from '../../../../grammars/remember.js';
import type { Source } from '../../../io/source.js';
import { pieces } from '../../../template/build.js';
import type { Rewriter } from '../../rewriter.js';
import type { DialectOptions } from '../../types.js';
import { builtinSubject, lowerMarker, subjectOf, unknownVariable, withLineFeeds, type Lowered } from './marker.js';

type Part = Lexeme<string>;

const halveBraces = (text: string): string =>
  /[{}]/.test(text) ? text.replaceAll('{{', '{').replaceAll('}}', '}') : text;

const lowerBuiltin = remember((pair): Lowered | undefined => {
  const marker = parseMarker(pair.slice(1, -1));
  const subject = marker && builtinSubject(marker.name);
  return subject && lowerMarker(marker, subject);
});

export function lowerWithScanner(source: Source, out: Rewriter, { variables = {} }: DialectOptions): void {
  const { text } = source;
  const standsFree = ({ start, end }: Part): boolean => text[start - 1] !== '{' && text[end] !== '}';
  let written = 0;
  const writeTextUpTo = (offset: number, resume: number): void => {
    out.text(halveBraces(withLineFeeds(text.slice(written, offset))));
    written = resume;
  };

  const resolve = (pair: Part): Lowered | string | undefined => {
    const marker = parseMarker(pair.text.slice(1, -1));
    if (!marker) return undefined;
    const { name } = marker;
    if (out.isMapped(name)) return lowerMarker(marker, subjectOf(name, 'color'));
    return (
      lowerBuiltin(pair.text) ?? (Object.hasOwn(variables, name) ? lowerMarker(marker, subjectOf(name, 'any')) : name)
    );
  };

  const lowerLine = (pairs: Part[]): void => {
    // Each marker that stands free fills the first copy of its text in the line, which may be an escaped one.
    const fills = new Map<string, number>();
    for (const pair of pairs) if (standsFree(pair)) fills.set(pair.text, (fills.get(pair.text) ?? 0) + 1);
    for (const pair of pairs) {
      const left = fills.get(pair.text);
      if (left === undefined && !touchesOneSide(text, pair)) continue;
      const lowered = resolve(pair);
      if (typeof lowered === 'object' && 'parts' in lowered) {
        if (!left) {
          if (standsFree(pair) || touchesOneSide(text, pair))
            out.warn(pair, standsFree(pair) ? misplacedFill : touchingBrace);
          continue;
        }
        fills.set(pair.text, left - 1);
        writeTextUpTo(pair.start, pair.end);
        const doubled = text[pair.start - 1] === '#' && pair.text.endsWith(')}');
        out.token(pair, pieces(...lowered.parts), {
          status: lowered.inexact ? 'guessed' : 'exact',
          problem: lowered.warning ?? (doubled ? doubledHash : undefined),
        });
      } else if (standsFree(pair)) {
        if (lowered === undefined) out.refuse(pair, notAMarker);
        else {
          writeTextUpTo(pair.start, pair.end);
          const problem = typeof lowered === 'string' ? () => unknownVariable(lowered) : lowered.fault;
          out.unknown(pair, problem, 'text');
          if (typeof lowered === 'object' && lowered.fatal) out.refuse(pair, problem);
        }
      }
    }
  };

  let line: Part[] = [];
  for (const part of lexLines(text)) {
    if (part.kind === 'pair') line.push(part);
    if (line.length === 0 || part.kind !== 'text' || !/[\r\n]/.test(part.text)) continue;
    lowerLine(line);
    line = [];
  }
  lowerLine(line);
  writeTextUpTo(text.length, text.length);
  const lostBrace = text.includes('{{') ? -1 : text.indexOf('}}');
  if (lostBrace >= 0) out.warn({ start: lostBrace, end: lostBrace + 2 }, halvedClosers);
}

/** Next to a brace without being a plain escape such as `{{color1}}`: the older engines would fill it. */
function touchesOneSide(text: string, { start, end }: Part): boolean {
  let run = 1;
  while (text[start - run] === '{') run++;
  return run % 2 === 1 && (run > 1 || text[end] === '}');
}

const notAMarker = {
  code: 'unescaped-brace',
  message: 'This is no marker, so pywal16 would not write the file. The braces are taken as plain text.',
  hint: 'Check that they are meant as text.',
};
const touchingBrace = {
  code: 'marker-not-filled',
  message: 'pywal16 does not fill a marker that touches another brace, so this stays text.',
  hint: 'The older engine fills it: use --from pywal.',
};
const misplacedFill = {
  code: 'marker-not-filled',
  message: 'pywal16 fills the escaped copy earlier in this line instead of this marker, so this stays text.',
  hint: 'The older engine fills this one: use --from pywal.',
};
const doubledHash = {
  code: 'doubled-hash',
  message: 'pywal16 prints the result of a call with its own "#", so this renders "##".',
  hint: 'The file was probably written for the older engine: use --from pywal.',
};
const halvedClosers = {
  code: 'halved-braces',
  message: 'pywal16 prints "}}" as one brace, although the opening braces here are not doubled.',
  hint: 'Add the missing brace to the converted template if both were meant.',
};
