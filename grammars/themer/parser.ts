import { createToken, EmbeddedActionsParser, Lexer, type IToken, type TokenType } from 'chevrotain';
import { once } from '../once.js';
import { spanOf, type Span } from '../span.js';

export type Part = Span & ({ kind: 'text'; text: string } | { kind: 'placeholder'; name: string });

export type Node = Part | (Span & { kind: 'import'; parts: Part[] });

type Vocabulary = Record<'Import' | 'Placeholder' | 'Close' | 'LineEnd' | 'Text', TokenType>;

const vocabulary = once((): Vocabulary => ({
  Import: createToken({ name: 'Import', pattern: /<import / }),
  Placeholder: createToken({ name: 'Placeholder', pattern: /<[^\s<>]{2,200}>/ }),
  Close: createToken({ name: 'Close', pattern: />/ }),
  LineEnd: createToken({ name: 'LineEnd', pattern: /\n/ }),
  Text: createToken({ name: 'Text', pattern: /[^<>\n]+|<+(?=<)|</ }),
}));

const textOf = (token: IToken): Part => ({ kind: 'text', text: token.image, ...spanOf(token) });

class ThemerParser extends EmbeddedActionsParser {
  private readonly t = vocabulary();

  constructor() {
    super(Object.values(vocabulary()), { skipValidations: true, maxLookahead: 1 });
    this.performSelfAnalysis();
  }

  readonly block = this.RULE('block', (): Node[] => {
    const nodes: Node[][] = [];
    this.MANY(() =>
      nodes.push(
        this.OR<Node[]>([
          { ALT: () => this.SUBRULE(this.import) },
          { ALT: () => [this.SUBRULE(this.part)] },
          { ALT: () => [textOf(this.CONSUME(this.t.Close))] },
          { ALT: () => [textOf(this.CONSUME(this.t.LineEnd))] },
        ]),
      ),
    );
    return nodes.flat();
  });

  /** Without its `>` on the same line, an import is plain text. */
  private readonly import = this.RULE('import', (): Node[] => {
    const opening = this.CONSUME(this.t.Import);
    const parts: Part[] = [];
    this.MANY(() => parts.push(this.SUBRULE(this.part)));
    const closing = this.OPTION(() => this.CONSUME(this.t.Close));
    return this.ACTION((): Node[] =>
      closing
        ? [{ kind: 'import', parts, start: opening.startOffset, end: spanOf(closing).end }]
        : [textOf(opening), ...parts],
    );
  });

  private readonly part = this.RULE('part', (): Part =>
    this.OR<Part>([
      { ALT: () => textOf(this.CONSUME(this.t.Text)) },
      {
        ALT: () => {
          const token = this.CONSUME(this.t.Placeholder);
          return { kind: 'placeholder', name: token.image.slice(1, -1), ...spanOf(token) };
        },
      },
    ]),
  );
}

const lexer = once(
  () => new Lexer(Object.values(vocabulary()), { positionTracking: 'onlyOffset', skipValidations: true }),
);
const parser = once(() => new ThemerParser());

/** Every text is a block, so this never fails. */
export function parseThemer(text: string): Node[] {
  parser().input = lexer().tokenize(text).tokens;
  return parser().block();
}

const isAngle = (character: string | undefined): boolean => character === '<' || character === '>';

/**
 * The names that Themer notices, and then replaces everywhere. In each run of non-blanks it reads from the first `<`
 * to the last `>` that follows no other angle bracket, so `<bg>,<fg>` is one unknown name.
 */
export function noticedNames(text: string): Set<string> {
  const names = new Set<string>();
  for (const { 0: run, index } of text.matchAll(/<\S*/g)) {
    // A `>` after one blank still ends the name.
    if (run.length > 1 && text[index + run.length + 1] === '>') continue;
    let end = run.length - 1;
    while (end > 2 && (run[end] !== '>' || isAngle(run[end - 1]))) end--;
    if (end > 2) names.add(run.slice(1, end));
  }
  return names;
}
