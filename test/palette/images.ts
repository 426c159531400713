import { crc32, deflateSync } from 'node:zlib';
import sharp from 'sharp';

/** An image whose pixels are `paint(x, y)`: red, green, blue and perhaps alpha. */
export function painted(width, height, paint) {
  const channels = paint(0, 0).length;
  const data = Buffer.alloc(width * height * channels);
  for (let at = 0; at < width * height; at++) data.set(paint(at % width, Math.floor(at / width)), at * channels);
  return sharp(data, { raw: { width, height, channels } });
}

export const flat = (pixel, side = 32) => painted(side, side, () => pixel);

export const sunset = () => painted(320, 200, (x, y) => [60 + y * 0.9, 50 + x * 0.3, 180 - y * 0.7]);

/** A red boat, a thousandth of the picture, on rippled water. */
export const boatOn = (water) =>
  painted(800, 500, (x, y) => {
    const isBoat = x >= 400 && x < 430 && y >= 300 && y < 314;
    return isBoat ? [210, 30, 35] : water(0.4 + y / 900 + 0.1 * Math.sin(x / 9 + y / 3), x / 800);
  });

/** A PNG that claims any size, and holds next to nothing. */
export function pngHeader(width, height) {
  const chunk = (type, data) => {
    const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
    bytes.writeUInt32BE(data.length);
    bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
    return bytes;
  };
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 2, 0, 0, 0]);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  const chunks = [chunk('IHDR', header), chunk('IDAT', deflateSync(Buffer.alloc(100))), chunk('IEND', Buffer.alloc(0))];
  return Buffer.concat([Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), ...chunks]);
}
