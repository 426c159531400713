// Unreadable pairs, and repairs that move only the lightness of the text.
import { toHex, type Color } from '../../color/color.js';
import { contrast, floorRatio } from '../../color/contrast.js';
import { ensureContrast, leastContrast, ratios } from '../../color/readable.js';
import { lazy } from '../../util/lookup.js';
import { finding, gather, type Edit, type Fault, type Finding } from '../finding.js';
import { tokenPairs, type TokenPair } from '../highlighting/contrast.js';
import type { Highlighting } from '../highlighting/highlighting.js';
import { bareHex, definitionOf, isPaletteColor, namedColors } from '../theme/colors.js';
import type { Resolved } from '../theme/inherit.js';
import { textAt, type Setting, type Settings } from '../theme/settings.js';
import { classStyles, colorsOf, firstSet, stylesOf, type Style } from '../theme/styles.js';
import { replaceValue, setValue } from '../yaml/edit.js';
import { quoted } from '../yaml/scalars.js';
import { entryOf, type Node } from '../yaml/tree.js';

export const UNREADABLE = 'low-contrast';

/** One colour is not sought for more backgrounds than this, because each is tried against all the others. */
const MOST_BACKGROUNDS = 100;

interface Pair {
  name: string;
  style: Style;
  foreground: Color;
  background: Color;
  /** The settings in force for the two channels. */
  textSetting?: Setting;
  backgroundSetting?: Setting;
  minimum: number;
}

function* pairsOf(settings: Settings, minimum: number): Generator<Pair> {
  for (const styles of [stylesOf(settings), classStyles(settings)]) {
    for (const [name, style] of styles) {
      const { foreground, background } = colorsOf(settings, style);
      const [textSetting, backgroundSetting] = [style.foreground, style.background].map((keys) =>
        settings.get(firstSet(settings, keys) ?? ''),
      );
      // An element with only the page's colours repeats the page's pair.
      const isPage = textSetting?.path[0] === 'default' && backgroundSetting?.path[0] === 'default';
      if (!foreground || !background || (isPage && name !== 'default')) continue;
      yield {
        name,
        style,
        foreground,
        background,
        textSetting,
        backgroundSetting,
        minimum: style.isMark ? ratios.dim : minimum,
      };
    }
  }
}

const readableText = ({ foreground, background, minimum }: Pair): string =>
  bareHex(ensureContrast(foreground, [background], minimum));

/** Reports at the first of these settings that the theme's own file states, or else as a fault that it inherits. */
function unreadable(theme: Resolved, causes: readonly (Setting | undefined)[], ratio: number, fault: Fault): Finding {
  const stated = causes.find((setting) => setting && setting.place.source === theme.place.source);
  const found = finding('warning', stated?.place ?? theme.place, fault);
  return Object.assign(found, {
    ratio: floorRatio(ratio),
    inherited: !causes.some((setting) => setting?.place.source),
  });
}

export function checkContrast(theme: Resolved, minimum: number): Finding[] {
  const { settings } = theme;
  const repairs = lazy(() => new ContrastRepairs(theme, pairsOf(settings, minimum)));
  // A deck with no override has no theme text of its own.
  const isEditable = theme.root?.source !== undefined && theme.root.source === theme.place.source;
  return gather(pairsOf(settings, minimum), (pair) => {
    const ratio = contrast(pair.foreground, pair.background);
    if (ratio >= pair.minimum) return undefined;
    const [textEntry, backgroundEntry] = [
      definitionOf(settings, pair.textSetting),
      definitionOf(settings, pair.backgroundSetting),
    ];
    const [text, behind] = [String(textEntry?.value ?? pair.style.fallback), String(backgroundEntry?.value)];
    const caveat = namedColors.has(text) || namedColors.has(behind) ? ', as exports paint terminal colours' : '';
    return unreadable(theme, [pair.textSetting, textEntry, pair.backgroundSetting, backgroundEntry], ratio, {
      code: UNREADABLE,
      message: `${pair.name} is unreadable: ${text} on ${behind} has a contrast of ${floorRatio(ratio)}:1${caveat}, and needs ${pair.minimum}:1.`,
      repair: isEditable ? () => repairs().mend(pair) : undefined,
      advise: () => ({ hint: `"${readableText(pair)}" has the same hue and is readable.` }),
    });
  });
}

