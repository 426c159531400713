import { describe, expect, test } from 'vitest';
import { toHex } from '../../../src/color/color.js';
import { convert } from '../../../src/convert/convert.js';
import { Source } from '../../../src/diagnostics/source.js';
import { readText } from '../../../src/files/read.js';
import { loadPalette } from '../../../src/schemes/load.js';
import { render } from '../../../src/template/render.js';
import { createHome } from '../../support/home.js';
import { recordedCases } from './builds.js';

const port = (options: string, body: string, variables = ''): string =>
  `---\n${variables}whiskers:\n  ${options}\n  filename: x\n---\n${body}`;

async function rendered(
  text: string | Source,
  source: string,
  theme?: 'dark' | 'light',
  variables = {},
): Promise<string> {
  const { output, hexCase } = convert(text, { from: 'whiskers' });
  return render(output, await loadPalette(source, { theme }), { hexCase, variables, strict: true }).output;
}

const withOwnColors = recordedCases().filter(
  ({ expected, overrides, colorOverrides }) => expected && !overrides && !colorOverrides,
);

test.each(withOwnColors.filter(({ title }) => !title.includes('listed axis')))(
  'with a Catppuccin scheme, one of the files that Whiskers wrote: $title',
  async ({ name, files, flavor = 'mocha', expected }) => {
    const file = readText(createHome(files).path(name));
    expect(Object.values(expected!)).toContain(await rendered(file, `catppuccin-${flavor}`));
  },
);

test('the converted template is what a person would write', () => {
  const body = `{%- macro style() %}{% set all = [] %}{% if variant == "italic" %}{% set all = ["italic"] %}{% endif -%}
{% for one in all %} {{ one }}{% endfor %}{% endmacro -%}
# {{ flavor.name }}
cursor #{{ flavor.colors[accent].hex }}{{ self::style() }}
black #{% if flavor.dark %}{{ surface1.hex }}{% else %}{{ subtext1.hex }}{% endif %}
removed #{{ red | mix(color=base, amount=0.3) | hex }} {{ red.rgb.r }}
shadow #{{ crust | mod(opacity=0.5) | get(key="hex") }}
`;
  const { dialect, output, tokens } = convert(port('matrix: [flavor, accent, variant: [italic, plain]]', body));
  expect(dialect).toBe('whiskers');
  expect(new Set(tokens.map(({ status }) => status))).toEqual(new Set(['exact']));
  expect(output).toMatchInlineSnapshot(`
    "{{! accent is one of: rosewater, flamingo, pink, mauve, red, maroon, peach, yellow, green, teal, sky, sapphire, blue, lavender -}}
    {{#set accent = vars.accent | default(catppuccin.accent) -}}
    {{! variant is one of: "italic", "plain" -}}
    {{#set variant = vars.variant | default("italic") -}}
    {{! the macro style is written out where it is used -}}
    # {{catppuccin.flavor.name}}
    cursor #{{catppuccin[accent].strip}}{{#if variant == "italic"}} italic{{/if}}
    black #{{#if catppuccin.flavor.dark}}{{catppuccin.surface1.strip}}{{else}}{{catppuccin.subtext1.strip}}{{/if}}
    removed #{{catppuccin.red | mix(catppuccin.base, 0.7, "bytes") | strip}} {{catppuccin.red.red}}
    shadow #{{catppuccin.crust | set("alpha", 0.5, "bytes") | hex("rrggbbaa?")}}
    "
  `);
  expect(convert(new Source(output, 'port.tera')).output).toBe(output);
});

describe('from another palette', () => {
  test.each(['dark', 'light'] as const)('the flavour is the %s palette', async (theme) => {
    const text = port('matrix: [flavor]', '{{ flavor.identifier }} {{ flavor.dark }} {{ base.hex }}');
    const base = toHex((await loadPalette('#c0632b', { theme })).catppuccin().base).slice(1);
    expect(await rendered(text, '#c0632b', theme)).toBe(
      theme === 'dark' ? `mocha true ${base}` : `latte false ${base}`,
    );
    expect(await rendered(text, '#c0632b', theme, { flavor: 'frappe' })).toBe(`frappe ${theme === 'dark'} ${base}`);
  });

  test('Latte is the light palette, the other flavours the dark one, and spelled-out colours follow', async () => {
    const palette = await loadPalette('#c0632b', { theme: 'dark' });
    const [light, dark] = (['light', 'dark'] as const).map((mode) => toHex(palette.catppuccin(mode).red));
    const text = '{% for _, f in flavors %}#{{ f.colors.red.hex }} {% endfor %}#d20f39 #f37799 313244';
    expect(await rendered(text, '#c0632b', 'dark')).toBe(`${light} ${dark} ${dark} ${dark} ${light} ${dark} 313244`);
  });

  test.each([
    ['matrix: [accent]', '', '#2e9e44', 'green'],
    ['matrix: [accent]', '', 'catppuccin-mocha', 'blue'],
    ['matrix: [accent: [red, green]]', '', '#2e9e44', 'green'],
    ['matrix: [accent: [own, green]]', '', '#2e9e44', 'own'],
    ['matrix: [flavor]', 'accent: mauve\n', '#2e9e44', 'green'],
    ['matrix: [flavor]', 'accent: mauve\n', 'catppuccin-mocha', 'mauve'],
  ])('the accent of %s %j with %s is %s, unless it is set', async (options, variables, source, accent) => {
    const text = port(options, '{{ accent }}', variables);
    expect(await rendered(text, source)).toBe(accent);
    expect(await rendered(text, source, undefined, { accent: 'teal' })).toBe('teal');
  });

  test('an axis defaults to a value that no flavour skips, and may be called mode', async () => {
    const options = `matrix: [flavor, mode: [both, one]]\n  skip_if: "{{ mode == 'both' and flavor.light }}"`;
    const text = port(options, '{{ mode }} {{ flavor.dark }}');
    expect(await rendered(text, 'nord')).toBe('one true');
    expect(await rendered(text, 'nord', 'dark', { mode: 'both' })).toBe('both true');
  });
});

test.each([
  ['\n---\nwhiskers:\n  version: "^2"\n---\n{{ base.hex }}', undefined, 'whiskers'],
  ['{% for _, c in flavor.colors %}{{ c.hex }}{% endfor %}', undefined, 'whiskers'],
  ['{{ base.hex }}', 'app.tera', 'whiskers'],
  ['{{ base | upper }} {% set_global a = 1 %}', 'app.tera', 'tera'],
  ['{{#each catppuccin.flavors as _, flavor}}{{flavor.colors.red}}{{/each}}', 'app.tera', 'spex'],
])('%j in %s is %s', (text, path, dialect) => expect(convert(new Source(text, path)).dialect).toBe(dialect));

test.each([
  ['{{ read_file(path="../secret.txt") }}', 'include-outside'],
  ['{{ object(a=1) | urlencode_lzma }}', 'unsupported'],
])('%s stays as written', (body, code) => {
  const home = createHome({ 'port/a.tera': port('matrix: [flavor]', body), 'secret.txt': 'hidden' });
  const { output, tokens, diagnostics } = convert(readText(home.path('port/a.tera')));
  expect(tokens.at(-1)!.status).toBe('unknown');
  expect(diagnostics).toMatchObject([{ code, line: 6 }]);
  expect(output).not.toContain('hidden');
});

test('front matter that would nest too deeply once converted is refused', () => {
  const variables = `bar: ${'{ a: '.repeat(60)}1${' }'.repeat(60)}\n`;
  expect(() => convert(port('matrix: [flavor]', '{{ bar.a }}', variables))).toThrow(/nest/);
});
