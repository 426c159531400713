// Carries the edits of a rendered file back into its template.
import { linesOf } from '../../diagnostics/diff.js';
import { escapeText } from '../../template/print.js';
import { escapeRegex } from '../../util/escape-regex.js';
import { applyHunks, hunksBetween, type Hunk } from './hunks.js';
import type { LastWrite } from './record.js';

const TAG = /(\{\{(?!\{)(?:[^"}\n]|"(?:[^"\\\n]|\\.)*")*\}\})/;
const COLOR = /#?[\da-f]{6}|\d{1,3}(?:[,; ]{1,4}\d{1,3}){2}|#[\da-f]{3}|\d{1,3}|[a-z]{3,20}|hsl\([^()]*\)/.source;
/** The forms that are replaced wherever they occur in an edited line. Shorter ones may mean something else. */
const SURE_COLOR =
  /(?:#|(?<![\da-f]))[\da-f]{6}(?:[\da-f]{2})?(?![\da-f])|(?<!\d)\d{1,3}(?:[,; ]{1,4}\d{1,3}){2}(?!\d)/gi;
/** A comment that `convert` may put at the end. It renders as nothing. */
const CLOSING_COMMENT = /\{\{![^{}]*-\}\}\s*$/;

/** A line of the template that has tags. */
class TaggedLine {
  private readonly tags: string[];
  private readonly pattern: RegExp;

  constructor(readonly text: string) {
    const parts = text.split(TAG);
    this.tags = parts.filter((_, index) => index % 2 === 1);
    const source = parts.map((part, index) => (index % 2 === 1 ? `(${COLOR}|\\{{2,})` : escapeRegex(part)));
    this.pattern = new RegExp(`^${source.join('')}$`, 'i');
  }

  /** The value of each tag, if the line is this one with any colours in it. */
  valuesIn(line: string): [value: string, tag: string][] | undefined {
    return this.pattern
      .exec(line)
      ?.slice(1)
      .map((value, index) => [value, this.tags[index]!]);
  }
}

/** The template's line for each line of its output. A line that a loop or a condition made may have none. */
function alignLines(template: string[], output: string[]): (number | undefined)[] {
  if (template.length === output.length) return output.map((_, index) => index);
  const places: (number | undefined)[] = [];
  let at = 0;
  const end = { start: template.length, end: template.length, lines: [] };
  for (const { start, end: next, lines } of [...hunksBetween(template, output), end]) {
    while (at < start) places.push(at++);
    for (const index of lines.keys()) places.push(lines.length === next - start ? start + index : undefined);
    at = next;
  }
  return places;
}

export interface Merge {
  template: string;
  /** Colours that were typed in, and that the palette did not have. */
  fixedColors: string[];
}

class Merger {
  private readonly template: string[];
  private readonly output: string[];
  private readonly places: (number | undefined)[];
  private readonly tagged: (TaggedLine | undefined)[];
  readonly fixedColors = new Set<string>();

  constructor(template: string, output: string) {
    [this.template, this.output] = [linesOf(template), linesOf(output)];
    this.places = alignLines(this.template, this.output);
    this.tagged = this.places.map((place) => {
      const line = this.template[place ?? -1];
      return line?.includes('{{') ? new TaggedLine(line) : undefined;
    });
  }

  /** The tag for each colour of these lines of the output. The first wins. */
  private tagsByColor(start: number, end: number): Map<string, string> {
    const entries = this.output
      .slice(start, end)
      .flatMap((line, index) => this.tagged[start + index]?.valuesIn(line) ?? []);
    return new Map(entries.reverse().map(([value, tag]) => [value.toLowerCase(), tag]));
  }

  /** For each line of a hunk, the template's line that differs from it only in its colours. */
  private recolored({ start, end, lines }: Hunk): (TaggedLine | undefined)[] {
    let from = start;
    return lines.map((line) => {
      for (let index = from; index < end; index++) {
        if (!this.tagged[index]?.valuesIn(line)) continue;
        from = index + 1;
        return this.tagged[index];
      }
      return undefined;
    });
  }

  private withTags(line: string, ...tables: Map<string, string>[]): string {
    return escapeText(line).replace(SURE_COLOR, (color) => {
      // A tag may stand for all of it, or for six digits beside a `#` and an opacity.
      const parts = [color, color.slice(0, 7), color.replace('#', '').slice(0, 6), color.slice(-6)];
      for (const table of tables) {
        const part = parts.find((one) => table.has(one.toLowerCase()));
        if (part) return color.replace(part, () => table.get(part.toLowerCase())!);
      }
      if (color.startsWith('#')) this.fixedColors.add(color);
      return color;
    });
  }

  /** The edits as changes to the template. Nothing if one has no place there. */
  hunksFor(edited: string, ignoresColors: boolean): Hunk[] | undefined {
    const hunks = hunksBetween(this.output, linesOf(edited)).map((hunk) => ({ ...hunk, same: this.recolored(hunk) }));
    // When most colours are new, the file is another rendering, perhaps from version control, and nobody chose them.
    const recolored = hunks.flatMap(({ same }) => same).filter(Boolean).length;
    const isOtherPalette = ignoresColors || (recolored > 1 && recolored * 2 > this.tagged.filter(Boolean).length);
    const everywhere = this.tagsByColor(0, this.output.length);
    const unchanged = new Map(this.output.map((line, index) => [line, this.template[this.places[index] ?? -1]]));

    const result: Hunk[] = [];
    for (const { start, end, lines, same } of hunks) {
      const afterPrevious = start === 0 ? 0 : (this.places[start - 1] ?? NaN) + 1;
      const first = start < end || Number.isNaN(afterPrevious) ? this.places[start] : afterPrevious;
      const isWhole = this.places.slice(start, end).every((place, index) => place === first! + index);
      if (first === undefined || !isWhole) return undefined;
      const here = this.tagsByColor(start, end);
      const fresh = lines.map(
        (line, index) =>
          (isOtherPalette && same[index]?.text) || unchanged.get(line) || this.withTags(line, here, everywhere),
      );
      const old = this.template.slice(first, first + end - start);
      for (const hunk of hunksBetween(old, fresh))
        result.push({ ...hunk, start: hunk.start + first, end: hunk.end + first });
    }
    return result;
  }
}

/**
 * The current template with the edits that the file has had since the last write. Nothing if they clash with edits of
 * the template, or lie where it has a loop or a condition. With `ignoresColors`, a new colour alone is no edit.
 */
export function mergeEdits(
  last: LastWrite,
  edited: string,
  template: string,
  ignoresColors: boolean,
): Merge | undefined {
  const [base, current] = [last.template, template].map((text) => text.replace(CLOSING_COMMENT, '')) as [
    string,
    string,
  ];
  const merger = new Merger(base, last.output);
  let theirs: Hunk[] | undefined;
  try {
    theirs = merger.hunksFor(edited, ignoresColors);
  } catch (error) {
    // The line of a minified file can be too long for a regular expression.
    if (!(error instanceof SyntaxError)) throw error;
  }
  const merged = theirs && applyHunks(linesOf(base), [...theirs, ...hunksBetween(linesOf(base), linesOf(current))]);
  if (merged === undefined) return undefined;
  return { template: merged + template.slice(current.length), fixedColors: [...merger.fixedColors] };
}
