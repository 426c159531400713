import { toHex } from '../../src/color/color.js';

/** Compares a palette with what `matugen --json hex` printed: a `[name, Matugen's, ours]` for every colour. */
export function compareWithDump(palette, { colors, base16, palettes }) {
  const row = (name, { color }, ours) => [name, color.toLowerCase(), ours && toHex(ours)];
  const inBothModes = (table, find) =>
    Object.entries(table).flatMap(([name, values]) =>
      ['dark', 'light'].map((mode) => row(`${name}.${mode}`, values[mode], find(name, mode))),
    );
  return [
    ...inBothModes(colors, palette.role),
    ...inBothModes(base16, (name, mode) => palette.slot(`base${name.slice(4).toUpperCase()}`, mode)),
    ...Object.entries(palettes).flatMap(([name, tones]) =>
      Object.entries(tones).map(([tone, value]) => row(`${name}.${tone}`, value, palette.tone(name, Number(tone)))),
    ),
  ];
}
