import type { Expr } from '../../grammars/canonical/tree.js';

const SUFFIX = { name: /^(.+)_(rgb|hsl)$/, call: /^(.+)_(rgba|lighten|darken)$/ };

/** Spells out one of Spex's suffix forms: `accent_rgba(0.5)` is `accent | rgba(0.5)`. */
export function expandSuffix(
  expr: Expr & { kind: 'name' | 'call' },
): (Expr & { kind: 'filter'; of: { name: string } }) | undefined {
  const [, base, name] = SUFFIX[expr.kind].exec(expr.name) ?? [];
  if (base === undefined || name === undefined) return undefined;
  return { kind: 'filter', of: { kind: 'name', name: base }, name, args: expr.kind === 'call' ? expr.args : [] };
}
