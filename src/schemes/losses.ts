import { toHex, type Color } from '../color/color.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { isGenerated } from '../palette/is-generated.js';
import { otherMode, statesNothing } from '../palette/stated.js';
import type { Facts, Palette } from '../palette/types.js';
import { namedIndexed } from './shared.js';
import type { SchemeWriter } from './types.js';

const LISTED_NAMES = 8;

/** The other facts follow from the colours, or from the format itself. */
const tellingFacts = ['name', 'author', 'slug', 'description', 'wallpaper', 'alpha'] as const;

export interface Written {
  format: string;
  writer: SchemeWriter;
  facts: Facts;
  /** Every colour in the file, as lower-case hex. */
  colors: ReadonlySet<string>;
}

function list(noun: string, names: readonly string[]): string[] {
  if (names.length === 0) return [];
  const more = names.length > LISTED_NAMES ? ` and ${names.length - LISTED_NAMES} more` : '';
  return [`${noun}${names.length > 1 ? 's' : ''} ${names.slice(0, LISTED_NAMES).join(', ')}${more}`];
}

function statedNames(palette: Palette, test: (color: Color) => boolean): string[] {
  const { roles = {}, slots = {}, indexed = [] } = palette.stated();
  const stated = [...Object.entries(roles), ...Object.entries(slots), ...namedIndexed(indexed)];
  return stated.filter(([, color]) => test(color)).map(([name]) => name);
}

/** What another format's source stated, and this one has no place for. */
function lostInTranslation(palette: Palette, { writer: { keeps }, colors }: Written): string[] {
  const { tones = {}, variables = {} } = palette.scheme;
  const other = otherMode(palette.mode);
  const unwritten = statedNames(palette, (color) => !colors.has(toHex(color)));
  return [
    ...list('the colour', unwritten),
    ...(statesNothing(palette.stated(other)) || keeps.includes('modes') ? [] : [`the ${other} mode`]),
    ...(Object.keys(tones).length === 0 || keeps.includes('tones') ? [] : ['the tonal palettes']),
    ...list('the variable', Object.keys(variables)),
  ];
}

/** Says what a file leaves out: a warning for what the source stated, a note for what hueport can derive. */
export function describeLosses(palette: Palette, written: Written): Diagnostic[] {
  const { format, writer, facts } = written;
  if (writer.keeps === 'everything') return [];
  // A format writes back whatever it read, apart from opacity.
  const isOwn = palette.scheme.format === format;
  const isKept = (fact: (typeof tellingFacts)[number]): boolean =>
    !facts[fact] || writer.keeps.includes(fact) || (isOwn && facts[fact] === palette.facts[fact]);
  const translucent = statedNames(palette, (color) => (color.alpha ?? 1) < 1);
  const lost = [
    ...(isOwn ? [] : lostInTranslation(palette, written)),
    ...list('the opacity of the colour', translucent),
    ...tellingFacts.filter((fact) => !isKept(fact)).map((fact) => `the ${fact}`),
  ];
  if (isOwn && lost.length === 0) return [];
  const isMinor = lost.every((item) => item === 'the wallpaper' && isGenerated(palette));
  const leftOut = lost.length > 0 ? ` Left out: ${lost.join('; ')}.` : '';
  return [
    {
      code: 'format-cannot-hold',
      severity: isMinor ? 'info' : 'warning',
      message: `The ${format} format holds only ${writer.holds}.${leftOut}`,
      hint: 'The hueport format keeps the whole palette.',
    },
  ];
}
