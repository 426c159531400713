// What each colour of a config is for. One colour may serve several purposes, and then gets a name for each.
import { clamp, toHex, type Color } from '../../../color/color.js';
import { contrast } from '../../../color/contrast.js';
import { hueDistance } from '../../../color/lab.js';
import { toneOf, toShade } from '../../../color/shade.js';
import { mix32 } from '../../../template/arithmetic/float32.js';
import { memoize, own } from '../../../util/lookup.js';
import { contextOf, wordsOf } from '../scan/keys.js';
import type { Literal } from '../scan/literals.js';
import type { Pair } from '../scan/pairs.js';
import type { SchemeFit } from './known-schemes.js';
import type { MainColors } from './main-colors.js';
import { accentNames, hues, hueWords, neutralNames, placeOfName } from './vocabulary.js';

/**
 * `neutral`: a grey. `accent`: a colour that stands out from the background. `container`: a coloured background for
 * the main text. `on-accent`: text on an accent.
 */
export type Kind = 'neutral' | 'accent' | 'container' | 'on-accent' | 'shadow';

export interface Purpose {
  kind: Kind;
  /** The name that its keys ask for. */
  wish?: string;
  /** No key spells that name out. */
  isGuess?: boolean;
  /** The hue that it stands for. */
  hue: number;
}

export interface Evidence {
  pairs: readonly Pair[];
  main: MainColors;
  scheme?: SchemeFit;
}

/** Below this contrast, two colours were not meant as text and its background. */
export const LEAST_PAIR_CONTRAST = 1.9;

/** Oklab chroma: what is grey in any theme, and how far a grey may be from the theme's own tint. */
const [GREY, TINT_SLACK] = [0.03, 0.034];
const VIVID = 0.09;
const SHADOW_TONE = 15;
/** In a file with so few accents, the most used one leads even if no key says so. */
const FEW_ACCENTS = 4;

const STATUSES: [name: string, words: RegExp, hue: number, reach: number][] = [
  ['error', /\b(?:error|urgent|critical|alert|fail|failed|wrong|danger|destructive)\b/, hues.red - 10, 35],
  ['warning', /\b(?:warn|warning|degraded)\b/, (hues.orange + hues.yellow) / 2, 40],
  ['success', /\b(?:success|good|ok|charging)\b/, hues.green, 35],
];

const LEAD_WORDS: [words: RegExp, weight: number][] = [
  [/\bprimary(?: colou?r)?$/, 8],
  [/\b(?:accent|main)\b/, 5],
  [/\b(?:focus|focused|selected|sel)\b/, 3],
  [/\b(?:active|current|highlight|secondary)\b/, 2],
  [/\b(?:border|frame|ring|prompt|selection)\b/, 1],
];

/** Where a colour lies between the background (0) and the text (1). */
export const placeOf = (color: Color, { background, text }: MainColors): number =>
  (toneOf(color) - toneOf(background)) / (toneOf(text) - toneOf(background));

/** A theme's greys share the tint of its background and text. */
function isNeutral(color: Color, main: MainColors): boolean {
  const own = toShade(color);
  const model = toShade(mix32(main.background, main.text, clamp(placeOf(color, main), 0, 1)));
  const turn = ((own.hue - model.hue) * Math.PI) / 180;
  const distance = Math.sqrt(own.chroma ** 2 + model.chroma ** 2 - 2 * own.chroma * model.chroma * Math.cos(turn));
  return own.chroma < GREY || !(distance >= TINT_SLACK);
}

const hueWordOf = ({ uses }: Literal): number | undefined =>
  wordsOf(uses[0]!.key)
    .map((word) => own(hueWords, word))
    .find((hue) => hue !== undefined);

function groupBy(pairs: readonly Pair[], side: keyof Pair): (literal: Literal) => Pair[] {
  const groups = memoize<Literal | undefined, Pair[]>(() => []);
  for (const pair of pairs) groups(pair[side]).push(pair);
  return groups;
}

function kindsOf(literals: readonly Literal[], { pairs, main, scheme }: Evidence): Map<Literal, Kind> {
  const [asText, asBackground] = [groupBy(pairs, 'text'), groupBy(pairs, 'background')];
  const isGrey = memoize((literal: Literal): boolean => {
    const isAccentOfScheme = accentNames().some(({ name }) => name === scheme?.names.get(literal.hex)?.[0]);
    const isCalledAccent = hueWordOf(literal) !== undefined || isAccentOfScheme;
    return !(isCalledAccent && toShade(literal.color).chroma >= GREY / 2) && isNeutral(literal.color, main);
  });
  const standsOut = ({ color }: Literal): boolean =>
    contrast(color, main.background) >= 2 || (main.mode === 'light' && toShade(color).chroma > VIVID);
  const isOnAccents = memoize(
    (text: Literal): boolean =>
      asText(text).length > 0 &&
      asText(text).every(({ background }) => background && !isGrey(background) && standsOut(background)) &&
      // A variable such as `foreground` is the main text, wherever this file happens to use it.
      !(text.uses.length > 1 && text.hex === toHex(main.text)),
  );
  const carriesMainText = ({ text }: Pair): boolean =>
    !text || (!isOnAccents(text) && isGrey(text) && placeOf(text.color, main) > 0.5);

  function kindOf(literal: Literal): Kind {
    const isShadow = literal.uses.every((use) => /\bshadow\b/.test(contextOf(use)));
    if (isShadow && toneOf(literal.color) < SHADOW_TONE) return 'shadow';
    if (isOnAccents(literal) && literal.hex !== toHex(main.background) && asBackground(literal).length === 0)
      return 'on-accent';
    if (isGrey(literal)) return 'neutral';
    // Text that is nearly the background is meant for a light patch on it, or a dark one.
    if (asText(literal).length > 0) return contrast(literal.color, main.background) < 1.5 ? 'neutral' : 'accent';
    const backgrounds = asBackground(literal);
    const isUnderText = backgrounds.length > 0 && backgrounds.filter(carriesMainText).length * 2 >= backgrounds.length;
    return isUnderText || (!standsOut(literal) && hueWordOf(literal) === undefined) ? 'container' : 'accent';
  }

  return new Map(literals.map((literal) => [literal, kindOf(literal)]));
}

