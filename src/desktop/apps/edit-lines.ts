// Adds lines to an app's config, leaving every other byte as it is. Texts here have Unix line ends.
import type { Include } from './manifest.js';

const INI_HEADER = /^\s*\[[^\]]+\].*$/;
const YAML_INDENT = '  ';

const isYamlSection = (section: string | undefined): boolean => section?.endsWith(':') ?? false;
const isHeader = (line: string, section: string): boolean => line.replace(/\s[#;].*/, '').trim() === section;

/** The lines that belong to a section, without its header. With no section, those above the first header. */
function rangeOf(lines: string[], section: string | undefined): [start: number, end: number] | undefined {
  const start = section === undefined ? 0 : lines.findIndex((line) => isHeader(line, section)) + 1;
  if (section !== undefined && start === 0) return undefined;
  const next = isYamlSection(section) ? /^[^\s#]/ : INI_HEADER;
  const end = lines.findIndex((line, index) => index >= start && next.test(line));
  return [start, end < 0 ? lines.length : end];
}

const linesOf = (text: string): string[] => (text === '' ? [] : text.replace(/\n$/, '').split('\n'));
const textOf = (lines: string[]): string => `${lines.join('\n')}\n`;

/** The indentation that a new line of this section needs. */
export function indentOf(text: string, section: string | undefined): string {
  if (!isYamlSection(section)) return '';
  const lines = linesOf(text);
  const first = lines.slice(...(rangeOf(lines, section) ?? [0, 0])).find((line) => /^ +[^\s#]/.test(line));
  return first ? /^ +/.exec(first)![0] : YAML_INDENT;
}

/** Steps back over blank lines, and over the comments that introduce the next section. */
function endOfContent(lines: string[], [start, end]: [number, number]): number {
  while (end > start && (lines[end - 1]!.trim() === '' || (end < lines.length && /^[#;]/.test(lines[end - 1]!)))) end--;
  return end;
}

/** Returns `undefined` if the config has no place for the lines. */
export function insertLines(text: string, added: string, { place, section, before }: Include): string | undefined {
  const lines = linesOf(text);
  const indent = indentOf(text, section);
  const fresh = linesOf(added).map((line) => indent + line);
  const at = (index: number): string => textOf(lines.toSpliced(index, 0, ...fresh));
  if (before !== undefined) {
    const index = lines.findLastIndex((line) => new RegExp(before).test(line));
    return index < 0 ? undefined : at(index);
  }
  if (section === undefined && place !== 'before-sections') return at(place === 'start' ? 0 : lines.length);
  const range = rangeOf(lines, section);
  if (range) return at(endOfContent(lines, range));
  // A YAML section that is written on one line cannot take further lines.
  if (isYamlSection(section) && lines.some((line) => line.startsWith(section!))) return undefined;
  return textOf([...lines, ...(lines.length > 0 ? [''] : []), section!, ...fresh]);
}

const keyOf = (line: string): string => /^\s*([^\s=:]*)/.exec(line)![1]!;
const valueOf = (line: string): string => line.slice(line.indexOf(keyOf(line)) + keyOf(line).length);
const bare = (value: string): string => value.replace(/\s(?:#|\/\/) .*|[\s"'=:]/g, '');

/** The last line of the section that sets the same key as `setting`, which is the one that counts. */
function settingIndex(text: string, setting: string, section: string | undefined): number {
  const lines = linesOf(text);
  const [start, end] = rangeOf(lines, section) ?? [0, 0];
  const isAtDepth = (line: string): boolean =>
    !isYamlSection(section) || /^ */.exec(line)![0] === indentOf(text, section);
  return lines.findLastIndex(
    (line, at) => at >= start && at < end && keyOf(line) === keyOf(setting) && isAtDepth(line),
  );
}

/** An app may respell a value when it saves its config, as btop turns a theme's name into its path. */
export function hasSetting(text: string, setting: string, section: string | undefined): boolean {
  const line = linesOf(text)[settingIndex(text, setting, section)];
  if (line === undefined) return false;
  const [theirs, ours] = [bare(valueOf(line)), bare(valueOf(setting))];
  return theirs === ours || (theirs.includes('hueport') && ours.includes('hueport'));
}

/** Puts a `key = value` line in place of the one that sets that key, or adds it. */
export function putSetting(text: string, setting: string, include: Include): string | undefined {
  if (hasSetting(text, setting, include.section)) return text;
  const lines = linesOf(text);
  const index = settingIndex(text, setting, include.section);
  if (index < 0) return insertLines(text, setting, { place: 'before-sections', ...include });
  return textOf(lines.with(index, /^\s*/.exec(lines[index]!)![0] + setting));
}
