// The colours that pywal's `wal` back end gets from ImageMagick. wallust has the same back end.
import { toHex } from '../../../color/color.js';
import { askImageMagick, mayHaveImageMagick } from '../../image/imagemagick.js';
import type { Raster } from '../../image/raster.js';
import type { EngineImage } from '../types.js';

const WANTED = 16;
/** ImageMagick may find fewer colours than it is asked for, so pywal asks for more until it has enough. */
const COUNTS = Array.from({ length: 20 }, (_, more) => WANTED + more);

const hexesIn = (listing: string): string[] => listing.match(/#[\dA-F]{6}/gi) ?? [];

/** The colours of each listing in ImageMagick's `txt:` format. */
const listingsIn = (output: string): string[][] =>
  output
    .split(/^# ImageMagick.*/m)
    .slice(1)
    .map(hexesIn);

/** Each process shrinks the image once for all of its counts. Counts are slow too, and an early one is usually enough. */
const BATCHES = [COUNTS.slice(0, 1), COUNTS.slice(1, 2), COUNTS.slice(2, 4), COUNTS.slice(4)];

async function fromImageMagick(image: EngineImage, format: readonly string[]): Promise<string[] | undefined> {
  const list = (count: number): string[] => ['-colors', `${count}`, '-unique-colors', ...format, '-write', 'txt:-'];
  let colors: string[] | undefined;
  for (const counts of BATCHES) {
    const tries = counts.flatMap((count) => ['(', '+clone', ...list(count), '+delete', ')']);
    const listings = listingsIn(String(await askImageMagick(image, ['-resize', '25%', ...tries, 'null:'])));
    colors = listings.find(({ length }) => length >= WANTED) ?? listings.at(-1);
    if (!colors?.length) return undefined;
    if (colors.length >= WANTED) break;
  }
  return colors;
}

const quarterOf = async (image: EngineImage): Promise<Raster> =>
  (await import('../../image/raster.js')).readQuarter(image);

async function fromOctree(image: EngineImage): Promise<string[]> {
  const [quarter, { octreeColors }] = await Promise.all([quarterOf(image), import('./octree.js')]);
  // This runs only for an image that is new to the cache, so the note does not come at every run.
  image.report({
    code: 'no-imagemagick',
    severity: 'info',
    message: "ImageMagick is not installed or cannot read this image, so the colours are only near to the old tool's.",
    hint: 'Install ImageMagick to get exactly the same colours.',
  });
  let colors: string[] = [];
  for (const count of COUNTS) if (colors.length < WANTED) colors = octreeColors(quarter, count);
  return colors;
}

/** The two are cached apart, so that installing ImageMagick takes effect. */
async function exactOrNear<T>(
  image: EngineImage,
  key: string,
  exact: () => Promise<T | undefined>,
  near: () => Promise<T>,
): Promise<T> {
  const found = mayHaveImageMagick() ? await image.cached(`${key}-magick`, exact) : undefined;
  return found ?? image.cached(`${key}-own`, near);
}

/**
 * 16 colours or a few more as `#RRGGBB`; fewer if the image has no more. wallust asks for 8-bit sRGB. pywal does
 * not, and so misreads the colours of a 16-bit or CMYK image.
 */
export function quantize(image: EngineImage, tool: 'pywal' | 'wallust'): Promise<string[]> {
  const format = tool === 'wallust' ? ['-colorspace', 'srgb', '-depth', '8'] : [];
  return exactOrNear(
    image,
    `${tool}-wal`,
    () => fromImageMagick(image, format),
    () => fromOctree(image),
  );
}

function meanColor({ data, width, height, channels }: Raster): string {
  const mean = (channel: number): number => {
    let sum = 0;
    for (let at = channel; at < data.length; at += channels) sum += data[at]!;
    return sum / (width * height);
  };
  return toHex({ r: mean(0), g: mean(1), b: mean(2) });
}

export const averageColor = (image: EngineImage): Promise<string> =>
  exactOrNear(
    image,
    'pywal-average',
    async () => hexesIn(String(await askImageMagick(image, ['-resize', '1x1!', 'txt:-'])))[0],
    async () => meanColor(await quarterOf(image)),
  );
