// The .tmTheme that goes with a theme.
import { toHex } from '../../color/color.js';
import { ensureContrast } from '../../color/readable.js';
import type { Palette } from '../../palette/types.js';
import { escapeXml } from '../highlighting/plist.js';
import { colorAt } from '../theme/colors.js';
import type { Settings } from '../theme/settings.js';
import { isAuthored, type InkName } from './inks.js';
import { MARKER, neededContrast, type DesignOptions } from './options.js';

/** A name, its scopes, its ink for a picture, and for a scheme the ink that base16 editors give it. */
const RULES: [name: string, scopes: string, picture: InkName, scheme?: InkName][] = [
  // Line numbers and the panel's fill take the style of a comment.
  ['Comments', 'comment, punctuation.definition.comment, meta.diff.range, meta.diff.header', 'muted'],
  ['Keywords', 'keyword, storage, keyword.operator.word, variable.language, entity.name.tag', 'primary', 'important'],
  ['Operators', 'keyword.operator, punctuation.separator, punctuation.terminator, punctuation.accessor', 'muted'],
  [
    'Functions',
    'entity.name.function, support.function, support.macro, variable.function, meta.function-call.generic',
    'secondary',
    'info',
  ],
  ['Strings', 'string, punctuation.definition.string, markup.raw', 'accent', 'success'],
  ['Constants', 'constant, support.constant, variable.other.constant, markup.underline.link', 'accent2'],
  [
    'Types',
    'entity.name, entity.other.inherited-class, support.type, support.class, storage.type.numeric',
    'highlight',
    'warning',
  ],
  [
    'Keys',
    'entity.other.attribute-name, support.type.property-name, meta.mapping.key string, meta.annotation, variable.annotation',
    'secondary',
  ],
  ['Headings', 'markup.heading, markup.bold, markup.list punctuation', 'primary'],
  ['Added', 'markup.inserted', 'success'],
  ['Changed', 'markup.changed', 'warning'],
  ['Removed', 'markup.deleted, invalid', 'error'],
];

const entry = (key: string, text: string): string => `<key>${key}</key><string>${escapeXml(text)}</string>`;

export function printHighlighting(theme: Settings, name: string, palette: Palette, options: DesignOptions): string {
  const minimum = neededContrast(options);
  const page = colorAt(theme, 'default.colors.background');
  const panel = colorAt(theme, 'palette.colors.surface') ?? page!;
  const ground = theme.get('code.background')?.value === false ? (page ?? panel) : panel;
  const text = colorAt(theme, 'palette.colors.text') ?? panel;
  const ink = (inkName: InkName): string =>
    entry('foreground', toHex(ensureContrast(colorAt(theme, `palette.colors.${inkName}`) ?? text, [ground], minimum)));
  const rules = RULES.flatMap(([title, scopes, picture, scheme = picture]) => [
    '    <dict>',
    `      ${entry('name', title)}`,
    `      ${entry('scope', scopes)}`,
    `      <key>settings</key><dict>${ink(isAuthored(palette) ? scheme : picture)}</dict>`,
    '    </dict>',
  ]);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<!-- ${MARKER} -->`,
    '<plist version="1.0">',
    '<dict>',
    `  ${entry('name', name)}`,
    '  <key>settings</key>',
    '  <array>',
    '    <dict>',
    '      <key>settings</key>',
    '      <dict>',
    `        ${entry('background', toHex(panel))}`,
    `        ${ink('text')}`,
    '      </dict>',
    '    </dict>',
    ...rules,
    '  </array>',
    '</dict>',
    '</plist>',
    '',
  ].join('\n');
}
