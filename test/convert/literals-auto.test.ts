import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fromInteger, toHex } from '../../src/color/color.js';
import { contrast } from '../../src/color/contrast.js';
import { parseColor } from '../../src/color/parse.js';
import { inferTemplate, loadKnownSchemes, type AutoOptions } from '../../src/convert/literals/auto.js';
import { Source } from '../../src/diagnostics/source.js';
import { loadPalette } from '../../src/schemes/load.js';
import { render } from '../../src/template/render.js';
import { createHome } from '../support/home.js';

Object.assign(process.env, createHome().env);
const schemes = await loadKnownSchemes();
const palettes = await Promise.all(
  ['#b0306a', '#c9b037', 'nord'].flatMap((source) =>
    (['dark', 'light'] as const).map((theme) => loadPalette(source, { theme })),
  ),
);

function infer(text: string, name = 'config', options: AutoOptions = {}) {
  const conversion = inferTemplate(new Source(text, name), { schemes, ...options });
  expect(render(conversion.output, conversion.palette, { hexCase: conversion.hexCase }).output).toBe(text);
  return { ...conversion, short: conversion.output.replace(/colors\.(\w+)\.hex/g, '$1') };
}

const ANSI = ['1c1c1c', 'd75f5f', '87af5f', 'd7af5f', '5f87d7', 'af87d7', '5fafaf', 'c6c6c6'];
const ANSI_NAMES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];
const lines = (line: (hex: string, index: number) => string) => ANSI.map(line).join('\n');
const numbersIn = (template: string) => [...template.matchAll(/\{\{color(\d+)/g)].map(([, number]) => Number(number));

describe('names from keys', () => {
  test.each([
    ['kitty', 0, lines((hex, index) => `color${index} #${hex}`)],
    ['Xresources', 0, lines((hex, index) => `*.color${index}: #${hex}`)],
    ['foot', 8, `[colors]\n${lines((hex, index) => `bright${index}=${hex}`)}`],
    ['Ghostty', 0, lines((hex, index) => `palette = ${index}=#${hex}`)],
    ['Alacritty', 8, `[colors.bright]\n${lines((hex, index) => `${ANSI_NAMES[index]} = "0x${hex}"`)}`],
    ['YAML', 8, `colors:\n  bright:\n${lines((hex, index) => `    ${ANSI_NAMES[index]}: '#${hex}'`)}`],
    ['WezTerm', 8, `brights = [\n${lines((hex) => `  "#${hex}", # a note`)}\n]`],
    ['Konsole', 0, lines((hex, index) => `[Color${index}]\nColor=${Buffer.from(hex, 'hex').join()}`)],
  ])('%s', (_, first, text) => {
    expect(numbersIn(infer(text).output)).toEqual(ANSI.map((_, index) => first + index));
  });

  test('color0 is color0, although it is also the background and a slot of a known scheme', () => {
    const { short, scheme } = infer('background #2e3440\ncolor0 #3b4252\ncolor1 #bf616a\ncolor7 #e5e9f0\nmark #3b4252');
    expect(scheme).toBe('nord');
    expect(short).toMatch(
      /^background \{\{background\}\}\ncolor0 \{\{color0\}\}\ncolor1 \{\{color1\}\}\ncolor7 \{\{color7/,
    );
  });

  test("someone's own numbering is not taken for the terminal's", () => {
    const { short } = infer('set $color1 #202020\nset $color2 #eeeeee\nclient.unfocused $color1 $color1 $color2');
    expect(short).toMatch(/color1 \{\{background\}\}\nset \$color2 \{\{foreground\}\}/);
  });

  test("a dark client.background is i3's background where nothing else is", () => {
    const { short, palette } = infer('client.focused #4c7899 #285577 #ffffff\nclient.background #1d1f21');
    expect([palette.mode, short.split('\n')[1]]).toEqual(['dark', 'client.background {{background}}']);
  });

  test('what is focused takes the accent of the wallpaper, and what is urgent stays red', () => {
    const { short } = infer('active_border #33ccff\nurgent_border #ee3344\ninactive_border #444444');
    expect(short).toMatch(/^active_border \{\{primary\}\}\nurgent_border \{\{error\}\}\ninactive_border \{\{surface/);
  });
});

test.each([
  [
    'a #1e1e2e\nb #cba6f7\nc #fab387\nd #313244',
    'catppuccin-mocha',
    'c {{catppuccin.peach}}\nd {{catppuccin.surface0}}',
  ],
  ['bg #282828\nb #83a598\nc #d3869b\nd #504945\ne #fabd2f\nf #b8bb26\ng #fb4934', 'gruvbox-dark', 'b {{base0D}}'],
])('a known scheme gives its names: %j', (text, name, part) => {
  expect(infer(text)).toMatchObject({ scheme: name, short: expect.stringContaining(part) });
});

test.each([
  ['a.css', 'a { color: #fff; background: Black }', 'spelled("#fff")}}; background: {{background | spelled("Black")'],
  ['a.css', 'a { background: rgba(20, 20, 30, .9) }', 'rgba({{background.rgb}}, .9)'],
  ['a.css', 'a { background: #14141ee6 }', '{{background}}e6'],
  ['polybar/config.ini', 'background = #e614141e', '#e6{{background.strip}}'],
  ['hypr.conf', 'background = rgba(14141eee)', 'rgba({{background.strip}}ee)'],
  ['bar.sh', 'BG_COLOR=0xff14141e', '0xff{{background.strip}}'],
  ['mixed', 'bg #14141e\nfg #EeEeEe\nborder #AA3377\nx #14141e', '{{primary | upper}}'],
  ['braces', 'format {{ .Name }} {#14141e}\nbg #14141e', '{{"{{"}} .Name }}'],
])('%s keeps the notation of %j', (name, text, part) => {
  expect(infer(text, name).short).toContain(part);
});

test.each([
  ['a.css', '#add, #decade { margin: 10 20 30; font-family: Tan; transition: color 1s }'],
  ['a.css', 'a { background: url(x.svg#abcdef) transparent; border-color: #00000000 }'],
  ['config', 'scrollback_lines 100000\nborder_width 1 2 3\nrev = "a1b2c3"\nurl https://x.example/#123abc'],
  ['config', '# background #282828\n; foreground = #ebdbb2\ncolor200 #ff00d7'],
])('%s: nothing to replace in %j', (name, text) => {
  expect(infer(text, name).tokens).toEqual([]);
});

describe('text stays readable with other palettes, in both modes', () => {
  const bar = `window#waybar { background: #2b303b; color: #ffffff; }
#memory { background: #9b59b6; }
#cpu { background: #2ecc71; color: #000000; }
#cpu.hot { background: #f1c40f; }
#disk.critical { background: #c0392b; color: #ffffff; }`;
  const launcher = `* { bg: #fafafa; fg: #202020; pick: #1a5fb4; alt: #e8e8e8; }
window { background-color: @bg; text-color: @fg; }
element selected { background-color: @pick; text-color: @bg; }
entry { background-color: @alt; text-color: @pick; }`;
  const i3 = `client.focused #4c7899 #285577 #ffffff
client.unfocused #333333 #222222 #999999
client.urgent #2f343a #900000 #ffffff`;

  // The pairs are written as the places of text and background among the colours of the file.
  test.each([
    ['style.css', bar, '1/0 1/2 4/3 4/5 7/6'],
    ['theme.rasi', launcher, '1/0 0/2 2/3'],
    ['i3', i3, '2/1 5/4 8/7'],
    ['dwm.h', '[SchemeNorm] = { "#bbbbbb", "#222222" },\n[SchemeSel] = { "#eeeeee", "#005577" },', '0/1 2/3'],
  ])('%s', (name, text, pairs) => {
    const { output } = infer(text, name);
    for (const palette of palettes) {
      const colors = render(output, palette).output.match(/#[\dA-F]{6}\b/g)!;
      for (const pair of pairs.split(' ')) {
        const [one, other] = pair.split('/').map((place) => parseColor(colors[Number(place)]!)!);
        expect(contrast(one!, other!), `${pair} in ${output}`).toBeGreaterThanOrEqual(palette.facts.name ? 3 : 4);
      }
    }
  });
});

test('an in-between colour is a tint or a mix', () => {
  const { short } = infer('bg #101010\nfg #f0f0f0\naccent #3c78c8\nhover #6393d3\nadded_bg #1c3420');
  expect(short).toContain('hover {{primary | tint(0.2)}}');
  expect(short).toMatch(/added_bg \{\{\w+ \| mix\(background, 0\.75\)\}\}/);
});

test('a colour that no name or mix fits is left, with a warning at its place', () => {
  const reds = Array.from({ length: 40 }, (_, index) => ({
    r: 255 - index,
    g: (index * 37) % 70,
    b: (index * 53) % 60,
  }));
  const { tokens, diagnostics } = infer(reds.map((red, index) => `key_${index}x = ${toHex(red)}`).join('\n'));
  const left = tokens.filter(({ status }) => status === 'unknown');
  expect(left.length).toBeGreaterThan(0);
  expect(diagnostics).toMatchObject(left.map(({ line }) => ({ code: 'color-left', line })));
});

test('a dark and a light section each keep their mode', () => {
  const { short } = infer(
    '[colors-dark]\nbackground=#101014\nfg=#eeeeee\n[colors-light]\nbackground=#fafaf0\nfg=#222222',
  );
  expect(short.match(/\{\{.*?\}\}/g)!.join('')).toBe(
    '{{background.dark}}{{foreground.dark}}{{background.light}}{{foreground.light}}',
  );
});

test('map names a colour, or keeps it', () => {
  const text = 'bg #101010\nlogo #1793d1\nlink #88aaff';
  expect(infer(text, 'a', { map: { '#1793D1': 'keep', '#8af': 'info' } }).short).toContain('#1793d1\nlink {{info}}');
  expect(() => infer(text, 'a', { map: { '#101010': 'nonsense' } })).toThrow('Cannot map');
  expect(() => infer(text, 'a', { map: { '#101010': 'info', '#88aaff': 'info' } })).toThrow('Two colours');
});

test('any config comes back byte for byte, and its template renders with any palette', () => {
  const key = fc.constantFrom('bg', 'fg', 'color0', 'color9', 'base16', 'sel_bg', 'sel_fg', 'error', 'mauve', 'shadow');
  const hex = fc.nat(0xffffff).map((value) => toHex(fromInteger(value)));
  const spell = fc.constantFrom<(hex: string) => string>(
    (one) => one,
    (one) => one.toUpperCase(),
    (one) => `${one}80`,
    (one) => one.slice(0, 4),
    (one) => `0xff${one.slice(1)}`,
    (one) => `rgb(${Buffer.from(one.slice(1), 'hex').join()})`,
  );
  const end = fc.constantFrom('\n', '\r\n', '; ', ' }\na { ', '\n[light]\n', '\n[dark]\n', '\n# ', '{{ ', '{');
  const line = fc.tuple(key, hex, spell, end).map(([name, color, write, after]) => `${name}: ${write(color)}${after}`);
  const property = fc.property(
    fc.array(line, { maxLength: 40, size: 'max' }),
    fc.constantFrom('a', 'a.css'),
    (parts, name) => {
      render(infer(parts.join(''), name).output, palettes[1]!, { strict: true });
    },
  );
  fc.assert(property, { seed: 16, numRuns: 60 });
});
