// Works out the palette that a plain config was written with, and a formula for each of its colours.
import { toHex } from '../../../color/color.js';
import { contrast } from '../../../color/contrast.js';
import { parseColor } from '../../../color/parse.js';
import { UsageError } from '../../../diagnostics/diagnostic.js';
import type { Palette } from '../../../palette/types.js';
import type { Literal, Scan } from '../scan/literals.js';
import { pairsOf, usesOf, type Pair } from '../scan/pairs.js';
import { chooseNames } from './choose-names.js';
import { colorNamed, trialPalettes, type Formula } from './formula.js';
import { InferredPalette } from './inferred-palette.js';
import { keepReadable } from './keep-readable.js';
import { keyNamesOf, terminalIndex } from './key-names.js';
import { bestFit, type KnownScheme } from './known-schemes.js';
import { mainColorsOf } from './main-colors.js';
import { LEAST_PAIR_CONTRAST, purposesOf } from './purposes.js';

export interface Inference {
  palette: Palette;
  /** The known scheme that fits. */
  scheme?: string;
  formulas: Map<Literal, Formula>;
  /** The colours that should follow the palette, and for which no formula was found. */
  unnamed: Literal[];
  /** Text that may be hard to read on its background with another palette. */
  doubtful: Pair[];
}

/** In `--map`, this leaves a colour as it is. */
const KEEP = 'keep';
/** base16-shell sets the terminal colours up to this one. The rest are xterm's table, which no theme changes. */
const LAST_THEMED_INDEX = 21;

/** The user's own names, by `#rrggbb`. */
function readNames(map: Record<string, string>): Map<string, string> {
  const entries = Object.entries(map).map(([written, name]): [string, string] => {
    const color = parseColor(written);
    if (color && (name === KEEP || colorNamed(trialPalettes()[0]!, name))) return [toHex(color), name];
    throw new UsageError(
      `Cannot map "${written}" to "${name}".`,
      `Map a colour to a name of the palette, as in '#c94450=error', or to "${KEEP}".`,
    );
  });
  const twice = entries.find(
    ([hex, name]) => name !== KEEP && entries.some((one) => one[1] === name && one[0] !== hex),
  );
  if (twice)
    throw new UsageError(
      `Two colours are mapped to "${twice[1]}", so no palette could give back both.`,
      'Map one of them, and change the other in the template afterwards.',
    );
  return new Map(entries);
}

export function inferPalette(scan: Scan, schemes: readonly KnownScheme[], map: Record<string, string> = {}): Inference {
  const given = readNames(map);
  const isThemed = ({ hex, opacity, uses: [use] }: Literal): boolean =>
    use !== undefined && opacity > 0 && given.get(hex) !== KEEP && (terminalIndex(use, 1) ?? 0) <= LAST_THEMED_INDEX;
  const literals = scan.literals.filter(isThemed);
  const uses = usesOf(scan);
  const keyNames = keyNamesOf(literals);

  const hexesOf = (some: Literal[]): Set<string> => new Set(some.map(({ hex }) => hex));
  const scheme = bestFit(hexesOf(literals), mainColorsOf(uses, keyNames).background, schemes);
  const guessed = mainColorsOf(uses, keyNames, scheme?.colors);
  const givenAs = (name: string): Literal | undefined => literals.find(({ hex }) => given.get(hex) === name);
  const main = {
    ...guessed,
    background: givenAs('background')?.color ?? guessed.background,
    text: givenAs('foreground')?.color ?? guessed.text,
  };

  const palette = new InferredPalette(main);
  const formulas = new Map<Literal, Formula>();
  for (const nameOf of [({ hex }: Literal) => given.get(hex), (literal: Literal) => keyNames.get(literal)]) {
    for (const literal of literals) {
      const formula = formulas.get(literal) ?? palette.take([nameOf(literal)], literal.color);
      if (formula) formulas.set(literal, formula);
    }
  }
  const stated = new Set(formulas.keys());
  const isStated = (literal: Literal): boolean => stated.has(literal);

  const pairs = pairsOf(uses, scan.isStylesheet).filter(
    ({ text, background }) =>
      text?.opacity !== 0 &&
      contrast(text?.color ?? main.text, background?.color ?? main.background) >= LEAST_PAIR_CONTRAST,
  );
  const purposes = purposesOf(literals, { pairs, main, scheme }, isStated);
  for (const entry of chooseNames(purposes, palette, main, scheme)) formulas.set(...entry);

  // A colour in a comment follows only if it is also in use. Others are notes of the user's, such as an older theme.
  const usual = new Map([...formulas].reverse().map(([{ hex }, formula]) => [hex, formula]));
  for (const literal of scan.literals)
    if (literal.uses.length === 0 && literal.opacity > 0 && usual.has(literal.hex))
      formulas.set(literal, usual.get(literal.hex)!);

  const doubtful = keepReadable(formulas, pairs, main, (literal) => isStated(literal) && literal.uses.length === 1);
  const unnamed = literals.filter((literal) => !formulas.has(literal));
  return { palette: palette.toPalette(), scheme: scheme?.name, formulas, unnamed, doubtful };
}
