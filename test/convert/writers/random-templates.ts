// Random templates to give to a writer: canonical ones that lean on what the tool has, and those of the other dialects.
import type { DialectName } from '../../../src/convert/readers/index.js';
import type { ToolName } from '../../../src/convert/writers/tools/index.js';
import { randomCase } from '../../support/pywal-cases.js';
import type { createRandom } from '../../support/random.js';
import { randomWallust } from '../jinja/random-wallust.js';
import { laterTemplate } from '../matugen/generate.js';
import { randomTemplate } from '../mustache/random-templates.js';

type Random = ReturnType<typeof createRandom>;

export interface Template {
  name: string;
  text: string;
  from?: DialectName;
  path?: string;
}

const TERMINAL = ['color0', 'color1', 'color4', 'color8', 'color15', 'background', 'colors.foreground', 'cursor'];

const ownNames: Record<ToolName, string[]> = {
  pywal16: TERMINAL,
  wallust: TERMINAL,
  matugen: [
    'primary',
    'colors.on_surface',
    'colors.error.dark',
    'colors.tertiary.light',
    'base0D',
    'palettes.primary[40]',
  ],
  mustache: ['base00', 'base05', 'base0A', 'base0d', 'base16.base08'],
};

const ownSteps: Record<ToolName, string[]> = {
  pywal16: [
    'tint(0.1)',
    'shade(0.35)',
    'shade(0.29)',
    'amplify(0.25)',
    'amplify(-0.4)',
    'set("saturation", 50, "down")',
  ],
  wallust: [
    'tint(0.1, "nearest")',
    'shade(0.35, "nearest")',
    'intensify(-0.5)',
    'complement',
    'mix(color2)',
    'mix("#ff8000")',
  ],
  matugen: [
    ...['lighten(10, "none")', 'darken(7.5, "none")', 'auto_lightness(20)', 'saturate(-15)', 'invert', 'grayscale'],
    ...['set("hue", 30)', 'set("lightness", 25)', 'set("red", 12)', 'set("alpha", 0.5)', 'harmonize(error)'],
    ...['blend(tertiary, 0.3, "hue")', 'harmonize("#ff8000")', 'to_color("down")'],
  ],
  mustache: ['hex'],
};

const OTHER_STEPS = [
  'lighten(10)',
  'tint(0.125)',
  'rotate_hue(30)',
  'shade(1.5)',
  'tint(-0.2, "nearest")',
  'mix(color1, 0.2)',
];

const FORMATS = [
  ...['hex', 'hex', 'strip', 'strip', 'rgb', 'rgb(",")', 'rgb(" ")', 'rgba', 'rgba(0.5)', 'red', 'green', 'blue'],
  ...['hex | lower', 'strip | upper', 'strip("/")', 'red_hex', 'hex | slice(1, 5)', 'hex | replace("#", "0x")', 'hsl'],
  ...['format("rgb")', 'format("rgba")', 'format("hsla")', 'format("hex_alpha")', 'format("red")', 'hue'],
  ...['rgb | split(", ") | reverse | join(";")', 'strip | int(0, 16)'],
];

const TEXTS = [
  ...['a', ' ', ' ', '\n', '\n', '\n\n', '  ', '\t', 'x = ', '#', '"', 'é', '$', ';', '%', '-'],
  ...['{', '}', '}}', '{ ', ' }', '{{"{{"}}', '{{"{{{"}}', '{%', '%}', '{#', '#}', '<*', '*>', '<', '<%', '\\', '\\\\'],
  ...['{color1}', '{color1.strip}', '${HOME}', '{{! a comment }}', '{{- " " -}}'],
];

const TESTS = [
  ...[
    'mode == "dark"',
    'mode != "dark"',
    'scheme.variant == "light"',
    'not (scheme.variant == "light")',
    '1 < 2',
    'false',
  ],
  ...['color1.red > 100', 'color1 == color9', 'alpha < 90 and color2.blue >= 30', 'defined(base10)', 'scheme.author'],
];

const FACTS = [
  ...['alpha', 'alpha.fraction', 'alpha.byte', 'alpha.byte("nearest")', 'alpha.percent', 'alpha / 100', 'mode'],
  ...[
    'scheme.name',
    'scheme.author | escape',
    'scheme.slug',
    'wallpaper',
    'wallpaper | default("Null")',
    '2 * 3 + 0.5',
  ],
];

