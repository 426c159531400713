// Seeded random templates and palettes in the syntax of pywal and wpgtk, well-formed and not.

const properties = `strip rgb rgba xrgba alpha octal octal_strip decimal decimal_strip alpha_dec red green blue rgbspace
  alpha_hex hex_argb red_hex green_hex blue_hex red_dec green_dec blue_dec w3_luminance hex_color alpha_num`.split(
  /\s+/,
);
const textProperties = ['strip', 'alpha', 'alpha_dec', 'alpha_hex', 'hex_argb', 'red_hex', 'blue_hex', 'hex_color'];
const plainText = [
  'a',
  ' ',
  ': ',
  ';',
  '\n',
  '\n',
  '\r\n',
  '\r',
  '#',
  '$',
  'é',
  '"',
  "'",
  '\\',
  '%',
  '-',
  'color1.rgb=',
  '\t',
  '<b>',
];
const escapes = ['{{', '}}', '{{ ', ' }}', '${{HOME}}', '{{color1}}', '{{{{', '}}}}', '{{}}'];
const faults = [
  '{',
  '}',
  '{ ',
  ' }',
  '{}',
  '{nope}',
  '{colour5}',
  '{ color1 }',
  '${HOME}',
  '{color16}',
  '{"a": 1}',
  '{0}',
].concat([
  '{color1.nope}',
  '{color1.strip.rgb}',
  '{color1.lighten()}',
  '{color1.lighten(1,2)}',
  '{wallpaper.rgb}',
  '{color1:>9}',
]);
const specs = [
  '!s',
  ':',
  '!s:>9',
  '.strip:.2',
  '.strip[0]',
  '.rgb:^15',
  '.strip:*<8',
  '.alpha_dec:.2f',
  '.decimal_strip:9',
  '.rgba[4]',
];

function randomScheme(random) {
  const hex = () => {
    const value = random.chance(0.1)
      ? random.pick(['#000000', '#ffffff', '#808080', '#000001', '#ff0000'])
      : random.hex();
    return random.chance(0.3) ? value.toUpperCase() : value;
  };
  return {
    ...(random.chance(0.8) && { wallpaper: '/home/you/sea view.png' }),
    ...(random.chance(0.8) && {
      alpha: random.chance(0.8) ? String(random.int(0, 100)) : random.pick(['0.7', '0.29', '150']),
    }),
    ...(random.chance(0.3) && { checksum: '0123456789abcdef' }),
    special: { background: hex(), foreground: hex(), cursor: hex() },
    colors: Object.fromEntries(Array.from({ length: 16 }, (_, index) => [`color${index}`, hex()])),
  };
}

function randomCall(random, engine) {
  const kind = random.pick(['lighten', 'darken', 'saturate', 'lighten', 'darken', 'foxify', 'adjust_alpha']);
  if (kind === 'foxify') return `.foxify(${random.int(-120, 200) / 100})`;
  if (kind === 'adjust_alpha')
    return `.adjust_alpha(${random.pick(['50', '7', '100', ...(engine === 'pywal16' ? ['', '0.5'] : [])])})`;
  return `.${kind}(${random.chance(0.85) ? random.int(0, 100) : random.pick(['-10', '0.5', '0.25', '10.0', ' 5 '])}${random.pick(['', '%'])})`;
}

function randomMarker(random, engine, keywords) {
  const extra =
    engine === 'wpgtk' ? ['active', 'inactive', 'active', 'inactive', 'newfront', 'newback', 'newglyph', 'acc'] : [];
  const name = random.chance(0.6)
    ? `color${random.int(0, 15)}`
    : random.pick(['background', 'foreground', 'cursor', ...extra]);
  if (random.chance(0.12)) {
    const text = random.pick(['wallpaper', 'alpha', ...(engine === 'wpgtk' ? Object.keys(keywords) : ['checksum'])]);
    return `{${text}${random.chance(0.5) ? `.${random.pick(textProperties)}` : ''}}`;
  }
  if (engine === 'wpgtk' && random.chance(0.05)) return `{${name}${random.pick(specs)}}`;
  if (engine !== 'wpgtk' && random.chance(0.02)) {
    // An amount above 100 overflows; pywal then prints text that is no colour.
    return `{${name}.${random.pick(['lighten', 'darken', 'saturate'])}(${random.pick(['150', '12.5', '101'])})${random.pick(['', '.strip'])}}`;
  }
  const calls = random.chance({ pywal16: 0.35, pywal: 0.2, wpgtk: 0.01 }[engine])
    ? random.times(1, 3, () => randomCall(random, engine))
    : [];
  return `{${name}${calls.join('')}${random.chance(0.6) ? `.${random.pick(properties)}` : ''}}`;
}

export function randomCase(random, engine) {
  const scheme = randomScheme(random);
  const keywords = {
    font: 'mono 10',
    'bar-radius': String(random.int(0, 20)),
    'my key': 'x',
    acc: random.hex(),
    accent: 'blue',
    mode: 'tiled',
  };
  const piece = () => {
    const roll = random.next();
    if (roll < 0.4) return randomMarker(random, engine, keywords);
    if (roll < 0.87) return random.pick(plainText);
    return random.pick(roll < 0.975 ? escapes : faults);
  };
  const template =
    (random.chance(0.03) ? '\uFEFF' : '') + random.times(1, 12, piece).join('').replaceAll('luminance}', 'luminance};');
  return { template, scheme, ...(engine === 'wpgtk' && { keywords }) };
}

/** The last digits of `w3_luminance` depend on the platform's power function. */
export const withoutLastDigits = (text) =>
  text.replace(/\d\.\d{6,}(e-\d\d)?(?=;)/g, (number) => Number(number).toPrecision(12));
