import { parseColor } from '../../color/parse.js';
import { spexRoles } from '../../palette/names.js';
import { blankComments, declaredColors, findDeclarations, unbrokenRun } from '../declarations.js';
import { hexSyntax, type ColorSyntax } from '../field.js';
import { listedColors, namedIndexed, rolesToWrite } from '../shared.js';
import type { SchemeFormat } from '../types.js';

const customProperty = /(?<![\w-])--([\w-]{1,80})[ \t]{0,80}:([^;}\n]{0,200})/g;

// A bare `100` is a number in CSS, so only six digits may go without their `#`.
const cssSyntax: ColorSyntax = {
  parse: (text) => (/^[\da-f]{3,4}$/i.test(text) ? undefined : parseColor(text)),
  hint: hexSyntax.hint,
};

/** Spex's `spex.css`. pywal's `colors.css` has the same shape. */
export const spexCss: SchemeFormat = {
  holds: "Spex's eight roles and the indexed colours",
  keeps: [],

  recognizes: ({ source }) => /--color\d{1,3}[ \t]*:/i.test(source.text),

  read({ source }) {
    const declarations = findDeclarations(blankComments(source.text), customProperty);
    const required = ['background', ...unbrokenRun(declarations)];
    return {
      format: 'css',
      ...declaredColors(source, declarations, { syntax: cssSyntax, required, known: spexRoles }),
    };
  },

  write(palette, { hex }) {
    const colors = [...rolesToWrite(palette, 'css', spexRoles), ...namedIndexed(listedColors(palette))];
    return `:root {\n${colors.map(([name, color]) => `  --${name}: ${hex(color, 'upper')};\n`).join('')}}\n`;
  },
};
