// The picker's screen: the list on the left, and the preview beside it.
import type { Color } from '../../color/color.js';
import { printable } from '../../diagnostics/frame.js';
import { sampleLines } from '../../palette/preview/sample.js';
import type { Palette } from '../../palette/types.js';
import type { Candidate } from '../../schemes/candidates.js';
import { colorLevel, paint } from '../shared/output.js';
import { colorEscape, RESET, strip } from '../shared/palette-view.js';
import type { Preview, Thumbnail } from './preview.js';

export interface Layout {
  columns: number;
  /** The rows between the filter and the keys. */
  rows: number;
  listWidth: number;
  previewWidth: number;
  /** Each row of the terminal shows two rows of pixels. */
  box: { width: number; height: number };
}

const GAP = 2;
const WIDEST_PREVIEW = 72;
const LIST_SHARE = 0.3;
/** The filter, the settings and the keys. */
const FRAME_ROWS = 3;
/** Three strips of swatches and six lines of sample text. */
const PALETTE_ROWS = 9;
const SWATCHES = 8;
const STRIP_LABEL = 12;
const MAIN_ROLES = ['background', 'surface', 'foreground', 'primary', 'secondary', 'tertiary', 'accent', 'error'];

export function layoutFor(terminalColumns: number, terminalRows: number): Layout {
  // A line that filled the last column would wrap.
  const columns = Math.max(1, terminalColumns - 1);
  const rows = Math.max(1, terminalRows - FRAME_ROWS);
  const previewWidth = Math.max(0, Math.min(WIDEST_PREVIEW, Math.floor(columns * (1 - LIST_SHARE)) - GAP));
  const height = colorLevel() > 0 && previewWidth > 0 ? Math.max(0, rows - PALETTE_ROWS) * 2 : 0;
  const listWidth = Math.max(1, Math.min(columns - previewWidth - GAP, WIDEST_PREVIEW / 2 + STRIP_LABEL));
  return { columns, rows, listWidth, previewWidth, box: { width: previewWidth, height } };
}

/** East Asian letters and emoji take two columns. */
const widthOf = (text: string): number =>
  [...text.replace(/\p{M}/gu, '')].length +
  (text.match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/gu)?.length ?? 0);

/** Text cut or padded to exactly this many columns. */
export function fit(text: string, width: number): string {
  if (widthOf(text) <= width) return text + ' '.repeat(width - widthOf(text));
  const letters = [...text].slice(0, width);
  while (letters.length > 0 && widthOf(letters.join('')) >= width) letters.pop();
  return width === 0 ? '' : fit(`${letters.join('')}…`, width);
}

function thumbnailLines({ width, height, rgb }: Thumbnail): string[] {
  const pixel = (x: number, y: number): Color => {
    const at = (Math.min(y, height - 1) * width + x) * 3;
    return { r: rgb[at]!, g: rgb[at + 1]!, b: rgb[at + 2]! };
  };
  const cell = (x: number, y: number): string =>
    `${colorEscape('text', pixel(x, y))}${colorEscape('background', pixel(x, y + 1))}▀`;
  const line = (row: number): string => Array.from({ length: width }, (_, x) => cell(x, row * 2)).join('') + RESET;
  return Array.from({ length: Math.ceil(height / 2) }, (_, row) => line(row));
}

function sampleText(palette: Palette, width: number): string[] {
  return sampleLines(palette).map((runs) => {
    if (colorLevel() === 0) return fit(runs.map(({ text }) => text).join(''), width);
    let room = width;
    const parts = [{ text: ' ', color: runs[0]!.color }, ...runs].map(({ text, color }) => {
      const shown = text.slice(0, room);
      room -= shown.length;
      return colorEscape('text', color) + shown;
    });
    return colorEscape('background', palette.role('background')) + parts.join('') + ' '.repeat(room) + RESET;
  });
}

function swatchLines(palette: Palette, width: number): string[] {
  const count = Math.min(SWATCHES, Math.floor((width - STRIP_LABEL) / (colorLevel() > 0 ? 4 : 8)));
  const rows = {
    roles: MAIN_ROLES.map((name) => palette.role(name)!),
    normal: palette.indexed(),
    bright: palette.indexed().slice(SWATCHES),
  };
  return count > 0 ? Object.entries(rows).map(([label, colors]) => strip(label, colors.slice(0, count))) : [];
}

function previewLines(preview: Preview | undefined, width: number): string[] {
  if (!preview) return [paint('dim', fit('Loading…', width))];
  const { palette, thumbnail, failure = '' } = preview;
  if (!palette) return printable(failure).match(new RegExp(`.{1,${Math.max(1, width)}}`, 'gu')) ?? [];
  return [
    ...(thumbnail ? thumbnailLines(thumbnail) : []),
    ...swatchLines(palette, width),
    ...sampleText(palette, width),
  ];
}

function listLine({ label, origin = '' }: Candidate, isChosen: boolean, width: number): string {
  const note = widthOf(label) + origin.length + GAP < width ? printable(origin) : '';
  const text = fit(`${isChosen ? '>' : ' '} ${printable(label)}`, width - widthOf(note));
  return (isChosen ? paint('bold', paint('cyan', text)) : text) + paint('dim', note);
}

export function bodyLines(
  candidates: readonly Candidate[],
  chosen: number,
  preview: Preview | undefined,
  { rows, listWidth, previewWidth }: Layout,
): string[] {
  const first = Math.max(0, Math.min(chosen - (rows >> 1), candidates.length - rows));
  const right = candidates.length > 0 ? previewLines(preview, previewWidth) : [fit('Nothing matches.', previewWidth)];
  return Array.from({ length: rows }, (_, row) => {
    const candidate = candidates[first + row];
    const left = candidate ? listLine(candidate, first + row === chosen, listWidth) : ' '.repeat(listWidth);
    return `${left}${' '.repeat(GAP)}${right[row] ?? ''}`.trimEnd();
  });
}
