// Turns a plain config into a template without being given a palette.
import type { Span } from '../../../grammars/span.js';
import type { Problem } from '../../diagnostics/diagnostic.js';
import { Source } from '../../diagnostics/source.js';
import type { Palette } from '../../palette/types.js';
import { pieces } from '../../template/expressions.js';
import { render } from '../../template/render.js';
import { addIfNew } from '../../util/lookup.js';
import type { ConvertOptions } from '../convert.js';
import { isToken, noteAt, token, unknownToken, type Document, type Part } from '../document.js';
import type { Conversion } from '../types.js';
import { inferInBothModes } from './infer/both-modes.js';
import { inferPalette, type Inference } from './infer/index.js';
import type { KnownScheme } from './infer/known-schemes.js';
import { scanLiterals, type Scan } from './scan/literals.js';
import { translateLiterals } from './translate.js';

export { loadKnownSchemes, type KnownScheme } from './infer/known-schemes.js';

export interface AutoOptions extends Pick<ConvertOptions, 'target'> {
  /** The schemes to recognise, as from `loadKnownSchemes`. */
  schemes?: readonly KnownScheme[];
  /** A palette name for a colour, or `keep` to leave it as it is. */
  map?: Record<string, string>;
}

export interface AutoConversion extends Conversion<'literals'> {
  /** With this and `hexCase`, the template renders the config's own bytes. */
  palette: Palette;
  /** The known scheme that the colours come from. */
  scheme?: string;
}

const colorLeft = (text: string): Problem => ({
  code: 'color-left',
  message: `${text} stays as it is: the names that fit it are taken, and it is no exact mix of other colours.`,
  hint: 'To make it follow the palette, put a tag in its place in the template.',
});

const notationLeft = (text: string): Problem => ({
  code: 'color-left',
  message: `${text} stays as it is: no tag prints this notation.`,
  hint: 'Write it as rgba() or with eight hex digits, and it will be replaced.',
});

const hardToRead: Problem = {
  code: 'may-be-unreadable',
  message: 'With another palette, text may be hard to read where this colour is used.',
  hint: 'One colour serves several purposes here. Give each its own tag in the template.',
};

/** Each colour is reported once, however often it occurs. */
function partsOf(scan: Scan, { formulas, unnamed, doubtful }: Inference): [Span, Part[]][] {
  const reported = new Set<string>();
  const left = (span: Span & { text: string }, problem: Problem): [Span, Part[]] => {
    const part = unknownToken(span, problem, 'text');
    const isQuiet = !addIfNew(reported, span.text) && isToken(part);
    return [span, [isQuiet ? { ...part, notes: [] } : part]];
  };
  const risky = new Set(doubtful.map(({ text, background }) => background ?? text));
  const tags = [...formulas].map(([literal, { expr }]): [Span, Part[]] => {
    const notes =
      risky.has(literal) && addIfNew(reported, `risky ${literal.hex}`) ? [noteAt(literal, 'warning', hardToRead)] : [];
    return [literal, [token(literal, pieces(...literal.write(expr))), ...notes]];
  });
  return [
    ...tags,
    ...unnamed.map((literal) => left(literal, colorLeft(literal.text))),
    ...scan.unsupported.map((span) => left(span, notationLeft(span.text))),
  ].sort(([one], [other]) => one.start - other.start);
}

/** The proof: throws unless the template, with the inferred palette, renders the very text that it was made from. */
function prove(source: Source, { output, palette, hexCase }: AutoConversion): void {
  const rendered = render(output, palette, { hexCase, strict: true }).output;
  if (rendered === source.text) return;
  let start = 0;
  while (rendered[start] === source.text[start]) start++;
  throw source.error(
    { start: Math.min(start, source.text.length) },
    {
      code: 'proof-failed',
      message: 'The template would not reproduce this text exactly, so no template is made.',
      hint: "Leave the colour on this line as it is, with --map 'COLOR=keep'.",
    },
  );
}

/** Names each colour from its key, a known scheme, or its hue and lightness, and proves that nothing was lost. */
export function inferTemplate(config: string | Source, options: AutoOptions = {}): AutoConversion {
  const source = typeof config === 'string' ? new Source(config) : config;
  const scan = scanLiterals(source);
  const inference = inferInBothModes(scan, (part) => inferPalette(part, options.schemes ?? [], options.map));
  const { palette, scheme } = inference;
  function* read(): Document {
    let written = 0;
    for (const [{ start, end }, parts] of partsOf(scan, inference)) {
      yield source.text.slice(written, start);
      yield* parts;
      written = end;
    }
    yield source.text.slice(written);
  }
  const evidence = [`a ${palette.mode} palette was inferred`, ...(scheme ? [`its colours fit ${scheme}`] : [])];
  const translation = translateLiterals(source, read, { target: options.target });
  const conversion = { ...translation, evidence, hexCase: scan.hexCase, palette, scheme };
  // A template for another tool is not ours to render.
  if ((options.target ?? 'hueport') === 'hueport') prove(source, conversion);
  return conversion;
}
