import { indexedNames } from '../../color/terminal-names.js';
import { TERMINAL_COLORS } from '../../palette/options.js';
import { declaredColors, findDeclarations } from '../declarations.js';
import { hexSyntax } from '../field.js';
import type { SchemeReader } from '../types.js';

/** A hellwal theme: sixteen lines such as `%% color0 = #282828 %%`. */
export const hellwal: SchemeReader = {
  recognizes: ({ source }) => /%%[ \t]*color0[ \t]*=/i.test(source.text),

  read({ source }) {
    const declarations = findDeclarations(source.text, /%%[ \t]*(\w+)[ \t]*=([^%\n]*)/g);
    const expected = { syntax: hexSyntax, required: indexedNames(TERMINAL_COLORS), known: [] };
    const { indexed } = declaredColors(source, declarations, expected);
    const [background, foreground] = [indexed[0]!, indexed[TERMINAL_COLORS - 1]!];
    return { format: 'hellwal', roles: { background, foreground, cursor: foreground, border: foreground }, indexed };
  },
};