class ContrastRepairs {
  private readonly users = new Map<Setting | undefined, Pair[]>();
  private readonly backgrounds = new Set<Setting | undefined>();
  private readonly shared = new Map<Setting, Edit | undefined>();

  constructor(
    private readonly theme: Resolved,
    pairs: Iterable<Pair>,
  ) {
    for (const pair of pairs) {
      const definition = definitionOf(theme.settings, pair.textSetting);
      if (!this.users.has(definition)) this.users.set(definition, []);
      this.users.get(definition)!.push(pair);
      this.backgrounds.add(definitionOf(theme.settings, pair.backgroundSetting));
    }
  }

  /** Changes the palette entry where one colour serves all its uses, and otherwise only this element. */
  mend(pair: Pair): Edit[] {
    const entry = definitionOf(this.theme.settings, pair.textSetting);
    if (entry && !this.shared.has(entry)) this.shared.set(entry, this.mendEntry(entry, pair));
    const edit = entry && this.shared.get(entry);
    if (edit) return [edit];
    const root = this.theme.root as Node;
    const style = pair.name === 'footer' && !entryOf(root, 'footer') && textAt(this.theme.settings, 'footer.style');
    if (style) return [setValue(root, ['footer', 'style'], style)];
    return [setValue(root, pair.style.path, quoted(readableText(pair)))];
  }

  private mendEntry(entry: Setting, { foreground }: Pair): Edit | undefined {
    const isOurs = entry.place.source === this.theme.place.source;
    if (!isPaletteColor(entry.path) || !isOurs || this.backgrounds.has(entry)) return undefined;
    const users = this.users.get(entry)!;
    const minimum = users.reduce((most, user) => Math.max(most, user.minimum), 0);
    const backgrounds = [...new Map(users.map(({ background }) => [toHex(background), background])).values()];
    if (backgrounds.length > MOST_BACKGROUNDS) return undefined;
    const moved = ensureContrast(foreground, backgrounds, minimum);
    return leastContrast(moved, backgrounds) >= minimum ? replaceValue(entry.place, quoted(bareHex(moved))) : undefined;
  }
}

const described = ({ token, foreground, background, ratio }: TokenPair): string =>
  `${bareHex(foreground)} on ${bareHex(background)} (${token.label.split(',', 1)[0]}) has a contrast of ${floorRatio(ratio)}:1`;

/** One warning for all the faint tokens of the theme's highlighting. */
export function checkCodeContrast(theme: Resolved, highlighting: Highlighting, minimum: number): Finding[] {
  const faint = tokenPairs(highlighting, theme.settings).filter(({ ratio }) => ratio < minimum);
  const [worst] = faint;
  if (!worst) return [];
  const more = new Set(faint.map((pair) => toHex(pair.foreground) + toHex(pair.background))).size - 1;
  const others = more > 0 ? ` ${more} more of its colours ${more > 1 ? 'fall' : 'falls'} short.` : '';
  const fault = {
    code: UNREADABLE,
    message: `Code in "${highlighting.name}" is partly unreadable: ${described(worst)}, and needs ${minimum}:1.${others}`,
    hint: 'Choose another code.theme_name. "hueport slides new --install" makes highlighting that is readable throughout.',
  };
  return [unreadable(theme, [theme.settings.get('code.theme_name')], worst.ratio, fault)];
}

/** Each faint rule of a highlighting file, on the file's own background. */
export function checkTokenContrast(highlighting: Highlighting, minimum: number): Finding[] {
  return gather(tokenPairs(highlighting, new Map()), (pair) => {
    const { place } = pair.token;
    if (!place || pair.ratio >= minimum) return undefined;
    const better = (): string => toHex(ensureContrast(pair.foreground, [pair.background], minimum));
    const fault = {
      code: UNREADABLE,
      message: `This token is unreadable: ${described(pair)}, and needs ${minimum}:1.`,
      advise: () => ({ hint: `${better()} has the same hue and is readable.` }),
      repair: () => [replaceValue(place, better())],
    };
    return { ...finding('warning', place, fault), ratio: floorRatio(pair.ratio) };
  });
}
