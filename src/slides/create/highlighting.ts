// The .tmTheme that goes with a theme.
import { parseHex, toHex, type Color } from '../../color/color.js';
import type { Source } from '../../diagnostics/source.js';
import { applyRepairs } from '../finding.js';
import { escapeXml, parsePlist, valueAt, type PlistValue } from '../highlighting/plist.js';
import type { CodeColorName, CodeColors } from './code-colors.js';
import { MARKER } from './options.js';
import { packColors, unpackColors } from './packed-colors.js';

const RULES: [name: string, color: CodeColorName, scopes: string[]][] = [
  // Line numbers and the panel's fill take the style of a comment.
  ['Comments', 'muted', ['comment', 'punctuation.definition.comment', 'meta.diff.range', 'meta.diff.header']],
  ['Keywords', 'keyword', ['keyword', 'storage', 'keyword.operator.word', 'variable.language', 'entity.name.tag']],
  ['Operators', 'text', ['keyword.operator']],
  ['Functions', 'function', ['entity.name.function', 'variable.function', 'support.function', 'support.macro']],
  ['Strings', 'string', ['string', 'punctuation.definition.string', 'markup.raw']],
  ['Constants', 'constant', ['constant', 'support.constant', 'variable.other.constant', 'markup.underline.link']],
  ['Types', 'type', ['entity.name', 'entity.other.inherited-class', 'support.type', 'support.class']],
  ['Parameters', 'type', ['variable.parameter', 'variable.annotation', 'meta.annotation']],
  ['Keys', 'function', ['entity.other.attribute-name', 'support.type.property-name', 'meta.mapping.key string']],
  ['Headings', 'keyword', ['markup.heading', 'markup.bold']],
  ['Added', 'success', ['markup.inserted']],
  ['Changed', 'warning', ['markup.changed']],
  ['Removed', 'error', ['markup.deleted', 'invalid']],
];

/** The colours that hueport chose, in this order, so that it can tell a hand edit from its own work. */
const RECORDED = 'surface text muted keyword function string constant type success warning error'.split(
  ' ',
) as CodeColorName[];
const RECORD = /<!-- hueport colours, version 1: ([\w+/]{44}) -->(\r?\n)?/;
const HEADER = `<!-- ${MARKER} -->`;

const recordOf = (colors: CodeColors): string =>
  `<!-- hueport colours, version 1: ${packColors(RECORDED.map((name) => colors[name]))} -->`;

export const isSameCodeColors = (x: CodeColors, y: CodeColors): boolean => recordOf(x) === recordOf(y);

export function recordedCodeColors({ text }: Source): CodeColors | undefined {
  const packed = RECORD.exec(text)?.[1];
  if (!packed) return undefined;
  return Object.fromEntries(unpackColors(packed).map((color, index) => [RECORDED[index], color])) as CodeColors;
}

const entry = (key: string, text: string): string => `<key>${key}</key><string>${escapeXml(text)}</string>`;

export function printHighlighting(name: string, colors: CodeColors): string {
  const foreground = (color: CodeColorName): string => entry('foreground', toHex(colors[color]));
  const rules = RULES.flatMap(([title, color, scopes]) => [
    '    <dict>',
    `      ${entry('name', title)}`,
    `      ${entry('scope', scopes.join(', '))}`,
    `      <key>settings</key><dict>${foreground(color)}</dict>`,
    '    </dict>',
  ]);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    HEADER,
    recordOf(colors),
    '<plist version="1.0">',
    '<dict>',
    `  ${entry('name', name)}`,
    '  <key>settings</key>',
    '  <array>',
    '    <dict>',
    '      <key>settings</key>',
    '      <dict>',
    `        ${entry('background', toHex(colors.surface))}`,
    `        ${foreground('text')}`,
    '      </dict>',
    '    </dict>',
    ...rules,
    '  </array>',
    '</dict>',
    '</plist>',
    '',
  ].join('\n');
}

/** The values in a file that hueport wrote there, each with the colour that it stands for. */
function ownValues(file: Source): [CodeColorName, PlistValue][] {
  const [globals, ...rules] = valueAt(parsePlist(file), 'settings')?.children ?? [];
  const at = (item: PlistValue | undefined, key: string): PlistValue | undefined =>
    valueAt(valueAt(item, 'settings'), key);
  const titled = (title: string): PlistValue | undefined => rules.find((rule) => valueAt(rule, 'name')?.text === title);
  const found: [CodeColorName, PlistValue | undefined][] = [
    ['surface', at(globals, 'background')],
    ['text', at(globals, 'foreground')],
    ...RULES.map(([title, color]): (typeof found)[number] => [color, at(titled(title), 'foreground')]),
  ];
  return found.flatMap(([color, value]) => (value ? [[color, value] as [CodeColorName, PlistValue]] : []));
}

/** The colours that a file holds now. Where two rules share one, the first counts. */
export function writtenCodeColors(file: Source): Partial<CodeColors> {
  const colors = ownValues(file).map(([name, { text }]): [string, Color | undefined] => [name, parseHex(text)]);
  return Object.fromEntries(colors.filter(([, color]) => color).reverse());
}

/** Whether the file is as hueport wrote it. Its first release recorded no colours, so those are taken on trust. */
export function isUneditedHighlighting(file: Source, name: string): boolean {
  const colors = recordedCodeColors(file) ?? writtenCodeColors(file);
  if (!RECORDED.every((one) => colors[one])) return false;
  const bare = (text: string): string => text.replace(RECORD, '').replaceAll('\r', '');
  return bare(file.text) === bare(printHighlighting(name, colors as CodeColors));
}

/** The file in new colours. Colours that were changed by hand stay, and so does everything else. */
export function recolorHighlighting(file: Source, colors: CodeColors): string {
  const made = recordedCodeColors(file) ?? writtenCodeColors(file);
  const edits = ownValues(file)
    .filter(([name, { text }]) => made[name] && toHex(made[name]) === text.trim().toLowerCase())
    .map(([name, { start, end }]) => [{ start, end, text: toHex(colors[name]) }]);
  const text = applyRepairs(file.text, edits);
  if (RECORD.test(text)) return text.replace(RECORD, (_, __, newline = '') => recordOf(colors) + newline);
  return text.replace(HEADER, () => `${HEADER}\n${recordOf(colors)}`);
}
