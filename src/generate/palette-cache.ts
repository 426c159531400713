// People go back to their wallpapers, and deriving a palette takes longer than rendering a whole desktop with it.
import { statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { cached } from '../palette/image/cache.js';
import { otherMode } from '../palette/stated.js';
import type { Palette } from '../palette/types.js';
import { paletteOf, takeSnapshot, type Snapshot } from '../schemes/saved.js';
import { fingerprint } from '../util/fingerprint.js';
import { modeInUse } from './current.js';

/** Changes with each build and installation, so that colours from other code are never used. */
const installedAt = (): number => statSync(fileURLToPath(import.meta.url)).ctimeMs;

/** The same palette. For an image, the colours of its mode come from the cache, or are put there. */
export async function withCachedColors(palette: Palette): Promise<Palette> {
  const { scheme, options, facts, mode } = palette;
  if (scheme.format !== 'image' || !facts.checksum || options.cache === false) return palette;
  const recipe = fingerprint(Buffer.from(JSON.stringify([installedAt(), options, scheme.indexed, scheme.roles])));
  const derive = async (): Promise<Snapshot> => ({ ...takeSnapshot(modeInUse(palette)), [otherMode(mode)]: {} });
  const snapshot = await cached(`${facts.checksum}-palette-${recipe}`, derive);
  return { ...paletteOf({ ...scheme, snapshot }, options), warnings: palette.warnings };
}
