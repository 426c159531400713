import type { Place } from '../finding.js';

/** The kinds of token that previews draw, each with the scopes that it has in presenterm's grammars, outermost first. */
export const tokenScopes = {
  comment: 'comment.line.double-slash',
  keyword: 'keyword.control',
  string: 'string.quoted.double',
  number: 'constant.numeric.integer',
  function: 'entity.name.function',
  type: 'storage.type',
  quote: 'string.quoted.double punctuation.definition.string',
  modifier: 'storage.modifier',
  call: 'variable.function',
  builtin: 'support.function.builtin',
  macro: 'support.macro',
  typeName: 'entity.name.struct',
  libraryType: 'support.type',
  parameter: 'variable.parameter',
  self: 'variable.language',
  variable: 'variable.other.readwrite',
  constant: 'constant.language',
  operator: 'keyword.operator.assignment',
  punctuation: 'punctuation.terminator',
  annotation: 'meta.annotation variable.annotation',
  key: 'meta.mapping.key string.quoted.double',
  tag: 'entity.name.tag',
  attribute: 'entity.other.attribute-name',
  inserted: 'markup.inserted.diff',
  deleted: 'markup.deleted.diff',
} as const;

export type TokenKind = keyof typeof tokenScopes;

/** Colours are hex digits or terminal names. An absent one shows the page's. */
export interface TokenStyle {
  /** What it is used for. */
  label: string;
  foreground?: string;
  background?: string;
  /** Where a file states the foreground. */
  place?: Place;
}

/** What a highlighting theme draws. */
export interface Highlighting {
  name: string;
  background?: string;
  tokens: Partial<Record<TokenKind | 'text', string>>;
  /** For the kinds of token that have a background of their own. */
  tokenBackgrounds?: Highlighting['tokens'];
  styles: TokenStyle[];
}
