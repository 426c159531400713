import { createToken, Lexer, type TokenType } from 'chevrotain';
import { once } from '../once.js';
import type { Engine } from './tree.js';

// Longer spellings first.
const punctuation = ['::', '//', '**', ...'|,:()[]{}=~+-*/%'];
const keywords = ['and', 'or', 'not', 'in', 'if', 'is', 'else'];
// These are ordinary names too.
const softKeywords = ['as', 'import', 'ignore', 'missing', 'with', 'context', 'recursive'];

const literals: Record<Engine, { Number: RegExp; String: RegExp }> = {
  tera: { Number: /(?:0|[1-9]\d*)(?:\.\d+)?/, String: /"[^"]*"|'[^']*'|`[^`]*`/ },
  minijinja: {
    Number: /0[xXoObB][\da-fA-F_]+|\d[\d_]*(?:\.[\d_]*)?(?:[eE][+-]?\d+)?/,
    String: /"(?:[^"\\]|\\[\s\S])*"|'(?:[^'\\]|\\[\s\S])*'/,
  },
};

export interface Vocabulary {
  /** A token type by its name, or by its spelling. */
  t(spelling: string): TokenType;
  all: TokenType[];
  lexer: Lexer;
}

function build(engine: Engine): Vocabulary {
  const Word = createToken({ name: 'Word', pattern: Lexer.NA });
  const Name = createToken({ name: 'Name', pattern: Lexer.NA, categories: Word });
  const Identifier = createToken({ name: 'Identifier', pattern: /[A-Za-z_]\w*/, categories: Name });
  const patterns = { ...literals[engine], Key: /\.\s*\w+/, Comparison: /[=!<>]=|[<>]/ };
  const spelled = (pattern: string, categories?: TokenType): [string, TokenType] => [
    pattern,
    createToken({ name: `Spelled ${pattern}`, pattern, ...(categories && { categories, longer_alt: Identifier }) }),
  ];
  const types = new Map<string, TokenType>([
    ['Space', createToken({ name: 'Space', pattern: /\s+/, group: Lexer.SKIPPED })],
    ...Object.entries(patterns).map(([name, pattern]): [string, TokenType] => [name, createToken({ name, pattern })]),
    ...punctuation.map((pattern) => spelled(pattern)),
    ...softKeywords.map((pattern) => spelled(pattern, Name)),
    ...keywords.map((pattern) => spelled(pattern, Word)),
    ...Object.entries({ Identifier, Name, Word }),
  ]);
  const all = [...types.values()];
  const lexer = new Lexer(all, { positionTracking: 'onlyOffset', skipValidations: true, recoveryEnabled: false });
  return { t: (spelling) => types.get(spelling)!, all, lexer };
}

export const vocabularies = { tera: once(() => build('tera')), minijinja: once(() => build('minijinja')) };

const escapes: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };

/** Tera's strings have no escapes. */
export function unquote(image: string, engine: Engine): string {
  const inside = image.slice(1, -1);
  if (engine === 'tera') return inside;
  return inside.replace(/\\(u[\da-fA-F]{4}|x[\da-fA-F]{2}|[0-7]{1,3}|[nrtbf\\/"'])/g, (_, code: string) => {
    if (/^[ux]/.test(code)) return String.fromCharCode(parseInt(code.slice(1), 16));
    return /^\d/.test(code) ? String.fromCharCode(parseInt(code, 8)) : (escapes[code] ?? code);
  });
}
