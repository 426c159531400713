// Names that a config gives its colours itself, such as `color4`, `regular4`, `base0D` or `mauve`.
import { ansiNames } from '../../../color/terminal-names.js';
import { catppuccinNames } from '../../../palette/catppuccin/names.js';
import { isRoleName, slotNames } from '../../../palette/names.js';
import { titlesOf, wordsOf, type Setting } from '../scan/keys.js';
import type { Literal } from '../scan/literals.js';

const BRIGHT = /\b(?:brights?|bold|intense|light|br)\b/;

/** The number of a terminal colour, which may be above 15. */
export function terminalIndex({ key, position, block }: Setting, listLength: number): number | undefined {
  const words = wordsOf(key).join(' ');
  const title = wordsOf(titlesOf(block).at(-1) ?? '').join(' ');
  if (/\b(?:dim|faint)\b/.test(`${title} ${words}`)) return undefined;
  const offset = BRIGHT.test(words) || /\bbrights?$/.test(title) ? 8 : 0;
  const number = /(?:^|\b(?:colou?r|regular|bright|ansi|palette) )(\d{1,3})(?: intense)?$/.exec(words)?.[1];
  if (number !== undefined) return Number(number) + offset;
  if (listLength >= 8 && /^$|palette|ansi|brights?|colou?rs|colorname/.test(words) && !/active|disabled/.test(words))
    return position + offset;
  const name = words.replace(/\b(?:terminal|ansi|colou?r|normal|brights?|bold|light|br)\b/g, '').trim();
  const named = ansiNames.indexOf(name.replace('purple', 'magenta'));
  return named >= 0 ? named + offset : undefined;
}

type Namer = (setting: Setting, listLength: number) => string | undefined;

/** A family counts only where a file has enough of its names: one `color1` or `blue` may be anything. */
interface Family {
  nameOf: Namer;
  isUsed(names: string[]): boolean;
}

const snakeCase = (key: string): string =>
  key
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .toLowerCase()
    .replaceAll('-', '_')
    .replace(/^(?:.*\.|md_sys_color_|ctp_|thm_|color_)/, '');

const FAMILIES: Family[] = [
  {
    nameOf: ({ key }) => {
      const digits = /(?:base|gui)[_-]?([01][\da-f])$/i.exec(key)?.[1];
      return slotNames.find((slot) => slot === `base${digits?.toUpperCase()}`);
    },
    // Solarized's own names are base00 to base03 too, and mean other things.
    isUsed: (names) => names.some((name) => name > 'base03'),
  },
  {
    nameOf: ({ key }) => catppuccinNames.filter((name) => name === snakeCase(key)).map((one) => `catppuccin.${one}`)[0],
    isUsed: (names) => names.filter((name) => !/\.(?:red|green|yellow|blue|pink|teal|text)$/.test(name)).length >= 4,
  },
  {
    nameOf: ({ key }) => [snakeCase(key)].find(isRoleName),
    isUsed: (names) => names.filter((name) => /^on_|_container/.test(name)).length >= 3,
  },
  {
    nameOf(setting, listLength) {
      const index = terminalIndex(setting, listLength);
      return index !== undefined && index < 16 ? `color${index}` : undefined;
    },
    isUsed: (names) => names.length >= 6,
  },
];

/** The number of values in the list that each literal is in. */
function listLengths(literals: readonly Literal[]): number[] {
  const lengths = literals.map(({ uses }) => uses[0]!.position + 1);
  for (let index = literals.length - 2; index >= 0; index--)
    if (literals[index + 1]!.uses[0]!.position > 0) lengths[index] = lengths[index + 1]!;
  return lengths;
}

/** `literals` are those outside comments. */
export function keyNamesOf(literals: readonly Literal[]): Map<Literal, string> {
  const lengths = listLengths(literals);
  const names = new Map<Literal, string>();
  for (const { nameOf, isUsed } of FAMILIES) {
    const found = literals.flatMap((literal, index): [Literal, string][] => {
      const name = names.has(literal) ? undefined : nameOf(literal.uses[0]!, lengths[index]!);
      return name === undefined ? [] : [[literal, name]];
    });
    if (isUsed([...new Set(found.map(([, name]) => name))])) for (const entry of found) names.set(...entry);
  }
  return names;
}
