import { toHex } from '../../color/color.js';
import { toText } from '../values.js';
import { costs } from '../work-limit.js';
import { defineFilter, oneOf, optional, text, type Filter } from './define.js';

const ANGLE = /^-?\d+(?:\.\d+)?deg$/;

/** One of Hyprland's colours as `#rrggbb`. Any other text stays as it is. */
function plainHex(color: string): string {
  const digits =
    /^(?:#([\da-f]{6})(?:[\da-f]{2})?|rgba?\(([\da-f]{6})(?:[\da-f]{2})?\)|0x[\da-f]{2}([\da-f]{6}))$/i.exec(color);
  if (digits) return `#${digits[1] ?? digits[2] ?? digits[3]}`;
  const channels = /^rgba?\((\d+),(\d+),(\d+)(?:,[\d.]+)?\)$/i.exec(color);
  return channels ? toHex({ r: Number(channels[1]), g: Number(channels[2]), b: Number(channels[3]) }) : color;
}

function luaValue(colors: string[], angle: string | undefined): string {
  const list = colors.map((color) => `"${color}"`).join(', ');
  if (colors.length === 1) return list;
  return `{ colors = { ${list} }${angle ? `, angle = ${angle.replace('deg', '')}` : ''} }`;
}

export const gradientFilters: Record<string, Filter> = {
  gradient: defineFilter({
    cost: costs.notation,
    input: text(),
    params: [optional(oneOf('form', ['text', 'lua', 'first']), 'text')],
    summary:
      'Prints a Hyprland gradient as `"text"` or `"lua"`, or gives its `"first"` colour. It may name the scheme\'s own colours.',
    example: '"rgb(26a269) 45deg #2ec27e" | gradient("lua")',
    apply(written, form, { hexCase, meter, stated }) {
      const words = written.split(/\s+/).filter(Boolean);
      meter.spend(words.length * costs.filter);
      const colors = words
        .filter((word) => !ANGLE.test(word))
        .map((word) => toText(stated?.get(word) ?? word, hexCase));
      const angle = words.findLast((word) => ANGLE.test(word));
      if (colors.length === 0) return form === 'lua' ? `"${written}"` : written;
      if (form === 'text') return colors.concat(angle ?? []).join(' ');
      return form === 'lua' ? luaValue(colors, angle) : plainHex(colors[0]!);
    },
  }),
};
