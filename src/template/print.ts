import { isKey } from '../../grammars/canonical/names.js';
import type { BinaryOperator, Expr, Literal, Piece, Tag, TagPiece } from '../../grammars/canonical/tree.js';

const level = {
  choice: 0,
  or: 1,
  and: 2,
  not: 3,
  compare: 4,
  pipe: 5,
  concat: 6,
  sum: 7,
  product: 8,
  sign: 9,
  atom: 10,
};

const binaryLevels: Partial<Record<BinaryOperator, number>> = {
  or: level.or,
  and: level.and,
  '~': level.concat,
  '+': level.sum,
  '-': level.sum,
  '*': level.product,
  '/': level.product,
  '%': level.product,
};

function levelOf(expr: Expr): number {
  if (expr.kind === 'choice') return level.choice;
  if (expr.kind === 'binary') return binaryLevels[expr.operator] ?? level.compare;
  if (expr.kind === 'unary') return expr.operator === 'not' ? level.not : level.sign;
  if (expr.kind === 'filter' && !expr.dotted) return level.pipe;
  // A number before a dot would read as a decimal.
  return expr.kind === 'literal' && typeof expr.value === 'number' ? level.sign : level.atom;
}

function printLiteral(value: Literal): string {
  if (Object.is(value, -0)) return '-0';
  if (typeof value !== 'string') return String(value);
  // JSON's escapes are ours, except for two that we spell by number.
  return JSON.stringify(value).replace(/\\(.)|[\u2028\u2029]/g, (all, letter: string | undefined) => {
    if (letter === undefined) return `\\u${all.charCodeAt(0).toString(16)}`;
    return { b: '\\u0008', f: '\\u000c' }[letter] ?? all;
  });
}

/** Adds brackets only where the grammar needs them. */
export function printExpr(expr: Expr, atLeast = level.choice): string {
  const own = levelOf(expr);
  if (own < atLeast) return `(${printExpr(expr)})`;
  const list = (items: Expr[]): string => items.map((item) => printExpr(item)).join(', ');
  switch (expr.kind) {
    case 'literal':
      return printLiteral(expr.value);
    case 'list':
      return `[${list(expr.items)}]`;
    case 'name':
      return expr.name;
    case 'member':
      return printExpr(expr.of, own) + (isKey(expr.name) ? `.${expr.name}` : `[${printLiteral(expr.name)}]`);
    case 'index':
      return `${printExpr(expr.of, own)}[${printExpr(expr.index)}]`;
    case 'call':
      return `${expr.name}(${list(expr.args)})`;
    case 'filter': {
      const args = expr.dotted || expr.args.length > 0 ? `(${list(expr.args)})` : '';
      return `${printExpr(expr.of, own)}${expr.dotted ? '.' : ' | '}${expr.name}${args}`;
    }
    case 'unary':
      return expr.operator === 'not' ? `not ${printExpr(expr.of, own)}` : `-${printExpr(expr.of, level.atom)}`;
    case 'binary':
      return `${printExpr(expr.left, own)} ${expr.operator} ${printExpr(expr.right, own + 1)}`;
    case 'choice':
      return `${printExpr(expr.then, level.or)} if ${printExpr(expr.test, level.or)} else ${printExpr(expr.otherwise)}`;
  }
}

function printInside(tag: Tag): string {
  switch (tag.kind) {
    case 'output':
      return printExpr(tag.value);
    case 'comment':
      return `! ${tag.text.trim().replace(/\}(?=\})/g, '} ')} `;
    case 'if':
      return `#if ${printExpr(tag.test)}`;
    case 'else':
      return tag.test ? `else if ${printExpr(tag.test)}` : 'else';
    case 'each':
      return `#each ${printExpr(tag.source)} as ${tag.names.join(', ')}`;
    case 'set':
      return `#set ${tag.global ? 'global ' : ''}${tag.name}${tag.value ? ` = ${printExpr(tag.value)}` : ''}`;
    case 'include':
      return `#include ${printExpr(tag.file)}`;
    case 'end':
      return `/${tag.block}`;
    default:
      return `#${tag.kind}`;
  }
}

export function printTag({ tag, trimBefore, trimAfter }: TagPiece): string {
  const inside = printInside(tag);
  if (tag.kind === 'comment') return `{{${trimBefore ? '-' : ''}${inside}${trimAfter ? '-' : ''}}}`;
  // Without the space, a minus sign would read as a trim mark.
  const gap = inside.startsWith('-') ? ' ' : '';
  return `{{${trimBefore ? '- ' : gap}${inside}${trimAfter ? ' -' : gap}}}`;
}

export const escapeText = (text: string): string => (text.includes('{{') ? text.replace(/\{{2,}/g, '{{"$&"}}') : text);

/** Canonical text that reads back as the same pieces. */
export function printPieces(pieces: readonly Piece[]): string {
  let output = '';
  // Neighbouring texts are escaped as one, because a `{{` can straddle them.
  let pending = '';
  for (const piece of pieces) {
    if (piece.kind === 'text') pending += piece.text;
    else {
      output += escapeText(pending) + (piece.kind === 'tag' ? printTag(piece) : piece.text);
      pending = '';
    }
  }
  return output + escapeText(pending);
}
