import { createHash } from 'node:crypto';
import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { fileError } from '../../io/file-error.js';
import { ownPath } from '../../io/folders.js';
import { writeAtomic } from '../../io/write.js';

/** Raise this whenever extraction would give other colours. */
const CACHE_VERSION = 4;
const CHUNK = 256 * 1024;
/** Up to this size, reading a file is as quick as looking its checksum up. */
const SMALL_FILE = 1024 * 1024;
/** A file changed more recently than this might change again without its times showing it. */
const SETTLING_MS = 3000;

/** The MD5 of a file, which is also what pywal records as a wallpaper's checksum. */
export function checksumOf(path: string): string {
  const hash = createHash('md5');
  const chunk = Buffer.allocUnsafe(CHUNK);
  let fd: number | undefined;
  try {
    fd = openSync(path, 'r');
    for (let count; (count = readSync(fd, chunk)) > 0;) hash.update(chunk.subarray(0, count));
  } catch (error) {
    throw fileError('read', path, error);
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
  return hash.digest('hex');
}

/** Ties an entry to its key and content, so that any damage shows. */
const seal = (key: string, value: unknown): string =>
  createHash('md5')
    .update(`${key}\n${JSON.stringify(value)}`)
    .digest('hex');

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
  try {
    writeAtomic(file, JSON.stringify({ version: CACHE_VERSION, seal: seal(key, value), value }));
  } catch {
    // A cache that cannot be written only costs time.
  }
  return value;
}

/** A file's checksum, remembered for as long as the file system says that the file is untouched. */
export async function cachedChecksum(path: string): Promise<string> {
  const { dev, ino, size, mtimeMs, ctimeMs } = statSync(path);
  if (size <= SMALL_FILE || Date.now() - ctimeMs < SETTLING_MS) return checksumOf(path);
  return cached(['file', dev, ino, size, mtimeMs, ctimeMs].join('-'), async () => checksumOf(path));
}
