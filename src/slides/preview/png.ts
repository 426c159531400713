/** Twice the SVG's size, so that text stays sharp on dense screens. */
const DENSITY = 144;
/** In pixels. A long deck's contact sheet is drawn smaller. */
const LONGEST_SIDE = 6000;

export async function svgToPng(drawing: string): Promise<Buffer> {
  const sharp = (await import('../../palette/image/decode.js')).loadSharp();
  const longest = Math.max(.../viewBox="([^"]*)"/.exec(drawing)![1]!.split(' ').map(Number));
  const density = Math.min(DENSITY, (72 * LONGEST_SIDE) / longest);
  return sharp(Buffer.from(drawing), { density, unlimited: true }).png().toBuffer();
}
