// The shared grammar reads more than Tera does. This says what Tera would not.
import { termsIn, type Statement, type Term } from './tree.js';

const FOREIGN_STATEMENTS = ['capture', 'autoescape', 'with', 'call', 'do'];

const isPath = (term: Term): boolean =>
  term.kind === 'name' || ((term.kind === 'member' || term.kind === 'index') && isPath(term.of));

const isArithmetic = (term: Term): boolean => term.kind === 'binary' && /^[-+*/%]$/.test(term.operator);

/** All that brackets may hold where an operator or a filter applies to them. */
function isBasic(term: Term): boolean {
  if (term.kind === 'group' || isArithmetic(term)) return termsIn(term).every(isBasic);
  return (
    isPath(term) ||
    term.kind === 'call' ||
    term.kind === 'test' ||
    (term.kind === 'literal' && typeof term.value !== 'string')
  );
}

const isJoinable = (term: Term): boolean =>
  isPath(term) || term.kind === 'literal' || term.kind === 'call' || (term.kind === 'binary' && term.operator === '~');

function faultOf(term: Term): string | undefined {
  const operands = term.kind === 'filter' ? [term.of] : termsIn(term);
  const isLogic = term.kind === 'binary' && (term.operator === 'and' || term.operator === 'or');
  const appliesTo = term.kind === 'filter' || term.kind === 'unary' || (term.kind === 'binary' && !isLogic);
  if (appliesTo && operands.some((operand) => operand.kind === 'group' && !isBasic(operand)))
    return 'only plain arithmetic can stand in brackets there';
  switch (term.kind) {
    case 'choice':
      return 'it has no "if" inside an expression';
    case 'slice':
    case 'table':
      return `it has no ${term.kind}s in expressions`;
    case 'member':
    case 'index':
    case 'test':
      return isPath(term.of) ? undefined : 'only a name can have a key or a test';
    case 'call':
    case 'filter':
      return term.args.every(({ name }) => name) ? undefined : 'each argument needs a name';
    case 'unary':
      return term.operator === '-' ? 'only a number can have a minus sign' : undefined;
    case 'binary':
      if (term.operator === '~' && !operands.every(isJoinable)) return '"~" joins only names and plain values';
      return term.operator === '//' || term.operator === '**' ? `it has no "${term.operator}"` : undefined;
    default:
      return undefined;
  }
}

export function teraRefusal(statement: Statement): string | undefined {
  if (FOREIGN_STATEMENTS.includes(statement.kind)) return 'it has no such statement';
  if (statement.kind === 'for' && statement.test) return 'a loop cannot have an "if"';
  for (let level = termsIn(statement); level.length > 0; level = level.flatMap(termsIn)) {
    const fault = level.map(faultOf).find(Boolean);
    if (fault) return fault;
  }
  return undefined;
}
