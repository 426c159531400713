// Reads a .tmTheme as presenterm does.
import { diagnosticsOf, type Severity } from '../../diagnostics/diagnostic.js';
import type { Source } from '../../diagnostics/source.js';
import {
  finding,
  gather,
  isOverwhelming,
  replacing,
  type Advice,
  type Fault,
  type Finding,
  type Place,
} from '../finding.js';
import { highlightingName, type ThemeLibrary } from '../library.js';
import { intendedColor, isHex, namedColors, normalColor } from '../theme/colors.js';
import { valueOrFallback, type Settings } from '../theme/settings.js';
import { encodingFindings } from '../yaml/document.js';
import { builtinHighlighting } from './builtin.js';
import { tokenScopes, type Highlighting, type TokenStyle } from './highlighting.js';
import { parsePlist, valueAt, type PlistValue } from './plist.js';

export interface HighlightingFile {
  /** Absent when the file cannot be read. */
  highlighting?: Highlighting;
  findings: Finding[];
}

const UNKNOWN_STYLE = /(?<!\S)(?!(?:bold|italic|underline|normal|regular)(?!\S))\S/;
const KEYS = new Map(
  ['settings', 'scope', 'foreground', 'background', 'fontStyle'].map((key) => [key.toLowerCase(), key]),
);

/** Of one rule. Further ones do not count towards a preview's colours. */
const MOST_SELECTORS = 1000;

const isColor = ({ type, text }: PlistValue): boolean =>
  type === 'string' && /^#([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i.test(text);

/** Three digits are not doubled; alpha 00 picks a terminal colour, and 01 none. */
function drawnColor(text: string): string | undefined {
  const digits = text.slice(1).toLowerCase();
  if (digits.length === 3) return digits.replace(/./g, '0$&');
  if (digits.slice(6) === '00') return [...namedColors.keys()][parseInt(digits.slice(0, 2), 16)];
  return digits.slice(6) === '01' ? undefined : digits.slice(0, 6);
}

function colorAdvice(text: string, place: Place): Advice {
  const meant = intendedColor(text);
  const better = meant && isHex(meant) ? `#${normalColor(meant)}` : undefined;
  return { hint: `Write ${better ?? '#rrggbb'}.`, repair: replacing(place, better) };
}

/** The keys in or below a value that presenterm misses only for their letter case or blanks, each as it was meant. */
function* misspelledKeys(value: PlistValue): Generator<[key: PlistValue, meant: string]> {
  let present: Set<string> | undefined;
  for (const child of value.children) {
    if (child.children.length > 0) yield* misspelledKeys(child);
    const meant = child.type === 'key' && KEYS.get(child.text.trim().toLowerCase());
    if (!meant || meant === child.text) continue;
    present ??= new Set(value.children.filter(({ type }) => type === 'key').map(({ text }) => text));
    if (!present.has(meant)) yield [child, meant];
  }
}

const checkKeys = (root: PlistValue, source: Source, severity: Severity): Finding[] =>
  gather(misspelledKeys(root), ([{ text, start, end }, meant]) => {
    const place = { source, start, end };
    const fault = { code: 'ignored-key', message: `presenterm ignores the key "${text}".`, hint: `Write "${meant}".` };
    return finding(severity, place, { ...fault, repair: replacing(place, meant) });
  });

class RuleReader {
  readonly findings: Finding[] = [];

  constructor(private readonly source: Source) {}

  /** Returns nothing for a rule that presenterm drops. */
  rule(item: PlistValue, globals: TokenStyle): TokenStyle | undefined {
    const [scope, settings] = [valueAt(item, 'scope'), valueAt(item, 'settings')];
    const style = valueAt(settings, 'fontStyle');
    if (scope?.type !== 'string' || settings?.type !== 'dict')
      return this.drop(item, 'it needs a "scope" and "settings"');
    if (style && UNKNOWN_STYLE.test(style.text)) {
      return this.drop(style, 'a fontStyle can only be bold, italic, underline, normal or regular');
    }
    const { token, isSound } = this.colors(settings, { ...globals, label: scope.text.trim(), place: undefined });
    return isSound ? token : undefined;
  }

  colors(settings: PlistValue, inherited: TokenStyle): { token: TokenStyle; isSound: boolean } {
    const token = { ...inherited };
    let isSound = true;
    for (const channel of ['foreground', 'background'] as const) {
      const value = valueAt(settings, channel);
      if (!value) continue;
      const place = { source: this.source, start: value.start, end: value.end };
      if (!isColor(value)) isSound = false;
      else Object.assign(token, { [channel]: drawnColor(value.text) }, channel === 'foreground' && { place });
      if (isColor(value) && value.text.length > '#rgb'.length) continue;
      const outcome = isColor(value) ? `draws it as #${drawnColor(value.text)}` : 'ignores it';
      const message = `"${value.text}" is not #rrggbb, so presenterm ${outcome}.`;
      this.warn(place, { code: 'highlighting-color', message, advise: () => colorAdvice(value.text, place) });
    }
    return { token, isSound };
  }

