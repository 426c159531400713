import { isDeepStrictEqual } from 'node:util';
import { checkParsedSize, checkWrittenSize, tooDeepData } from './data-limits.js';
import type { Diagnostic, Problem, Severity } from './diagnostic.js';
import { HueportError } from './diagnostic.js';
import { findForeignText } from './encoding.js';
import { limits } from './limits.js';
import { TextFile } from './read.js';
import { Source } from './source.js';
import { hasIndentingTab, TAB_WIDTHS, withoutTabs, withPlainSpaces } from './yaml-spacing.js';

export type DataFormat = 'json' | 'yaml' | 'toml';
export type KeyPath = readonly (string | number)[];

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

/** The text with no byte-order mark, and with Unix line ends. */
export const plainText = ({ text, path }: Source): Source =>
  new Source(text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'), path);

/** Values are taken from a data file as text, so a code page that is not the Western one would garble them. */
export function checkEncoding(file: Source): void {
  const start = file instanceof TextFile && file.encoding === 'legacy' ? findForeignText(file.text) : undefined;
  if (start === undefined) return;
  const message = 'This text is not UTF-8, and its code page cannot be told from its bytes.';
  throw file.error({ start }, { code: 'unknown-encoding', message, hint: 'Save the file as UTF-8.' });
}

/**
 * Parses a data file, whatever its byte-order mark and line ends. With `scalarsAsText`, YAML keeps each
 * scalar as it was typed, so that `282e33` stays a colour.
 */
export async function parseData(file: Source, format: DataFormat, { scalarsAsText = false } = {}): Promise<DataFile> {
  checkEncoding(file);
  const source = plainText(file);
  checkWrittenSize(source);
  const parse = await parsers[format](scalarsAsText);
  let value: unknown;
  try {
    value = parse(source.text);
  } catch (error) {
    throw syntaxError(source, format, error as ParseFailure);
  }
  checkParsedSize(source, value);
  return new DataFile(source, value);
}

const parsers: Record<DataFormat, (scalarsAsText: boolean) => Promise<(text: string) => unknown>> = {
  json: async () => JSON.parse,
  toml: async () => (await import('smol-toml')).parse,
  yaml: async (scalarsAsText) => {
    const { load, CORE_SCHEMA, FAILSAFE_SCHEMA } = await import('js-yaml');
    const schema = scalarsAsText ? FAILSAFE_SCHEMA : CORE_SCHEMA;
    const parse = (text: string): unknown => load(text, { schema, maxDepth: limits.depth });
    return (text) => (/^[ \t]*[^\s#]/m.test(text) ? parseDespiteTabs(withPlainSpaces(text), parse) : undefined);
  },
};

/** Tabs count as indentation where every usual width of a tab that fits the file gives the same data. */
function parseDespiteTabs(text: string, parse: (text: string) => unknown): unknown {
  try {
    return parse(text);
  } catch (error) {
    if (!hasIndentingTab(text)) throw error;
    const failures: ParseFailure[] = [];
    const widths = /^\t* /m.test(text) || /^ *- /m.test(text) ? TAB_WIDTHS : TAB_WIDTHS.slice(0, 1);
    const readings = widths.flatMap((width) => {
      try {
        return [parse(withoutTabs(text, width))];
      } catch (failure) {
        failures.push(failure as ParseFailure);
        return [];
      }
    });
    if (readings.length === 0) throw onItsLine(failures[0]!);
    if (readings.every((reading) => isDeepStrictEqual(reading, readings[0]))) return readings[0];
    const position = text.search(/^ *\t/m);
    throw Object.assign(new Error('tabs and spaces are mixed so that the nesting is unclear'), { mark: { position } });
  }
}

/** A fault found with the tabs expanded has the right line, but not the right offset. */
const onItsLine = ({ message, reason, mark }: ParseFailure): ParseFailure =>
  Object.assign(new Error(message), { reason, line: (mark?.line ?? 0) + 1 });

type ParseFailure = Error & {
  reason?: string;
  mark?: { position: number; line?: number };
  line?: number;
  column?: number;
};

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
  return invalidData(source, Math.min(start, text.length), format, reason);
}

/** What text picks up in a chat, a web page or a word processor, and is hard to see or easy to overlook. */
const PASTED: [RegExp, string][] = [
  [/^ *```/m, 'Remove the lines of ``` around the text.'],
  [/[:=,[{] ?[“”‘’]/, 'Replace the curly quotes with straight ones.'],
  [/[\u00A0\u200B-\u200D\u2060]/, 'The file holds no-break or zero-width spaces: replace them with plain ones.'],
];

/** The error for a parser's complaint. */
export function invalidData(source: Source, start: number, format: DataFormat, reason: string): HueportError {
  if (/maxDepth|excessively nested/.test(reason)) return source.error({ start }, tooDeepData);
  const usual = `${format === 'yaml' ? 'Check the indentation, and look' : 'Look'} for a missing quote, bracket or separator here or just before.`;
  const hint = PASTED.find(([sign]) => sign.test(source.text))?.[1] ?? usual;
  const message = `This is not valid ${format.toUpperCase()}: ${reason}.`;
  return source.error({ start }, { code: `invalid-${format}`, message, hint });
}
