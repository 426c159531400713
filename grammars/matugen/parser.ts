import { EmbeddedActionsParser, type IToken } from 'chevrotain';
import { once } from '../once.js';
import { parserOptions } from '../parser-options.js';
import { remember } from '../remember.js';
import { doesNotBelong, unexpected } from '../tags.js';
import { createVocabulary, type Vocabulary } from './tokens.js';
import type { BlockName, Condition, Delimiters, Expr, FilterCall, Key, Operator, Tag } from './tree.js';

/** The inside of one tag. No word is reserved, so keywords are gates. */
class TagParser extends EmbeddedActionsParser {
  private readonly t: Vocabulary['t'];

  constructor(readonly vocabulary: Vocabulary) {
    super(vocabulary.all, parserOptions());
    this.t = vocabulary.t;
    this.performSelfAnalysis();
  }

  private isWord(...words: string[]): () => boolean {
    return () => words.includes(this.LA(1).image);
  }

  /** `place` tells the uses in one rule apart. */
  private word(place: number, word: string): void {
    this.or(place, [{ GATE: this.isWord(word), ALT: () => this.consume(place, this.t.Name) }]);
  }

  private after<T>(place: number, word: string, rule: () => T): T | undefined {
    return this.option(place, {
      GATE: this.isWord(word),
      DEF: () => {
        this.consume(place, this.t.Name);
        return this.subrule(place, rule);
      },
    });
  }

  readonly block = this.RULE('block', (): Tag => {
    const alternative = (place: number, word: string, rest: () => Tag): { GATE(): boolean; ALT(): Tag } => ({
      GATE: this.isWord(word),
      ALT: () => {
        this.consume(place, this.t.Name);
        return rest();
      },
    });
    return this.OR<Tag>([
      alternative(1, 'if', () => ({ kind: 'if', condition: this.SUBRULE(this.condition) })),
      alternative(2, 'else', () => ({ kind: 'else', condition: this.after(3, 'if', this.condition) })),
      alternative(4, 'for', () => this.SUBRULE(this.loop)),
      alternative(5, 'with', () => {
        const value = this.SUBRULE(this.expression);
        this.word(6, 'as');
        return { kind: 'with', value, name: this.CONSUME7(this.t.Name).image };
      }),
      alternative(8, 'include', () => ({
        kind: 'include',
        name: this.SUBRULE(this.atom),
        context: this.after(9, 'with', this.expression),
      })),
      {
        GATE: this.isWord('endif', 'endfor', 'endwith'),
        ALT: () => ({ kind: 'end', block: this.CONSUME(this.t.Name).image.slice('end'.length) as BlockName }),
      },
    ]);
  });

  private readonly condition = this.RULE('condition', (): Condition => {
    const not = this.OPTION({ GATE: this.isWord('not'), DEF: () => this.CONSUME(this.t.Name) });
    return { negated: not !== undefined, test: this.SUBRULE(this.expression) };
  });

  private readonly loop = this.RULE('loop', (): Tag => {
    const names: string[] = [];
    this.AT_LEAST_ONE_SEP({ SEP: this.t[','], DEF: () => names.push(this.CONSUME(this.t.Name).image) });
    this.word(1, 'in');
    const source = this.SUBRULE(this.expression);
    const until = this.OPTION(() => {
      this.CONSUME(this.t['..']);
      return this.SUBRULE(this.atom);
    });
    return { kind: 'for', names, source, until };
  });

  readonly expression = this.RULE('expression', (): Expr => {
    const of = this.SUBRULE(this.arithmetic);
    const filters: FilterCall[] = [];
    this.MANY(() => {
      this.CONSUME(this.t['|']);
      const call: FilterCall = { name: this.CONSUME(this.t.Name).image, args: [] };
      this.OPTION(() => {
        this.CONSUME(this.t[':']);
        this.AT_LEAST_ONE_SEP({ SEP: this.t[','], DEF: () => call.args.push(this.SUBRULE2(this.arithmetic)) });
      });
      filters.push(call);
    });
    return filters.length > 0 ? { kind: 'filtered', of, filters } : of;
  });

  // There is no precedence: a second operator needs a nested tag.
  private readonly arithmetic = this.RULE('arithmetic', (): Expr => {
    const left = this.SUBRULE(this.atom);
    const whole = this.OPTION((): Expr => {
      const operators = (['+', '-', '*', '/'] as const).map((mark) => ({ ALT: () => this.CONSUME(this.t[mark]) }));
      const operator = this.OR(operators).image as Operator;
      return { kind: 'arithmetic', operator, left, right: this.SUBRULE2(this.atom) };
    });
    return whole ?? left;
  });

