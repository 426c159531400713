import type { Dialect } from '../../types.js';
import type { Language } from '../jinja/language.js';
import { detectEngine } from '../jinja/signs.js';
import { lowerTemplate } from '../jinja/statements.js';
import { condition, freeName, output, value } from './expressions.js';
import { filters, functions, tests } from './filters.js';
import { findWhiskers } from './whiskers.js';

const language: Language = {
  tool: 'Tera',
  engine: 'tera',
  filters,
  tests,
  functions,
  unsupported: ['date', 'filesizeformat', 'group_by', 'spaceless', 'striptags', 'now', 'get_random', 'throw'],
  reserved: ['colors', 'vars'],
  escapes: (path) => /\.(?:html?|xml)$/.test(path),
  name: freeName,
  value,
  condition,
  output,
};

export const tera: Dialect = {
  summary: 'Tera 1, as Theris uses it',
  hexCase: 'keep',
  detect: (source) => findWhiskers(source)?.detection ?? detectEngine(source, 'tera'),
  lower(source, out, options) {
    const whiskers = findWhiskers(source);
    if (whiskers) throw source.error(whiskers.span, whiskers.problem);
    lowerTemplate(language, source, out, options);
  },
};
