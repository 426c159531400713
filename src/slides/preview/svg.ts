import { isSameColor, toHex, type Color } from '../../color/color.js';
import { MIDDLE_TONE, toneOf, withTone } from '../../color/shade.js';
import { escapeXml } from '../highlighting/plist.js';
import type { PlacedRun, Slide } from './page.js';
import type { Pictures } from './pictures.js';
import { widthOf } from './runs.js';

const FONT_SIZE = 15;
/** Common monospaced fonts are 0.6 em wide. */
const CELL = { width: 9, height: 18 };
const BASELINE = 0.77;
const RAISED_BASELINE = 0.55;
const GAP = 18;
/** Images are embedded at this many times their size on the sheet, so that they stay sharp. */
const PICTURE_SCALE = 2;
const FONTS = "'DejaVu Sans Mono', Menlo, 'Liberation Mono', Consolas, 'Symbols Nerd Font Mono', monospace";
/** For a theme that leaves the page to the terminal. */
const TERMINAL = { foreground: { r: 208, g: 208, b: 208 }, background: { r: 24, g: 24, b: 24 } };

/** Blocks and lines as left, top, width and height in a cell. Fonts leave gaps between them; rectangles do not. */
const SHAPES = new Map<string, number[][]>([
  ...[...'▏▎▍▌▋▊▉█'].map((block, index): [string, number[][]] => [block, [[0, 0, (index + 1) / 8, 1]]]),
  ...[...'▁▂▃▄▅▆▇'].map((block, index): [string, number[][]] => [block, [[0, (7 - index) / 8, 1, (index + 1) / 8]]]),
  ['—', [[0, 0.5, 1, 1 / CELL.height]]],
  ['─', [[0, 0.5, 1, 1 / CELL.height]]],
  ['│', [[4 / CELL.width, 0, 1 / CELL.width, 1]]],
  [
    '┼',
    [
      [0, 0.5, 1, 1 / CELL.height],
      [4 / CELL.width, 0, 1 / CELL.width, 1],
    ],
  ],
]);

/** A row of one shape, or text. An icon or a wide character is placed on its own, since its width depends on the font. */
const PIECE = /([▁-▏—─│┼])\1*|[\u2e80-\u{10ffff}](?:\p{M}|\u200d.)*|[^▁-▏—─│┼\u2e80-\u{10ffff}]+/gu;

const rounded = (value: number): number => Math.round(value * 100) / 100;

const rectangle = (box: readonly number[], fill: Color, radius = 0): string => {
  const [x, y, width, height] = box.map(rounded);
  const edges = radius > 0 ? `rx="${radius}"` : 'shape-rendering="crispEdges"';
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}" ${edges} fill="${toHex(fill)}"/>`;
};

function drawRun(run: PlacedRun, page: Required<Pick<Slide, 'foreground' | 'background'>>): string[] {
  const { size = 1, foreground = page.foreground, background = page.background } = run;
  const [width, height, top] = [CELL.width * size, CELL.height * size, run.row * CELL.height];
  let x = run.column * CELL.width;
  const parts = isSameColor(background, page.background)
    ? []
    : [rectangle([x, top, widthOf(run) * CELL.width, height], background)];
  const style = [
    size > 1 && `font-size="${FONT_SIZE * size}"`,
    run.bold && 'font-weight="bold"',
    run.italics && 'font-style="italic"',
    (run.underlined || run.struck) && `text-decoration="${run.struck ? 'line-through' : 'underline'}"`,
    `fill="${toHex(foreground)}"`,
  ].filter(Boolean);
  for (const [piece] of run.text.matchAll(PIECE)) {
    const cells = widthOf({ text: piece });
    for (const [left, down, across, tall] of SHAPES.get(piece[0]!) ?? []) {
      const copies = across === 1 ? [[0, cells]] : [...piece].map((_, index) => [index + left!, across!]);
      parts.push(
        ...copies.map(([at, span]) =>
          rectangle([x + at! * width, top + down! * height, span! * width, tall! * height], foreground),
        ),
      );
    }
    if (!SHAPES.has(piece[0]!) && piece.trim()) {
      parts.push(
        `<text x="${x}" y="${rounded(top + height * (run.raised ? RAISED_BASELINE : BASELINE))}" ${style.join(' ')}>${escapeXml(piece)}</text>`,
      );
    }
    x += cells * width;
  }
  return parts;
}

async function drawPicture(
  { path, row, column, columns, rows }: Slide['pictures'][number],
  pictures: Pictures,
): Promise<string> {
  const [width, height] = [columns * CELL.width, rows * CELL.height];
  const png = await pictures.png(path, width * PICTURE_SCALE, height * PICTURE_SCALE);
  const box = `x="${column * CELL.width}" y="${row * CELL.height}" width="${width}" height="${height}"`;
  return png ? `<image ${box} href="data:image/png;base64,${png.toString('base64')}"/>` : '';
}

/** A contact sheet, about as many slides across as down. */
export async function slidesToSvg(slides: readonly Slide[], pictures: Pictures): Promise<string> {
  const perRow = Math.ceil(Math.sqrt(slides.length));
  const images = await Promise.all(
    slides.map((slide) => Promise.all(slide.pictures.map((area) => drawPicture(area, pictures)))),
  );
  const { columns, rows, foreground = TERMINAL.foreground, background = TERMINAL.background } = slides[0]!;
  const [width, height] = [columns * CELL.width, rows * CELL.height];
  const sheet = [GAP + perRow * (width + GAP), GAP + Math.ceil(slides.length / perRow) * (height + GAP)];
  const tone = toneOf(background);
  const drawn = slides.flatMap(({ runs }, index) => [
    `<g transform="translate(${GAP + (index % perRow) * (width + GAP)} ${GAP + Math.floor(index / perRow) * (height + GAP)})">`,
    rectangle([0, 0, width, height], background, 4),
    ...runs.flatMap((run) => drawRun(run, { foreground, background })),
    ...images[index]!,
    '</g>',
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${sheet[0]}" height="${sheet[1]}" viewBox="0 0 ${sheet.join(' ')}"`,
    `  font-family="${FONTS}" font-size="${FONT_SIZE}" xml:space="preserve">`,
    rectangle([0, 0, ...sheet], withTone(background, tone + (tone > MIDDLE_TONE ? -12 : 14))),
    ...drawn,
    '</svg>\n',
  ].join('\n');
}