  private readonly atom = this.RULE('atom', (): Expr =>
    this.OR<Expr>([
      { ALT: () => this.SUBRULE(this.path) },
      { ALT: () => this.SUBRULE(this.number) },
      { ALT: () => ({ kind: 'string', written: this.CONSUME(this.t.String).image.slice(1, -1) }) },
      { ALT: () => this.SUBRULE(this.nested) },
      { ALT: () => this.SUBRULE(this.choice) },
    ]),
  );

  private readonly path = this.RULE('path', (): Expr => {
    const name = this.CONSUME(this.t.Name).image;
    const keys: Key[] = [];
    this.MANY(() => {
      const dot = this.OR([{ ALT: () => this.CONSUME(this.t['.']) }, { ALT: () => this.CONSUME(this.t['?.']) }]);
      // `40.hex` lexes as one number.
      const key = this.OR2([{ ALT: () => this.CONSUME2(this.t.Name) }, { ALT: () => this.CONSUME(this.t.Number) }]);
      this.ACTION(() =>
        keys.push(...key.image.split('.').map((part) => ({ name: part, optional: dot.image === '?.' }))),
      );
    });
    return { kind: 'path', name, keys };
  });

  private readonly number = this.RULE('number', (): Expr => {
    const sign = this.OPTION(() =>
      this.OR([{ ALT: () => this.CONSUME(this.t['-']) }, { ALT: () => this.CONSUME(this.t['+']) }]),
    );
    const digits = this.CONSUME(this.t.Number);
    const size = Number(digits.image.replaceAll('_', ''));
    const gap = sign && digits.startOffset > sign.startOffset + 1 ? ' ' : '';
    return {
      kind: 'number',
      value: sign?.image === '-' ? -size : size,
      written: (sign?.image ?? '') + gap + digits.image,
    };
  });

  private readonly nested = this.RULE('nested', (): Expr => {
    this.CONSUME(this.t.Open);
    const of = this.SUBRULE(this.expression);
    this.CONSUME(this.t.Close);
    return { kind: 'nested', of };
  });

  private readonly choice = this.RULE('choice', (): Expr => {
    this.CONSUME(this.t.BlockOpen);
    this.word(1, 'if');
    const condition = this.SUBRULE(this.condition);
    const then = this.SUBRULE(this.branch);
    const otherwise = this.after(2, 'else', this.branch);
    this.CONSUME(this.t.EndIf);
    return { kind: 'choice', condition, then, otherwise };
  });

  /** From the end of one block tag to the start of the next. Blanks at its start do not count. */
  private readonly branch = this.RULE('branch', (): Expr[] => {
    const parts: Expr[] = [];
    const addText = ({ image }: IToken): void => {
      const text = parts.length === 0 ? image.trimStart() : image;
      if (text) parts.push({ kind: 'text', text });
    };
    this.CONSUME(this.t.BlockClose);
    this.MANY(() =>
      this.OR([
        { ALT: () => addText(this.CONSUME(this.t.Text)) },
        { ALT: () => parts.push(this.SUBRULE(this.nested)) },
      ]),
    );
    this.CONSUME(this.t.BlockOpen);
    return parts;
  });
}

export type ParsedTag = { tag: Tag } | { reason: string };

function parse(parser: TagParser, inside: string, isBlock: boolean): ParsedTag {
  const { tokens, errors } = parser.vocabulary.lexer.tokenize(inside);
  if (errors[0]) return { reason: doesNotBelong(inside.charAt(errors[0].offset)) };
  parser.input = tokens;
  const tag: Tag = isBlock ? parser.block() : { kind: 'output', value: parser.expression() };
  const found = parser.errors[0]?.token;
  return found ? { reason: unexpected(found) } : { tag };
}

type ParseTag = (inside: string, isBlock: boolean) => ParsedTag;

/** Templates repeat the same few tags, within a file and between files. */
function rememberingParser(delimiters: Delimiters): ParseTag {
  const parser = once(() => new TagParser(createVocabulary(delimiters)));
  const parseBlock = remember((inside) => parse(parser(), inside, true));
  const parseOutput = remember((inside) => parse(parser(), inside, false));
  return (inside, isBlock) => (isBlock ? parseBlock : parseOutput)(inside);
}

let latest: { key: string; parseTag: ParseTag } | undefined;

/** A run nearly always has one set of delimiters, so only the latest parser is kept. */
export function tagParser(delimiters: Delimiters): ParseTag {
  const key = JSON.stringify(delimiters);
  if (latest?.key !== key) latest = { key, parseTag: rememberingParser(delimiters) };
  return latest.parseTag;
}
