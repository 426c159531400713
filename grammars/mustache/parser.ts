import { createToken, EmbeddedActionsParser, Lexer, type CustomPatternMatcherReturn, type TokenType } from 'chevrotain';
import { once } from '../once.js';
import { takeStandaloneLines } from './standalone.js';
import { tagReader, type TagReader } from './tags.js';
import { MustacheFault, opensSection, type Engine, type Node, type Section, type Tag, type Text } from './tree.js';

type Vocabulary = Record<'Open' | 'End' | 'Leaf', TokenType>;

/** Delimiters can change in mid-file, so every token's pattern asks the reader of the file in hand. */
class MustacheLexer {
  private reader!: TagReader;
  private depth = 0;
  private maxDepth = 0;
  private current: { offset: number; end: number; item: Tag | Text } | undefined;

  readonly t: Vocabulary = {
    Open: this.token('Open', opensSection),
    End: this.token('End', ({ kind }) => kind === 'end'),
    Leaf: this.token('Leaf', () => true),
  };

  private readonly lexer = new Lexer(Object.values(this.t), { positionTracking: 'onlyOffset', skipValidations: true });

  tokenize(text: string, engine: Engine, maxDepth: number): ReturnType<Lexer['tokenize']>['tokens'] {
    this.reader = tagReader(engine);
    [this.current, this.depth, this.maxDepth] = [undefined, 0, maxDepth];
    return this.lexer.tokenize(text).tokens;
  }

  private token(name: string, accepts: (item: Tag | Text) => boolean): TokenType {
    const pattern = (text: string, offset: number): CustomPatternMatcherReturn | null => {
      if (this.current?.offset !== offset) this.current = { offset, ...this.read(text, offset) };
      const { item, end } = this.current;
      if (!accepts(item)) return null;
      const match: CustomPatternMatcherReturn = [text.slice(offset, end)];
      match.payload = item;
      return match;
    };
    return createToken({ name, pattern, line_breaks: false });
  }

  private read(text: string, offset: number): { item: Tag | Text; end: number } {
    const next = text.indexOf(this.reader.opening, offset);
    if (next === offset) {
      const item = this.reader.read(text, offset);
      if (item.kind === 'end') this.depth = Math.max(0, this.depth - 1);
      if (opensSection(item) && ++this.depth > this.maxDepth) throw new MustacheFault('too-deep', item);
      return { item, end: item.end };
    }
    const end = next < 0 ? text.length : next;
    return { item: { kind: 'text', text: text.slice(offset, end) }, end };
  }
}

class MustacheParser extends EmbeddedActionsParser {
  constructor(private readonly t: Vocabulary) {
    super(Object.values(t), { skipValidations: true, maxLookahead: 1 });
    this.performSelfAnalysis();
  }

  readonly template = this.RULE('template', (): Node[] => {
    const nodes: Node[] = [];
    this.MANY(() =>
      nodes.push(
        this.OR<Node>([{ ALT: () => this.SUBRULE(this.node) }, { ALT: () => this.CONSUME(this.t.End).payload }]),
      ),
    );
    return nodes;
  });

  private readonly node = this.RULE('node', (): Node =>
    this.OR<Node>([{ ALT: () => this.CONSUME(this.t.Leaf).payload }, { ALT: () => this.SUBRULE(this.section) }]),
  );

  private readonly section = this.RULE('section', (): Section => {
    const open: Tag = this.CONSUME(this.t.Open).payload;
    const body: Node[] = [];
    this.MANY(() => body.push(this.SUBRULE(this.node)));
    return { kind: 'block', open, body, close: this.OPTION((): Tag => this.CONSUME(this.t.End).payload) };
  });
}

const lexer = once(() => new MustacheLexer());
const parser = once(() => new MustacheParser(lexer().t));

/** Throws a `MustacheFault`. An end tag closes the innermost section, whichever name it gives. */
export function parseMustache(text: string, engine: Engine, maxDepth: number): Node[] {
  const tokens = lexer().tokenize(text, engine, maxDepth);
  const items = tokens.map(({ payload }): Tag | Text => payload);
  if (engine === 'builder') takeStandaloneLines(items, text);
  parser().input = tokens;
  return parser().template();
}
