import { createToken, EmbeddedActionsParser, Lexer } from 'chevrotain';
import { once } from '../once.js';
import { parserOptions } from '../parser-options.js';

/** The inside of a tag, for both programs called mcugen. */
export interface Tag {
  /** A dotted name. Empty where the tag starts with none. */
  path: string[];
  /** The name after a bar. */
  alternative?: string[];
  /** Everything after `path`. */
  tail: string;
  /** Whether the tag is one name, or two with a bar between them, and nothing else. */
  isPlain: boolean;
}

const vocabulary = once(() => {
  const Any = createToken({ name: 'Any', pattern: Lexer.NA });
  const patterns = { Space: /\s+/, Dot: /\./, Bar: /\|/, Word: /[^\s.|]+/ };
  const [Space, Dot, Bar, Word] = Object.entries(patterns).map(([name, pattern]) =>
    createToken({ name, pattern, categories: Any }),
  );
  const t = { Space: Space!, Dot: Dot!, Bar: Bar!, Word: Word!, Any };
  return {
    t,
    lexer: new Lexer(Object.values(t), { positionTracking: 'onlyOffset', skipValidations: true, safeMode: true }),
  };
});

/** Accepts anything, because one of the programs ignores what follows a name. */
class TagParser extends EmbeddedActionsParser {
  private readonly t = vocabulary().t;

  constructor() {
    super(Object.values(vocabulary().t), parserOptions());
    this.performSelfAnalysis();
  }

  readonly tag = this.RULE('tag', (): Omit<Tag, 'tail'> => {
    const path = this.SUBRULE(this.name);
    const alternative = this.OPTION(() => {
      this.CONSUME(this.t.Bar);
      return this.SUBRULE2(this.name);
    });
    let isPlain = path.length > 0 && alternative?.length !== 0;
    this.MANY(() => {
      this.CONSUME(this.t.Any);
      isPlain = false;
    });
    return { path, alternative, isPlain };
  });

  private readonly name = this.RULE('name', (): string[] => {
    const words: string[] = [];
    this.OPTION(() => this.CONSUME(this.t.Space));
    this.OPTION2(() => {
      words.push(this.CONSUME(this.t.Word).image);
      this.MANY({
        GATE: () => this.LA(2).tokenType === this.t.Word,
        DEF: () => {
          this.CONSUME(this.t.Dot);
          words.push(this.CONSUME2(this.t.Word).image);
        },
      });
    });
    this.OPTION3(() => this.CONSUME2(this.t.Space));
    return words;
  });
}

const parser = once(() => new TagParser());

export function parseTag(inside: string): Tag {
  parser().input = vocabulary().lexer.tokenize(inside).tokens;
  const tag = parser().tag();
  return { ...tag, tail: inside.trim().slice(tag.path.join('.').length) };
}
