import type { Diagnostic, Problem, Severity } from './diagnostic.js';
import { HueportError } from './diagnostic.js';
import { findForeignText } from './encoding.js';
import { limits } from './limits.js';
import { TextFile } from './read.js';
import { Source } from './source.js';

export type DataFormat = 'json' | 'yaml' | 'toml';
export type KeyPath = readonly (string | number)[];

const MAX_VALUES = 2_000_000;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A parsed JSON, YAML or TOML file that can point at the place of a key. */
export class DataFile {
  constructor(
    readonly source: Source,
    readonly value: unknown,
  ) {}

  diagnostic(severity: Severity, path: KeyPath, problem: Problem): Diagnostic {
    return this.source.diagnostic(severity, locate(this.source.text, path), problem);
  }

  error(path: KeyPath, problem: Problem): HueportError {
    return new HueportError([this.diagnostic('error', path, problem)]);
  }
}

/** The parsers keep no places, so each key is looked for after its parent. A missing key gives its parent. */
function locate(text: string, path: KeyPath): { start: number; end: number } {
  let place = { start: 0, end: 0 };
  let header: string | undefined;
  let skip = 0;
  const nth = (pattern: string, from: number, n: number): typeof place | undefined => {
    const search = new RegExp(pattern, 'gim');
    search.lastIndex = from;
    let match = search.exec(text);
    for (let next = match; next && n-- > 0; match = next ?? match) next = search.exec(text);
    return match ? { start: match.index, end: search.lastIndex || match.index + match[0].length } : undefined;
  };
  for (const key of path) {
    if (typeof key === 'number') {
      const table = header && nth(`(?<=\\[\\[[\\w. ]{0,80})${header}(?=\\s*\\]\\])`, 0, key);
      if (table) place = table;
      else skip = key;
      continue;
    }
    header = key.slice(0, 200).replace(/[^\w]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);
    place = nth(`(?<![\\w-])${header}(?=["']?[ \\t]*[:=.\\]])`, place.end, skip) ?? place;
    skip = 0;
  }
  return place;
}

/**
 * Parses a data file, whatever its byte-order mark and line ends. With `scalarsAsText`, YAML keeps each
 * scalar as it was typed, so that `282e33` stays a colour.
 */
export async function parseData(file: Source, format: DataFormat, { scalarsAsText = false } = {}): Promise<DataFile> {
  const foreign = file instanceof TextFile && file.encoding === 'legacy' ? findForeignText(file.text) : undefined;
  if (foreign !== undefined) {
    const message = 'This text is not UTF-8, and its code page cannot be told from its bytes.';
    throw file.error({ start: foreign }, { code: 'unknown-encoding', message, hint: 'Save the file as UTF-8.' });
  }
  const source = new Source(file.text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'), file.path);
  const parse = await parsers[format](scalarsAsText);
  let value: unknown;
  try {
    value = parse(source.text);
  } catch (error) {
    throw syntaxError(source, format, error as ParseFailure);
  }
  checkSize(source, value);
  return new DataFile(source, value);
}

const parsers: Record<DataFormat, (scalarsAsText: boolean) => Promise<(text: string) => unknown>> = {
  json: async () => JSON.parse,
  toml: async () => (await import('smol-toml')).parse,
  yaml: async (scalarsAsText) => {
    const { load, CORE_SCHEMA, FAILSAFE_SCHEMA } = await import('js-yaml');
    const schema = scalarsAsText ? FAILSAFE_SCHEMA : CORE_SCHEMA;
    return (text) => {
      if (!/^[ \t]*[^\s#]/m.test(text)) return undefined;
      try {
        return load(text, { schema });
      } catch (error) {
        // YAML forbids tabs as indentation, but their meaning is plain.
        if (!/^\t/m.test(text)) throw error;
        return load(
          text.replace(/^\t+/gm, (tabs) => '  '.repeat(tabs.length)),
          { schema },
        );
      }
    };
  },
};

type ParseFailure = Error & { reason?: string; mark?: { position: number }; line?: number; column?: number };

function syntaxError(source: Source, format: DataFormat, error: ParseFailure): HueportError {
  const { text } = source;
  const lineStart = text.split('\n', (error.line ?? 1) - 1).reduce((sum, line) => sum + line.length + 1, 0);
  const reported = /at position (\d+)/.exec(error.message)?.[1];
  // V8 gives no position for an unexpected token, only the ten characters on either side of it.
  const nearby = /^Unexpected token '.+?', (\.\.\.)?"(.*)"(?:\.\.\.)? is not valid JSON$/s.exec(error.message);
  let start = error.mark?.position ?? lineStart + (error.column ?? 1) - 1;
  if (reported) start = Number(reported);
  else if (nearby) start = Math.max(0, text.indexOf(nearby[2]!)) + (nearby[1] ? 10 : 0);
  else if (error.message.includes('end of JSON')) start = text.trimEnd().length;
  const reason = (error.reason ?? error.message.split('\n')[0]!)
    .replace(/^Invalid TOML document: | in JSON at position.*|, (\.\.\.)?".*/gs, '')
    .replace(/\.$/, '');
  return source.error(
    { start: Math.min(start, text.length) },
    {
      code: `invalid-${format}`,
      message: `This is not valid ${format.toUpperCase()}: ${reason}.`,
      hint: 'Look for a missing quote, bracket or separator here or just before.',
    },
  );
}

/** YAML aliases can stand for more data than memory holds, so the expanded tree is counted. */
function checkSize(source: Source, root: unknown): void {
  let count = 0;
  const refuse = (what: string): HueportError =>
    source.error(
      { start: 0 },
      { code: 'data-too-large', message: `This file ${what}.`, hint: 'Flatten it, or use fewer aliases.' },
    );
  const visit = (value: unknown, depth: number): void => {
    if (++count > MAX_VALUES) throw refuse('expands past the limit of 2,000,000 values');
    if (typeof value !== 'object' || value === null) return;
    if (depth > limits.depth) throw refuse(`nests deeper than the limit of ${limits.depth} levels`);
    for (const child of Object.values(value)) visit(child, depth + 1);
  };
  visit(root, 1);
}
