// Reads a .tmTheme as presenterm does.
import { diagnosticsOf } from '../../io/diagnostic.js';
import type { Source } from '../../io/source.js';
import { finding, replacing, type Finding } from '../finding.js';
import type { ThemeLibrary } from '../library.js';
import { intendedColor, isHex, namedColors, normalColor } from '../theme/colors.js';
import { encodingFindings } from '../yaml/document.js';
import { builtinHighlighting } from './builtin.js';
import { tokenScopes, type Highlighting, type Ink } from './highlighting.js';
import { parsePlist, valueAt, type PlistValue } from './plist.js';

export interface HighlightingFile {
  /** Absent when the file cannot be read. */
  highlighting?: Highlighting;
  findings: Finding[];
}

const FONT_STYLES = new Set(['bold', 'italic', 'underline', 'normal', 'regular', '']);
const isColor = ({ type, text }: PlistValue): boolean =>
  type === 'string' && /^#([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i.test(text);

/** Three digits are not doubled; alpha 00 picks a terminal colour, and 01 none. */
function drawnColor(text: string): string | undefined {
  const digits = text.slice(1).toLowerCase();
  if (digits.length === 3) return digits.replace(/./g, '0$&');
  if (digits.slice(6) === '00') return [...namedColors.keys()][parseInt(digits.slice(0, 2), 16)];
  return digits.slice(6) === '01' ? undefined : digits.slice(0, 6);
}

class RuleReader {
  readonly findings: Finding[] = [];

  constructor(private readonly source: Source) {}

  /** Returns nothing for a rule that presenterm drops. */
  rule(item: PlistValue, globals: Ink): Ink | undefined {
    const [scope, settings] = [valueAt(item, 'scope'), valueAt(item, 'settings')];
    const style = valueAt(settings, 'fontStyle');
    if (scope?.type !== 'string' || settings?.type !== 'dict')
      return this.drop(item, 'it needs a "scope" and "settings"');
    if (style?.text.split(/\s/).some((word) => !FONT_STYLES.has(word))) {
      return this.drop(style, 'a fontStyle can only be bold, italic, underline, normal or regular');
    }
    const { ink, isSound } = this.colors(settings, { ...globals, label: scope.text.trim(), place: undefined });
    return isSound ? ink : undefined;
  }

  colors(settings: PlistValue, inherited: Ink): { ink: Ink; isSound: boolean } {
    const ink = { ...inherited };
    let isSound = true;
    for (const channel of ['foreground', 'background'] as const) {
      const value = valueAt(settings, channel);
      if (!value) continue;
      const place = { source: this.source, start: value.start, end: value.end };
      if (!isColor(value)) isSound = false;
      else Object.assign(ink, { [channel]: drawnColor(value.text) }, channel === 'foreground' && { place });
      if (isColor(value) && value.text.length > '#rgb'.length) continue;
      const meant = intendedColor(value.text);
      const better = meant && isHex(meant) ? `#${normalColor(meant)}` : undefined;
      const outcome = isColor(value) ? `draws it as #${drawnColor(value.text)}` : 'ignores it';
      const message = `"${value.text}" is not #rrggbb, so presenterm ${outcome}.`;
      const fault = { code: 'highlighting-color', message, hint: `Write ${better ?? '#rrggbb'}.` };
      this.findings.push(finding('warning', place, { ...fault, repair: replacing(place, better) }));
    }
    return { ink, isSound };
  }

  private drop({ start, end }: PlistValue, reason: string): undefined {
    const fault = {
      code: 'ignored-rule',
      message: `presenterm ignores this rule: ${reason}.`,
      hint: 'Correct or remove it.',
    };
    this.findings.push(finding('warning', { source: this.source, start, end }, fault));
    return undefined;
  }
}

export function readHighlighting(source: Source, name: string): HighlightingFile {
  const root = parsePlist(source);
  const list = valueAt(root, 'settings');
  const [first, ...items] = list?.type === 'array' ? list.children : [];
  const settings = valueAt(first, 'settings');
  const misfit = ['name', 'author'].map((key) => valueAt(root, key)).find((value) => value && value.type !== 'string');
  if (misfit || settings?.type !== 'dict') {
    throw source.error(misfit ?? first ?? root, {
      code: 'invalid-highlighting',
      message: 'This is not a highlighting theme that presenterm can load.',
      hint: '"name" and "author" must be strings, and "settings" an array whose first item has a "settings" dict.',
    });
  }
  const reader = new RuleReader(source);
  const globals = reader.colors(settings, { label: 'text', foreground: '000000', background: 'ffffff' }).ink;
  const rules = items.flatMap((item) => reader.rule(item, globals) ?? []);
  const tokens = Object.entries(tokenScopes).map(([kind, scope]) => [
    kind,
    (ruleFor(scope, rules) ?? globals).foreground,
  ]);
  const highlighting = {
    name,
    background: globals.background,
    tokens: { text: globals.foreground, ...Object.fromEntries(tokens) },
    inks: [globals, ...rules.filter((rule) => rule.place || rule.background !== globals.background)],
  };
  return { highlighting, findings: reader.findings };
}

/** The longest selector that is a prefix of the scope wins. */
function ruleFor(scope: string, rules: readonly Ink[]): Ink | undefined {
  let best: { rule?: Ink; length: number } = { length: 0 };
  for (const rule of rules.filter(({ place }) => place)) {
    for (const selector of rule.label.split(',').map((part) => part.trim())) {
      if (`${scope}.`.startsWith(`${selector}.`) && selector.length > best.length)
        best = { rule, length: selector.length };
    }
  }
  return best.rule;
}

export function readHighlightingFile(path: string, library: ThemeLibrary, name = path): HighlightingFile {
  try {
    const file = library.read(path);
    const { highlighting, findings } = readHighlighting(file, name);
    return { highlighting, findings: [...encodingFindings(file), ...findings] };
  } catch (error) {
    return { findings: diagnosticsOf(error) };
  }
}

/** An installed highlighting theme hides a built-in one of the same name. */
export function findHighlighting(name: string, library: ThemeLibrary): HighlightingFile | undefined {
  const path = library.highlightingPaths().get(name);
  if (path !== undefined) return readHighlightingFile(path, library, name);
  const highlighting = builtinHighlighting(name);
  return highlighting && { highlighting, findings: [] };
}
