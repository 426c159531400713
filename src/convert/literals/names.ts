import { toHex, type Color } from '../../color/color.js';
import { labDistance, toLab, type Lab } from '../../color/lab.js';
import { roleNames, slotNames } from '../../palette/names.js';
import type { Palette } from '../../palette/types.js';

export interface NamedColor {
  color: Color;
  /** The likeliest first. */
  names: string[];
}

/** ΔE76; about twice what the eye can tell apart. */
const NEAR = 5;

const FIRST = ['background', 'foreground', 'cursor'];

/** A palette's colours by lower-case hex, with every name that each goes by. */
function namedColors(palette: Palette): Map<string, NamedColor> {
  const { roles = {}, indexed = [], slots = {} } = palette.stated();
  const numbered = (colors: readonly Color[]): [string, Color][] =>
    colors.map((color, index) => [`color${index}`, color]);
  const stated = [
    ...Object.entries(roles).filter(([name]) => FIRST.includes(name)),
    ...Object.entries(slots),
    ...numbered(indexed),
    ...Object.entries(roles),
  ];
  const derived = [
    ...FIRST.map((name) => [name, palette.role(name)] as const),
    ...numbered(palette.indexed()),
    ...roleNames.map((name) => [name, palette.role(name)] as const),
    ...slotNames.map((name) => [name, palette.slot(name)] as const),
    // Black and white are in every palette and in most files, by chance.
  ].filter(([, color]) => color && !['#000000', '#ffffff'].includes(toHex(color)));

  const byHex = new Map<string, NamedColor>();
  for (const [name, color] of [...stated, ...derived]) {
    const hex = toHex(color!);
    if (!byHex.has(hex)) byHex.set(hex, { color: color!, names: [] });
    byHex.get(hex)!.names.push(name);
  }
  return byHex;
}

/** Finds a palette's names for a colour. */
export class ColorNames {
  private readonly byHex: Map<string, NamedColor>;
  private readonly places: { named: NamedColor; lab: Lab }[];

  constructor(palette: Palette) {
    this.byHex = namedColors(palette);
    this.places = [...this.byHex.values()].map((named) => ({ named, lab: toLab(named.color) }));
  }

  exactly(color: Color): NamedColor | undefined {
    return this.byHex.get(toHex(color));
  }

  /** The nearest that could be mistaken for it. */
  near(color: Color): NamedColor | undefined {
    const lab = toLab(color);
    let nearest: NamedColor | undefined;
    let least = NEAR;
    for (const place of this.places) {
      const distance = labDistance(place.lab, lab);
      if (distance < least) [nearest, least] = [place.named, distance];
    }
    return nearest;
  }
}

/** Where a colour has several names, the one that the line itself uses. */
export function chooseName({ names }: NamedColor, before: string): string {
  const words: string[] = before.toLowerCase().match(/[a-z]\w*/g) ?? [];
  return names.find((name) => words.includes(name.toLowerCase())) ?? names[0]!;
}
