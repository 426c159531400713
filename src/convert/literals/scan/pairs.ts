// Which colours are text, which are backgrounds, and which text lies on which background.
import { memoize } from '../../../util/lookup.js';
import { titlesOf, wordsOf, type Setting } from './keys.js';
import type { Literal, Scan } from './literals.js';

export type Part = 'text' | 'background';

export interface Use {
  literal: Literal;
  setting: Setting;
  part?: Part;
  /** The key without the words that give its part: `selection` for `selection_foreground`. */
  stem: string;
}

/** An absent side is the file's main text or main background. */
export interface Pair {
  text?: Literal;
  background?: Literal;
}

/** A background that is less opaque mostly shows what is behind it. */
export const LEAST_OPACITY = 0.45;

const PARTS: Record<string, Part> = {
  ...Object.fromEntries(['foreground', 'fg', 'text', 'txt', 'font', 'statusline'].map((word) => [word, 'text'])),
  ...Object.fromEntries(['background', 'bg', 'inside', 'inner'].map((word) => [word, 'background'])),
};

/** Keys that take several colours in a fixed order: i3's and sway's, then foot's and dwm's. */
const LISTS: [key: RegExp, parts: (Part | undefined)[]][] = [
  [/^client\.(?!background)|_workspace$|^binding_mode$/, [undefined, 'background', 'text']],
  [/^(?:cursor|color|jump-labels|search-box-[\w-]+|scrollback-indicator|Scheme\w+)$/, ['text', 'background']],
];

function describe(literal: Literal, setting: Setting, isList: boolean, isStylesheet: boolean): Use {
  const { key, position } = setting;
  const words = wordsOf(key);
  const listed = isList ? LISTS.find(([pattern]) => pattern.test(key))?.[1] : undefined;
  if (listed) return { literal, setting, part: listed[position], stem: `${key}${listed[position] ? '' : ' border'}` };
  const isLine = words.some((word) => /^(?:border|shadow|outline|decoration|stroke|on)$/.test(word));
  const named = isLine ? undefined : words.findLast((word) => Object.hasOwn(PARTS, word));
  const part = isStylesheet && key === 'color' ? 'text' : named === undefined ? undefined : PARTS[named];
  const stem = words.filter((word) => !Object.hasOwn(PARTS, word) && !/^(?:colou?r|gui|theme)$/.test(word)).join(' ');
  return { literal, setting, part, stem };
}

/** Every use of every colour, in the order of the file. */
export function usesOf({ literals, isStylesheet }: Scan): Use[] {
  const all = literals
    .flatMap((literal) => literal.uses.map((setting) => ({ literal, setting })))
    .sort((one, other) => one.setting.start - other.setting.start);
  return all.map(({ literal, setting }, index) => {
    const isList = !isStylesheet && (setting.position > 0 || (all[index + 1]?.setting.position ?? 0) > 0);
    return describe(literal, setting, isList, isStylesheet);
  });
}

/** The settings that describe one thing on the screen. */
interface Scope {
  uses: Use[];
  /** The names of the scopes that it takes a missing colour from, the nearest first. */
  inherits: string[];
}

/** `#bar button.focused` inherits from `#bar button`, then from `#bar`. */
function shorterSelectors(selector: string): string[] {
  const ends = [...selector.matchAll(/(?<=[\w)\]])[.:\s>]/g)].map(({ index }) => index);
  return ends.reverse().map((end) => selector.slice(0, end));
}

function scopesOf(uses: readonly Use[], isStylesheet: boolean): Map<string, Scope> {
  const scopes = new Map<string, Scope>();
  const titleWords = memoize((title: string) => new Set(wordsOf(title)));
  for (const use of uses) {
    const { block } = use.setting;
    const own = use.stem.split(' ').filter((word) => isStylesheet || !titleWords(block.title).has(word));
    const stem = own.join(' ');
    const outer = titlesOf(block.parent).join(' ');
    for (const selector of isStylesheet ? block.title.split(',').map((one) => one.trim()) : [String(block.id)]) {
      const name = (place: string): string => `${isStylesheet ? outer : ''}|${place}|${stem}`;
      const inherits = isStylesheet ? shorterSelectors(selector).map(name) : [];
      if (!scopes.has(name(selector))) scopes.set(name(selector), { uses: [], inherits });
      scopes.get(name(selector))!.uses.push(use);
    }
  }
  return scopes;
}

const textsOf = (uses: readonly Use[]): Use[] => uses.filter(({ part }) => part === 'text');

/** Beside `selection-text`, the key `selection` is a background. */
function backgroundsOf(uses: readonly Use[]): Use[] {
  const stated = uses.filter(({ part }) => part === 'background');
  const implied = stated.length === 0 && textsOf(uses).length > 0 ? uses.filter((use) => !use.part && use.stem) : [];
  return [...stated, ...implied.slice(0, 1)].filter(({ literal }) => literal.opacity >= LEAST_OPACITY);
}

/** tmux, Vim and others repeat `fg=… bg=…` line after line, and each such line stands alone. */
function splitByLine(uses: readonly Use[]): (readonly Use[])[] {
  const lines = new Map<number, Use[]>();
  for (const use of uses) {
    if (!lines.has(use.setting.line)) lines.set(use.setting.line, []);
    lines.get(use.setting.line)!.push(use);
  }
  const hasBoth = (some: readonly Use[]): boolean => textsOf(some).length > 0 && backgroundsOf(some).length > 0;
  if (![...lines.values()].some(hasBoth)) return [uses];
  // A line may hold several, as in `#[fg=a,bg=b] … #[fg=c,bg=d]`.
  return [...lines.values()].flatMap((line) => {
    const groups: Use[][] = [];
    for (const use of line) {
      if (groups.at(-1)?.every(({ part }) => part !== use.part)) groups.at(-1)!.push(use);
      else groups.push([use]);
    }
    return groups;
  });
}

export function pairsOf(uses: readonly Use[], isStylesheet: boolean): Pair[] {
  const scopes = scopesOf(uses, isStylesheet);
  // A variable's name says what it is for only where no setting does.
  const isDefinition = ({ literal, setting }: Use): boolean =>
    literal.uses.length > 1 && literal.uses[0] === setting && !setting.block.title.includes('*');
  return [...scopes.values()].flatMap(({ uses: all, inherits }) => {
    const inherited = (find: typeof textsOf): Literal | undefined =>
      inherits.map((name) => find(scopes.get(name)?.uses ?? []).at(-1)).find(Boolean)?.literal;
    return (isStylesheet ? [all] : splitByLine(all)).flatMap((own): Pair[] => {
      // In a stylesheet a later rule overrides an earlier one, but a gradient has several colours.
      const inForce = (some: Use[]): Use[] =>
        isStylesheet ? some.filter(({ setting }) => setting.block === some.at(-1)!.setting.block) : some;
      const [texts, backgrounds] = [inForce(textsOf(own)), inForce(backgroundsOf(own))];
      if ((texts.length === 0 || backgrounds.length === 0) && own.every(isDefinition)) return [];
      if (texts.length === 0)
        return backgrounds.map(({ literal }) => ({ text: inherited(textsOf), background: literal }));
      const background = backgrounds.at(-1)?.literal ?? inherited(backgroundsOf);
      return texts.map(({ literal }) => ({ text: literal, background }));
    });
  });
}
