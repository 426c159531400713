// A JPEG is resized by the optional native library, and any other image by our own code. Both must round alike.
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { shrink } from '../../src/palette/engines/material/image/shrink.js';
import { fastResize, fastResizeSide } from '../../src/palette/engines/wallust/resize.js';
import { openExactJpeg } from '../../src/palette/image/exact-jpeg.js';
import { createHome } from '../support/home.js';

const sizes = [
  [1031, 517],
  [640, 300],
  [50, 37],
];

function pattern(width, height) {
  const data = Buffer.alloc(width * height * 3).map((_, at) => (at * 7 + (at / width) * (at % 3) * 5) % 256);
  return sharp(data, { raw: { width, height, channels: 3 } });
}

const open = async (image) => openExactJpeg({ path: createHome().write('a.jpg', await image.jpeg().toBuffer()) });
const isSame = (one, other) => Buffer.from(one).equals(Buffer.from(other));

test.each(sizes)("wallust's resizing of %i×%i", async (width, height) => {
  const jpeg = await open(pattern(width, height));
  const ours = fastResize(await jpeg.pixels());
  const { data, channels } = await jpeg.resize(fastResizeSide(width), fastResizeSide(height), 'lanczos');
  const rgb = data.filter((_, at) => at % channels < 3);
  expect(isSame(rgb, ours)).toBe(true);
});

test.each(sizes)("each of Matugen's resizings of %i×%i starts from the whole image", async (width, height) => {
  const jpeg = await open(pattern(width, height));
  const whole = await jpeg.pixels();
  for (const [toWidth, toHeight] of [
    [112, 112],
    [300, 150],
    [width, height],
  ]) {
    const { data } = await jpeg.resize(toWidth, toHeight, 'triangle');
    expect(isSame(data, shrink(whole, toWidth, toHeight).data)).toBe(true);
  }
});

test('a grey JPEG, and one that is cut short, are left to sharp', async () => {
  expect(await open(pattern(64, 64).toColourspace('b-w'))).toBeUndefined();
  const bytes = await pattern(64, 64).jpeg().toBuffer();
  expect(await openExactJpeg({ path: createHome().write('cut.jpg', bytes.subarray(0, -100)) })).toBeUndefined();
});
