import type { Color } from '../../color/color.js';
import type { Palette } from '../types.js';

export interface Run {
  text: string;
  color: Color;
}

// `<N text>` is text in terminal colour N.
const LINES = [
  '<4 ~/notes> <5 main> <2 $> git status --short',
  '<2 + src/palette.ts>  <1 - src/old.ts>  <3 ~ readme.md>',
  '<8 // keep the hue, move the lightness>',
  '<5 const> <15 ratio> = <4 contrast>(text, <2 "background">, <3 4.5>);',
  '<9 error:> 2 failed  <11 warning:> 1 skipped  <10 ok:> 97 passed',
  '<12 docs/>  <14 link>  <6 config.toml>  <13 photo.jpg>  <7 notes.txt>',
];

/** A few lines of terminal output that use every colour. */
export function sampleLines(palette: Palette): Run[][] {
  return LINES.map((line) =>
    [...line.matchAll(/<(\d+) ([^>]*)>|[^<]+/g)].map(([plain, index, text]) => ({
      text: text ?? plain,
      color: index ? palette.indexed()[Number(index)]! : palette.role('foreground'),
    })),
  );
}
