import { basename, resolve, sep } from 'node:path';
import type { Source } from '../diagnostics/source.js';

/** Detection weighs no more different tags than this, which is far more than any real template has. */
export const MOST_WEIGHED = 10_000;

/** A phrase that quotes the source: `line 3 has {color1.strip}`. */
export function quoteAt(source: Source, offset: number, text: string, remark?: string): string {
  const quoted = text.replace(/\s+/g, ' ').slice(0, 60);
  return `line ${source.position(offset).line} has ${quoted}${remark ? `, ${remark}` : ''}`;
}

/** Quotes the first match of a pattern, if there is one. */
export function sighting(source: Source, pattern: RegExp, remark?: string): string | undefined {
  const match = pattern.exec(source.text);
  return match ? quoteAt(source, match.index, match[0], remark) : undefined;
}

export const fileName = (source: Source): string => basename(source.path ?? '');

/** The signs that were found. */
export const present = (...signs: (string | false | undefined)[]): string[] =>
  signs.filter((sign) => typeof sign === 'string');

/** Keeps the answer for the file that is being weighed, since several dialects may ask the same. */
export function oncePerSource<T>(gather: (source: Source) => T): (source: Source) => T {
  const gathered = new WeakMap<Source, T>();
  return (source) => {
    if (!gathered.has(source)) gathered.set(source, gather(source));
    return gathered.get(source) as T;
  };
}

/** The names of the folders above the file, from the root down. */
export const foldersAbove = oncePerSource(({ path }) =>
  path === undefined ? [] : resolve(path).split(sep).slice(0, -1),
);

/** Whether the file is in or below a folder of this name. */
export const isBelow = (source: Source, folder: string): boolean => foldersAbove(source).includes(folder);
