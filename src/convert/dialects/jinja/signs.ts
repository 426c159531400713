import { resolve, sep } from 'node:path';
import { scan, type Delimited } from '../../../../grammars/jinja/scan.js';
import type { Engine } from '../../../../grammars/jinja/tree.js';
import type { Source } from '../../../io/source.js';
import { present, quoteAt } from '../../evidence.js';
import { confidence, type Detection } from '../../types.js';
import { wallustNames } from '../wallust/vocabulary.js';

const WALLUST_NAME = `(?:${wallustNames.join('|')})`;

/** Each is tried on the inside of a tag, with its strings emptied. */
const patterns = {
  /** Canonical, mustache and Matugen tags, and the plain form that a conversion writes. */
  foreign: /^[#/!^&>]|\|\s*\w+\s*:|\bcolors\.[a-z]|^else\b|\|\s*(?:tint|shade)\(/,
  tera: /^set_global\b|\w::\w|`|\|\s*(?:trim_(?:start|end)\w*|json_encode|as_str|urlencode\w*|wordcount|nth|escape_xml|addslashes|slugify)\b|\b(?:from|to|pat|value|sep|end|start|length|base|method|precision|with)\s*=(?!=)|\bis\s+(?:not\s+)?(?:containing|matching|(?:start|end)ing_with)\b/,
  numberedKey: /^[a-z_]\w*\.\d+$/i,
  wallust:
    /\|\s*(?:xrgb|rgbf|redf|greenf|bluef|hexa|alpha_hexa|complementary)\b|\|\s*(?:lighten|darken|saturate)\(\s*-?(?:0\.\d+|1\.0)\s*\)|\balpha_dec\b|\bcolors\[\s*[-\d:]/,
  minijinja: /\[[^[\]]*:[^[\]]*\]|\/\/|\*\*|\|\s*(?:string|list)\b/,
  /** Filters of both engines that are not canonical. */
  filter: /\|\s*(?:float|safe|first|last)\b/,
  /** Canonical too, but with another result. */
  twoWays: /\|\s*rgb\s*(?:\||$)|\|\s*blend\([^,]*$|^(?:wallpaper|backend|colorspace)\b/,
  wallustName: /\b(?:color\d+|alpha|colors)\b/,
  ansiName: /^(?:bright_?)?(?:black|red|green|yellow|blue|magenta|cyan|white)\b/,
  suffix: /^\w+\.(?:rgba?|xrgba)$|^alpha_hex$/,
};

const STATEMENT = /^(?:if|for|set|set_global|include|import|from|extends|macro|block|filter|with|raw)\b/;
const STARTS_AS_WALLUST = new RegExp(`^${WALLUST_NAME}\\s*(?:$|[|[~])`);
const VERSION_2 = new RegExp(`^(?:${WALLUST_NAME}|alpha_hex|filter)(?:\\.(?:rgba?|xrgba|strip|red|green|blue))?$`);

export type Signs = Partial<Record<keyof typeof patterns | 'statement' | 'comment' | 'unclosed', string>> & {
  /** Whether every output tag starts with one of wallust's names. */
  isWallust: boolean;
  isVersion2: boolean;
  hasOutput: boolean;
};

function noteTag(signs: Signs, { kind, inside }: Delimited, quote: () => string): void {
  if (kind === 'comment') signs.comment ??= quote();
  if (kind === 'comment' || (kind === 'statement' && !STATEMENT.test(inside))) return;
  const code = inside.replace(/"[^"]*"|'[^']*'/g, '""');
  for (const [name, pattern] of Object.entries(patterns) as [keyof typeof patterns, RegExp][]) {
    if (!signs[name] && pattern.test(code)) signs[name] = quote();
  }
  if (kind === 'statement') signs.statement ??= quote();
  signs.hasOutput ||= kind === 'output';
  signs.isWallust &&= kind === 'statement' || STARTS_AS_WALLUST.test(code);
  signs.isVersion2 &&= VERSION_2.test(code);
}

function gather(source: Source): Signs {
  const signs: Signs = { isWallust: true, isVersion2: true, hasOutput: false };
  const seen = new Set<string>();
  for (const piece of scan(source.text, 'tera')) {
    const quote = (): string =>
      quoteAt(source, piece.start, source.text.slice(piece.start, Math.min(piece.end, piece.start + 200)));
    if (piece.kind === 'malformed') signs.unclosed ??= quote();
    // Two of the shell's `${#list}` may well enclose a `#}`.
    else if (piece.kind === 'comment' && !/^\{#-?\s/.test(source.text.slice(piece.start, piece.start + 4))) continue;
    else if (piece.kind !== 'text' && !seen.has(piece.inside)) {
      seen.add(piece.inside);
      noteTag(signs, piece, quote);
    }
  }
  return signs;
}

const gathered = new WeakMap<Source, Signs>();

/** Three dialects ask, so the answer is kept. */
export function signsOf(source: Source): Signs | undefined {
  if (!/\{[{%#]/.test(source.text)) return undefined;
  if (!gathered.has(source)) gathered.set(source, gather(source));
  return gathered.get(source);
}

export const folderSign = ({ path }: Source, tool: string): string | undefined =>
  path !== undefined && resolve(path).split(sep).slice(-5, -1).includes(tool) ? `it is in ${tool}'s folder` : undefined;

function weigh(signs: Signs, source: Source, engine: Engine): Detection | undefined {
  const found = (score: number, ...evidence: (string | undefined)[]): Detection => ({
    score,
    evidence: [...new Set(present(...evidence))],
  });
  const tera = signs.tera ?? signs.numberedKey ?? (signs.statement && folderSign(source, 'theris'));
  const wallust = signs.wallust ?? (signs.statement && (signs.minijinja ?? folderSign(source, 'wallust')));
  const [own, other] = engine === 'tera' ? [tera, wallust] : [wallust, tera];
  const family = signs.statement ?? signs.comment ?? signs.filter;
  if (own && (family || signs.tera || signs.numberedKey || signs.wallustName || signs.isWallust)) {
    // A named argument is Tera's strongest sign, but minijinja's macros take them too.
    return found(confidence.sure + (engine === 'minijinja' && signs.wallust ? 4 : 2), family, own);
  }
  if (other) return undefined;
  const suitsWallust = signs.wallustName !== undefined || (signs.isWallust && signs.hasOutput);
  if (family)
    return found(suitsWallust === (engine === 'minijinja') ? confidence.sure - 2 : confidence.sure - 8, family);
  if (engine === 'tera')
    return signs.ansiName && !signs.wallustName ? found(confidence.likely + 3, signs.ansiName) : undefined;
  if (signs.minijinja && signs.wallustName) return found(confidence.sure, signs.minijinja);
  if (!signs.isWallust || !signs.twoWays) return undefined;
  const folder = folderSign(source, 'wallust');
  if (folder) return found(confidence.sure, signs.twoWays, folder);
  // A conversion from pywal leaves `{{wallpaper}}` too, but never a bare `{{foreground}}`.
  const mayBeConverted = !/\{\{ ?(?:background|foreground|cursor|\w+ ?\| ?rgb)\b/.test(source.text);
  return found(confidence.plausible + (mayBeConverted ? 0 : 10), signs.twoWays);
}

export function detectEngine(source: Source, engine: Engine): Detection | undefined {
  const signs = signsOf(source);
  // With a statement the file is plainly one of these, and its faults are then worth reporting as such.
  if (!signs || signs.foreign || (signs.unclosed && !signs.statement)) return undefined;
  return weigh(signs, source, engine);
}
