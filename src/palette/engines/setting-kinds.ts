// The usual kinds of setting, for an engine to declare its own with.
import { toHex } from '../../color/color.js';
import { parseColor } from '../../color/parse.js';
import { normalizeName } from '../../util/name-case.js';
import type { Setting } from './types.js';

export const booleanSetting = (summary: string): Setting => ({
  summary,
  expected: 'true or false',
  read: (value) => (/^(?:true|false)$/i.test(String(value)) ? String(value).toLowerCase() === 'true' : undefined),
});

export const numberSetting = (summary: string, low: number, high: number, whole = false): Setting => ({
  summary,
  expected: `a ${whole ? 'whole ' : ''}number from ${low} to ${high}`,
  read(value) {
    const number = typeof value === 'boolean' || String(value).trim() === '' ? NaN : Number(value);
    return number >= low && number <= high && (!whole || Number.isInteger(number)) ? number : undefined;
  },
});

/** Letter case, dashes and underscores do not count. */
export const choiceSetting = (summary: string, choices: readonly string[]): Setting => ({
  summary,
  expected: `one of ${choices.join(', ')}`,
  read: (value) => choices.find((choice) => normalizeName(choice) === normalizeName(String(value))),
});

export const colorSetting = (summary: string): Setting => ({
  summary,
  expected: 'a colour, such as #1a1b26',
  read(value) {
    const color = typeof value === 'string' ? parseColor(value) : undefined;
    return color && toHex(color, 'keep');
  },
});
