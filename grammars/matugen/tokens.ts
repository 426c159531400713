import { createToken, Lexer, type ITokenConfig, type TokenType } from 'chevrotain';
import { quoted, STRING } from './patterns.js';
import type { Delimiters } from './tree.js';

const punctuation = ['..', '?.', '.', '|', ':', ',', '+', '-', '*', '/'] as const;

type Kind = 'Open' | 'Close' | 'BlockOpen' | 'BlockClose' | 'EndIf' | 'Name' | 'Number' | 'String' | 'Text';

export interface Vocabulary {
  t: Record<Kind | (typeof punctuation)[number], TokenType>;
  all: TokenType[];
  lexer: Lexer;
}

/** The delimiters are tokens too, because tags nest. The mode `text` is for the branches of an `if` inside a tag. */
export function createVocabulary({
  expression: [open, close],
  block: [blockOpen, blockClose],
}: Delimiters): Vocabulary {
  const token = (name: string, pattern: string | RegExp, more: Partial<ITokenConfig> = {}): TokenType =>
    createToken({ name, pattern, line_breaks: false, ...more });
  const delimiter = (name: string, spelling: string, more?: Partial<ITokenConfig>): TokenType =>
    token(name, new RegExp(quoted(spelling)), more);

  const BlockOpen = createToken({ name: 'BlockOpen', pattern: Lexer.NA });
  const delimiters = {
    Open: delimiter('Open', open, { push_mode: 'tag' }),
    Close: delimiter('Close', close, { pop_mode: true }),
    FirstBlockOpen: delimiter('FirstBlockOpen', blockOpen, { categories: BlockOpen }),
    BlockClose: delimiter('BlockClose', blockClose, { push_mode: 'text' }),
  };
  const inTag = {
    Space: token('Space', /\s+/, { group: Lexer.SKIPPED }),
    EndIf: token('EndIf', new RegExp(`endif\\s*${quoted(blockClose)}`)),
    String: token('String', STRING),
    Number: token('Number', /\d\w*(?:\.(?!\.)\w*)?/),
    Name: token('Name', /[A-Za-z_\u00c0-\u1fff\u3040-\ud7ff][\w\u00c0-\u1fff\u3040-\ud7ff]*/),
    ...Object.fromEntries(punctuation.map((mark, index) => [mark, token(`Mark${index}`, mark)])),
  };
  const LaterBlockOpen = delimiter('LaterBlockOpen', blockOpen, { categories: BlockOpen, pop_mode: true });
  const Text = token('Text', new RegExp(`(?:(?!${quoted(open)}|${quoted(blockOpen)})[^])+`));

  const width = (type: TokenType): number => (type.PATTERN as RegExp).source.replace(/\\(.)/g, '$1').length;
  const longestFirst = (types: TokenType[]): TokenType[] => types.sort((a, b) => width(b) - width(a));
  const modes = {
    tag: [...longestFirst(Object.values(delimiters)), ...Object.values(inTag)],
    text: [...longestFirst([delimiters.Open, LaterBlockOpen]), Text],
  };
  const lexer = new Lexer(
    { modes, defaultMode: 'tag' },
    { positionTracking: 'onlyOffset', skipValidations: true, recoveryEnabled: false, safeMode: true },
  );
  const t = { ...delimiters, ...inTag, BlockOpen, LaterBlockOpen, Text };
  return { t: t as unknown as Vocabulary['t'], all: Object.values(t), lexer };
}
