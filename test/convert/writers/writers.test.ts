import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { convert, type ConvertOptions } from '../../../src/convert/convert.js';
import { standInFor } from '../../../src/convert/vocabulary/families.js';
import type { ToolName } from '../../../src/convert/writers/tools/index.js';
import { Source } from '../../../src/diagnostics/source.js';
import { packagePath } from '../../../src/files/folders.js';
import { roleNames, slotNames } from '../../../src/palette/names.js';
import { createHome } from '../../support/home.js';
import { createRandom } from '../../support/random.js';
import { cases, RECORDED, type Recorded } from './cases.js';
import { isAllExact, meaningOf, writeFor } from './compare.js';
import { randomSource } from './random-templates.js';
import { paletteFor, withoutHexCase } from './real.js';

const TOOLS: ToolName[] = ['pywal16', 'wallust', 'matugen', 'mustache'];

const recorded: Recorded = JSON.parse(readFileSync(RECORDED, 'utf8'));

test.each(cases)('$target, $name: the real tool printed what hueport renders', async ({ target, ...template }) => {
  const { written, outputs } = recorded[`${target}: ${template.name}`]!;
  const conversion = writeFor(target, template)!;
  expect([conversion.output, isAllExact(conversion)]).toEqual([written, true]);
  for (const setup of [0, 1] as const)
    expect(meaningOf(template, await paletteFor(target, setup))).toBe(withoutHexCase(outputs[setup]!));
});

test.each(TOOLS)('%s: what is all exact reads back with the same meaning', async (target) => {
  const [random, palette] = [createRandom(5), await paletteFor(target, 1)];
  let compared = 0;
  for (let count = 0; count < 150; count++) {
    const template = randomSource(random, target);
    const conversion = writeFor(target, template);
    if (!conversion || !isAllExact(conversion)) continue;
    const readBack = { name: template.name, text: conversion.output, from: target };
    expect(meaningOf(readBack, palette), template.name).toBe(meaningOf(template, palette));
    compared++;
  }
  expect(compared).toBeGreaterThan(30);
});

const to = (target: ToolName, text: string, options: ConvertOptions = {}): ReturnType<typeof convert> =>
  convert(text, { from: 'spex', target, ...options });

describe('statuses', () => {
  test.each<[ToolName, string, string, string]>([
    ['pywal16', '{{primary}}', '{color4}', 'other-family'],
    ['wallust', '{{base08.strip}}', '{{ color1 | strip }}', 'other-family'],
    ['matugen', '{{color1}}', '{{ colors.error.default.hex }}', 'other-family'],
    ['mustache', '{{colors.on_surface.hex}}', '#{{base05-hex}}', 'other-family'],
    ['mustache', '{{base12.strip}}', '{{base12-hex}}', 'base24-slot'],
    ['wallust', '{{color1 | tint(0.2)}}', '{{ color1 | lighten(0.2) }}', 'may-differ'],
    ['pywal16', '{{color1 | shade(0.2, "nearest")}}', '{color1.darken(20)}', 'may-differ'],
    ['wallust', '{{color1 | mix(color2, 0.5, "half-up")}}', '{{ color1 | blend(color2) }}', 'may-differ'],
    [
      'matugen',
      '{{primary | saturate(10, "bytes")}}',
      '{{ colors.primary.default.hex | saturate: 10, hsl }}',
      'may-differ',
    ],
    ['wallust', '/{{wallpaper | slice(1)}}', '/{{ wallpaper[1:] }}', 'may-differ'],
    [
      'matugen',
      '{{error | blend(tertiary, 0.3, "hue") | hue}}',
      '{{ colors.error.default.hue | blend: {{ colors.tertiary.default.hex }}, 0.3 }}',
      'may-differ',
    ],
    ['pywal16', '{{color1 | shade(0.125)}}', '{color1.darken(13)}', 'may-differ'],
    ['pywal16', '{{color1.red / 255 | fixed(8)}}', '{color1.red}', 'may-differ'],
    ['matugen', '{{primary_darken(10)}}', '{{ colors.primary.default.hex | lighten: -10 }}', 'may-differ'],
    ['mustache', '{{scheme.name | escape("xml")}}', '{{scheme-name}}', 'may-differ'],
    ['wallust', '{{color1.light}}', '{{ color1 }}', 'may-differ'],
    ['wallust', '{{wallpaper}}', '{{ wallpaper }}', 'may-differ'],
    ['pywal16', '{a:{{color1}}}', '{{a:{color1} }}', 'may-differ'],
    ['pywal16', '{{color1}}\r\n', '{color1}\r\n', 'line-ends'],
  ])('%s: %j is guessed as %j', (target, text, output, code) => {
    expect(to(target, text)).toMatchObject({ output, tokens: [{ status: 'guessed' }], diagnostics: [{ code }] });
  });

  test.each<[ToolName, string, string]>([
    ['pywal16', '{{color1 | lighten(10)}}', '{{{{color1 | lighten(10)}}}}'],
    ['matugen', '{{primary | grayscale("luma")}}', '\\{{primary | grayscale("luma")}}'],
    ['wallust', '{{checksum}}', '{{ "{{" }}checksum}}'],
    ['wallust', '{{color200}}', '{{ "{{" }}color200}}'],
    ['matugen', '{{ramps.primary[6]}}', '\\{{ramps.primary[6]}}'],
    ['matugen', '{{palettes.primary[41]}}', '\\{{palettes.primary[41]}}'],
  ])('%s: %j is unknown, with its line, and stays as plain text', (target, text, output) => {
    expect(to(target, `\n${text}`)).toMatchObject({
      output: `\n${output}`,
      tokens: [{ status: 'unknown', line: 2 }],
      diagnostics: [{ code: 'not-in-target', severity: 'warning', line: 2 }],
    });
  });

  test('a condition that pywal16 cannot ask leaves its tags unknown, and converts its branches', () => {
    const { output, tokens } = to('pywal16', '{{#if mode == "dark"}}{{color0}} {{else}}{{color7}} {{/if}}');
    expect(tokens.map(({ status }) => status)).toEqual(['unknown', 'exact', 'unknown', 'exact', 'unknown']);
    expect(output).toMatch(/\{color0\}.*\{color7\}/);
  });

  test.each<[ToolName, string, string]>([
    ['pywal16', '{{color1.hex("0xaaRRGGBB")}}', '0xff{color1.strip}'],
    ['wallust', '{{color1.hex("rrggbbaa?")}}', '{{ color1 | strip | lower }}'],
    ['mustache', '{{base08.hex("&HBBGGRR")}}', '&H{{base08-hex-bgr}}'],
  ])('%s: the pattern in %j is kept', (target, text, output) => {
    expect(to(target, text)).toMatchObject({ output, tokens: [{ status: 'exact' }] });
  });

  test('a variable stays one where the tool takes variables', () => {
    expect(to('matugen', '{{font.name}}')).toMatchObject({
      output: '{{ font.name }}',
      tokens: [{ status: 'variable' }],
    });
    expect(to('mustache', '{{font}}').tokens[0]!.status).toBe('unknown');
  });

  test('--map overrides a stand-in, also for a name that only a loop comes to', () => {
    const map = { primary: 'color2', base00: 'color7' };
    expect(to('wallust', '{{colors.primary.rgb(",")}}', { map })).toMatchObject({
      output: '{{ color2 | rgb }}',
      tokens: [{ status: 'exact', written: '{{ color2 | rgb }}' }],
    });
    expect(to('pywal16', '{{#each base16 as name, c}}{{c}}{{#break}}{{/each}}', { map }).output).toBe('{color7}');
  });
});

