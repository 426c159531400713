// A palette as lines for the terminal.
import { toByte, toHex, type Color } from '../../color/color.js';
import { nearestXterm } from '../../color/xterm.js';
import { printable } from '../../diagnostics/frame.js';
import { slotNames, spexRoles } from '../../palette/names.js';
import { allRoleNames, colorDepthOf, groundOf, shownRatio } from '../../palette/preview/describe.js';
import { sampleLines } from '../../palette/preview/sample.js';
import type { Palette } from '../../palette/types.js';
import { colorLevel, paint } from './output.js';
import { PLAIN_WIDTH, terminal } from './streams.js';

const MAIN_ROLES = [
  ...spexRoles,
  'surface_container',
  'surface_container_high',
  'outline',
  'selection',
  'error',
  'warning',
  'success',
  'info',
];
const DEPTH_NAMES = { 16: '16 colours', 256: '256 colours', truecolor: 'true colour' };
export const RESET = '\x1b[0m';
const SAMPLE_WIDTH = 56;

/** The escape that sets a colour: exactly where the terminal can, and else the nearest of its 256. */
export function colorEscape(layer: 'text' | 'background', color: Color): string {
  const value =
    colorLevel() === 3 ? `2;${[color.r, color.g, color.b].map(toByte).join(';')}` : `5;${nearestXterm(color)}`;
  return `\x1b[${layer === 'text' ? 38 : 48};${value}m`;
}

/** A patch of colour, or nothing where colour is off. */
export const block = (color: Color, width: number): string =>
  colorLevel() > 0 ? `${colorEscape('background', color)}${' '.repeat(width)}${RESET}` : '';

type Entry = [label: string, color: Color, note: string];

/** Entries in as many columns as fit, reading down. */
function columns(entries: Entry[]): string[] {
  const labelWidth = entries.reduce((widest, [label]) => Math.max(widest, label.length), 0);
  const cells = entries.map(
    ([label, color, note]) => `${label.padEnd(labelWidth)} ${toHex(color)} ${note.padStart(5)}`,
  );
  const fits = (terminal('stdout')?.columns || PLAIN_WIDTH) >= 2 * (cells[0]!.length + 4) - 1;
  const height = Math.ceil(entries.length / (fits ? 2 : 1));
  const cell = (index: number): string[] => (entries[index] ? [`${block(entries[index][1], 2)} ${cells[index]}`] : []);
  return Array.from({ length: height }, (_, line) => [...cell(line), ...cell(line + height)].join('  '));
}

export function strip(label: string, colors: readonly Color[]): string {
  const cells = colors.map((color) => block(color, 4) || `${toHex(color)} `);
  return ` ${label.padEnd(11)}${cells.join('')}`.trimEnd();
}

function sample(palette: Palette): string[] {
  return sampleLines(palette).map((runs) => {
    const plain = runs.map(({ text }) => text).join('');
    if (colorLevel() === 0) return ` ${plain}`;
    const colored = runs.map(({ text, color }) => colorEscape('text', color) + text).join('');
    return `${colorEscape('background', palette.role('background'))} ${colored}${' '.repeat(SAMPLE_WIDTH - plain.length)}${RESET}`;
  });
}

/** Labelled swatches with their contrast, and sample text. `all` adds every role, slot and ramp. */
export function paletteLines(palette: Palette, title: string, all = false): string[] {
  const rated = (label: string, color: Color, background = 'background'): Entry => [
    printable(label),
    color,
    shownRatio(color, palette.role(background)!).toFixed(1),
  ];
  const section = (heading: string, lines: string[]): string[] => ['', paint('bold', heading), ...lines];
  const roles = (all ? allRoleNames(palette) : MAIN_ROLES).map((name) =>
    rated(name, palette.role(name)!, groundOf(palette, name)),
  );
  const swatches = palette.swatches.map(({ color, share }, index): Entry => [
    `${index + 1}`,
    color,
    `${(share * 100).toFixed(1)}%`,
  ]);
  const seeds = (palette.scheme.seeds ?? []).map((seed, index) => `${block(seed, 2)} ${index} ${toHex(seed)}`);
  const further = (): string[] => [
    ...section('base16 and base24', columns(slotNames.map((name) => rated(name, palette.slot(name)!)))),
    ...section('Catppuccin', columns(Object.entries(palette.catppuccin()).map(([name, color]) => rated(name, color)))),
    ...section(
      'Ramps',
      palette.rampNames().map((name) => strip(name, palette.ramp(name)!)),
    ),
    ...(swatches.length > 0 ? section('Colours of the image', columns(swatches)) : []),
  ];
  return [
    `${paint('bold', printable(title))}: ${palette.mode}, needs ${DEPTH_NAMES[colorDepthOf(palette)]}`,
    ...section('Roles, with contrast', columns(roles)),
    ...section('Terminal colours', columns(palette.indexed().map((color, index) => rated(`color${index}`, color)))),
    ...(seeds.length > 0 ? section('Possible seeds, for --seed-index', [seeds.join('  ')]) : []),
    ...(all ? further() : []),
    ...section('Sample', sample(palette)),
  ];
}
