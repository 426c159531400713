import { createToken, createTokenInstance, EmbeddedActionsParser, type IToken, type TokenType } from 'chevrotain';
import { once } from '../once.js';
import { parserOptions } from '../parser-options.js';
import { opensSection, type Node, type Section, type Tag, type Text } from './tree.js';

type Vocabulary = Record<'Open' | 'End' | 'Leaves', TokenType>;

const vocabulary = once((): Vocabulary => ({
  Open: createToken({ name: 'Open' }),
  End: createToken({ name: 'End' }),
  Leaves: createToken({ name: 'Leaves' }),
}));

/** Delimiters can change in mid-file, so the tokens come from the scan. One holds all that lies between two others. */
function tokensOf(items: readonly (Tag | Text)[]): IToken[] {
  const { Open, End, Leaves } = vocabulary();
  const tokens: IToken[] = [];
  const add = (type: TokenType, payload: unknown): number =>
    tokens.push(Object.assign(createTokenInstance(type, '', 0, 0, 0, 0, 0, 0), { payload }));
  let depth = 0;
  for (const item of items) {
    const closes = item.kind === 'end' && depth > 0;
    depth += Number(opensSection(item)) - Number(closes);
    if (opensSection(item)) add(Open, item);
    else if (closes) add(End, item);
    else if (tokens.at(-1)?.tokenType === Leaves) tokens.at(-1)!.payload.push(item);
    else add(Leaves, [item]);
  }
  return tokens;
}

class MustacheParser extends EmbeddedActionsParser {
  private readonly t = vocabulary();

  constructor() {
    super(Object.values(vocabulary()), parserOptions());
    this.performSelfAnalysis();
  }

  readonly nodes = this.RULE('nodes', (): Node[] => {
    const runs: Node[][] = [];
    this.MANY(() =>
      runs.push(
        this.OR<Node[]>([
          { ALT: () => this.CONSUME(this.t.Leaves).payload },
          { ALT: () => [this.SUBRULE(this.section)] },
        ]),
      ),
    );
    return runs.length === 1 ? runs[0]! : runs.flat();
  });

  private readonly section = this.RULE('section', (): Section => {
    const open: Tag = this.CONSUME(this.t.Open).payload;
    const body = this.SUBRULE(this.nodes);
    return { kind: 'block', open, body, close: this.OPTION((): Tag => this.CONSUME(this.t.End).payload) };
  });
}

const parser = once(() => new MustacheParser());

/** An end tag closes the innermost section, whichever name it gives. */
export function nestSections(items: readonly (Tag | Text)[]): Node[] {
  parser().input = tokensOf(items);
  return parser().nodes();
}
