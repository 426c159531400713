// The picture that `preview --png` draws: the wallpaper and its swatches on the left, the palette on the right.
import type { Sharp } from 'sharp';
import { toHex, type Color } from '../../color/color.js';
import { deltaE } from '../../color/lab.js';
import { ensureContrast, ratios } from '../../color/readable.js';
import { MIDDLE_TONE, toneOf, withTone } from '../../color/shade.js';
import { simulateVision, type VisionType } from '../../color/vision.js';
import { isFile } from '../../files/walk.js';
import { loadSharp, readImage } from '../image/decode.js';
import { base16Slots, type RoleName } from '../names.js';
import type { Palette } from '../types.js';
import { shownRatio } from './describe.js';
import { lettering, textWidth } from './lettering.js';
import { sampleLines } from './sample.js';

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

const SHEET = { x: 0, y: 0, width: 1400, height: 700 };
const left = (y: number, height: number): Box => ({ x: 32, y, width: 640, height });
const right = (y: number, height: number): Box => ({ x: 704, y, width: 664, height });
const PICTURE = left(32, 400);
const GAP = 8;
const RADIUS = 10;

const ACCENTS: RoleName[] = ['primary', 'secondary', 'accent', 'accent2', 'highlight'];
const STATUSES: RoleName[] = ['error', 'warning', 'success', 'info'];
const SURFACES: [label: string, role: RoleName][] = [
  ['surface', 'surface'],
  ['low', 'surface_container_low'],
  ['container', 'surface_container'],
  ['high', 'surface_container_high'],
  ['highest', 'surface_container_highest'],
];

