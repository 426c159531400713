import { printable } from '../diagnostics/frame.js';
import type { Conversion, Token, TokenStatus } from './types.js';

const WIDEST = 44;
const MOST_NAMED = 8;

export interface ReportStyle {
  heading(text: string): string;
  status(status: TokenStatus): string;
}

const plain: ReportStyle = { heading: (text) => text, status: (status) => status };

const oneLine = (text: string): string => printable(text.replace(/(?<!\s)\s*[\r\n]\s*/g, ' '));

interface Group {
  first: Token;
  count: number;
}

/** Equal tokens that convert alike, in the order in which they first appear. */
function groupTokens(tokens: readonly Token[]): Group[] {
  const groups = new Map<string, Group>();
  for (const token of tokens) {
    const key = `${token.text}\0${token.written ?? token.canonical}\0${token.status}`;
    const group = groups.get(key);
    if (group) group.count++;
    else groups.set(key, { first: token, count: 1 });
  }
  return [...groups.values()];
}

/** Such as `12 exact, 1 guessed`. */
export function countStatuses(tokens: readonly Token[]): string {
  const counts = { exact: 0, guessed: 0, variable: 0, unknown: 0 };
  for (const { status } of tokens) counts[status]++;
  return Object.entries(counts)
    .flatMap(([status, count]) => (count > 0 ? `${count} ${status}` : []))
    .join(', ');
}

export const describeDialect = ({ dialect, evidence }: Conversion): string =>
  `${dialect} (${evidence.map(oneLine).join('; ')})`;

const advice: Record<Exclude<TokenStatus, 'exact'>, string> = {
  guessed: 'Check the guesses; --map OLD=NEW overrules one',
  variable: 'Give values with --set NAME=VALUE or --vars FILE when you render',
  unknown: 'Left as written; edit them, or name a colour with --map OLD=NEW',
};

const adviceForTools: typeof advice = {
  guessed: 'Check the guesses; where a name stands in for another, --map OLD=NEW changes it',
  variable: 'The other tool needs values for these',
  unknown: 'Left as plain text; rewrite them by hand',
};

/** Whether the result is another tool's template, which hueport will not render. */
export const isForTool = (tokens: readonly Token[]): boolean => tokens[0]?.written !== undefined;

/** A line for each kind of token that the user must look at. */
export function attention(tokens: readonly Token[]): string[] {
  if (tokens.every(({ status }) => status === 'exact')) return [];
  return Object.entries(isForTool(tokens) ? adviceForTools : advice).flatMap(([status, text]) => {
    const texts = [...new Set(tokens.filter((token) => token.status === status).map((token) => token.text))];
    const more = texts.length > MOST_NAMED ? ` and ${texts.length - MOST_NAMED} more` : '';
    return texts.length > 0 ? `${text}: ${texts.slice(0, MOST_NAMED).map(oneLine).join(' ')}${more}` : [];
  });
}

/** What `convert --analyze` shows for one file. */
export function formatAnalysis(conversion: Conversion, style: ReportStyle = plain): string {
  const { tokens, diagnostics, hexCase, dialect } = conversion;
  const lines = [`${style.heading('Dialect:')} ${describeDialect(conversion)}`];
  if (tokens.length === 0) return [...lines, 'No tokens found in template.'].join('\n');

  const groups = groupTokens(tokens);
  const texts = groups.map(({ first }) => oneLine(first.text));
  const mappings = groups.map(
    ({ first: { canonical, written = canonical, status } }, index) =>
      `${texts[index]} -> ${status === 'unknown' ? '(left as written)' : oneLine(written) || '(nothing)'}`,
  );
  const width = Math.min(
    WIDEST,
    mappings.reduce((widest, mapping) => Math.max(widest, mapping.length), 0),
  );
  lines.push('', style.heading('Detected tokens:'));
  for (const text of new Set(texts)) lines.push(`  ${text}`);
  lines.push('', style.heading('Suggested mappings:'));
  groups.forEach(({ count, first: { line, status } }, index) => {
    lines.push(`  ${mappings[index]!.padEnd(width)}  ${count}x, line ${line}, ${style.status(status)}`);
  });

  const warnings = diagnostics.filter(({ severity }) => severity !== 'info').length;
  const needs = [
    ...attention(tokens),
    ...(warnings > 0 ? [`Read the ${warnings === 1 ? 'warning' : `${warnings} warnings`} about this file`] : []),
  ];
  if (needs.length > 0) lines.push('', style.heading('Needs attention:'), ...needs.map((need) => `  ${need}`));
  lines.push('', `Tokens: ${countStatuses(tokens)}.`);
  if (hexCase !== 'upper' && !isForTool(tokens))
    lines.push(`Render with --hex-case ${hexCase} for the same bytes as ${dialect}.`);
  return lines.join('\n');
}
