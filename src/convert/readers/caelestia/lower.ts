import { BUILT_IN_TAGS, USER_TAGS, wantsDigits } from '../../../../grammars/caelestia/tags.js';
import type { Expr } from '../../../../grammars/canonical/tree.js';
import type { Source } from '../../../diagnostics/source.js';
import { didYouMean } from '../../../diagnostics/suggest.js';
import { binary, choice, format, path, pieces, pipe, type Parts } from '../../../template/expressions.js';
import { own } from '../../../util/lookup.js';
import { reading, unknownReading, type Document, type Reading } from '../../document.js';
import { fileName } from '../../evidence.js';
import { mayDiffer, warning } from '../../notes.js';
import type { ReadOptions } from '../../types.js';
import { caelestiaColors } from '../../vocabulary/caelestia.js';
import { asHex } from '../../vocabulary/canonical.js';
import { withLineFeeds } from '../shared/line-ends.js';
import { replaceTags } from '../shared/plain-tags.js';
import { tagCache } from '../shared/tag-cache.js';

const hslPart = (color: Expr, part: string): Expr => pipe(format(color, part, 'chroma'), 'fixed', 0);

const formats: Record<string, (color: Expr) => Parts> = {
  hex: (color) => [format(color, 'strip')],
  hexalpha: (color) => [format(color, 'strip'), 'ff'],
  rgb: (color) => ['rgb(', format(color, 'rgb', ','), ')'],
  rgbalpha: (color) => ['rgba(', format(color, 'rgb', ','), ',255)'],
  hsl: (color) => [
    'hsl(',
    hslPart(color, 'hue'),
    ',',
    hslPart(color, 'saturation'),
    '%,',
    hslPart(color, 'lightness'),
    '%)',
  ],
  red: (color) => [format(color, 'red')],
  green: (color) => [format(color, 'green')],
  blue: (color) => [format(color, 'blue')],
  hue: (color) => [hslPart(color, 'hue')],
  saturation: (color) => [hslPart(color, 'saturation')],
  lightness: (color) => [hslPart(color, 'lightness')],
};

const colorOf = (name: string, { mapped, variables }: ReadOptions): Expr | undefined =>
  mapped.has(name) || own(variables, name) !== undefined ? path(name) : caelestiaColors().get(name);

function notFilled(written: string, kind: 'role' | 'format', name: string): Reading {
  const known = kind === 'role' ? [...caelestiaColors().keys()] : Object.keys(formats);
  const message = `Caelestia has no ${kind} "${name}", and leaves the tag as it is.`;
  const note = warning(() => ({ code: `unknown-${kind}`, message, hint: didYouMean(name, known) }));
  return unknownReading(written, note, 'text');
}

function readUserTag([written, name, notation = '']: RegExpExecArray, options: ReadOptions): Reading {
  if (name === undefined) return reading(pieces(path('mode')));
  const color = colorOf(name, options);
  if (!color) return notFilled(written, 'role', name);
  const print = own(formats, notation);
  return print ? reading(pieces(...print(color))) : notFilled(written, 'format', notation);
}

// In its own templates, the program decides for each file whether a colour has a `#`.
const WITHOUT_HASH = /^(?:fuzzel\.ini|spicetify-\w+\.ini)$/;
const WITH_HASH =
  /^(?:pandora\.json|[bh]top\.theme|nvtop\.colors|(?:gtk|thunar)\.css|qt\w+\.colors|warp\.yaml|cava\.conf)$/;

const hashIsGuessed = mayDiffer(
  'Whether Caelestia prints a "#" here depends on the name of the file, and this name is not one of its own. A "#" is added.',
  'For bare digits, add "| strip" in the converted template.',
);

function readBuiltInTag(match: RegExpExecArray, source: Source, options: ReadOptions): Reading {
  const [written, name = ''] = match;
  const file = fileName(source);
  if (name === 'mode')
    return reading(pieces(file === 'qtengine.json' ? pipe(path('mode'), 'capitalize') : path('mode')));
  if (name === 'warp_mode') return reading(pieces(choice(binary(path('mode'), '==', 'dark'), 'darker', 'lighter')));
  const color = colorOf(name, options);
  if (!color) return notFilled(written, 'role', name);
  if (WITH_HASH.test(file)) return reading(pieces(asHex(color)));
  if (WITHOUT_HASH.test(file) || wantsDigits(source.text, match.index)) return reading(pieces(format(color, 'strip')));
  return reading(pieces(asHex(color)), { status: 'guessed', problem: hashIsGuessed });
}

/** A file is in one form or the other. */
function isBuiltInForm(text: string): boolean {
  for (const [, name] of text.matchAll(USER_TAGS)) if (name === undefined || caelestiaColors().has(name)) return false;
  return text.search(BUILT_IN_TAGS) >= 0;
}

export function lowerCaelestia(source: Source, options: ReadOptions): Document {
  const { text } = source;
  if (isBuiltInForm(text))
    return replaceTags(text, BUILT_IN_TAGS, (match) => readBuiltInTag(match, source, options), withLineFeeds);
  const cached = tagCache(options, 'caelestia');
  return replaceTags(text, USER_TAGS, (match) => cached(match[0], () => readUserTag(match, options)), withLineFeeds);
}
