// wallust's two older syntaxes, which look a name up and may add a suffix: `{color1.rgb}`.
import type { Expr, Piece } from '../../../../grammars/canonical/tree.js';
import { lexDoubleBraces, lexPywalMode, lexSingleBraces } from '../../../../grammars/jinja/braces.js';
import type { Lexeme } from '../../../../grammars/lexer.js';
import type { Problem } from '../../../diagnostics/diagnostic.js';
import type { Source } from '../../../diagnostics/source.js';
import { didYouMean } from '../../../diagnostics/suggest.js';
import { binary, format, path, pieces, pipe, type Parts } from '../../../template/expressions.js';
import { own } from '../../../util/lookup.js';
import { noteAt, token, tokenAt, unknownReading, type Document, type Part } from '../../document.js';
import { refusal, refused } from '../../notes.js';
import type { ReadOptions } from '../../types.js';
import { alphaDigits, channels, colorNames, DOUBLED_MARKER, settingNames, slashed } from '../../vocabulary/wallust.js';
import { plainly } from './names.js';

interface Version {
  /** Names that stand for something else. */
  facts: Record<string, Expr>;
  settings: readonly string[];
  suffixes: Record<string, (color: Expr) => Parts>;
}

const LONGEST_QUOTE = 40;

const ALPHA = path('alpha');

const sharedFacts = { wallpaper: path('source_path'), alpha: ALPHA, alpha_hex: alphaDigits(ALPHA) };

const sharedSuffixes: Version['suffixes'] = {
  rgb: (color) => [channels(color)],
  ...Object.fromEntries(
    ['strip', 'red', 'green', 'blue'].map((name) => [name, (color: Expr) => [format(color, name)]]),
  ),
};

const pywalMode: Version = {
  facts: { ...sharedFacts, alpha_dec: format(ALPHA, 'fraction') },
  settings: settingNames,
  suffixes: {
    ...sharedSuffixes,
    rgba: (color) => ['rgba(', channels(color), ',', binary(ALPHA, '/', 100), ')'],
    xrgba: (color) => [slashed(color), '/', pipe(alphaDigits(ALPHA), 'lower')],
    alpha: (color) => ['[', ALPHA, ']', plainly(color)],
    alpha_dec: () => [format(ALPHA, 'fraction')],
  },
};

const version2: Version = {
  facts: { ...sharedFacts, alpha_dec: pipe(binary(ALPHA, '/', 100), 'fixed', 2) },
  settings: [...settingNames, 'filter'],
  suffixes: {
    ...sharedSuffixes,
    rgba: (color) => ['rgba(', channels(color), ',1)'],
    xrgba: (color) => [slashed(color), '/ff'],
  },
};

const keptAsText = (reason: string, hint = 'It is kept as text.'): Problem => refusal('wallust', reason, hint);

const strayBrace = (): Problem => keptAsText('this brace opens no marker');

function resolve(name: string, suffixes: string[], version: Version, mapped: ReadonlySet<string>): Piece[] | undefined {
  if (!colorNames.includes(name) && !mapped.has(name)) {
    const fact = own(version.facts, name) ?? (version.settings.includes(name) ? path(name) : undefined);
    return fact && suffixes.length === 0 ? pieces(fact) : undefined;
  }
  const color = path(name === 'cursor' && version === version2 ? 'foreground' : name);
  if (suffixes.length === 0) return pieces(plainly(color));
  const isValid =
    suffixes.every((suffix) => own(version.suffixes, suffix)) && (version === pywalMode || suffixes.length === 1);
  // Each suffix starts from the colour itself, so only the last one counts.
  return isValid ? pieces(...version.suffixes[suffixes.at(-1)!]!(color)) : undefined;
}

function unknownMarker(inside: string, { facts, settings, suffixes }: Version): Problem {
  const [name = ''] = inside.split('.');
  if (!colorNames.includes(name)) {
    const known = [...colorNames, ...Object.keys(facts), ...settings];
    return keptAsText(`"${inside.slice(0, LONGEST_QUOTE)}" is not one of its names`, didYouMean(name, known));
  }
  const suffix = inside.slice(name.length, name.length + LONGEST_QUOTE);
  return keptAsText(`"${suffix}" is not a format of a colour`, `It has: ${Object.keys(suffixes).join(', ')}.`);
}

const keep = (part: Lexeme<string>, problem: () => Problem): Part =>
  tokenAt(part, unknownReading(part.text, { severity: 'refused', problem }, 'text'));

function readMarker(marker: Lexeme<string>, version: Version, takesBlanks: boolean, options: ReadOptions): Part {
  const inside = marker.text.replace(/^\{\{?|\}\}?$/g, '');
  const [name = '', ...suffixes] = inside.trim().split('.');
  const lowered = resolve(name, suffixes, version, options.mapped);
  if (!lowered) return keep(marker, () => unknownMarker(inside.trim(), version));
  const needsValue = version.settings.includes(name) && !Object.hasOwn(options.variables ?? {}, name);
  const found = token(marker, lowered, { status: needsValue ? 'variable' : 'exact' });
  if (!takesBlanks && inside !== inside.trim())
    found.notes = [refused('wallust', 'a marker cannot hold blanks', 'It is converted without them.')];
  return found;
}

function* readAll(
  parts: Iterable<Lexeme<string>>,
  unescape: (text: string) => string,
  marker: (part: Lexeme<string>) => Part,
): Document {
  for (const part of parts) {
    if (part.kind === 'stray') yield keep(part, strayBrace);
    else if (part.kind === 'marker') yield marker(part);
    else yield part.kind === 'escape' ? unescape(part.text) : part.text;
  }
}

export function* lowerPywalMode(source: Source, options: ReadOptions): Document {
  const start = source.text.search(/[^\0-\x7f]/);
  if (start >= 0) {
    const problem = keptAsText('in this mode it takes only ASCII', 'The converted template takes any text.');
    yield noteAt({ start, end: start + 1 }, 'refused', problem);
  }
  const unescape = (run: string): string => run.slice(1);
  yield* readAll(lexPywalMode(source.text), unescape, (part) => readMarker(part, pywalMode, false, options));
}

export function lowerVersion2(source: Source, options: ReadOptions): Document {
  const isDoubled = DOUBLED_MARKER.test(source.text);
  const parts = (isDoubled ? lexDoubleBraces : lexSingleBraces)(source.text);
  const unescape = (escape: string): string => escape.slice(2, 4);
  return readAll(parts, unescape, (part) => readMarker(part, version2, !isDoubled, options));
}
