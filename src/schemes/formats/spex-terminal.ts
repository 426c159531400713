import { spexRoles, type RoleName } from '../../palette/names.js';
import { declaredColors, findDeclarations, unbrokenRun } from '../declarations.js';
import { hexSyntax } from '../field.js';
import { listedColors, namedIndexed, rolesToWrite } from '../shared.js';
import type { SchemeFormat } from '../types.js';

/** Spex calls `text` the foreground here, and writes it second. */
const roles: RoleName[] = [
  'background',
  'foreground',
  ...spexRoles.filter((role) => role !== 'background' && role !== 'text'),
];

const assignment = /^[ \t]*(\w+)[ \t]*=[ \t]*["']?([^\s"']*)/gm;

/** Spex's `spex.term`: one `name=#HEX` to a line. With quotes, pywal's `colors.sh` is the same. */
export const spexTerminal: SchemeFormat = {
  holds: "Spex's eight roles and the indexed colours",
  keeps: [],

  recognizes: ({ source }) => /^[ \t]*color\d{1,3}[ \t]*=/im.test(source.text),

  read({ source }) {
    const declarations = findDeclarations(source.text, assignment).filter(({ name }) => name !== 'alpha');
    const required = ['background', 'foreground', ...unbrokenRun(declarations)];
    return {
      format: 'terminal',
      ...declaredColors(source, declarations, { syntax: hexSyntax, required, known: roles }),
    };
  },

  write: (palette, { hex }) =>
    [...rolesToWrite(palette, 'terminal', roles), ...namedIndexed(listedColors(palette))]
      .map(([name, color]) => `${name}=${hex(color, 'upper')}\n`)
      .join(''),
};
