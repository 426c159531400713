import { toHex } from '../../src/color/color.js';

/** What `matugen --json hex` printed, by names such as `primary.dark`, `base0a.light` and `neutral.40`. */
export function flattenDump({ colors, base16, palettes }) {
  const entries = [colors, base16, palettes]
    .flatMap(Object.entries)
    .flatMap(([name, values]) => Object.entries(values).map(([key, { color }]) => [`${name}.${key}`, color]));
  return Object.fromEntries(entries.filter(([name]) => !name.endsWith('.default')));
}

function lookUp(palette, path) {
  const [name, key] = path.split('.');
  if (/^\d/.test(key)) return palette.tone(name, Number(key));
  return /^base0/.test(name) ? palette.slot(`base${name.slice(4).toUpperCase()}`, key) : palette.role(name, key);
}

/** One line for each of Matugen's colours that the palette does not equal. */
export const differences = (palette, colors) =>
  Object.entries(colors).flatMap(([path, theirs]) => {
    const ours = lookUp(palette, path);
    return ours && toHex(ours) === theirs ? [] : `${path} is ${ours && toHex(ours)}, not ${theirs}`;
  });
