// Reads YAML in any form that hueport can, and reports the forms that presenterm cannot.
import { tooManyValues } from '../../io/data-limits.js';
import { diagnosticsOf } from '../../io/diagnostic.js';
import type { TextFile } from '../../io/read.js';
import { Source } from '../../io/source.js';
import { expandTabs, hasIndentingTab, TAB_WIDTHS, withoutTabs } from '../../io/yaml-spacing.js';
import { finding, MOST_FAULTS, type Fault, type Finding } from '../finding.js';
import { indentOf } from './edit.js';
import { parseYaml, type Node } from './tree.js';

export interface YamlDocument {
  /** Absent when the text is no YAML. */
  root?: Node;
  findings: Finding[];
}

const UNPRINTABLE = /[^\t\n\r\x20-\x7e\x85\xa0-\ufffd\u{10000}-\u{10ffff}]/u;

export function encodingFindings(source: TextFile): Finding[] {
  if (source.encoding === 'utf8') return [];
  const isLegacy = source.encoding === 'legacy';
  const start = isLegacy ? Math.max(0, source.text.search(/[\x80-\uffff]/)) : 0;
  const fault = {
    code: 'not-utf8',
    message: `This file is in ${isLegacy ? 'an 8-bit code page' : 'UTF-16'}, and presenterm reads only UTF-8.`,
    hint: 'Save it as UTF-8.',
    // Repaired files are written as UTF-8. A code page would have to be guessed, so that is left to the user.
    repair: isLegacy ? undefined : () => [{ start: 0, end: source.text.startsWith('\uFEFF') ? 1 : 0, text: '' }],
  };
  return [finding('error', { source, start, end: start + 1 }, fault)];
}

export function readDocument(source: TextFile, start = 0, end = source.text.length): YamlDocument {
  const document: YamlDocument = { findings: [] };
  const refuse = (at: number, fault: Fault): void => {
    document.findings.push(finding('error', { source, start: at, end: at + 1 }, fault));
  };
  try {
    document.root = parseYaml(source, start, end);
  } catch (error) {
    document.findings.push(...diagnosticsOf(error));
    if (document.findings.some(({ code }) => code === tooManyValues.code)) return document;
  }
  const text = source.text.slice(start, end);
  const isIndentation = indentationTest(text, start, document.root);
  const tabs = indentingTabs(text, isIndentation);
  if (tabs.length > 0) {
    // The tab is the cause of any syntax error, or will show it again once it is gone.
    document.findings = [];
    refuse(start + tabs[0]!, {
      code: 'invalid-yaml',
      message: 'This is not valid YAML: a tab is used for indentation.',
      hint: 'Indent with spaces.',
      repair: tabs.length < MOST_FAULTS ? () => [{ start, end, text: withSpaces(text, isIndentation) }] : undefined,
    });
  }
  const unprintable = text.search(UNPRINTABLE);
  if (unprintable >= 0) {
    const message = 'This is not valid YAML: it holds a control character.';
    refuse(start + unprintable, { code: 'invalid-yaml', message, hint: 'Remove it.' });
  }
  if (source.encoding === 'utf8' && isShiftedByMark(text, document.root)) {
    refuse(1, {
      code: 'byte-order-mark',
      message: 'presenterm counts the byte-order mark as indentation, and so refuses this file.',
      hint: 'Save it as UTF-8 without a byte-order mark.',
      repair: () => [{ start: 0, end: 1, text: '' }],
    });
  }
  return document;
}

function isYaml(text: string): boolean {
  try {
    return Boolean(parseYaml(new Source(text)));
  } catch (error) {
    diagnosticsOf(error);
    return false;
  }
}

/** The mark moves the first line one column to the right, out of step with the other top-level keys. */
function isShiftedByMark(text: string, root: Node | undefined): boolean {
  if (/^\uFEFF(---|%)/.test(text)) return true;
  if (!text.startsWith('\uFEFF') || root?.kind !== 'mapping' || root.flow) return false;
  return root.entries.length > 1 && !/[\r\n]/.test(text.slice(0, root.start));
}

/** The spaces that start a line, and the tabs after them. */
const LEADING_TABS = /^( *)\t+/gm;

/** Whether tabs count as indentation, given the offset of their line and the spaces before them. */
type IndentationTest = (line: number, spaces: string) => boolean;

function indentingTabs(text: string, isIndentation: IndentationTest): number[] {
  const offsets: number[] = [];
  for (const { index, 1: spaces } of text.matchAll(LEADING_TABS)) {
    if (isIndentation(index, spaces!) && offsets.push(index + spaces!.length) === MOST_FAULTS) break;
  }
  return offsets;
}

function withSpaces(text: string, isIndentation: IndentationTest): string {
  const width = TAB_WIDTHS.find((one) => isYaml(withoutTabs(text, one))) ?? TAB_WIDTHS[0]!;
  return text.replace(LEADING_TABS, (blanks, spaces: string, line: number) =>
    isIndentation(line, spaces) ? expandTabs(blanks, width) : blanks,
  );
}

/** Inside a value, or further in than the key of a bare one, tabs are fine. */
function indentationTest(text: string, offset: number, root: Node | undefined): IndentationTest {
  if (!root || !hasIndentingTab(text)) return () => true;
  const leastIndent = new Uint16Array(text.length).fill(0xffff);
  const allow = (start: number, end: number, indent: number): void =>
    void leastIndent.fill(indent, start - offset, end - offset);
  const visit = (node: Node): void => {
    if (node.kind !== 'mapping' || node.flow) return allow(node.start, node.end, 0);
    for (const { key, value } of node.entries.filter(({ key, value }) => value.start >= key.end)) {
      visit(value);
      if (value.kind !== 'scalar' || !value.plain || value.text === '') continue;
      const blanks = /\s*/y;
      blanks.lastIndex = value.end - offset;
      allow(value.end, value.end + blanks.exec(text)![0].length, indentOf(key).length + 1);
    }
  };
  visit(root);
  return (line, spaces) => spaces.length < leastIndent[line + spaces.length]!;
}
