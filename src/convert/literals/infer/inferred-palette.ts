import { isSameColor, type Color } from '../../../color/color.js';
import { slotNames } from '../../../palette/names.js';
import { createPalette } from '../../../palette/palette.js';
import type { Palette, Scheme } from '../../../palette/types.js';
import { named, type Formula } from './formula.js';
import { INFERRED_FORMAT } from './known-schemes.js';
import type { MainColors } from './main-colors.js';
import type { Known } from './mixes.js';

/** Catppuccin's greys have their stated values only while these two are the background and the text. */
const ALIASES: Record<string, string> = { 'catppuccin.base': 'background', 'catppuccin.text': 'foreground' };

/** The palette that a config stands for, as it is filled. A name holds one colour, and a colour may have many names. */
export class InferredPalette {
  private readonly colors = new Map<string, Color>();

  constructor(private readonly main: MainColors) {
    this.colors.set('background', main.background).set('foreground', main.text);
  }

  holds(name: string, color: Color): boolean {
    return isSameColor(this.colors.get(ALIASES[name] ?? name), color);
  }

  isFree(name: string): boolean {
    return !this.colors.has(ALIASES[name] ?? name);
  }

  /** The first of the names that has this colour or is still free. It has this colour from now on. */
  take(names: readonly (string | undefined)[], color: Color): Formula | undefined {
    const name = names.find((one) => one !== undefined && (this.isFree(one) || this.holds(one, color)));
    if (name === undefined) return undefined;
    if (this.isFree(name)) this.colors.set(name, color);
    return named(name);
  }

  /** Those of the names that have a colour. */
  known(names: readonly string[]): Known[] {
    return names.flatMap((name) =>
      this.colors.has(name) ? { formula: named(name), color: this.colors.get(name)! } : [],
    );
  }

  toPalette(): Palette {
    const entries = [...this.colors];
    const slots = entries.filter(([name]) => slotNames.includes(name));
    const roles = entries
      .filter(([name]) => !slotNames.includes(name) && !/^color\d+$/.test(name))
      .map(([name, color]): [string, Color] => [name.replace('.', '_'), color]);
    const scheme: Scheme = {
      format: INFERRED_FORMAT,
      mode: this.main.mode,
      roles: Object.fromEntries(roles),
      slots: Object.fromEntries(slots),
    };
    // Terminal colours are a list, so the gaps in it are derived first.
    const indexed = createPalette(scheme)
      .indexed()
      .map((derived, index) => this.colors.get(`color${index}`) ?? derived);
    return createPalette({ ...scheme, indexed });
  }
}
