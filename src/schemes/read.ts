import { realpathSync } from 'node:fs';
import { DataFile, parseData } from '../io/data.js';
import { HueportError } from '../io/diagnostic.js';
import { readText, STDIO } from '../io/read.js';
import { Source } from '../io/source.js';
import { isFile } from '../io/walk.js';
import type { Scheme } from '../palette/types.js';
import { Field } from './field.js';
import { dataReaders, textReaders } from './formats/index.js';
import type { ReadSchemeOptions } from './types.js';

const looksLikeJson = (text: string): boolean => /^\s*(?:\{|\[\s*[{"\]])/.test(text);

async function parse(source: Source): Promise<DataFile | HueportError> {
  try {
    return await parseData(source, looksLikeJson(source.text) ? 'json' : 'yaml', { scalarsAsText: true });
  } catch (error) {
    if (error instanceof HueportError) return error;
    throw error;
  }
}

/** Reads the text of a scheme in any format, which its content decides. */
export async function readScheme(input: Source, options: ReadSchemeOptions = {}): Promise<Scheme> {
  const source = new Source(input.text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'), input.path);
  const data = await parse(source);
  const file = { source, root: new Field(data instanceof DataFile ? data : new DataFile(source, null)) };
  const readers = looksLikeJson(source.text) ? dataReaders : [...dataReaders, ...textReaders];
  const reader = readers.find((candidate) => candidate.recognizes(file));
  if (reader) return reader.read(file, options);
  if (data instanceof HueportError) throw data;
  throw source.error({ start: 0 }, { code: 'unknown-format', message: 'This is not a scheme that hueport reads.' });
}

/** Reads a scheme file, or standard input for `-`. */
export async function readSchemeFile(path: string, options: ReadSchemeOptions = {}): Promise<Scheme> {
  const scheme = await readScheme(readText(path), options);
  // A saved palette keeps the path of the source that it was made from.
  if (path === STDIO || 'snapshot' in scheme || !isFile(path)) return scheme;
  return { ...scheme, path: realpathSync.native(path) };
}
