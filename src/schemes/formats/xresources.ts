import { indexedNames } from '../../color/terminal-names.js';
import { TERMINAL_COLORS } from '../../palette/options.js';
import { blankComments, declaredColors, isIndexedName, type Declaration } from '../declarations.js';
import type { ColorSyntax } from '../field.js';
import { namedIndexed, specialRoles, type NamedColor } from '../shared.js';
import type { SchemeFormat } from '../types.js';
import { parseXColor } from '../x-color.js';

interface Resource extends Declaration {
  /** The program that it is for; empty where it is for all. */
  program: string;
}

const MACRO_DEPTH = 10;

const syntax: ColorSyntax = {
  // urxvt puts the opacity in front: `[85]#1e1e2e`.
  parse: (text) => parseXColor(text.replace(/^\[\w+\]/, '').trim()),
  hint: 'Write "#1e1e2e" or "rgb:1e/1e/2e", or #define the name earlier in this file.',
};

/** The lines that xrdb's preprocessor lets through, with `#define` and `#ifdef` carried out. */
function readResources(text: string): Resource[] {
  const macros = new Map<string, string>();
  const expand = (value: string, depth = 0): string => {
    const body = macros.get(value.replace(/^\[\w+\]/, ''));
    return body === undefined || depth === MACRO_DEPTH ? value : expand(body, depth + 1);
  };
  const resources: Resource[] = [];
  /** For each open condition, whether its lines and those around it count. */
  const open: boolean[] = [];
  for (const { 0: line, index } of blankComments(text).matchAll(/^.+/gm)) {
    const isActive = open.at(-1) ?? true;
    const [, directive, name = '', body = ''] = /^\s*#\s*(\w+)\s*(\w*)\s*(\S*)/.exec(line) ?? [];
    if (directive === 'define' && isActive) macros.set(name, body);
    else if (directive?.startsWith('if')) open.push(isActive && holds(directive, macros.has(name), name));
    else if (directive === 'else' && open.length > 0) open.push(!open.pop() && (open.at(-1) ?? true));
    else if (directive === 'endif') open.pop();
    const [head, program, key] = /^\s*([\w.*?-]{0,200}[.*])?(\w+)\s*:\s*/.exec(line) ?? [];
    if (!head || !isActive) continue;
    resources.push({
      program: (program ?? '').replace(/[.*?]/g, '').toLowerCase(),
      name: key!.toLowerCase().replace(/^cursorcolor$/, 'cursor'),
      value: expand(line.slice(head.length).split('!')[0]!.trim()),
      start: index + head.length,
    });
  }
  return resources;
}

/** `#if` is followed only as far as `#if 0`. */
function holds(directive: string, isDefined: boolean, operand: string): boolean {
  if (directive === 'if') return operand !== '0';
  return isDefined === (directive === 'ifdef');
}

/** The terminal's colours: those set for every program, filled in from one program's. */
function terminalResources(resources: Resource[]): Resource[] {
  const colors = resources.filter(({ name }) => isIndexedName(name) || specialRoles.some((role) => role === name));
  const terminal = colors.find(({ name }) => name === 'color0' || name === 'color1')?.program;
  const rank = ({ program, name }: Resource): number => {
    if (program === '') return 3;
    if (program === terminal) return 2;
    return name === 'cursor' ? 1 : 0;
  };
  const ranked = colors.filter(rank).sort((a, b) => rank(a) - rank(b));
  return [...new Map(ranked.map((resource) => [resource.name, resource])).values()];
}

export const xresources: SchemeFormat = {
  holds: '16 terminal colours, the background, foreground and cursor',
  keeps: [],

  recognizes: ({ source }) => /[.*]color\d{1,3}[ \t]*:/i.test(source.text),

  read({ source }) {
    const declarations = terminalResources(readResources(source.text));
    const expected = { syntax, required: indexedNames(TERMINAL_COLORS), known: specialRoles };
    return { format: 'xresources', ...declaredColors(source, declarations, expected) };
  },

  write(palette, { hex, terminalColors }) {
    const colors: NamedColor[] = [
      ['foreground', palette.role('foreground')],
      ['background', palette.role('background')],
      ['cursorColor', palette.role('cursor')],
      ...namedIndexed(terminalColors()),
    ];
    return colors.map(([name, color]) => `*.${name}: ${hex(color)}\n`).join('');
  },
};
