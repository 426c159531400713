import type { Expr } from '../../grammars/canonical/tree.js';
import type { Lexeme } from '../../grammars/lexer.js';
import { lexLiterals } from '../../grammars/literals/lexer.js';
import { parseHex, toHex, type Color } from '../color/color.js';
import { labDistance, toLab } from '../color/lab.js';
import { Source } from '../io/source.js';
import type { Palette } from '../palette/types.js';
import { format, path, pieces, pipe } from '../template/build.js';
import type { ConvertOptions } from './convert.js';
import { markCanonical } from './dialects/spex.js';
import { isSettled } from './lower.js';
import { namedColors, type NamedColor } from './literal-names.js';
import { plainColor, readRenames } from './rename.js';
import { Rewriter } from './rewriter.js';
import type { Conversion } from './types.js';

/** ΔE76; about twice what the eye can tell apart. */
const NEAR = 5;
const KEY_REACH = 80;

/** One way to read a literal: its colour, and how to write the same notation from a name. */
interface Reading {
  color: Color;
  write(name: string): (string | Expr)[];
  /** The notation leaves no doubt that it is a colour. */
  certain: boolean;
  /** The tag cannot be printed in the same notation. */
  short?: boolean;
}

function hexReadings(literal: string, wantsUpper: boolean): Reading[] {
  const prefix = /^(?:#|0x)?/i.exec(literal)![0];
  const digits = literal.slice(prefix.length);
  // With eight digits, CSS puts the opacity last and most others put it first.
  const starts = digits.length === 6 ? [0] : [0, 2].sort((a, b) => (prefix.length === 2 ? b - a : a - b));
  return starts.map((start) => {
    const own = digits.slice(start, start + 6);
    const cased = (value: Expr): Expr => (wantsUpper && /[A-F]/.test(own) ? pipe(value, 'upper') : value);
    const [head, tail] = [prefix + digits.slice(0, start), digits.slice(start + 6)];
    return {
      color: parseHex(own)!,
      certain: prefix !== '',
      write: (name) =>
        head === '#' ? [cased(plainColor(name)), tail] : [head, cased(format(path(name), 'strip')), tail],
    };
  });
}

function channelReadings(literal: string, before: string): Reading[] {
  const [, r, first = '', g, second = '', b] = /^(\d+)(\D+)(\d+)(\D+)(\d+)$/.exec(literal)!;
  const channels = [r, g, b].map(Number) as [number, number, number];
  const certain = /rgba?\(\s*$/i.test(before);
  // `0 0 0` and `1,1,1` are more often sizes than colours.
  const doubtful = !certain && new Set(channels).size === 1 && channels[0] < 10;
  if (doubtful || channels.some((channel) => channel > 255) || channels.join() !== [r, g, b].join()) return [];
  const write = (name: string): (string | Expr)[] => {
    if (first === second) return [format(path(name), 'rgb', ...(first === ', ' ? [] : [first]))];
    return [path(name, 'red'), first, path(name, 'green'), second, path(name, 'blue')];
  };
  return [{ color: { r: channels[0], g: channels[1], b: channels[2] }, certain, write }];
}

function readingsOf({ kind, text }: Lexeme<string>, before: string, wantsUpper: boolean): Reading[] {
  if (kind === 'hex') return hexReadings(text, wantsUpper);
  if (kind === 'shortHex')
    return [{ color: parseHex(text)!, certain: true, short: true, write: (name) => [plainColor(name)] }];
  return kind === 'channels' ? channelReadings(text, before) : [];
}

/** Where a colour has several names, the one that the line itself uses. */
function chooseName({ names }: NamedColor, before: string): string {
  const words: string[] = before.toLowerCase().match(/[a-z]\w*/g) ?? [];
  return names.find((name) => words.includes(name.toLowerCase())) ?? names[0]!;
}

/** Turns a plain config into a template, by replacing the colours that a palette has. Near ones are only suggested. */
export function convertLiterals(
  config: string | Source,
  palette: Palette,
  options: Pick<ConvertOptions, 'map' | 'target'> = {},
): Conversion<'literals'> {
  const source = typeof config === 'string' ? new Source(config) : config;
  const out = new Rewriter(source, readRenames(options.map), options.target === 'spex');
  const known = namedColors(palette);
  const labs = [...known.values()].map((named) => ({ named, lab: toLab(named.color) }));
  const parts = lexLiterals(source.text);
  const isKnownLower = (part: Lexeme<string>): boolean =>
    part.kind === 'hex' &&
    /[a-f]/.test(part.text) &&
    hexReadings(part.text, false).some(({ color }) => known.has(toHex(color)));
  const hexCase = parts.some(isKnownLower) ? 'lower' : 'upper';

  for (const part of parts) {
    const isCandidate = part.kind !== 'word' && part.kind !== 'other';
    const before = isCandidate
      ? source.text
          .slice(Math.max(0, part.start - KEY_REACH), part.start)
          .split('\n')
          .at(-1)!
      : '';
    const readings = readingsOf(part, before, hexCase === 'lower');
    const reading = readings.find(({ color }) => known.has(toHex(color)));
    const [first] = readings;
    if (first && out.isMapped(part.text)) out.token(part, pieces(...first.write(part.text)));
    else if (reading) {
      const name = chooseName(known.get(toHex(reading.color))!, before);
      const problem = {
        code: 'short-hex',
        message: `${part.text} will be written with six digits.`,
        hint: 'Check that the program takes them.',
      };
      out.token(part, pieces(...reading.write(name)), reading.short ? { status: 'guessed', problem } : {});
    } else {
      const lab = first?.certain ? toLab(first.color) : undefined;
      const near =
        lab &&
        labs
          .filter((one) => labDistance(one.lab, lab) < NEAR)
          .sort((a, b) => labDistance(a.lab, lab) - labDistance(b.lab, lab))[0];
      if (!near) out.text(part.text);
      else {
        const name = chooseName(near.named, before);
        const message = `${part.text} is close to ${name} (${toHex(near.named.color)}), but not equal, so it is left.`;
        out.unknown(
          part,
          { code: 'near-color', message, hint: `To replace it, add --map '${part.text}=${name}'.` },
          'text',
        );
      }
    }
  }
  const { output, ...report } = out.finish();
  const settled = options.target === 'spex' || isSettled(output, source.path);
  return {
    dialect: 'literals',
    evidence: ['it was named with --literals'],
    hexCase,
    output: settled ? output : markCanonical(output),
    ...report,
  };
}
