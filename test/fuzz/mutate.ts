const SYNTAX = [
  ...'{ } {{ }} {{{ }}} {% %} {# #} <* *> < > ( ) [ ] [[ ]] " \' """ ` \\ | : , . .. - + * / = # ! $ ${ & @ ~ ? ^ %'.split(
    ' ',
  ),
  ...[
    ' ',
    '\t',
    '\n',
    '\r',
    '\r\n',
    '\n\n',
    '\n  ',
    '\n- ',
    ': ',
    '---\n',
    '<!--',
    '-->',
    '/*',
    '*/',
    '```',
    '&a ',
    '*a',
  ],
  ...['<<: ', '!!x ', '\\u0000', '\\ud800', '\\0', '\uFEFF', '\u00A0', '\u2028', '\x1b', 'é', 'İ', 'ß', '😀'],
];

const NAMES = ['constructor', '__proto__', 'prototype', 'toString', 'valueOf', 'hasOwnProperty', 'length', 'then'];
const NUMBERS = ['0', '-1', '-0', '0.5', '256', '1e9', '1e999', '4294967296', '9'.repeat(30), '1e-320', 'nan', 'inf'];
const VALUES = ['null', 'true', '""', '" "', '[]', '{}', '[[]]', '[1]', '[{}]', '[null]', '"a\\u0000"', '1979-05-27'];

/** Long enough for quadratic work to take seconds, and short enough for linear work to take a fraction of one. */
const PUMPED_LENGTH = 150_000;

function spanOf(text, random, pattern) {
  const matches = [...text.matchAll(pattern)];
  const { index = 0, 0: found = '' } = random.pick(matches) ?? {};
  return [index, index + found.length];
}

const word = (text, random) => spanOf(text, random, /\w+/g);
const line = (text, random) => spanOf(text, random, /.*\n|.+/g);
const tag = (text, random) => spanOf(text, random, /[{<][^{}<>]{0,80}[}>]{1,2}|\{[{%][^{}]{0,80}\}\}?/g);
const value = (text, random) => spanOf(text, random, /(?<=[:=(,] ?)(?:"[^"\n]*"|\[[^[\]]*\]|\{[^{}]*\}|[\w.#-]+)/g);
const point = (text, random) => Array(2).fill(random.int(0, text.length));

function stretch(text, random) {
  const start = random.int(0, text.length);
  return [start, start + random.int(1, random.pick([1, 3, 12, 60]))];
}

const anyPart = (text, random) => random.pick([word, line, tag, value, stretch, stretch])(text, random);

const call = (text, random) => spanOf(text, random, /[\w"]*[([{<]+[^()[\]{}<>]{0,80}[)\]}>]+/g);
const block = (text, random) => spanOf(text, random, /[{<][{%*][^\n]{0,200}?(?:end\w+|\{\/\w+) ?[}%*][}>]/g);

/** Puts a part inside itself until it is near the limit of depth, where a recursive reader is closest to its stack's. */
function nestDeeply({ part, random }) {
  const [start, end] = random.pick([word, word, point])(part, random);
  const levels = random.pick([24, 49, 90, 98, 99, 100]);
  return part.slice(0, start).repeat(levels) + part.slice(start, end) + part.slice(end).repeat(levels);
}

/** Each row picks a part of the text and says what replaces it. `other` is another seed of the same target. */
const edits = [
  [point, ({ random }) => random.pick(SYNTAX)],
  [stretch, ({ random }) => random.pick(SYNTAX)],
  [anyPart, () => ''],
  [anyPart, ({ part }) => part + part],
  [anyPart, ({ part }) => part.toUpperCase()],
  [anyPart, ({ other, random }) => other.slice(...anyPart(other, random))],
  [word, ({ other, random }) => other.slice(...word(other, random))],
  [value, ({ other, random }) => other.slice(...value(other, random))],
  [(text, random) => random.pick([call, call, block])(text, random), nestDeeply],
  [word, ({ random }) => random.pick(NAMES)],
  [value, ({ random }) => random.pick([...VALUES, ...NUMBERS, ...NAMES.map((name) => `"${name}"`)])],
  [(text, random) => spanOf(text, random, /\d+/g), ({ random }) => random.pick(NUMBERS)],
  [(text, random) => [random.int(0, text.length), text.length], () => ''],
];

const splice = (text, [start, end], replacement) => text.slice(0, start) + replacement + text.slice(end);

export function mutateText(seed, other, random) {
  let text = seed;
  for (let left = random.pick([1, 1, 1, 2, 2, 3, 6]); left > 0; left--) {
    const [choose, replace] = random.pick(edits);
    const span = choose(text, random);
    text = splice(text, span, replace({ part: text.slice(...span), other, random }));
  }
  return text;
}

/** Repeats a fragment thousands of times: as it is, with a new name each time, or with a later one that may close it. */
export function pump(text, random) {
  const isScrap = random.chance(0.35);
  const span = (isScrap ? point : anyPart)(text, random);
  const part = (isScrap ? random.pick([' ', ' ', '\n', 'a', '1', ...SYNTAX]) : text.slice(...span)) || ' ';
  const count = Math.ceil(PUMPED_LENGTH / part.length);
  if (!isScrap && random.chance(0.35)) {
    const name = word(part, random);
    const copies = Array.from({ length: Math.min(count, 10_000) }, (_, n) =>
      splice(part, name, part.slice(...name) + n),
    );
    return splice(text, span, copies.join(''));
  }
  let rest = text.slice(span[1]);
  if (random.chance(0.25)) {
    const closer = anyPart(rest, random);
    if (closer[1] - closer[0] <= 2 * part.length) rest = splice(rest, closer, rest.slice(...closer).repeat(count));
  }
  return text.slice(0, span[0]) + part.repeat(count) + rest;
}

export function mutateBytes(seed, random) {
  const bytes = Buffer.from(seed);
  // Sizes and modes are in the header.
  const place = () => random.int(0, Math.min(bytes.length - 1, random.pick([40, 200, Infinity])));
  random.times(1, 4, () => (bytes[place()] = random.pick([0, 1, 0x7f, 0x80, 0xff, random.int(0, 255)])));
  return random.chance(0.15) ? bytes.subarray(0, place()) : bytes;
}
