import { expect, test } from 'vitest';
import { convert } from '../../src/convert/convert.js';

const loose = (text, options) => convert(text, { from: 'loose', ...options });

test.each([
  ['{primary} {{primary}} ${primary} $primary', '{{colors.primary.hex}} '.repeat(4).trim(), 'exact'],
  ['{{{{colors.primary.default.hex}}}}', '{{colors.primary.hex}}', 'exact'],
  ['a{color:{{colors.primary.default.rgb}}}', 'a{color:{{colors.primary.rgb}}}', 'exact'],
  ['{colors.primary.rgba(0.5)}', '{{colors.primary.default.rgba(0.5)}}', 'exact'],
  ['{On-Primary} {COLOR3}', '{{colors.on_primary.hex}} {{color3}}', 'exact'],
  ['{cursor}', '{{colors.cursor.hex}}', 'exact'],
  [
    '{on_surface_variant} {inverse_surface}',
    '{{colors.on_surface_variant.hex}} {{colors.inverse_surface.hex}}',
    'exact',
  ],
  ['rgb({color1.rgb})', 'rgb({{color1.rgb(",")}})', 'exact'],
  ['#{color1}', '#{{color1.strip}}', 'exact'],
  [
    '$bg {mainColor} {palette4} ${error_bg}',
    '{{colors.background.hex}} {{colors.primary.hex}} {{color4}} {{colors.error_container.hex}}',
    'guessed',
  ],
  [
    '{secondarycontainer} {backgrond} {window-bg}',
    '{{colors.secondary_container.hex}} {{colors.background.hex}} {{colors.background.hex}}',
    'guessed',
  ],
])('%s', (text, output, status) => {
  const result = loose(text);
  expect(result.output).toBe(output);
  expect(new Set(result.tokens.map((token) => token.status))).toEqual(new Set([status]));
});

test.each([
  '$HOME $mod ${EDITOR} $1 $terminal',
  '$bg: #111;\na { color: $bg; }',
  'set $bg #111111\nclient.focused $bg',
  '$accent = rgb(112233)\ncol = $accent',
  '#!/bin/sh\nfg=$(tput setaf 1)\necho "${fg}"',
  '[colors]\nbackground = #111\n[bar]\nbackground = ${colors.background}',
  '{{#colors}}{{index}} {{value}}{{/colors}} {{accent_rgb}} {{color1 | tint(0.2)}} {{"{{"}}',
])('leaves %j alone', (text) => {
  expect(loose(text)).toMatchObject({ output: text, diagnostics: [] });
});

test('only suggests a near match after a dollar sign', () => {
  const { output, diagnostics } = loose('color: $backgrond;');
  expect(output).toBe('color: $backgrond;');
  expect(diagnostics).toMatchObject([{ hint: expect.stringContaining('--map backgrond=background') }]);
});

test('lists what it cannot match, and --map settles it', () => {
  expect(loose('{wobble}').tokens).toMatchObject([{ status: 'unknown', canonical: '{wobble}' }]);
  const mapped = loose('{wobble} $bg {color1.strip}', {
    map: { wobble: 'color4', bg: 'colors.surface.hex', color1: 'primary' },
  });
  expect(mapped).toMatchObject({ output: '{{color4}} {{colors.surface.hex}} {{primary.strip}}', diagnostics: [] });
  expect(mapped.tokens.every(({ status }) => status === 'exact')).toBe(true);
});

test.each([
  ['a { color: {primary}; background: {background}; }', 'loose'],
  ['a { color: $accent; }', 'loose'],
  ['{color0} {{color1}} ${color2} $color3', 'loose'],
  ['{{{{colors.primary.default.hex}}}}', 'loose'],
  ['{{bg}} {{fg}}', 'loose'],
  ['{{ "format": "{{text}}", "color": "{color1}" }}', 'pywal16'],
  ['$color1 = rgb({color1.strip})', 'pywal16'],
  ['{{colors.primary.hex}} {{color1}}', 'spex'],
  ['no tokens at all', 'spex'],
])('%j is detected as %s', (text, dialect) => {
  expect(convert(text).dialect).toBe(dialect);
});

test('a very long amount is reported like any unknown format', () => {
  expect(loose(`{primary.lighten(${'9'.repeat(1_000_000)}%)}`).tokens[0].status).toBe('unknown');
});
