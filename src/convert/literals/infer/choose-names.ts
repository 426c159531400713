// Gives each colour that its key does not name a formula that fits its purpose.
import { BLACK, clamp, toHex, WHITE, type Color } from '../../../color/color.js';
import { contrast } from '../../../color/contrast.js';
import { hueDistance } from '../../../color/lab.js';
import { ratios } from '../../../color/readable.js';
import { toShade } from '../../../color/shade.js';
import type { Literal } from '../scan/literals.js';
import { mixed, named, type Formula } from './formula.js';
import type { InferredPalette } from './inferred-palette.js';
import type { SchemeFit } from './known-schemes.js';
import type { MainColors } from './main-colors.js';
import { exactMix, exactTint, unmix, type Known } from './mixes.js';
import { placeOf, type Kind, type Purpose } from './purposes.js';
import {
  accentNames,
  containerNames,
  hues,
  leadNames,
  neutralNames,
  onAccentNames,
  placeOfName,
} from './vocabulary.js';

/** The literals that share a colour and a purpose, and so a formula. */
interface Item extends Purpose {
  color: Color;
  literals: Literal[];
}

type Step = (item: Item) => Formula | undefined;

/** How far a name may be from a grey, where the way from background to text is 1. */
const PLACE = { near: 0.06, known: 0.16, far: 0.22 };
/** What a Catppuccin name adds to that: it looks odd in another theme. */
const FOREIGN = 0.04;
/** The same for an accent, in degrees of hue with the name's penalty. */
const HUE = { same: 15, near: 42, far: 75 };
/** Shares of the background that leave an accent quiet enough for the main text, the usual one first. */
const BACKGROUND_SHARES = [0.75, 0.7, 0.8, 0.65, 0.6, 0.85];
/** A tint of a grey does not turn round with the mode, so only a slight one is safe. */
const MOST_GREY_TINT = 0.12;

const CONTAINER_OF: Record<string, string> = {
  primary: 'primary_container',
  secondary: 'secondary_container',
  accent: 'tertiary_container',
  error: 'error_container',
  selection: 'selection',
};

function firstOf<Value>(values: Iterable<Value>, find: (value: Value) => Formula | undefined): Formula | undefined {
  for (const value of values) {
    const found = find(value);
    if (found) return found;
  }
  return undefined;
}

const closest = (costs: [name: string, cost: number][], most: number): string[] =>
  costs
    .filter(([, cost]) => cost <= most)
    .sort(([, one], [, other]) => one - other)
    .map(([name]) => name);

class Namer {
  private readonly background: Known;
  private readonly text: Known;

  constructor(
    private readonly palette: InferredPalette,
    private readonly main: MainColors,
    private readonly scheme: SchemeFit | undefined,
  ) {
    this.background = { formula: named('background'), color: main.background };
    this.text = { formula: named('foreground'), color: main.text };
  }

  private greysNear(color: Color, most: number): string[] {
    const place = clamp(placeOf(color, this.main), -0.08, 1.08);
    const costs = neutralNames.map((name, rank): [string, number] => [
      name,
      Math.abs(placeOfName(name) - place) + rank / 1000 + (name.includes('.') ? FOREIGN : 0),
    ]);
    return closest(costs, most);
  }

  private accentsNear(wanted: number, most: number): string[] {
    return closest(
      accentNames().map(({ name, hue, penalty }) => [name, hueDistance(hue, wanted) + penalty]),
      most,
    );
  }

  private knownAccents(): Known[] {
    return this.palette.known([...leadNames, ...accentNames().map(({ name }) => name)]);
  }

  /** A name that the colour has already, or has in the known scheme, if it is among those that fit. */
  private familiar({ color }: Item, fitting: string[]): Formula | undefined {
    const inScheme = this.scheme?.names.get(toHex(color))?.filter((name) => fitting.includes(name)) ?? [];
    return this.palette.take([...fitting.filter((name) => this.palette.holds(name, color)), ...inScheme], color);
  }

  private mixOf({ color }: Item, from: Known[], to: Known[]): Formula | undefined {
    return firstOf(from, (one) => firstOf(to, (other) => exactMix(color, one, other)));
  }

  private tintOf({ color }: Item, bases: Known[], most?: number): Formula | undefined {
    return firstOf(bases, (base) => exactTint(color, base, most));
  }

  /** Takes a free accent of this hue to be the colour that the config's is a faint form of. */
  private fadedAccent({ color, hue }: Item): Formula | undefined {
    const name = this.accentsNear(hue, HUE.near).find((one) => this.palette.isFree(one));
    // A channel may lie beyond the background's. Then it takes the deepest grey, as black or white.
    const backgrounds: [string, Color][] = [
      ['background', this.main.background],
      ['base11', this.main.mode === 'dark' ? BLACK : WHITE],
    ];
    const usable = backgrounds.filter(
      ([one, background]) => this.palette.isFree(one) || this.palette.holds(one, background),
    );
    return firstOf(name ? usable : [], ([backgroundName, background]) =>
      firstOf(BACKGROUND_SHARES, (share) => {
        const pure = unmix(color, background, share);
        return pure && mixed(this.palette.take([name], pure)!, this.palette.take([backgroundName], background)!, share);
      }),
    );
  }

  private readonly wished: Step = ({ wish, color }) => this.palette.take([wish], color);

  private readonly mainColor: Step = ({ color }) => this.palette.take(['background', 'foreground'], color);

