// Loops in loops would take a second or more to run into the limit on passes. Mostly the first pass shows that they will.
import { operandsOf, type Expr } from '../../grammars/canonical/tree.js';
import type { Block } from './parse.js';

export const loopNames = ({ tag }: Block): string[] => (tag.kind === 'each' ? tag.names : ['index', 'value']);

/** A name may carry a suffix, as in `value_rgb`. */
const mayRead = (expr: Expr, names: readonly string[]): boolean =>
  ((expr.kind === 'name' || expr.kind === 'call') && names.some((name) => expr.name.startsWith(name))) ||
  operandsOf(expr).some((operand) => mayRead(operand, names));

/** Whether each pass of a loop is sure to hold as many inner passes as the first. */
export function isSteady(loop: Block, outerNames: readonly string[] = ['loop']): boolean {
  const names = [...outerNames, ...loopNames(loop)];
  return loop.body.every((node) => {
    if (typeof node === 'string' || node.kind === 'stray') return true;
    if (node.kind === 'tag') return node.tag.kind === 'output' || node.tag.kind === 'comment';
    const hasFixedItems = node.tag.kind === 'colors' || (node.tag.kind === 'each' && !mayRead(node.tag.source, names));
    return hasFixedItems && node.branches.length === 0 && isSteady(node, names);
  });
}