test("a file in the target's own dialect is left as it is", () => {
  const text = '{%set c=color1%}{{c|lighten(0.1)}}';
  expect(convert(text, { target: 'wallust' }).output).toBe(text);
});

test('an included file is written out, and a cycle is refused', () => {
  const home = createHome({ part: 'x={{color1}}', cycle: '{{#include "cycle"}}' });
  const including = (name: string): string =>
    convert(new Source(`{{#include "${name}"}};`, home.path('main')), { from: 'spex', target: 'pywal16' }).output;
  expect(including('part')).toBe('x={color1};');
  expect(() => including('cycle')).toThrow(/limit of/);
});

test.each([
  ['loops', '{{#each range(0, 9999) as a}}{{#each range(0, 9999) as b}}{{color1}}{{/each}}{{/each}}'],
  [
    'a text that doubles',
    '{{#set global x = color1}}{{#each range(0, 99) as a}}{{#set global x = x ~ x}}{{/each}}{{x}}',
  ],
])('writing out %s stops at a named limit', (_, text) => {
  expect(() => to('pywal16', text)).toThrow(/limit of/);
});

describe('the map between families', () => {
  const names = [...roleNames, ...slotNames, ...Array.from({ length: 16 }, (_, index) => `color${index}`)];

  test.each(TOOLS)('%s has a colour for every name', (target) => {
    const { tokens } = to(target, names.map((name) => `{{colors.${name}.hex}}`).join(' '));
    expect(tokens.filter(({ status }) => status === 'unknown')).toEqual([]);
  });

  test.each(['terminal', 'material', 'base16'] as const)('in %s, no text gets the colour of its ground', (family) => {
    const pairs = roleNames.flatMap((name) =>
      name.startsWith('on_') ? [[name, name.slice(3).replace('fixed_variant', 'fixed')]] : [],
    );
    for (const [text, ground] of pairs) expect(standInFor(text!, family), text).not.toBe(standInFor(ground!, family));
  });

  test('is the one in the manual', () => {
    const page = readFileSync(packagePath('docs/other-tools.md'), 'utf8').split('## The map between families')[1]!;
    const rows = page
      .split('\n')
      .map((line) => line.split('|').flatMap((cell) => (cell.includes('`') ? [cell.match(/\w+/g)!] : [])));
    const listed = rows.filter((cells) => cells.length === 4);
    expect(listed.flatMap(([names]) => names)).toEqual(expect.arrayContaining([...roleNames]));
    for (const [names, ...standIns] of listed) {
      const ours = (name: string) => (['terminal', 'material', 'base16'] as const).map((one) => standInFor(name, one));
      for (const name of names!) expect(ours(name), name).toEqual(standIns.flat());
    }
    const [first, firstColors, second, secondColors] = rows
      .filter((cells) => cells.length === 8)
      .map((cells) => cells.flat());
    expect([...first!, ...second!].map((slot) => standInFor(slot, 'terminal'))).toEqual([
      ...firstColors!,
      ...secondColors!,
    ]);
  });
});

test('the command writes for a tool, and gives no advice about rendering with hueport', () => {
  const home = createHome({ 'wal/a.css': 'a {{ color: rgb({color1.rgb}); }}\n' });
  const { status, stderr } = home.hueport(['convert', 'wal', '--target', 'wallust', '--output', 'out', '--strict']);
  expect([status, home.read('out/a.css')]).toEqual([0, 'a { color: rgb({{ color1 | rgb }}); }\n']);
  expect(stderr).not.toContain('--hex-case');
});
