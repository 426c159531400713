// Text that could be read in the config must stay readable with any palette.
import type { Color } from '../../../color/color.js';
import { contrast, shownRatio } from '../../../color/contrast.js';
import { ratios } from '../../../color/readable.js';
import { memoize } from '../../../util/lookup.js';
import type { Literal } from '../scan/literals.js';
import type { Pair } from '../scan/pairs.js';
import { named, readableOn, type Formula } from './formula.js';
import type { MainColors } from './main-colors.js';

/** One side of a pair. */
interface Side {
  formula: Formula;
  color: Color;
  links: Link[];
  /** It must stay as it is: its key names it, or another formula repeats it. */
  isFixed: boolean;
}

interface Link {
  text: Side;
  background: Side;
  /** The contrast that the pair had, up to WCAG's 4.5. `readable_on` with no more than this changes no original colour. */
  ratio: number;
}

/** A pair may fall to this share of its ratio before that is worth a filter. */
const TOLERANCE = 0.92;

function shortfall(text: Formula, background: Formula, ratio: number): number {
  const losses = text.trials.map(
    (color, index) => 1 - contrast(color, background.trials[index]!) / (ratio * TOLERANCE),
  );
  return Math.max(0, ...losses);
}

/** What all the pairs of a side would gain if it had this formula. */
function gain(side: Side, formula: Formula): number {
  const loss = (own: Formula): number =>
    side.links.reduce((sum, { text, background, ratio }) => {
      const other = text === side ? background : text;
      return sum + shortfall(own, other.formula, ratio) ** 2;
    }, 0);
  return loss(side.formula) - loss(formula);
}

function repair({ text, background, ratio }: Link, guard: typeof readableOn): void {
  const choices = [[text, background] as const, [background, text] as const]
    .filter(([side]) => !side.isFixed)
    .flatMap(([side, other]) =>
      // A colour that is both text and a background may be able to meet only the lower ratio.
      [...new Set([ratio, Math.min(ratio, ratios.dim)])].map((one) => {
        const formula = guard(side.formula, other.formula, one);
        return { side, other, formula, gain: gain(side, formula) * (side === text ? 1.01 : 1) };
      }),
    );
  const [best] = choices.filter((choice) => choice.gain > 0).sort((one, other) => other.gain - one.gain);
  if (!best) return;
  best.side.formula = best.formula;
  best.side.isFixed = best.other.isFixed = true;
}

/**
 * Tries each pair with the trial palettes, and adds `readable_on` to one side of those that lose their contrast.
 * Returns the pairs that still do.
 */
export function keepReadable(
  formulas: Map<Literal, Formula>,
  pairs: readonly Pair[],
  main: MainColors,
  isFixed: (literal: Literal) => boolean,
): Pair[] {
  const sides = new Map<Literal, Side>();
  const mainSide = (name: string, color: Color): Side => ({ formula: named(name), color, links: [], isFixed: true });
  const [mainText, mainBackground] = [mainSide('foreground', main.text), mainSide('background', main.background)];
  const sideOf = memoize((literal: Literal): Side => {
    const { color } = literal;
    // A colour that was left stays what it is, whatever the palette.
    const left = { expr: { kind: 'literal', value: literal.hex } as const, text: literal.hex };
    const formula = formulas.get(literal) ?? { ...left, trials: mainText.formula.trials.map(() => color) };
    const isMain = formula === mainBackground.formula || (formula === mainText.formula && literal.uses.length > 1);
    const side = { formula, color, links: [], isFixed: isMain || isFixed(literal) || !formulas.has(literal) };
    if (formulas.has(literal)) sides.set(literal, side);
    return side;
  });

  const links = pairs.map((pair) => {
    const [text, background] = [
      pair.text ? sideOf(pair.text) : mainText,
      pair.background ? sideOf(pair.background) : mainBackground,
    ];
    const link = { pair, text, background, ratio: Math.min(ratios.text, shownRatio(text.color, background.color)) };
    text.links.push(link);
    background.links.push(link);
    return link;
  });
  const lossOf = ({ text, background, ratio }: Link): number => shortfall(text.formula, background.formula, ratio);

  const guards = new Map<string, Formula>();
  const guard: typeof readableOn = (of, other, ratio) => {
    const id = [of.text, other.text, ratio].join('\n');
    if (!guards.has(id)) guards.set(id, readableOn(of, other, ratio));
    return guards.get(id)!;
  };
  const failing = links.map((link) => ({ link, loss: lossOf(link) })).filter(({ loss }) => loss > 0);
  for (const { link } of failing.sort((one, other) => other.loss - one.loss)) if (lossOf(link) > 0) repair(link, guard);
  for (const [literal, { formula }] of sides) formulas.set(literal, formula);

  const isHardToRead = (link: Link): boolean => lossOf({ ...link, ratio: Math.min(link.ratio, ratios.dim) }) > 0.1;
  return links.filter(isHardToRead).map(({ pair }) => pair);
}