  private readonly anyGreyMix: Step = (item) => {
    const greys = [this.background, this.text, ...this.palette.known(neutralNames)];
    return this.mixOf(item, greys, greys) ?? this.tintOf(item, greys, MOST_GREY_TINT);
  };

  private readonly neutral: Step[] = [
    (item) => (item.wish === 'selection' && this.mainColor(item)) || this.wished(item) || this.mainColor(item),
    (item) => this.familiar(item, this.greysNear(item.color, PLACE.known)),
    ({ color }) => this.palette.take(this.greysNear(color, PLACE.near), color),
    (item) => this.mixOf(item, [this.background], [this.text]),
    ({ color }) => this.palette.take(this.greysNear(color, PLACE.far), color),
    this.anyGreyMix,
    (item) => this.mixOf(item, [this.background, this.text], this.knownAccents()),
  ];

  /** A lighter or darker form of the primary colour must go on sharing its hue. `surface_tint` is that colour too. */
  private readonly formOfPrimary: Step = (item) => {
    const [primary] = this.palette.known(['primary']);
    const isAlike = primary && item.wish !== 'primary' && hueDistance(toShade(primary.color).hue, item.hue) < HUE.same;
    if (!isAlike || !item.isGuess) return undefined;
    const exact = this.tintOf(item, [primary]) ?? this.mixOf(item, [primary], [this.background, this.text]);
    return exact ?? this.palette.take(['surface_tint'], item.color);
  };

  private readonly accent: Step[] = [
    (item) => this.formOfPrimary(item) ?? this.wished(item),
    (item) => this.familiar(item, [...this.accentsNear(item.hue, Infinity), ...leadNames]),
    (item) =>
      this.tintOf(item, this.knownAccents()) ?? this.palette.take(this.accentsNear(item.hue, HUE.near), item.color),
    (item) => this.mixOf(item, this.knownAccents(), [this.background, this.text]),
    ({ hue, color }) => this.palette.take(this.accentsNear(hue, HUE.far), color),
    (item) => this.mixOf(item, this.knownAccents(), [...this.knownAccents(), ...this.palette.known(neutralNames)]),
    ({ color }) => this.palette.take(leadNames, color),
  ];

  private readonly anyContainer: Step = ({ color, hue }) =>
    this.palette.take(hueDistance(hue, hues.red) < 25 ? ['error_container'] : containerNames, color);

  /** Where the text was easy to read, an accent can keep its hue: `readable_on` will then hold it to that contrast. */
  private readonly container: Step[] = [
    ({ wish = '', color }) => this.palette.take([CONTAINER_OF[wish]], color),
    (item) =>
      placeOf(item.color, this.main) < 0.4 ? this.mixOf(item, this.knownAccents(), [this.background]) : undefined,
    (item) => this.fadedAccent(item),
    (item) => {
      const isFaint = contrast(item.color, this.main.background) < 2;
      return isFaint || contrast(item.color, this.main.text) < ratios.text ? this.anyContainer(item) : undefined;
    },
    (item) => {
      const isFaint = contrast(item.color, this.main.background) < 1.5 && toShade(item.color).chroma < 0.07;
      return firstOf(isFaint ? this.neutral : this.accent, (step) => step({ ...item, wish: undefined }));
    },
  ];

  private readonly onAccent: Step[] = [
    ({ color }) => this.palette.take(onAccentNames, color),
    (item) => firstOf(toShade(item.color).chroma < 0.05 ? this.neutral : this.accent, (step) => step(item)),
  ];

  /** The ways to write each kind of colour, the best first. */
  readonly steps: Record<Kind, Step[]> = {
    neutral: this.neutral,
    accent: this.accent,
    container: this.container,
    'on-accent': this.onAccent,
    shadow: [({ color }) => this.palette.take(['shadow', 'scrim'], color), ...this.neutral],
  };
}

function itemsOf(purposes: ReadonlyMap<Literal, Purpose>, main: MainColors): Item[] {
  const items = new Map<string, Item>();
  for (const [literal, purpose] of purposes) {
    const id = [literal.hex, purpose.kind, purpose.wish].join();
    if (!items.has(id)) items.set(id, { ...purpose, color: literal.color, literals: [] });
    items.get(id)!.literals.push(literal);
  }
  // The few containers go to the backgrounds that need them most, and other names to the colours that are used most.
  const urgency = ({ kind, color, literals }: Item): number =>
    kind === 'container' ? -contrast(color, main.text) : literals.reduce((sum, { uses }) => sum + uses.length, 0);
  const lead = ({ wish }: Item): number => Number(wish === 'primary');
  return [...items.values()].sort((one, other) => lead(other) - lead(one) || urgency(other) - urgency(one));
}

/** Every colour gets its turn at one step before any goes on to the next. A colour that no step fits is left out. */
export function chooseNames(
  purposes: ReadonlyMap<Literal, Purpose>,
  palette: InferredPalette,
  main: MainColors,
  scheme: SchemeFit | undefined,
): Map<Literal, Formula> {
  const { steps } = new Namer(palette, main, scheme);
  const formulas = new Map<Literal, Formula>();
  let open = itemsOf(purposes, main);
  for (let step = 0; open.length > 0; step++) {
    open = open.filter((item) => {
      const formula = steps[item.kind][step]!(item);
      if (formula) for (const literal of item.literals) formulas.set(literal, formula);
      return !formula && step + 1 < steps[item.kind].length;
    });
  }
  return formulas;
}
