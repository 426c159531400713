// Spex's four --debug flags.
import * as Flags from '@oclif/core/flags';
import { toHex, type Color } from '../../color/color.js';
import { luminance } from '../../color/contrast.js';
import { rgbToHls } from '../../color/hls.js';
import { deltaE, toLab } from '../../color/lab.js';
import { toneOf } from '../../color/shade.js';
import { printable } from '../../diagnostics/frame.js';
import { spexRoles } from '../../palette/names.js';
import { usesMaterial } from '../../palette/options.js';
import { allRoleNames, shownRatio } from '../../palette/preview/describe.js';
import type { Palette, Swatch } from '../../palette/types.js';
import { own } from '../../util/lookup.js';

const helpGroup = 'DEBUG';

export const debugFlags = {
  'debug-extractor': Flags.boolean({ summary: "Show an image's centroids, their sizes and any fallback.", helpGroup }),
  'debug-palette': Flags.boolean({ summary: 'Show the saturation and nearest ΔE of each terminal colour.', helpGroup }),
  'debug-colors': Flags.boolean({ summary: 'Show the Lab, depth, contrast and ΔE of the main roles.', helpGroup }),
  'debug-theme': Flags.boolean({ summary: 'Show the same, and where each role comes from.', helpGroup }),
};

function table(title: string, rows: string[][]): string[] {
  const widths = rows[0]!.map((_, column) => rows.reduce((widest, row) => Math.max(widest, row[column]!.length), 0));
  const line = (row: string[]): string =>
    row
      .map((cell, column) => cell.padEnd(widths[column]!))
      .join('  ')
      .trimEnd();
  return ['', title, ...rows.map(line)];
}

function lab(color: Color): string {
  const { l, a, b } = toLab(color);
  return [l, a, b].map((value) => value.toFixed(1).padStart(6)).join(' ');
}

const saturation = ({ r, g, b }: Color): string => rgbToHls(r / 255, g / 255, b / 255)[2].toFixed(2);

function extractor({ scheme, swatches }: Palette): string[] {
  const { extraction, details = [] } = scheme;
  if (!extraction) return ['', 'Extractor: none, because the source is not an image'];
  const { pixels, meanError, fallback = 'none' } = extraction;
  const rows = (kind: string, list: readonly Swatch[]): string[][] =>
    list.map(({ color, share }) => [kind, toHex(color), lab(color), `${(share * 100).toFixed(2)}%`]);
  return table(
    `Extractor: ${extraction.extractor}, ${pixels} pixels, mean ΔE ${meanError.toFixed(2)}, fallback: ${fallback}`,
    [['kind', 'colour', 'Lab', 'cluster size'], ...rows('centroid', swatches), ...rows('detail', details)],
  );
}

function terminalColors(palette: Palette): string[] {
  const colors = palette.indexed();
  const rows = colors.map((color, index) => {
    const gaps = colors.map((other, place) => (place === index ? Infinity : deltaE(color, other)));
    const least = gaps.reduce((x, y) => Math.min(x, y));
    return [`color${index}`, toHex(color), saturation(color), `${least.toFixed(1)} (color${gaps.indexOf(least)})`];
  });
  return table('Palette', [['name', 'colour', 'saturation', 'nearest ΔE'], ...rows]);
}

function mainRoles({ role }: Palette): string[] {
  const background = role('background');
  const measures = spexRoles.map((name) => {
    const color = role(name);
    const depth = Math.abs(toneOf(color) - toneOf(background)).toFixed(1);
    return [
      name,
      toHex(color),
      lab(color),
      luminance(color).toFixed(3),
      saturation(color),
      depth,
      shownRatio(color, background, 2).toFixed(2),
    ];
  });
  const distances = spexRoles.map((name) => [
    name,
    ...spexRoles.map((other) => deltaE(role(name), role(other)).toFixed(1)),
  ]);
  return [
    ...table('Roles', [['role', 'colour', 'Lab', 'luminance', 'saturation', 'depth', 'contrast'], ...measures]),
    ...table('ΔE between roles', [['', ...spexRoles], ...distances]),
  ];
}

function origins(palette: Palette): string[] {
  const { roles = {}, slots = {}, indexed = [] } = palette.stated();
  const stated = [
    ...indexed.map((color, index) => [`color${index}`, color] as const),
    ...Object.entries({ ...slots, ...roles }),
  ];
  const names = new Map(stated.map(([name, color]) => [color, name]));
  const rows = allRoleNames(palette).map((name) => {
    const color = palette.role(name)!;
    const borrowed = names.has(color) ? `the source's ${names.get(color)}` : 'derived';
    return [name, toHex(color), own(roles, name) === color ? 'stated' : borrowed].map(printable);
  });
  const engine = usesMaterial(palette.options) ? 'material' : (palette.options.engine ?? 'spex');
  return table(`Theme: ${palette.mode}, ${engine} engine`, [['role', 'colour', 'origin'], ...rows]);
}

/** The tables that the given flags ask for. */
export function debugLines(palette: Palette, flags: Partial<Record<keyof typeof debugFlags, boolean>>): string[] {
  return [
    ...(flags['debug-extractor'] ? extractor(palette) : []),
    ...(flags['debug-palette'] ? terminalColors(palette) : []),
    ...(flags['debug-colors'] || flags['debug-theme'] ? mainRoles(palette) : []),
    ...(flags['debug-theme'] ? origins(palette) : []),
  ];
}