  private drop({ start, end }: PlistValue, reason: string): undefined {
    const fault = {
      code: 'ignored-rule',
      message: `presenterm ignores this rule: ${reason}.`,
      hint: 'Correct or remove it.',
    };
    this.warn({ source: this.source, start, end }, fault);
    return undefined;
  }

  private warn(place: Place, fault: Fault): void {
    if (!isOverwhelming(this.findings)) this.findings.push(finding('warning', place, fault));
  }
}

export function readHighlighting(source: Source, name: string): HighlightingFile {
  let root: PlistValue;
  try {
    root = parsePlist(source);
  } catch (error) {
    return { findings: diagnosticsOf(error) };
  }
  const list = valueAt(root, 'settings');
  const [first, ...items] = list?.type === 'array' ? list.children : [];
  const settings = valueAt(first, 'settings');
  const misfit = ['name', 'author'].map((key) => valueAt(root, key)).find((value) => value && value.type !== 'string');
  if (misfit || settings?.type !== 'dict') {
    const refusal = source.diagnostic('error', misfit ?? first ?? root, {
      code: 'invalid-highlighting',
      message: 'This is not a highlighting theme that presenterm can load.',
      hint: '"name" and "author" must be strings, and "settings" an array whose first item has a "settings" dict.',
    });
    return { findings: [refusal, ...checkKeys(root, source, 'error')] };
  }
  const reader = new RuleReader(source);
  const globals = reader.colors(settings, { label: 'text', foreground: '000000', background: 'ffffff' }).token;
  const rules = items.flatMap((item) => reader.rule(item, globals) ?? []);
  const highlighting = {
    name,
    background: globals.background,
    tokens: tokenColors(
      rules.filter(({ place }) => place),
      globals,
      'foreground',
    ),
    tokenBackgrounds: tokenColors(
      rules.filter(({ background }) => background !== globals.background),
      globals,
      'background',
    ),
    styles: [globals, ...rules.filter((rule) => rule.place || rule.background !== globals.background)],
  };
  return { highlighting, findings: [...checkKeys(root, source, 'warning'), ...reader.findings] };
}

/** The innermost scope that a rule matches decides, and there the longest selector, and then the first rule. */
function tokenColors(
  rules: readonly TokenStyle[],
  globals: TokenStyle,
  channel: 'foreground' | 'background',
): Highlighting['tokens'] {
  const bySelector = new Map<string, TokenStyle>();
  for (const rule of rules) {
    for (const selector of rule.label.split(',', MOST_SELECTORS).map((part) => part.trim())) {
      if (!bySelector.has(selector)) bySelector.set(selector, rule);
    }
  }
  const prefixesOf = (scope: string): string[] =>
    scope.split('.').map((_, depth, parts) => parts.slice(0, depth + 1).join('.'));
  const colorOf = (scopes: string): string | undefined => {
    const [inner = [], outer = []] = scopes.split(' ').map(prefixesOf).reverse();
    const selectors = [...outer, ...inner.flatMap((prefix) => [prefix, ...outer.map((one) => `${one} ${prefix}`)])];
    const best = selectors.findLast((selector) => bySelector.has(selector));
    return (best ? bySelector.get(best)! : globals)[channel];
  };
  const tokens = Object.entries(tokenScopes).map(([kind, scope]) => [kind, colorOf(scope)]);
  return { text: globals[channel], ...Object.fromEntries(tokens) };
}

/** A library reads a file once, so that each is parsed once however many themes use it. */
const parsed = new WeakMap<Source, HighlightingFile>();

export function readHighlightingFile(path: string, library: ThemeLibrary): HighlightingFile {
  try {
    const file = library.read(path);
    if (!parsed.has(file)) parsed.set(file, readHighlighting(file, highlightingName(path)));
    const { highlighting, findings } = parsed.get(file)!;
    return { highlighting, findings: [...encodingFindings(file), ...findings] };
  } catch (error) {
    return { findings: diagnosticsOf(error) };
  }
}

/** The highlighting that a theme names. An installed one hides a built-in one of the same name. */
export function highlightingOf(settings: Settings, library: ThemeLibrary): HighlightingFile | undefined {
  const name = String(valueOrFallback(settings, 'code.theme_name'));
  const path = library.highlightingPaths().get(name);
  if (path !== undefined) return readHighlightingFile(path, library);
  const highlighting = builtinHighlighting(name);
  return highlighting && { highlighting, findings: [] };
}