const rectangle = ({ x, y, width, height }: Box, fill: Color, radius = RADIUS, border?: Color): string =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="${radius}" fill="${toHex(fill)}" stroke="${border ? toHex(border) : 'none'}"/>`;

/** Shares a box out among items, side by side. */
function row<T>(box: Box, items: readonly T[], draw: (item: T, cell: Box, index: number) => string, gap = GAP): string {
  const width = (box.width - gap * (items.length - 1)) / items.length;
  return items.map((item, index) => draw(item, { ...box, x: box.x + index * (width + gap), width }, index)).join('');
}

const textColorOn = (fill: Color): Color =>
  ensureContrast(withTone(fill, toneOf(fill) > MIDDLE_TONE ? 12 : 96, 0.03), [fill], ratios.text);

function tile(box: Box, fill: Color, lines: string[], textColor = textColorOn(fill), border?: Color): string {
  const text = lines.map((line, index) => {
    const baseline = box.y + box.height - 13 - (lines.length - 1 - index) * 19;
    return lettering(line, box.x + 9, baseline, 12.5, toHex(textColor));
  });
  return rectangle(box, fill, RADIUS, border) + text.join('');
}

/** A colour that would vanish into the sheet gets a border. */
const borderFor = ({ role }: Palette, color: Color): Color | undefined =>
  deltaE(color, role('background')) < 3 ? role('outline_variant') : undefined;

const strip = (palette: Palette, box: Box, colors: readonly Color[]): string =>
  row(box, colors, (color, cell) => rectangle(cell, color, 5, borderFor(palette, color)), colors.length > 32 ? 0 : 4);

function terminal(palette: Palette, box: Box): string {
  const size = 17;
  const lines = sampleLines(palette).flatMap((runs, line) => {
    let x = box.x + 20;
    return runs.map(({ text, color }) => {
      const drawn = lettering(text, x, box.y + 36 + line * 28, size, toHex(color));
      x += textWidth(text, size);
      return drawn;
    });
  });
  return rectangle(box, palette.role('background'), RADIUS, palette.role('outline_variant')) + lines.join('');
}

function paletteSide(palette: Palette): string[] {
  const { role } = palette;
  const ratio = (color: Color): string => shownRatio(color, role('background')).toFixed(1);
  const terminalRow = (y: number, first: number): string =>
    row(right(y, 62), palette.indexed().slice(first, first + 8), (color, cell, index) =>
      tile(cell, color, [String(first + index), toHex(color)], undefined, borderFor(palette, color)),
    );
  return [
    row(right(32, 116), ACCENTS, (name, cell) =>
      tile(cell, role(name), [name, `${toHex(role(name))} ${ratio(role(name))}`]),
    ),
    row(right(156, 62), SURFACES, ([label, name], cell) =>
      tile(cell, role(name), [label, toHex(role(name))], role('text')),
    ),
    row(right(226, 62), ['primary', 'secondary', 'tertiary', 'error'] as const, (name, cell) =>
      tile(cell, role(`${name}_container`), [name, 'container'], role(`on_${name}_container`)),
    ),
    terminal(palette, right(312, 200)),
    terminalRow(536, 0),
    terminalRow(606, 8),
  ];
}

function sourceSide(palette: Palette): string[] {
  const { role, swatches } = palette;
  const caption = (text: string, y: number): string =>
    lettering(text, PICTURE.x, y, 12.5, toHex(role('on_surface_variant')));
  const [title, colors] =
    swatches.length > 0
      ? ['swatches', swatches.map(({ color }) => color).sort((x, y) => toneOf(x) - toneOf(y))]
      : ['primary ramp', palette.ramp('primary')!];
  const slots = base16Slots.map((name) => palette.slot(name)!);
  return [
    caption(title, 462),
    strip(palette, left(472, 40), colors),
    caption('base16', 546),
    strip(palette, left(556, 40), slots),
    row(left(628, 40), STATUSES, (name, cell) => tile(cell, role(name), [`${name} ${toHex(role(name))}`])),
  ];
}

async function simulatedPicture(image: Sharp, vision: VisionType): Promise<Sharp> {
  const { data, info } = await image.ensureAlpha().raw({ depth: 'uchar' }).toBuffer({ resolveWithObject: true });
  for (let at = 0; at < data.length; at += 4) {
    const { r, g, b } = simulateVision({ r: data[at]!, g: data[at + 1]!, b: data[at + 2]! }, vision);
    data.set([r, g, b], at);
  }
  return loadSharp()(data, { raw: { width: info.width, height: info.height, channels: 4 } });
}

/** The wallpaper where there is one to show, and else the colour that the palette grew from. */
async function picture(palette: Palette, vision?: VisionType): Promise<string> {
  const { wallpaper, name } = palette.facts;
  const source = palette.role('source_color');
  const label = (name ?? '').normalize('NFD').replace(/\p{M}/gu, '').slice(0, 70);
  const plain = tile(PICTURE, source, [label, toHex(source)]);
  if (!wallpaper || !isFile(wallpaper)) return plain;
  try {
    const { x, y, width, height } = PICTURE;
    const png = await readImage({ path: wallpaper }, { width, height, fit: 'cover' }, async (image) => {
      const shown = vision ? await simulatedPicture(image.autoOrient(), vision) : image.autoOrient();
      return shown.png({ compressionLevel: 1 }).toBuffer();
    });
    const data = `data:image/png;base64,${png.toString('base64')}`;
    return `${rectangle(PICTURE, palette.role('surface_variant'))}<clipPath id="frame">${rectangle(PICTURE, source)}</clipPath>
      <image x="${x}" y="${y}" width="${width}" height="${height}" clip-path="url(#frame)" href="${data}"/>`;
  } catch (error) {
    // A scheme only mentions its wallpaper, and is whole without it.
    if (palette.scheme.format === 'image') throw error;
    return plain;
  }
}

/** A PNG of the palette beside its wallpaper. `vision` applies to the wallpaper, for a palette that is simulated. */
export async function drawSheet(palette: Palette, vision?: VisionType): Promise<Buffer> {
  const parts = [
    rectangle(SHEET, palette.role('background'), 0),
    await picture(palette, vision),
    ...sourceSide(palette),
    ...paletteSide(palette),
  ];
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${SHEET.width}" height="${SHEET.height}">${parts.join('')}</svg>`;
  return loadSharp()(Buffer.from(svg)).removeAlpha().png().toBuffer();
}
