// A small monospaced alphabet of strokes, so that a sheet looks the same whatever fonts are installed.
// A glyph is 6 units wide. Ascenders start at 0, small letters at 4, and the baseline is 12.

const BOWL = 'M3 4Q0 4 0 8T3 12T6 8T3 4';
const ARCH = 'M0 7Q1 4 3.3 4Q6 4 6 7V12';
const dot = (y: number): string => `M3 ${y}v.4h.3v-.4z`;

const glyphs: Record<string, string> = {
  a: 'M.7 4.8Q1.6 4 3 4Q6 4 6 7V12M6 7.5H3Q0 7.5 0 9.8Q0 12 2.5 12Q5 12 6 10',
  b: `${BOWL}M0 0V12`,
  c: 'M5.8 5.2Q4.8 4 3.3 4Q0 4 0 8T3.3 12Q4.8 12 5.8 10.8',
  d: `${BOWL}M6 0V12`,
  e: 'M0 7.8H6Q6 4 3 4T0 8T3.2 12Q4.8 12 5.7 11',
  f: 'M6 .3H4.7Q2.5 .3 2.5 2.7V12M0 4.5H5.7',
  g: `${BOWL}M6 4V12.3Q6 15.3 3 15.3Q1.6 15.3 .7 14.6`,
  h: `${ARCH}M0 0V12`,
  i: `M.7 4H3.2V12M.3 12H6${dot(0.5)}`,
  j: `M1.2 4H4.2V13Q4.2 15.3 2 15.3H.6M4 .5v.4h.3v-.4z`,
  k: 'M.3 0V12M5.5 4L.3 9M2.4 7.2L6 12',
  l: 'M.3 0H2.8V10Q2.8 12 4.8 12H6',
  m: 'M-.3 12V4M-.3 6Q0 4 1.5 4T3 6V12M3 6Q3.3 4 4.8 4T6.3 6V12',
  n: `${ARCH}M0 4V12`,
  o: BOWL,
  p: `${BOWL}M0 4V15.3`,
  q: `${BOWL}M6 4V15.3`,
  r: 'M1 4V12M1 7.5Q1.8 4 4.3 4Q5.4 4 6 4.6',
  s: 'M5.5 4.9Q4.5 4 3 4Q.3 4 .3 6Q.3 7.4 3 7.9T5.8 10Q5.8 12 3 12Q1.2 12 .2 11',
  t: 'M2.3 1.2V9.8Q2.3 12 4.5 12H5.8M0 4.2H5.7',
  u: 'M0 4V9Q0 12 2.7 12Q5 12 6 9M6 4V12',
  v: 'M0 4L3 12L6 4',
  w: 'M-.5 4L1.1 12L3 6L4.9 12L6.5 4',
  x: 'M.2 4L5.8 12M5.8 4L.2 12',
  y: 'M0 4L3.1 12M6 4L2.5 13.8Q2 15.3 .5 15.3',
  z: 'M.3 4H5.7L.2 12H6',
  0: 'M3 1Q0 1 0 6.5T3 12T6 6.5T3 1M3 6.1v.8',
  1: 'M.6 3L3.3 1V12M.4 12H6',
  2: 'M.2 2.6Q1 1 3 1Q5.7 1 5.7 3.8Q5.7 5.6 3.6 7.8L0 12H6',
  3: 'M.3 2Q1.3 1 3 1Q5.6 1 5.6 3.6T2.4 6.2Q6 6.2 6 9.1T2.9 12Q1 12 0 10.9',
  4: 'M4.6 12V1L-.2 8.8H6.4',
  5: 'M5.5 1H.9L.5 6Q1.6 5.2 3 5.2Q6 5.2 6 8.6T2.8 12Q1 12 0 11',
  6: 'M5 1.2Q0 .3 0 7.8Q0 12 3 12T6 8.6T3.1 5.3Q.8 5.3 0 7.8',
  7: 'M0 1H6L2 12',
  8: 'M3 6.2Q.4 5.8 .4 3.6Q.4 1 3 1T5.6 3.6Q5.6 5.8 3 6.2Q0 6.7 0 9.2Q0 12 3 12T6 9.2Q6 6.7 3 6.2',
  9: 'M1 11.8Q6 12.7 6 5.2Q6 1 3 1T0 4.4T2.9 7.7Q5.2 7.7 6 5.2',
  '#': 'M2.2 1.5L1 12M5.2 1.5L4 12M.1 4.8H6.3M-.2 8.7H6',
  $: 'M5.5 3Q4.5 2 3 2Q.3 2 .3 4.2Q.3 6 3 6.5T5.8 9Q5.8 11.2 3 11.2Q1.2 11.2 .2 10.2M3 0V13.3',
  '.': dot(11.5),
  ',': 'M3.4 11.2L2.3 14',
  ':': dot(4.6) + dot(11.5),
  ';': `${dot(4.6)}M3.4 11.2L2.3 14`,
  '-': 'M.8 7.5H5.2',
  _: 'M0 14H6',
  '+': 'M0 7.5H6M3 4.5V10.5',
  '=': 'M0 5.7H6M0 9.3H6',
  '~': 'M0 8.2Q1.3 5.7 3 7.5T6 6.8',
  '/': 'M5.5 0L.5 13.5',
  '"': 'M1.7 .5V3.7M4.3 .5V3.7',
  '(': 'M4.7 0Q1.7 2.7 1.7 7T4.7 14',
  ')': 'M1.3 0Q4.3 2.7 4.3 7T1.3 14',
};

const BASELINE = 12;
const ADVANCE = 9;
const EM = 15;

export const textWidth = (text: string, size: number): number => (text.length * ADVANCE * size) / EM;

/** SVG for a line of text, in small letters. Characters without a glyph are left blank, so no text reaches the markup. */
export function lettering(text: string, x: number, baseline: number, size: number, color: string): string {
  const scale = size / EM;
  const paths = [...text.toLowerCase()].map((character, index) =>
    Object.hasOwn(glyphs, character)
      ? `<path transform="translate(${index * ADVANCE + 1.5})" d="${glyphs[character]}"/>`
      : '',
  );
  const pen = `fill="none" stroke="${color}" stroke-width="1.35" stroke-linecap="round" stroke-linejoin="round"`;
  return `<g transform="translate(${x} ${baseline - BASELINE * scale}) scale(${scale})" ${pen}>${paths.join('')}</g>`;
}
