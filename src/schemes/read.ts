import { realpathSync } from 'node:fs';
import { DataFile, parseData } from '../io/data.js';
import { HueportError } from '../io/diagnostic.js';
import { readText, STDIO } from '../io/read.js';
import { Source } from '../io/source.js';
import { isFile } from '../io/walk.js';
import type { Scheme } from '../palette/types.js';
import { Field } from './field.js';
import { dataReaders, textReaders } from './formats/index.js';
import { parseObjectLiteral } from './object-literal.js';
import type { ReadSchemeOptions } from './types.js';
import { refuseKnownKind, refuseUnknownKind } from './unsupported.js';

const looksLikeJson = (text: string): boolean => /^(?:\{|\[\s*[{"\]])/.test(text.trimStart());
const looksLikeYaml = (text: string): boolean => /^(?:- )?["']?\w+["']? ?:(?:\s|$)/m.test(text);
const looksLikeScript = (text: string): boolean => /^(?:export\b|module\.exports|exports\.|const\b)/m.test(text);

/** Only themer's colour sets come as JavaScript. */
const COLOR_SET = /\b(?:shade[07]|accent0|variants)\b/;

/** The file's data, or the reason why it has none. */
async function parse(source: Source): Promise<DataFile | HueportError> {
  const { text } = source;
  const literal = looksLikeScript(text) && (await parseObjectLiteral(source, COLOR_SET));
  if (literal) return literal;
  try {
    return await parseData(source, looksLikeJson(text) ? 'json' : 'yaml', { scalarsAsText: true });
  } catch (error) {
    if (!(error instanceof HueportError)) throw error;
    const mayBeLiteral = /^[{/]/.test(text.trimStart()) && error.diagnostics[0]?.code !== 'data-too-large';
    return (mayBeLiteral && (await parseObjectLiteral(source, COLOR_SET))) || error;
  }
}

/** Reads the text of a scheme in any format, which its content decides. */
export async function readScheme(input: Source, options: ReadSchemeOptions = {}): Promise<Scheme> {
  const source = new Source(input.text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'), input.path);
  const data = await parse(source);
  const file = { source, root: new Field(data instanceof DataFile ? data : new DataFile(source, null)) };
  const isJson = looksLikeJson(source.text);
  const reader = [...dataReaders, ...(isJson ? [] : textReaders)].find(({ recognizes }) => recognizes(file));
  if (!reader) {
    const isBroken = data instanceof HueportError && (isJson || looksLikeYaml(source.text));
    throw refuseKnownKind(file) ?? (isBroken ? data : refuseUnknownKind(file));
  }
  if (options.name !== undefined && !reader.holdsSeveral) {
    const message = `This file is one scheme, with no theme "${options.name}" inside it.`;
    throw source.error({ start: 0 }, { code: 'unknown-theme', message, hint: `Leave out "#${options.name}".` });
  }
  return reader.read(file, options);
}

/** Reads a scheme file, or standard input for `-`. */
export async function readSchemeFile(path: string, options: ReadSchemeOptions = {}): Promise<Scheme> {
  const scheme = await readScheme(readText(path), options);
  // A saved palette keeps the path of the source that it was made from.
  if (path === STDIO || 'snapshot' in scheme || !isFile(path)) return scheme;
  return { ...scheme, path: realpathSync.native(path) };
}
