import { checkWrittenSize, tooDeepData } from '../io/data-limits.js';
import { DataFile } from '../io/data.js';
import { limits } from '../io/limits.js';
import type { Source } from '../io/source.js';

interface Place {
  start: number;
  end: number;
}

/** Comments, strings and brackets. An unclosed comment runs to the end. */
const TOKEN = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.){0,4096}"?|'(?:[^'\\\n]|\\.){0,4096}'?|[{}[\]]/g;

/** The place of each outermost `{ … }` or `[ … ]`. */
function outerBrackets(source: Source): Place[] {
  const places: Place[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: token, index } of source.text.matchAll(TOKEN)) {
    if ('{['.includes(token) && depth++ === 0) start = index;
    if ('}]'.includes(token) && depth > 0 && --depth === 0) places.push({ start, end: index + 1 });
    if (depth > limits.depth) throw source.error({ start: index }, tooDeepData);
  }
  return depth > 0 ? [...places, { start, end: source.text.length }] : places;
}

/** The value of a literal, or the offset of the first thing in it that is not plain data. */
async function parseLiteral(literal: string): Promise<{ value: unknown } | { offset: number }> {
  const { default: json5 } = await import('json5');
  try {
    // json5 prints a warning of its own for these line separators.
    return { value: json5.parse(literal.replace(/[\u2028\u2029]/g, ' ')) };
  } catch (error) {
    const { lineNumber = 1, columnNumber = 1 } = error as { lineNumber?: number; columnNumber?: number };
    const lineStart = literal.split('\n', lineNumber - 1).reduce((sum, line) => sum + line.length + 1, 0);
    return { offset: Math.min(lineStart + columnNumber - 1, literal.length) };
  }
}

/** Reads a file that is one literal: JSON with comments, trailing commas or bare keys. */
export async function parseLooseJson(source: Source): Promise<DataFile | undefined> {
  const parsed = outerBrackets(source).length === 1 && (await parseLiteral(source.text));
  return parsed && 'value' in parsed ? new DataFile(source, parsed.value) : undefined;
}

/** Reads the first object literal of a script that matches `wanted`, as data. Nothing is ever run. */
export async function parseObjectLiteral(source: Source, wanted: RegExp): Promise<DataFile | undefined> {
  checkWrittenSize(source);
  const textOf = ({ start, end }: Place): string => source.text.slice(start, end);
  const place = outerBrackets(source).find((candidate) => wanted.test(textOf(candidate)));
  if (!place) return undefined;
  const parsed = await parseLiteral(textOf(place));
  if ('value' in parsed) return new DataFile(source, parsed.value);
  throw source.error(
    { start: place.start + parsed.offset },
    {
      code: 'not-plain-data',
      message: 'This is not plain data, and hueport never runs the code in a scheme.',
      hint: 'Write each value out as a quoted string, and look for a missing comma or bracket.',
    },
  );
}
