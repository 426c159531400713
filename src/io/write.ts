import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { errorCode, fileError } from './file-error.js';

/** The file that a write to `path` lands in: every link followed, even where the end does not exist yet. */
export function realTarget(path: string): string {
  const absolute = resolve(path);
  try {
    return fs.realpathSync.native(absolute);
  } catch (error) {
    if (errorCode(error) !== 'ENOENT' || dirname(absolute) === absolute) throw fileError('write', path, error);
  }
  const place = join(realTarget(dirname(absolute)), basename(absolute));
  const isLink = fs.lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? realTarget(resolve(dirname(place), fs.readlinkSync(place))) : place;
}

/**
 * Replaces a file in one step, through links, keeping its mode; `mode` is for a new file.
 * Returns false when the file already held these bytes.
 */
export function writeAtomic(path: string, content: Uint8Array | string, mode?: number): boolean {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  let temporary: string | undefined;
  try {
    const old = fs.statSync(path, { throwIfNoEntry: false });
    if (old && !old.isFile()) {
      // Renaming over a device such as /dev/null would destroy it.
      fs.writeFileSync(path, bytes);
      return true;
    }
    const target = realTarget(path);
    if (old?.size === bytes.length && fs.readFileSync(target).equals(bytes)) return false;
    if (old) fs.accessSync(target, fs.constants.W_OK);
    else fs.mkdirSync(dirname(target), { recursive: true });
    temporary = join(dirname(target), `.hueport-${process.pid}.tmp`);
    const kept = old ? old.mode & 0o7777 : mode;
    fs.writeFileSync(temporary, bytes, { mode: kept });
    if (kept !== undefined) fs.chmodSync(temporary, kept);
    fs.renameSync(temporary, target);
    return true;
  } catch (error) {
    if (temporary) fs.rmSync(temporary, { force: true });
    throw fileError('write', path, error);
  }
}
