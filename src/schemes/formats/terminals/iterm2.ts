import { parseHex, toByte, type Color } from '../../../color/color.js';
import { parseColor } from '../../../color/parse.js';
import { DataFile } from '../../../data/parse.js';
import { HueportError } from '../../../diagnostics/diagnostic.js';
import { Source } from '../../../diagnostics/source.js';
import { chooseMode, otherMode } from '../../../palette/stated.js';
import type { Scheme } from '../../../palette/types.js';
import type { PlistValue } from '../../../slides/highlighting/plist.js';
import { chooseTheme } from '../../choose-theme.js';
import { Field } from '../../field.js';
import type { ReadSchemeOptions, SchemeFormat } from '../../types.js';
import { HOLDS, indexedKeys, printedColors, statedColors, type TerminalColors } from './colors.js';

const keys = {
  ...indexedKeys((index) => `Ansi ${index} Color`),
  'Background Color': 'background',
  'Foreground Color': 'foreground',
  'Cursor Color': 'cursor',
  'Cursor Text Color': 'cursor_text',
  'Selection Color': 'selection',
  'Selected Text Color': 'selection_foreground',
};

const components = ['Red Component', 'Green Component', 'Blue Component'];
const suffixes = { dark: ' (Dark)', light: ' (Light)' };

/** Enough for 8-bit channels to come back unchanged. */
const DECIMALS = 6;

/** The older "Calibrated" space is taken as sRGB, as the ports of these themes to other terminals do. */
function readColor(field: Field): Color {
  const channels = components.map((key) => parseFloat(field.get(key).text() ?? ''));
  if (!channels.every(Number.isFinite)) {
    const hint = 'It needs a Red, a Green and a Blue Component, each from 0 to 1.';
    const problem = { code: 'invalid-color', message: `${field.path.at(-1)} does not hold a colour.`, hint };
    const { source } = field.file;
    throw source.error({ start: Math.max(0, source.text.indexOf(`${field.path.at(-1)}`)) }, problem);
  }
  if (field.get('Color Space').text()?.trim() === 'P3') return parseColor(`color(display-p3 ${channels.join(' ')})`)!;
  const [r, g, b] = channels.map((channel) => toByte(channel * 255));
  return { r: r!, g: g!, b: b! };
}

const colorsOf = (profile: Field, suffix: string): TerminalColors =>
  new Map(
    Object.entries(keys)
      .filter(([key]) => profile.has(key + suffix))
      .map(([key, name]) => [name, readColor(profile.get(key + suffix))]),
  );

const hasColors = (field: Field): boolean => field.has('Ansi 0 Color') || field.has('Ansi 0 Color (Dark)');

/** A colour preset, an exported profile, or all the profiles of the preferences. */
const profilesIn = (root: Field): Field[] =>
  [root, ...root.get('Profiles').items(), ...root.get('New Bookmarks').items()].filter(hasColors);

function readProfile(root: Field, options: ReadSchemeOptions): Scheme {
  const { source } = root.file;
  const profiles = new Map(profilesIn(root).map((profile) => [profile.get('Name').text() ?? '', profile]));
  const profile = profiles.size === 0 ? root : chooseTheme(profiles, options.name, root)[1];
  const own = [colorsOf(profile, ''), colorsOf(profile, suffixes.dark)].find(({ size }) => size > 0);
  const scheme = { format: 'iterm2', ...statedColors(source, own ?? new Map(), 'iTerm2') };
  const mode = otherMode(chooseMode(scheme, undefined));
  const other = colorsOf(profile, suffixes[mode]);
  return other.size === 0 ? scheme : { ...scheme, variants: { [mode]: statedColors(source, other, 'iTerm2') } };
}

function plainValue({ type, text, children }: PlistValue): unknown {
  if (type === 'array') return children.map(plainValue);
  if (type !== 'dict') return text;
  const names = children.filter((_, index) => index % 2 === 0);
  return Object.fromEntries(names.map((name, index) => [name.text, plainValue(children[index * 2 + 1]!)]));
}

export const isBinaryPlist = (bytes: Buffer): boolean => bytes.toString('latin1', 0, 8) === 'bplist00';

/** Runs the parser so that a fault stops it. By itself it logs each one, perhaps thousands of times, and goes on. */
function withoutLogging<T>(parse: () => T): T {
  /* eslint-disable no-console -- this keeps the library from printing */
  const { error } = console;
  console.error = (complaint: string): never => {
    throw new Error(complaint);
  };
  try {
    return parse();
  } finally {
    console.error = error;
  }
  /* eslint-enable no-console */
}

/** macOS saves some presets in the binary form. */
export async function readBinaryPlist(bytes: Buffer, path: string, options: ReadSchemeOptions): Promise<Scheme> {
  const { parseBuffer, setMaxObjectSize } = await import('bplist-parser');
  // A damaged length would otherwise be believed, up to 100 MB.
  setMaxObjectSize(bytes.length);
  let value: unknown;
  try {
    [value] = withoutLogging(() => parseBuffer(bytes));
  } catch {
    const hint = 'Export the colour preset from iTerm2 again.';
    throw new HueportError({ code: 'invalid-plist', file: path, message: 'This property list is damaged.', hint });
  }
  return readProfile(new Field(new DataFile(new Source('', path), value)), options);
}

function colorEntry([key, hex]: [string, string]): string {
  const { r, g, b } = parseHex(hex)!;
  const channels = [r, g, b].map(
    (channel, index) => `\t\t<key>${components[index]}</key>\n\t\t<real>${(channel / 255).toFixed(DECIMALS)}</real>\n`,
  );
  const space = '\t\t<key>Color Space</key>\n\t\t<string>sRGB</string>\n';
  return `\t<key>${key}</key>\n\t<dict>\n${space}${channels.join('')}\t</dict>\n`;
}

export const iterm2: SchemeFormat = {
  holds: HOLDS,
  keeps: [],
  holdsSeveral: true,

  recognizes: ({ source, root }) => profilesIn(root).length > 0 || /<key>Ansi \d+ Color/i.test(source.text),

  async read({ source, root }, options) {
    if (profilesIn(root).length > 0) return readProfile(root, options);
    const { parsePlist } = await import('../../../slides/highlighting/plist.js');
    return readProfile(new Field(new DataFile(source, plainValue(parsePlist(source)))), options);
  },

  write: (palette, context) =>
    '<?xml version="1.0" encoding="UTF-8"?>\n' +
    '<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">\n' +
    `<plist version="1.0">\n<dict>\n${printedColors(palette, context, keys).map(colorEntry).join('')}</dict>\n</plist>\n`,
};
