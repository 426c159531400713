// The colours that slides give their own text, in `span` tags.
import { toHex } from '../../color/color.js';
import { contrast, floorRatio } from '../../color/contrast.js';
import { ensureContrast } from '../../color/readable.js';
import { placeOfTag, type TaggedLine } from '../deck/scan.js';
import { finding, MOST_FAULTS, type Finding } from '../finding.js';
import { bareHex } from '../theme/colors.js';
import { colorsOfTag, styleRulesOf, tagsIn, type Tag, type TagColors } from '../theme/inline-markdown.js';
import type { Settings } from '../theme/settings.js';
import { colorsOf, stylesOf } from '../theme/styles.js';
import { UNREADABLE } from './contrast.js';

const UNDERLINE = /\r?\n {0,3}(?:=+|-+)[ \t]*(?:\r?\n|$)/y;

/** The element whose colours lie behind a line's spans. In a quote, presenterm draws a coloured span on the page. */
function elementOf({ text, source, start }: TaggedLine): string {
  const level = /^ {0,3}(#{1,6})\s/.exec(text)?.[1]!.length;
  UNDERLINE.lastIndex = start + text.length;
  if (level) return `headings.h${level}`;
  return UNDERLINE.test(source.text) ? 'slide_title' : 'default';
}

function unreadable(line: TaggedLine, tag: Tag, colors: TagColors, minimum: number): Finding[] {
  const { foreground, background } = colors;
  if (!foreground || !background || contrast(foreground, background) >= minimum) return [];
  const [place, ratio] = [placeOfTag(line, tag), floorRatio(contrast(foreground, background))];
  const better = (): string => toHex(ensureContrast(foreground, [background], minimum));
  const written = /((?<![\w-])color\s*:\s*)[^;"']+/;
  const text = line.text.slice(tag.start, tag.end);
  const fault = {
    code: UNREADABLE,
    message: `This text is unreadable: ${bareHex(foreground)} on ${bareHex(background)} has a contrast of ${ratio}:1, and needs ${minimum}:1.`,
    advise: () => ({ hint: `"color: ${better()}" has the same hue and is readable.` }),
    repair: written.test(text)
      ? () => [{ start: place.start, end: place.end, text: text.replace(written, `$1${better()}`) }]
      : undefined,
  };
  return [{ ...finding('warning', place, fault), ratio }];
}

/** A class on its own is left to the check of the theme, which measures each class once. */
export function checkSlideColors(lines: Iterable<TaggedLine>, settings: Settings, minimum: number): Finding[] {
  const styles = stylesOf(settings);
  const findings: Finding[] = [];
  for (const line of lines) {
    const open: TagColors[] = [colorsOf(settings, styles.get(elementOf(line))!)];
    for (const tag of tagsIn(line.text)) {
      if (findings.length >= MOST_FAULTS) break;
      if (tag.closing) {
        if (open.length > 1) open.pop();
        continue;
      }
      const colors = { ...open.at(-1), ...colorsOfTag(tag, settings) };
      const holdsText = !line.text.startsWith('<span', tag.end);
      const isOwnPair = styleRulesOf(tag).length > 0 || open.length > 1;
      if (tag.name === 'span' && holdsText && isOwnPair) findings.push(...unreadable(line, tag, colors, minimum));
      open.push(colors);
    }
  }
  return findings;
}
