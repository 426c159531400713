import { EmbeddedActionsParser, type IToken, type TokenType } from 'chevrotain';
import { once } from '../once.js';
import { parserOptions } from '../parser-options.js';
import { doesNotBelong, nesting, unexpected } from '../tags.js';
import { vocabulary } from './tokens.js';
import type { BinaryOperator, BlockName, Expr, Tag } from './tree.js';

const escapes: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

const unquote = (image: string): string =>
  image
    .slice(1, -1)
    .replace(/\\(?:u([\da-fA-F]{4})|([nrt\\"']))/g, (_, code: string | undefined, letter: string) =>
      code ? String.fromCharCode(parseInt(code, 16)) : (escapes[letter] ?? letter),
    );

/** The inside of one tag. Rules run from the loosest operator to the tightest. */
class TagParser extends EmbeddedActionsParser {
  private readonly t = vocabulary().t;

  constructor() {
    super(vocabulary().all, parserOptions());
    this.performSelfAnalysis();
  }

  private isWord(...words: string[]): boolean {
    return words.includes(this.LA(1).image);
  }

  /** `operand (operator operand)*`, grouped from the left. */
  private chain(operand: () => Expr, operators: TokenType[]): Expr {
    let left = this.subrule(1, operand);
    this.MANY(() => {
      const token = this.OR(operators.map((type, index) => ({ ALT: () => this.consume(index, type) })));
      const right = this.subrule(2, operand);
      left = { kind: 'binary', operator: token.image as BinaryOperator, left, right };
    });
    return left;
  }

  readonly tag = this.RULE('tag', (): Tag =>
    this.OR<Tag>([
      { ALT: () => this.SUBRULE(this.statement) },
      {
        GATE: () => ['if', 'each', 'colors', 'set'].includes(this.LA(2).image),
        ALT: () => {
          this.CONSUME(this.t['/']);
          return { kind: 'end', block: this.CONSUME(this.t.Word).image as BlockName };
        },
      },
      {
        ALT: () => {
          this.CONSUME(this.t.else);
          return { kind: 'else', test: this.OPTION(() => this.SUBRULE(this.condition)) };
        },
      },
      { ALT: () => ({ kind: 'output', value: this.SUBRULE(this.expression) }) },
    ]),
  );

  // The words after `#` are not reserved, so that `colors` and `set` stay usable as names.
  private readonly statement = this.RULE('statement', (): Tag => {
    this.CONSUME(this.t['#']);
    return this.OR<Tag>([
      { ALT: () => ({ kind: 'if', test: this.SUBRULE(this.condition) }) },
      { GATE: () => this.isWord('each'), ALT: () => this.SUBRULE(this.each) },
      { GATE: () => this.isWord('set'), ALT: () => this.SUBRULE(this.assignment) },
      {
        GATE: () => this.isWord('include'),
        ALT: () => {
          this.CONSUME(this.t.Name);
          return { kind: 'include', file: this.SUBRULE(this.expression) };
        },
      },
      {
        GATE: () => this.isWord('colors', 'break', 'continue'),
        ALT: () => ({ kind: this.CONSUME2(this.t.Name).image }) as Tag,
      },
    ]);
  });

  private readonly condition = this.RULE('condition', (): Expr => {
    this.CONSUME(this.t.if);
    return this.SUBRULE(this.expression);
  });

  private readonly each = this.RULE('each', (): Tag => {
    this.CONSUME(this.t.Name);
    const source = this.SUBRULE(this.expression);
    this.CONSUME(this.t.as);
    const names = [this.CONSUME2(this.t.Name).image];
    this.OPTION(() => {
      this.CONSUME(this.t[',']);
      names.push(this.CONSUME3(this.t.Name).image);
    });
    return { kind: 'each', source, names };
  });

  private readonly assignment = this.RULE('assignment', (): Tag => {
    this.CONSUME(this.t.Name);
    const global = this.OPTION({
      GATE: () => this.isWord('global') && this.LA(2).tokenType === this.t.Name,
      DEF: () => this.CONSUME2(this.t.Name),
    });
    const name = this.CONSUME3(this.t.Name).image;
    const value = this.OPTION2(() => {
      this.CONSUME(this.t['=']);
      return this.SUBRULE(this.expression);
    });
    return { kind: 'set', name, value, global: global && true };
  });

  private readonly expression = this.RULE('expression', (): Expr => {
    const arms: { then: Expr; test: Expr }[] = [];
    let last = this.SUBRULE(this.disjunction);
    this.MANY(() => {
      this.CONSUME(this.t.if);
      arms.push({ then: last, test: this.SUBRULE2(this.disjunction) });
      this.CONSUME(this.t.else);
      last = this.SUBRULE3(this.disjunction);
    });
    return arms.reduceRight<Expr>((otherwise, arm) => ({ kind: 'choice', ...arm, otherwise }), last);
  });

  private readonly disjunction = this.RULE('disjunction', (): Expr => this.chain(this.conjunction, [this.t.or]));

  private readonly conjunction = this.RULE('conjunction', (): Expr => this.chain(this.negation, [this.t.and]));

  private readonly negation = this.RULE('negation', (): Expr => {
    const nots: IToken[] = [];
    this.MANY(() => nots.push(this.CONSUME(this.t.not)));
    return nots.reduce<Expr>((of) => ({ kind: 'unary', operator: 'not', of }), this.SUBRULE(this.comparison));
  });

  private readonly comparison = this.RULE('comparison', (): Expr =>
    this.chain(this.pipeline, [this.t.Comparison, this.t.in]),
  );

  private readonly pipeline = this.RULE('pipeline', (): Expr => {
    let of = this.SUBRULE(this.concatenation);
    this.MANY(() => {
      this.CONSUME(this.t['|']);
      const name = this.CONSUME(this.t.Name).image;
      of = { kind: 'filter', of, name, args: this.OPTION(() => this.SUBRULE(this.argumentList)) ?? [] };
    });
    return of;
  });

  private readonly concatenation = this.RULE('concatenation', (): Expr => this.chain(this.sum, [this.t['~']]));

  private readonly sum = this.RULE('sum', (): Expr => this.chain(this.product, [this.t['+'], this.t['-']]));

  private readonly product = this.RULE('product', (): Expr =>
    this.chain(this.signed, [this.t['*'], this.t['/'], this.t['%']]),
  );

  private readonly signed = this.RULE('signed', (): Expr => {
    const sign = this.OPTION(() =>
      this.OR([{ ALT: () => this.CONSUME(this.t['-']) }, { ALT: () => this.CONSUME(this.t['+']) }]),
    );
    const of = this.SUBRULE(this.postfix);
    if (sign?.image !== '-') return of;
    return of.kind === 'literal' && typeof of.value === 'number'
      ? { kind: 'literal', value: -of.value }
      : { kind: 'unary', operator: '-', of };
  });

  private readonly postfix = this.RULE('postfix', (): Expr => {
    let of = this.SUBRULE(this.atom);
    this.MANY(() =>
      this.OR([
        {
          ALT: () => {
            this.CONSUME(this.t['.']);
            const name = this.CONSUME(this.t.Word).image;
            const args = this.OPTION(() => this.SUBRULE(this.argumentList));
            of = args ? { kind: 'filter', of, name, args, dotted: true } : { kind: 'member', of, name };
          },
        },
        {
          ALT: () => {
            this.CONSUME(this.t['[']);
            of = { kind: 'index', of, index: this.SUBRULE(this.expression) };
            this.CONSUME(this.t[']']);
          },
        },
      ]),
    );
    return of;
  });

  private readonly atom = this.RULE('atom', (): Expr =>
    this.OR<Expr>([
      {
        ALT: () => {
          const name = this.CONSUME(this.t.Name).image;
          const args = this.OPTION(() => this.SUBRULE(this.argumentList));
          return args ? { kind: 'call', name, args } : { kind: 'name', name };
        },
      },
      { ALT: () => ({ kind: 'literal', value: Number(this.CONSUME(this.t.Number).image) }) },
      { ALT: () => ({ kind: 'literal', value: unquote(this.CONSUME(this.t.String).image) }) },
      ...([true, false, null] as const).map((value) => ({
        ALT: (): Expr => {
          this.CONSUME(this.t[`${value}`]);
          return { kind: 'literal', value };
        },
      })),
      {
        ALT: () => {
          this.CONSUME(this.t['(']);
          const inner = this.SUBRULE(this.expression);
          this.CONSUME(this.t[')']);
          return inner;
        },
      },
      { ALT: () => ({ kind: 'list', items: this.listBetween(this.t['['], this.t[']']) }) },
    ]),
  );

  private readonly argumentList = this.RULE('argumentList', (): Expr[] => this.listBetween(this.t['('], this.t[')']));

  private listBetween(open: TokenType, close: TokenType): Expr[] {
    const items: Expr[] = [];
    this.CONSUME(open);
    this.MANY_SEP({ SEP: this.t[','], DEF: () => items.push(this.SUBRULE2(this.expression)) });
    this.CONSUME(close);
    return items;
  }
}

const parser = once(() => new TagParser());

export type ParsedTag = { tag: Tag } | { reason: string } | { tooDeep: true };

export function parseTag(inside: string, maxDepth: number): ParsedTag {
  const { tokens, errors } = vocabulary().lexer.tokenize(inside);
  if (errors[0]) return { reason: doesNotBelong(inside.charAt(errors[0].offset)) };
  if (nesting(tokens) > maxDepth) return { tooDeep: true };
  parser().input = tokens;
  const tag = parser().tag();
  const found = parser().errors[0]?.token;
  if (!found) return { tag };
  return { reason: unexpected(found) };
}