function statusOf({ color, uses }: Literal): string | undefined {
  const { hue } = toShade(color);
  const says = (words: RegExp): boolean => uses.some((use) => words.test(contextOf(use)));
  return STATUSES.find(([, words, center, reach]) => hueDistance(hue, center) <= reach && says(words))?.[0];
}

const leadScore = ({ uses }: Literal): number =>
  Math.max(...uses.map((use) => LEAD_WORDS.find(([words]) => words.test(contextOf(use)))?.[1] ?? 0));

/** The colours that mark what is focused or selected become the wallpaper's own accents. */
function leadWishes(
  literals: readonly Literal[],
  accents: number,
  scheme: SchemeFit | undefined,
): Map<Literal, string> {
  const groups = memoize<string, Literal[]>(() => []);
  for (const literal of literals) groups(literal.hex).push(literal);
  const colors = [...new Set(literals.map(({ hex }) => hex))].map(groups);
  const isFew = accents <= FEW_ACCENTS;
  const leadsUnasked = ({ color, hex }: Literal, rank: number): boolean =>
    rank === 0 ? !isSignal(color, [hues.red]) : !isSignal(color, SIGNALS) && !scheme?.names.has(hex);
  const ranked = colors
    .map((group) => ({ group, score: Math.max(...new Set(group.map(leadScore))) }))
    .sort((one, other) => other.score - one.score || other.group.length - one.group.length)
    .filter(({ score, group }, rank) => score > 0 || (isFew && leadsUnasked(group[0]!, rank)));
  const entries = ['primary', 'secondary', 'accent'].flatMap((name, rank) => {
    const members = ranked[rank]?.group.filter((literal) => accents <= 2 * FEW_ACCENTS || leadScore(literal) > 0);
    return (members ?? []).map((literal): [Literal, string] => [literal, name]);
  });
  return new Map(entries);
}

/** These often mean something, even where no key says what. */
const SIGNALS = [hues.red, hues.yellow, hues.green];

const isSignal = (color: Color, signals: number[]): boolean =>
  signals.some((hue) => hueDistance(toShade(color).hue, hue) < 25);

/** Keys that are also roles, and the kind of colour that each role is. */
const KEY_ROLES: [key: RegExp, name: string, kinds: Kind[]][] = [
  [/^cursor(?: (?:colou?r|bg|background))?$/, 'cursor', ['neutral', 'accent']],
  [/^selection(?: (?:colou?r|bg|background))*$/, 'selection', ['neutral', 'container']],
  [/^secondary$/, 'secondary', ['accent']],
];

/** A lone `color1` or `base01` may be anyone's numbering, so it counts only where the colour fits that name. */
function numberedName({ color, uses }: Literal, kind: Kind, main: MainColors): string | undefined {
  const name = /(?:^|[.*])(color\d{1,2}|base0[0-3])$/.exec(uses[0]!.key)?.[1] ?? '';
  const isGrey = neutralNames.includes(name) && Math.abs(placeOfName(name) - placeOf(color, main)) < 0.4;
  const isAccent = accentNames().some((one) => one.name === name) && uses.length === 1;
  return (kind === 'neutral' && isGrey) || (kind === 'accent' && isAccent) ? name : undefined;
}

function keyRole({ color, uses }: Literal, kind: Kind, main: MainColors): string | undefined {
  const { key, block } = uses[0]!;
  const keys = [key, `${block.title.replace(/^.*\./, '')} ${key}`].map((one) => wordsOf(one).join(' '));
  const name = KEY_ROLES.find(
    ([pattern, , kinds]) => kinds.includes(kind) && keys.some((one) => pattern.test(one)),
  )?.[1];
  const isNearBackground = placeOf(color, main) < 0.45;
  return name === 'secondary' || isNearBackground === (name === 'selection') ? name : undefined;
}

/** `literals` are those outside comments, and `isNamed` tells those that have their name already. */
export function purposesOf(
  literals: readonly Literal[],
  evidence: Evidence,
  isNamed: (literal: Literal) => boolean,
): Map<Literal, Purpose> {
  const kinds = kindsOf(literals, evidence);
  const open = literals.filter((literal) => !isNamed(literal));
  const isColored = (literal: Literal): boolean => ['accent', 'container'].includes(kinds.get(literal)!);
  const stated = memoize((literal: Literal): string | undefined => {
    const kind = kinds.get(literal)!;
    const role = numberedName(literal, kind, evidence.main) ?? keyRole(literal, kind, evidence.main);
    return role ?? (isColored(literal) && hueWordOf(literal) === undefined ? statusOf(literal) : undefined);
  });
  const accents = new Set(literals.filter(isColored).map(({ hex }) => hex)).size;
  const leads = leadWishes(
    open.filter((one) => isColored(one) && !stated(one) && hueWordOf(one) === undefined),
    accents,
    evidence.scheme,
  );
  return new Map(
    open.map((literal) => {
      const hue = hueWordOf(literal) ?? toShade(literal.color).hue;
      return [
        literal,
        { kind: kinds.get(literal)!, wish: stated(literal) ?? leads.get(literal), isGuess: leads.has(literal), hue },
      ];
    }),
  );
}
