import { toHex, type Color } from '../color/color.js';
import type { Diagnostic } from '../io/diagnostic.js';
import { otherMode, statesNothing } from '../palette/stated.js';
import type { Facts, Palette } from '../palette/types.js';
import { isGenerated, namedIndexed } from './shared.js';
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

function list(kind: string, names: readonly string[]): string[] {
  const more = names.length > LISTED_NAMES ? ` and ${names.length - LISTED_NAMES} more` : '';
  return names.length > 0 ? [`${kind} ${names.slice(0, LISTED_NAMES).join(', ')}${more}`] : [];
}

function lostFromSource(palette: Palette, { writer: { keeps }, colors }: Written): string[] {
  const { roles = {}, slots = {}, indexed = [] } = palette.stated();
  const stated = [...Object.entries(roles), ...Object.entries(slots), ...namedIndexed(indexed)];
  const namesWhere = (test: (color: Color) => boolean): string[] =>
    stated.filter(([, color]) => test(color)).map(([name]) => name);
  const { tones = {}, variables = {} } = palette.scheme;
  const other = otherMode(palette.mode);
  return [
    ...list(
      'the colours',
      namesWhere((color) => !colors.has(toHex(color))),
    ),
    ...list(
      'the opacity of',
      namesWhere((color) => (color.alpha ?? 1) < 1),
    ),
    ...(!statesNothing(palette.stated(other)) && !keeps.includes('modes') ? [`the ${other} mode`] : []),
    ...(Object.keys(tones).length > 0 && !keeps.includes('tones') ? ['the tonal palettes'] : []),
    ...list('the variables', Object.keys(variables)),
  ];
}

/** Says what a file leaves out: a warning for what the source stated, a note for what hueport can derive. */
export function describeLosses(palette: Palette, written: Written): Diagnostic[] {
  const { format, writer, facts } = written;
  if (writer.keeps === 'everything') return [];
  const isOwn = palette.scheme.format === format;
  const isLost = (fact: (typeof tellingFacts)[number]): boolean =>
    !!facts[fact] && !writer.keeps.includes(fact) && !(isOwn && facts[fact] === palette.facts[fact]);
  const lostFacts = list('the', tellingFacts.filter(isLost));
  const lost = isOwn || isGenerated(palette) ? lostFacts : [...lostFromSource(palette, written), ...lostFacts];
  if (isOwn && lost.length === 0) return [];
  const isMinor = lost.length === 0 || (isGenerated(palette) && tellingFacts.filter(isLost).join() === 'wallpaper');
  return [
    {
      code: 'format-cannot-hold',
      severity: isMinor ? 'info' : 'warning',
      message: `The ${format} format holds only ${writer.holds}.${lost.length > 0 ? ` Left out: ${lost.join('; ')}.` : ''}`,
      hint: 'The hueport format keeps the whole palette.',
    },
  ];
}
