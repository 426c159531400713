import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ownPath } from '../../files/folders.js';
import { isFile } from '../../files/walk.js';
import { writeAtomic } from '../../files/write.js';
import { fingerprint } from '../../util/fingerprint.js';
import { MIB } from '../../util/limits.js';

/** Raise this whenever extraction would give other colours. */
const CACHE_VERSION = 2;

/** A file changed more recently than this might change again without its times showing it. */
const RECENT_CHANGE_MS = 3000;

/** Hashing takes seconds for each gigabyte, so a file larger than this must first prove to be a usable image. */
const HASHED_UNSEEN = 64 * MIB;

/** A wallpaper takes about three entries, of a few kilobytes each. */
export const MOST_ENTRIES = 1000;
/** Pruning goes well below the limit, so that it is rare. */
const KEPT_ENTRIES = 750;

/** Removes the entries that were used longest ago. Another run may be doing the same. */
function prune(folder: string): void {
  const names = readdirSync(folder);
  if (names.length <= MOST_ENTRIES) return;
  const entries = names.map((name) => {
    const stats = statSync(join(folder, name), { throwIfNoEntry: false });
    return { name, usedAt: stats ? Math.max(stats.atimeMs, stats.mtimeMs) : 0 };
  });
  entries.sort((x, y) => y.usedAt - x.usedAt);
  for (const { name } of entries.slice(KEPT_ENTRIES)) rmSync(join(folder, name), { force: true });
}

/** Ties an entry to its key and content, so that damage shows. */
const seal = (key: string, value: unknown): string => fingerprint(Buffer.from(`${key}\n${JSON.stringify(value)}`));

function readEntry<T>(file: string, key: string): T | undefined {
  try {
    const entry = JSON.parse(readFileSync(file, 'utf8')) as { version: number; seal: string; value: T };
    return entry.version === CACHE_VERSION && entry.seal === seal(key, entry.value) ? entry.value : undefined;
  } catch {
    return undefined;
  }
}

/** The stored value for a key. One that is missing, damaged or out of date is computed and stored. */
export async function cached<T>(key: string, compute: () => Promise<T>): Promise<T> {
  const file = ownPath('cache', 'images', `${key}.json`);
  const known = readEntry<T>(file, key);
  if (known) return known;
  const value = await compute();
  if (value === undefined) return value;
  try {
    writeAtomic(file, JSON.stringify({ version: CACHE_VERSION, seal: seal(key, value), value }));
    prune(dirname(file));
  } catch {
    // A cache that cannot be written only costs time.
  }
  return value;
}

/** A file's checksum, remembered for as long as the file system says that the file is untouched. */
export async function cachedChecksum(path: string, useCache: boolean): Promise<string> {
  const compute = async (): Promise<string> => {
    if (isFile(path) && statSync(path).size > HASHED_UNSEEN) await (await import('./decode.js')).checkHeader(path);
    return (await import('./checksum.js')).checksumOf(path);
  };
  if (!useCache || !isFile(path)) return compute();
  const { dev, ino, size, mtimeMs, ctimeMs } = statSync(path);
  if (Date.now() - ctimeMs < RECENT_CHANGE_MS) return compute();
  return cached(['file', dev, ino, size, mtimeMs, ctimeMs].join('-'), compute);
}
