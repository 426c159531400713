import { expressionOf, mapOperands, withExpression, type Expr } from '../../grammars/canonical/tree.js';
import { remember } from '../../grammars/remember.js';
import { Source } from '../diagnostics/source.js';
import { scanTemplate } from '../template/parse.js';
import { printTag } from '../template/print.js';

function simplify(expr: Expr): Expr {
  if (expr.kind === 'member' && expr.of.kind === 'name' && expr.of.name === 'colors')
    return { kind: 'name', name: expr.name };
  if (expr.kind === 'member' && (expr.name === 'default' || expr.name === 'hex')) return simplify(expr.of);
  const inner = mapOperands(expr, simplify);
  if (inner.kind !== 'filter') return inner;
  return inner.args.length === 0 ? { kind: 'member', of: inner.of, name: inner.name } : { ...inner, dotted: false };
}

const respell = remember((written): string => {
  const [piece] = scanTemplate(new Source(written));
  const expr = piece?.kind === 'tag' && expressionOf(piece.tag);
  return expr ? printTag({ ...piece, tag: withExpression(piece.tag, simplify(expr)) }) : written;
});

/** One spelling for canonical texts that differ only in style, such as `{{ primary }}` and `{{colors.primary.hex}}`. */
export function normalForm(canonical: string): string {
  const parts = Array.from(scanTemplate(new Source(canonical)), ({ kind, start, end }) =>
    kind === 'tag' ? respell(canonical.slice(start, end)) : canonical.slice(start, end),
  );
  return parts.join('');
}
