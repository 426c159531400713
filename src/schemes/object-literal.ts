import { DataFile } from '../io/data.js';
import type { Source } from '../io/source.js';

/** Comments, strings and the characters that open or close an object. An unclosed one runs to the end. */
const TOKEN = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.){0,4096}"?|'(?:[^'\\\n]|\\.){0,4096}'?|[{}]/g;

/** The place of each outermost `{ … }`. */
function* outerBraces(text: string): Generator<{ start: number; end: number }> {
  let [depth, start] = [0, 0];
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token === '{' && depth++ === 0) start = index;
    if (token === '}' && depth > 0 && --depth === 0) yield { start, end: index + 1 };
  }
  if (depth > 0) yield { start, end: text.length };
}

/** Reads the first object literal of a script that matches `wanted`, as data. Nothing is ever run. */
export async function parseObjectLiteral(source: Source, wanted: RegExp): Promise<DataFile | undefined> {
  const { text } = source;
  const place = [...outerBraces(text)].find(({ start, end }) => wanted.test(text.slice(start, end)));
  if (!place) return undefined;
  const literal = text.slice(place.start, place.end);
  const { default: json5 } = await import('json5');
  try {
    return new DataFile(source, json5.parse(literal));
  } catch (error) {
    const { lineNumber = 1, columnNumber = 1 } = error as { lineNumber?: number; columnNumber?: number };
    const lineStart = literal.split('\n', lineNumber - 1).reduce((sum, line) => sum + line.length + 1, 0);
    throw source.error(
      { start: Math.min(place.start + lineStart + columnNumber - 1, text.length) },
      {
        code: 'not-plain-data',
        message: 'This is not plain data, and hueport never runs the code in a scheme.',
        hint: 'Write each value out as a quoted string, and look for a missing comma or bracket.',
      },
    );
  }
}
