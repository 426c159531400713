// An SVG is loaded whole, at over a kilobyte for each element, so its size in pixels says nothing of its cost.
import { HueportError } from '../../io/diagnostic.js';
import { errorCode } from '../../io/file-error.js';
import { MIB } from '../../io/limits.js';
import { fileTooLarge, readBytes } from '../../io/read.js';
import { headOf, startsAsMarkup } from './kind.js';

const MOST_BYTES = 64 * MIB;
const MOST_ELEMENTS = 300_000;
const [OPENER, SLASH] = Buffer.from('</');

const isGzip = (bytes: Buffer): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

async function unpacked(bytes: Buffer, path: string): Promise<Buffer> {
  const { gunzipSync } = await import('node:zlib');
  try {
    return gunzipSync(bytes, { maxOutputLength: MOST_BYTES });
  } catch (error) {
    if (errorCode(error) === 'ERR_BUFFER_TOO_LARGE') throw fileTooLarge(path, MOST_BYTES);
    // The image library says what is wrong with it.
    return Buffer.alloc(0);
  }
}

function hasTooManyElements(markup: Buffer): boolean {
  let count = 0;
  for (let at = markup.indexOf(OPENER!); at >= 0; at = markup.indexOf(OPENER!, at + 1)) {
    if (markup[at + 1] !== SLASH && ++count > MOST_ELEMENTS) return true;
  }
  return false;
}

/** Refuses an SVG, plain or compressed, that is too large to load. Any other image passes. */
export async function checkSvgLimits(path: string, piped?: Buffer): Promise<void> {
  const head = piped ?? headOf(path);
  if (!isGzip(head) && !startsAsMarkup(head)) return;
  const bytes = piped ?? readBytes(path, MOST_BYTES);
  if (!hasTooManyElements(isGzip(bytes) ? await unpacked(bytes, path) : bytes)) return;
  throw new HueportError({
    code: 'image-too-large',
    file: path,
    message: 'This drawing has more than the limit of 300,000 elements.',
    hint: 'Export it as a PNG.',
  });
}
