// Reads one scalar as the type that its key wants, or says why presenterm would refuse it.
import { chooseFrom, didYouMean } from '../../diagnostics/suggest.js';
import { own } from '../../util/lookup.js';
import { normalizeName } from '../../util/name-case.js';
import { replacing, type Advice, type Fault } from '../finding.js';
import { booleanOf, countOf, quoted, readsAsNonText } from '../yaml/scalars.js';
import type { Node, Scalar } from '../yaml/tree.js';
import { intendedColor, namedColors, normalColor } from './colors.js';
import { deckVariables, escapeFooter, meantVariable, parseFooter, slideCounters } from './footer-template.js';
import type { Leaf, Value } from './schema.js';

type Reader = (node: Scalar, field: Leaf, key: string) => Value | Fault;

/** In characters. A slide has room for a few thousand. */
export const LONGEST_TEXT = 65_536;

export const tooLong = (key: string): Fault => ({
  code: 'text-too-long',
  message: `${key} is longer than the limit of 65,536 characters.`,
  hint: 'Shorten it, or see whether it is closed too late.',
});

export function wrongType(key: string, wanted: string, node: Node, better?: string): Fault {
  const kinds = { mapping: 'a map', list: 'a list' };
  const found = node.kind === 'scalar' ? `${node.plain ? '' : 'the text '}"${node.text}"` : kinds[node.kind];
  return {
    code: 'wrong-type',
    message: `${key} must be ${wanted}, not ${found === '""' ? 'empty' : found}.`,
    hint: `Write ${better ?? wanted}.`,
    repair: replacing(node, better),
  };
}

function colorAdvice(node: Scalar): Advice {
  const meant = intendedColor(node.text);
  if (meant) return { hint: `Write ${quoted(meant)}.`, repair: replacing(node, quoted(meant)) };
  const forms =
    'Write 6 or 3 hex digits in quotes and without "#", a terminal colour such as dark_red, or palette:NAME.';
  return { hint: didYouMean(node.text, namedColors.keys()) ?? forms };
}

const readColor: Reader = (node, _, key) => {
  const color = normalColor(node.text);
  if (color) return color;
  return {
    code: node.text.startsWith('rgb_') ? 'old-syntax' : 'invalid-color',
    message: `${key} is "${node.text}", which presenterm does not read as a colour.`,
    advise: () => colorAdvice(node),
  };
};

const readFlag: Reader = (node, _, key) => {
  const meant = /^(?:(true|yes|on)|false|no|off)$/i.exec(node.text);
  return booleanOf(node) ?? wrongType(key, 'true or false', node, meant ? String(Boolean(meant[1])) : undefined);
};

const readCount: Reader = (node, { min = 0, max = Infinity }, key) => {
  const fits = (count: number | undefined): count is number => count !== undefined && count >= min && count <= max;
  const count = countOf(node);
  if (fits(count)) return count;
  const meant = /^\d+(\.0+)?$/.test(node.text) ? Number(node.text) : undefined;
  return wrongType(key, `a whole number from ${min} to ${max}`, node, fits(meant) ? String(meant) : undefined);
};

/** What people write for a footer style, and what hueport's own --footer calls them. */
const CHOICE_SYNONYMS = { none: 'empty', off: 'empty', progress: 'progress_bar' };

const readChoice: Reader = (node, { options = [] }, key) => {
  if (options.includes(node.text)) return node.text;
  const simple = (text: string): string => normalizeName(text).replace('centre', 'center');
  const wanted = own(CHOICE_SYNONYMS, simple(node.text)) ?? node.text;
  const meant = options.find((option) => simple(option) === simple(wanted));
  return {
    code: 'unknown-value',
    message: `${key} cannot be "${node.text}".`,
    hint: didYouMean(meant ?? node.text, options) ?? chooseFrom(options),
    repair: replacing(node, meant),
  };
};

const readFooter: Reader = (node, _, key) => {
  const bad = parseFooter(node.text).find((chunk) => 'fault' in chunk);
  if (!bad) return node.text;
  const meant = meantVariable(bad.fault);
  const isLone = bad.fault.length === 1;
  const known = [...slideCounters, ...deckVariables].map((name) => `{${name}}`).join(', ');
  return {
    code: 'invalid-footer',
    message: isLone ? `${key} has a lone "${bad.fault}".` : `${key} has ${bad.fault}, which is no footer variable.`,
    hint: meant ? `Did you mean {${meant}}?` : `Double a brace to draw it. The variables are ${known}.`,
    repair: meant ? undefined : replacing(node, quoted(escapeFooter(node.text))),
  };
};

const readers: Record<Exclude<Leaf['type'], 'margin'>, { wanted: string; read: Reader; isText?: boolean }> = {
  text: { wanted: 'text', read: (node) => node.text, isText: true },
  color: { wanted: 'a colour', read: readColor, isText: true },
  flag: { wanted: 'true or false', read: readFlag },
  count: { wanted: 'a whole number', read: readCount },
  choice: { wanted: 'a name', read: readChoice },
  'footer-content': { wanted: 'text in quotes or {image: PATH}', read: readFooter, isText: true },
  character: {
    wanted: 'one character',
    read: (node, _, key) => (/^[^]$/u.test(node.text) ? node.text : wrongType(key, 'one character', node)),
    isText: true,
  },
};

export function readLeaf(node: Node, field: Leaf, key: string, buffered: boolean): Value | Fault {
  const { wanted, read, isText } = readers[field.type as keyof typeof readers];
  if (node.kind !== 'scalar') return wrongType(key, wanted, node);
  if (node.text.length > LONGEST_TEXT) return tooLong(key);
  const value = read(node, field, key);
  if (typeof value === 'object' || !isText || !buffered || !readsAsNonText(node)) return value;
  return {
    code: field.type === 'color' ? 'unquoted-color' : 'unquoted-text',
    message: `Without quotes, presenterm does not read ${node.text} as text in ${key}.`,
    hint: `Write ${quoted(node.text)}.`,
    repair: replacing(node, quoted(node.text)),
  };
}
