import { createToken, Lexer, type TokenType } from 'chevrotain';
import { once } from '../once.js';
import { keywords, NAME } from './names.js';

const punctuation = ['#', '/', '|', '.', ',', '(', ')', '[', ']', '=', '~', '+', '-', '*', '%'] as const;

type Spelling = (typeof punctuation | typeof keywords)[number];
type Kind = 'Word' | 'Name' | 'Number' | 'String' | 'Comparison';

export interface Vocabulary {
  t: Record<Spelling | Kind, TokenType>;
  all: TokenType[];
  lexer: Lexer;
}

export const vocabulary = once((): Vocabulary => {
  // After a dot a keyword is an ordinary key, so both are Words.
  const Word = createToken({ name: 'Word', pattern: Lexer.NA, label: 'a name' });
  const Name = createToken({ name: 'Name', pattern: NAME, categories: Word, label: 'a name' });
  const spelled = (pattern: string, index: number): [string, TokenType] => [
    pattern,
    createToken({
      name: `Spelled${index}`,
      pattern,
      label: `"${pattern}"`,
      ...(NAME.test(pattern) && { longer_alt: Name, categories: Word }),
    }),
  ];
  const t = {
    Space: createToken({ name: 'Space', pattern: /\s+/, group: Lexer.SKIPPED }),
    Number: createToken({ name: 'Number', pattern: /(?:\d+(?:\.\d+|\.(?!\w))?|\.\d+)(?:[eE][+-]?\d+)?/ }),
    String: createToken({ name: 'String', pattern: /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/ }),
    Comparison: createToken({ name: 'Comparison', pattern: /[=!<>]=|[<>]/ }),
    ...Object.fromEntries([...punctuation, ...keywords].map(spelled)),
    Name,
    Word,
  };
  const all = Object.values(t);
  const lexer = new Lexer(all, { positionTracking: 'onlyOffset', skipValidations: true, recoveryEnabled: false });
  return { t: t as unknown as Vocabulary['t'], all, lexer };
});
