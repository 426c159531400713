// YAML forbids tabs and no-break spaces where spacing has meaning, but editors and web pages put them there.

/** The widths that editors give a tab. */
export const TAB_WIDTHS = [2, 4, 8];

export const hasIndentingTab = (text: string): boolean => /^ *\t/m.test(text);

/** The spaces that a run of blanks at the start of a line stands for. */
export function expandTabs(blanks: string, width: number): string {
  let column = 0;
  for (const blank of blanks) column += blank === '\t' ? width - (column % width) : 1;
  return ' '.repeat(column);
}

export const withoutTabs = (text: string, width: number): string =>
  text.replace(/^[ \t]+/gm, (blanks) => expandTabs(blanks, width));

/** Makes plain spaces of no-break ones in the indentation and after a key. */
export function withPlainSpaces(text: string): string {
  if (!text.includes('\u00A0')) return text;
  return text.replace(/^[ \t\u00A0-]*(?:[\w"'][\w"'.-]*[ \u00A0]*:[ \u00A0]*)?/gm, (start) =>
    start.replaceAll('\u00A0', ' '),
  );
}
