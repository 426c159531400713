// pywal's names, properties and calls.
import type { Expr } from '../../../grammars/canonical/tree.js';
import { indexedNames } from '../../color/terminal-names.js';
import { binary, format, pipe, type Parts } from '../../template/expressions.js';
import { packed, plainColor } from './canonical.js';

export const colorNames = [...indexedNames(), 'background', 'foreground', 'cursor'];

export const textNames = ['wallpaper', 'alpha', 'checksum'];

/** The calls that mix in a percentage of white or black, and their canonical filters. */
export const mixingCalls: Record<string, string> = { lighten: 'tint', darken: 'shade' };

/** What a property applies to. */
export interface Subject {
  value: Expr;
  /** `any` is a keyword or an overflowed colour: text that may or may not spell a colour. */
  kind: 'color' | 'text' | 'any';
  /** The opacity, or the whole percentage that `adjust_alpha` fixed it at. */
  alpha: Expr | number;
}

interface Property {
  /** It reads the channels, so it fails on text that is no colour. */
  needsColor?: true;
  /** It is a Python number, to which a format spec means something else. */
  numeric?: true;
  lower(subject: Subject): Parts;
}

export const whole = ({ value, kind }: Subject): Expr =>
  kind === 'color' && value.kind === 'name' ? plainColor(value.name) : value;

// pywal drops the first character, whatever it is.
const strip = ({ value, kind }: Subject): Expr => (kind === 'color' ? format(value, 'strip') : pipe(value, 'slice', 1));

const fixedOpacity = {
  percent: String,
  fraction: (percent: number) => (percent % 100 === 0 ? (percent / 100).toFixed(1) : String(percent / 100)),
  byte: (percent: number) =>
    Math.trunc((percent * 255) / 100)
      .toString(16)
      .padStart(2, '0')
      .toUpperCase(),
};

const opacity = ({ alpha }: Subject, form: keyof typeof fixedOpacity): string | Expr =>
  typeof alpha === 'number' ? fixedOpacity[form](alpha) : format(alpha, form);

const ofChannels = (lower: (value: Expr, subject: Subject) => Parts, numeric?: true): Property => ({
  needsColor: true,
  numeric,
  lower: (subject) => lower(subject.value, subject),
});

const decimal = ({ value, kind }: Subject): Expr => packed(kind === 'any' ? pipe(value, 'hex') : value);
const octal = (subject: Subject): Expr => pipe(decimal(subject), 'radix', 8);

function channelProperties(name: string, ...digits: number[]): Record<string, Property> {
  return {
    [name]: ofChannels((value) => [pipe(binary(format(value, name), '/', 255), 'fixed', 3)]),
    [`${name}_dec`]: ofChannels((value) => [format(value, name)]),
    [`${name}_hex`]: {
      lower: ({ value, kind }) => [kind === 'color' ? format(value, `${name}_hex`) : pipe(value, 'slice', ...digits)],
    },
  };
}

export const properties = new Map<string, Property>(
  Object.entries({
    strip: { lower: (subject) => [strip(subject)] },
    rgb: ofChannels((value) => [format(value, 'rgb', ',')]),
    rgbspace: ofChannels((value) => [format(value, 'rgb', ' ')]),
    rgba: ofChannels((value, subject) => ['rgba(', format(value, 'rgb', ','), ',', opacity(subject, 'fraction'), ')']),
    xrgba: ofChannels((value) => [pipe(format(value, 'strip', '/'), 'lower'), '/ff']),
    hex_color: { lower: (subject) => [whole(subject)] },
    hex_argb: { lower: (subject) => ['#', opacity(subject, 'byte'), strip(subject)] },
    alpha: { lower: (subject) => ['[', opacity(subject, 'percent'), ']', whole(subject)] },
    alpha_dec: { numeric: true, lower: (subject) => [opacity(subject, 'fraction')] },
    alpha_hex: { lower: (subject) => [opacity(subject, 'byte')] },
    alpha_num: { lower: ({ alpha }) => [typeof alpha === 'number' ? String(alpha) : alpha] },
    decimal: ofChannels((_, subject) => ['#', decimal(subject)]),
    decimal_strip: ofChannels((_, subject) => [decimal(subject)], true),
    octal: ofChannels((_, subject) => ['#', octal(subject)]),
    octal_strip: ofChannels((_, subject) => [octal(subject)]),
    w3_luminance: ofChannels((value) => [pipe(format(value, 'luminance', 3), 'decimal', 'exponent')], true),
    ...channelProperties('red', 1, 3),
    ...channelProperties('green', 3, 5),
    ...channelProperties('blue', 5),
  } satisfies Record<string, Property>),
);
