// Which settings colour each element. An unset colour shows the one behind it, and at last the page's.
import type { Color } from '../../color/color.js';
import { colorAt, paint } from './colors.js';
import { alertColors, footerSides, headingNames, introLabels } from './schema.js';
import { keyOf, textAt, type Settings } from './settings.js';

export interface Style {
  /** The path of the element's own foreground. */
  path: readonly string[];
  /** The keys to try, in order. */
  foreground: string[];
  background: string[];
  /** The foreground when none of the keys is set. */
  fallback?: string;
  /** A bar or a line, not text. */
  isMark?: boolean;
}

/** The style of the colours under `holder`, with those under each of `behind` showing through. */
function styleAt(holder: readonly string[], behind: readonly string[] = []): Style {
  const holders = [keyOf(holder), ...behind, 'default.colors'];
  const keys = (channel: string): string[] => holders.map((key) => `${key}.${channel}`);
  return { path: [...holder, 'foreground'], foreground: keys('foreground'), background: keys('background') };
}

/** The classes of the palette, by key. */
export function* classStyles(settings: Settings): Generator<[string, Style]> {
  for (const [key, { path, value }] of settings) if (value === null) yield [key, styleAt(path)];
}

/** Every element that the theme draws, by name. */
export function stylesOf(settings: Settings): Map<string, Style> {
  const styles = new Map<string, Style>();
  const add = (name: string, holder: readonly string[], ...behind: string[]): Style =>
    styles.set(name, styleAt(holder, behind)).get(name)!;
  const addPlain = (name: string): Style => {
    const emphasis = ['bold', 'italics'].filter((kind) => settings.get(`${name}.${kind}`)?.value === true);
    return add(name, [...name.split('.'), 'colors'], ...emphasis.map((kind) => `${kind}.colors`));
  };
  const addSingle = (key: string, on: Style, traits: Partial<Style>): void => {
    styles.set(key, { ...on, path: key.split('.'), foreground: [key, ...on.foreground], ...traits });
  };

  const page = addPlain('default');
  for (const label of introLabels) addPlain(`intro_slide.${label}`);
  ['slide_title', ...headingNames.map((name) => `headings.${name}`), 'bold', 'italics', 'inline_code'].forEach(
    addPlain,
  );
  addSingle('block_quote.colors.prefix', addPlain('block_quote'), { isMark: true });
  const alert = add('alert', ['alert', 'base_colors']);
  for (const [kind, fallback] of Object.entries(alertColors)) {
    const key = `alert.styles.${kind}.color`;
    addSingle(key, alert, { foreground: [key], fallback });
  }
  ['execution_output', 'pty_output', 'typst'].forEach(addPlain);
  for (const status of ['running', 'success', 'failure', 'not_started']) {
    add(`execution_output.status.${status}`, ['execution_output', 'status', status]);
  }
  add('pty_output.cursor', ['pty_output', 'cursor', 'highlight_colors']);
  if (textAt(settings, 'footer.style') === 'progress_bar') addPlain('footer').isMark = true;
  if (footerSides.some((side) => textAt(settings, `footer.${side}`))) addPlain('footer');
  addSingle('layout_grid.color', page, { isMark: true });
  return styles;
}

export const firstSet = (settings: Settings, keys: readonly string[]): string | undefined =>
  keys.find((key) => settings.has(key));

/** The colours of an element, as far as the theme states them. */
export function colorsOf(settings: Settings, style: Style): { foreground?: Color; background?: Color } {
  const [foreground, background] = [style.foreground, style.background].map((keys) => firstSet(settings, keys));
  return {
    foreground: foreground ? colorAt(settings, foreground) : paint(style.fallback),
    background: background ? colorAt(settings, background) : undefined,
  };
}