function canonicalTemplate(random: Random, tool: ToolName): string {
  const { pick, chance, times } = random;
  const tag = (inside: string): string => `{{${chance(0.15) ? '- ' : ''}${inside}${chance(0.2) ? ' -' : ''}}}`;
  const name = (locals: string[]): string => {
    if (locals.length > 0 && chance(0.6)) return pick(locals);
    return pick(chance(0.97) ? ownNames[tool] : Object.values(ownNames).flat());
  };
  const color = (locals: string[]): string =>
    [name(locals), ...(chance(0.35) ? times(1, 3, () => pick(chance(0.95) ? ownSteps[tool] : OTHER_STEPS)) : [])].join(
      ' | ',
    );
  const printed = (locals: string[]): string => {
    if (chance(0.05)) return pick(FACTS);
    if (chance(0.08))
      return `(${color(locals)} | green) ${pick(['/ 255 | fixed(3)', '/ 255 | fixed(8)', '/ 255 | display', '* 257', '- 300', '% 7'])}`;
    return chance(0.3) ? color(locals) : `${color(locals)} | ${pick(FORMATS)}`;
  };
  function loop(depth: number, locals: string[]): string {
    const [item, key] = [pick(['c', 'value', 'color1', 'i']), pick(['k', 'name', 'palette'])];
    const list = `[${times(1, 3, () => name([])).join(', ')}]`;
    const table = {
      pywal16: 'terminal',
      wallust: 'terminal',
      matugen: pick(['material', 'base16', 'palettes.error | sort_keys']),
      mustache: 'base16',
    }[tool];
    const [head, inner, keys] = pick([
      [`#each ${list} as ${item}`, [item], []],
      [`#each ${pick([list, table])} as ${key}, ${item}`, [item], [key]],
      [`#each range(${pick([0, -1, 2])}, 4) as ${key}`, [], [key, `${key} * 2`, `${key} % 2`, `terminal[${key}]`]],
    ]) as [string, string[], string[]];
    const extra = (): string =>
      pick([
        tag(pick(['loop.index', 'loop.number', ...keys])),
        `{{#if not loop.last}},{{/if}}`,
        `{{#if loop.index == 1}}{{#${pick(['break', 'continue'])}}}{{/if}}`,
        '',
      ]);
    return tag(head) + extra() + body(depth + 1, [...locals, ...inner]) + extra() + tag('/each');
  }
  function item(depth: number, locals: string[]): string {
    const kind = depth > 1 ? 1 : random.next();
    const inner = (): string => body(depth + 1, locals);
    if (kind < 0.08) {
      const middle = chance(0.2) ? tag(`else if ${pick(TESTS)}`) + inner() : '';
      return tag(`#if ${pick(TESTS)}`) + inner() + middle + (chance(0.5) ? tag('else') + inner() : '') + tag('/if');
    }
    if (kind < 0.14) return loop(depth, locals);
    if (kind < 0.17) return `{{#set ${pick(['', 'global '])}mine = ${color(locals)}}}${inner()}`;
    if (kind < 0.18) return `{{#set part}}${inner()}{{/set}}{{part}}`;
    return chance(0.6) ? pick(TEXTS) : tag(printed(locals));
  }
  const body = (depth: number, locals: string[]): string =>
    times(1, depth > 0 ? 4 : 8, () => item(depth, locals)).join('');
  return `{{#set mine = ${name([])}}}${body(0, ['mine'])}`;
}

export function randomSource(random: Random, tool: ToolName): Template {
  const others: (() => [DialectName, string])[] = [
    () => ['pywal16', randomCase(random, 'pywal16').template],
    () => ['wallust', randomWallust(random).text],
    () => ['matugen', laterTemplate(random)],
    () => ['mustache', randomTemplate(random, 'builder')],
  ];
  const [from, text] = random.chance(0.75) ? ['spex' as const, canonicalTemplate(random, tool)] : random.pick(others)();
  return { name: `${from} ${JSON.stringify(text)}`, text, from };
}
