import { remember } from '../remember.js';

export interface Call {
  name: string;
  args: string[];
}

/** The inside of `{color1.lighten(10).rgb}`. */
export interface Marker {
  name: string;
  calls: Call[];
  property?: string;
}

/** A marker of a Python format string, which may also pick a character and give a layout: `{color1.strip[0]:>4}`. */
export interface Field extends Marker {
  index?: number;
  /** Set by `!s`. */
  asText: boolean;
  spec: string;
}

const MAX_LENGTH = 1000;
const TAIL = /^((?:\.[a-zA-Z]\w*\([^)]*\))*)(?:\.([a-zA-Z]\w*))?$/;

function parseTail(name: string, tail: string): Marker | undefined {
  const [whole, calls = '', property] = (tail.length <= MAX_LENGTH && TAIL.exec(tail)) || [];
  if (whole === undefined) return undefined;
  const parsed = Array.from(calls.matchAll(/\.(\w+)\(([^)]*)\)/g), ([, called, args]) => ({
    name: called!,
    args: args ? args.split(',').map((arg) => arg.trim()) : [],
  }));
  return { name, calls: parsed, property };
}

/** pywal16's form. Each argument must start with a number; the rest of it, such as `%`, is dropped. */
export const parseMarker = remember((inside): Marker | undefined => {
  const name = /^[a-zA-Z]\w*/.exec(inside)?.[0];
  const marker = name === undefined ? undefined : parseTail(name, inside.slice(name.length));
  return marker?.calls.every(({ args }) => args.every((arg) => /^-?\d/.test(arg))) ? marker : undefined;
});

export const parseField = remember((inside): Field | undefined => {
  const parts = inside.length <= MAX_LENGTH && /^([^.[!:]+)(\.[^[!:]*)?(?:\[(\d+)\])?(!s)?(?::(.*))?$/s.exec(inside);
  if (!parts) return undefined;
  const [, name, tail = '', index, asText, spec = ''] = parts;
  const marker = parseTail(name!, tail);
  if (!marker) return undefined;
  const { calls, property } = marker;
  return {
    name: name!,
    calls,
    property,
    index: index === undefined ? undefined : Number(index),
    asText: asText !== undefined,
    spec,
  };
});
