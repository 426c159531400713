import type { Span } from '../../../../grammars/span.js';
import type { Source } from '../../../diagnostics/source.js';
import { catppuccinNames } from '../../../palette/catppuccin/names.js';
import { oncePerSource, quoteAt } from '../../evidence.js';
import { confidence, type Detection } from '../../types.js';

const FRONT_MATTER_KEY = /^whiskers:/m;
const FLAVOR =
  /\{[{%][^{}\n]{0,80}?\b(flavors\.(?:latte|frappe|macchiato|mocha)|flavor\.(?:colors|identifier|emoji))\b/;
// Only names that no other palette has.
const COLOR =
  /\{\{-? ?((?:rosewater|flamingo|mauve|sapphire|subtext[01]|overlay[0-2]|mantle|crust)\.(?:hex|rgb\.|hsl\.))/;
/** Colours in plain Tera are strings with no fields, so in a `.tera` file these point to Whiskers. */
const ANY_FIELD = `\\{[{%][^{}\\n]{0,80}?(?<![\\w.])((?:${catppuccinNames.join('|')})\\.(?:hex|rgb\\.|hsl\\.)|flavor\\.(?:name|dark|light)\\b|in flavors\\b)`;
const CONVERTED = /\{\{[^{}\n]{0,200}?\bcatppuccin(?:\.\w|\[| as |\}\}| -\}\})/;

function sign({ text, path }: Source): RegExpExecArray | null {
  const opening = /^\s*---/.exec(text)?.[0].length;
  const stated = opening ? FRONT_MATTER_KEY.exec(text.slice(0, Math.max(0, text.indexOf('---', opening)))) : null;
  const isTeraFile = path?.endsWith('.tera');
  const used = (): RegExpExecArray | null =>
    (text.includes('flavor') ? FLAVOR.exec(text) : null) ??
    // A canonical template may have a variable such as `mauve` too.
    (isTeraFile || text.includes('{%') ? COLOR.exec(text) : null) ??
    (isTeraFile ? new RegExp(ANY_FIELD).exec(text) : null);
  const found = stated ?? used();
  return found && !stated && CONVERTED.test(text) ? null : found;
}

/** Whiskers writes Tera too, but over Catppuccin's own palette, with its own filters and several outputs. */
export const findWhiskers = oncePerSource((source): { detection: Detection; span: Span } | undefined => {
  const match = sign(source);
  if (!match) return undefined;
  const evidence = [quoteAt(source, match.index, match[1] ?? match[0], 'which belongs to Whiskers')];
  const span = { start: match.index, end: match.index + match[0].length };
  return { detection: { score: match[1] ? confidence.sure + 15 : confidence.stated, evidence }, span };
});
