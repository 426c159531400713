import { shortPath } from '../../config/paths.js';
import { printable } from '../../diagnostics/frame.js';
import { decode } from '../../files/encoding.js';
import { readBytes } from '../../files/read.js';
import { isFile } from '../../files/walk.js';
import { print, printDiff } from './output.js';

/** More files than this are counted, and named only with --verbose. */
export const LISTED_FILES = 40;

export const shownPath = (path: string): string => printable(shortPath(path));

/** What a dry run would do to one file. An absent side is a file that does not exist. */
export function printChange(path: string, before: Uint8Array | undefined, after: Uint8Array | undefined): void {
  if (!after) return print(`Would remove ${shownPath(path)}`);
  const [old, fresh] = [before, after].map((bytes) => (bytes ? decode(Buffer.from(bytes))?.text : ''));
  if (old === undefined || fresh === undefined || old === fresh) return print(`Would write ${shownPath(path)}`);
  printDiff(`${shortPath(path)}${before ? '' : ' (new)'}`, old, fresh);
}

/** The same for a change that is not made yet. It is compared with the file at `from`. */
export function printPlannedChange(path: string, content: Uint8Array | string | undefined, from = path): void {
  printChange(
    path,
    isFile(from) ? readBytes(from) : undefined,
    content === undefined ? undefined : Buffer.from(content),
  );
}
