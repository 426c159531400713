import { scan, type Delimited } from '../../../../grammars/jinja/scan.js';
import type { Engine } from '../../../../grammars/jinja/tree.js';
import { remember } from '../../../../grammars/remember.js';
import type { Source } from '../../../diagnostics/source.js';
import { foldersAbove, MOST_WEIGHED, oncePerSource, present, quoteAt } from '../../evidence.js';
import { confidence, type Detection } from '../../types.js';
import { wallustNames } from '../../vocabulary/wallust.js';

const LONGEST_READ = 300;

/** Each is tried on the inside of a tag, with its strings emptied. */
const patterns = {
  /** What a conversion writes. It counts only where there is no statement. */
  canonical: /\bcolors\.[a-z]|\|\s*(?:tint|shade)\(/,
  tera: /^set_global\b|\w::\w|`|\|\s*(?:trim_(?:start|end)|json_encode|as_str|urlencode|wordcount|nth|escape_xml|addslashes|slugify)|\bis\s+(?:not\s+)?(?:containing|matching|(?:start|end)ing_with)\b|\|\s*\w+\((?:from|to|pat|value|sep|end|start|length|base|method|precision|with)\s*=|^[a-z_]\w*\.\d+$/,
  wallust:
    /\|\s*(?:xrgb|rgbf|redf|greenf|bluef|hexa|alpha_hexa|complementary|basename)\b|\|\s*(?:lighten|darken|saturate)\(\s*-?(?:0\.\d+|1\.0)\s*\)|\balpha_dec\b|\bcolors\[/,
  /** Syntax that Tera lacks. */
  minijinja: /\[[^[\]:]*:|\/\/|\*\*|\|\s*(?:string|list)\b|^(?:with|from|call)\b|\brange\(\s*\d|^for \w+ in colors$/,
  /** Filters of both engines that are not canonical. */
  filter: /\|\s*(?:float|safe|first|last|title|truncate)\b/,
  /** Canonical too, but with another result. */
  twoWays: /\|\s*rgb\s*(?:\||$)|\|\s*blend\([^,]*$|^(?:wallpaper|backend|colorspace)\b|^alpha\s*\//,
  /** Canonical too, but not Tera. */
  colorFilter: /\|\s*(?:strip|rgb|red|green|blue|blend|lighten|darken|saturate)\b/,
  adjustment: /\|\s*(?:lighten|darken|saturate)\(/,
  wallustName: /\b(?:color\d+|alpha|colors)\b(?!\.[a-z])/,
  ansiName: /^(?:bright_?)?(?:black|red|green|yellow|blue|magenta|cyan|white)$/,
  suffix: /^\w+\.(?:rgba?|xrgba)$|^alpha_hex$/,
};

/** The tags of the canonical syntax, mustache and Matugen. */
const FOREIGN = /^[#/!^&>]|^[^"'`]*\|\s*\w+\s*:|^else\b/;
/** What most often rules out a file with no statement: a canonical tag, or a pywal marker in doubled braces. */
const SETTLES_IT = /\{\{(?:[#/]| ?colors\.[a-z]|\w+ \| (?:tint|shade)\(|[^{}"'`]*\{\w[\w.()%]*\})/;
const OPENS = /^(?:if|for|macro|block|filter|with|raw|call)\b/;
const STANDS_ALONE = /^(?:set|set_global|include|import|from|extends)\b/;

const WALLUST_NAME = `(?:${wallustNames.join('|')})`;
const STARTS_AS_WALLUST = new RegExp(`^${WALLUST_NAME}\\s*(?:$|[|[~/])`);
const VERSION_2 = new RegExp(`^(?:${WALLUST_NAME}|alpha_hex|filter)(?:\\.(?:rgba?|xrgba|strip|red|green|blue))?$`);

export type Signs = Partial<Record<keyof typeof patterns | 'statement' | 'comment', string>> & {
  /** Whether every output tag is a bare name, starts with one of wallust's, or is a marker of its version 2. */
  isPlain: boolean;
  isWallust: boolean;
  isVersion2: boolean;
  hasOutput: boolean;
  hasUnclosedTag: boolean;
  openBlocks: number;
};

const patternNames = Object.keys(patterns) as (keyof typeof patterns)[];

/** What the inside of a tag shows, whatever the file. */
const traitsOf = remember((inside) => {
  const code = inside.replace(/"[^"]*"|'[^']*'/g, '""');
  return {
    matched: patternNames.filter((name) => patterns[name].test(code)),
    isForeign: FOREIGN.test(inside),
    isPlain: /^\w+$/.test(code),
    isWallust: STARTS_AS_WALLUST.test(code),
    isVersion2: VERSION_2.test(code),
  };
});

function noteTag(signs: Signs, kind: Delimited['kind'], inside: string, quote: () => string): void {
  if (kind === 'statement' && !OPENS.test(inside) && !STANDS_ALONE.test(inside)) return;
  const { matched, isPlain, isWallust, isVersion2 } = traitsOf(inside);
  for (const name of matched) signs[name] ??= quote();
  signs.isVersion2 &&= isVersion2;
  if (kind === 'statement') signs.statement ??= quote();
  else {
    signs.hasOutput = true;
    signs.isPlain &&= isPlain;
    signs.isWallust &&= isWallust;
  }
}

function gather(source: Source): Signs | undefined {
  const { text } = source;
  const mayHaveStatement = text.includes('{%');
  if (!mayHaveStatement && !text.includes('{#') && (!text.includes('{{') || SETTLES_IT.test(text))) return undefined;
  const signs: Signs = {
    isPlain: true,
    isWallust: true,
    isVersion2: true,
    hasOutput: false,
    hasUnclosedTag: false,
    openBlocks: 0,
  };
  const seen = new Set<string>();
  for (const piece of scan(text, 'tera')) {
    signs.hasUnclosedTag ||= piece.kind === 'malformed';
    if (!mayHaveStatement && (signs.hasUnclosedTag || signs.canonical)) return undefined;
    if (piece.kind === 'text' || piece.kind === 'malformed') continue;
    const { kind, inside, start, end } = piece;
    const quote = (): string => quoteAt(source, start, text.slice(start, Math.min(end, start + LONGEST_READ)));
    // Two of the shell's `${#list}` may enclose a `#}`, but no blank follows them.
    if (kind === 'comment' && /^-?\s/.test(text.slice(start + 2, start + 4))) signs.comment ??= quote();
    if (kind === 'statement') signs.openBlocks += Number(OPENS.test(inside)) - Number(inside.startsWith('end'));
    if (kind === 'comment' || seen.has(inside) || seen.size >= MOST_WEIGHED) continue;
    const read = inside.slice(0, LONGEST_READ);
    if (kind === 'output' && traitsOf(read).isForeign) return undefined;
    seen.add(inside);
    noteTag(signs, kind, read, quote);
  }
  return signs;
}

/** Nothing for a file that is plainly of another family. */
export const signsOf = oncePerSource(gather);

/** How far up a folder's name still says something: `wallust/templates/app/file`. */
const FOLDERS_READ = 4;

export const folderSign = (source: Source, tool: string): string | undefined =>
  foldersAbove(source).slice(-FOLDERS_READ).includes(tool) ? `it is in ${tool}'s folder` : undefined;

const found = (score: number, ...evidence: (string | undefined)[]): Detection => ({
  score,
  evidence: [...new Set(present(...evidence))],
});

/** For a file whose every tag is canonical too. */
function weighCanonical(signs: Signs, source: Source, engine: Engine): Detection | undefined {
  if (engine === 'tera')
    return signs.isPlain && signs.ansiName && !signs.wallustName
      ? found(confidence.likely + 3, signs.ansiName)
      : undefined;
  if (!signs.isWallust) return undefined;
  const sign = signs.twoWays ?? signs.adjustment;
  const folder = sign && folderSign(source, 'wallust');
  if (folder) return found(confidence.sure, sign, folder);
  if (!signs.twoWays) return undefined;
  // A conversion from pywal leaves `{{wallpaper}}` too, but never a bare `{{foreground}}`.
  const mayBeConverted = !/\{\{ ?(?:background|foreground|cursor|\w+ ?\| ?rgb)\b/.test(source.text);
  return found(confidence.plausible + (mayBeConverted ? 0 : 10), signs.twoWays);
}

function weigh(signs: Signs, source: Source, engine: Engine): Detection | undefined {
  const family = signs.statement ?? signs.comment ?? signs.filter;
  const suitsWallust = signs.wallustName !== undefined || (signs.isWallust && signs.hasOutput);
  const wallust =
    family || suitsWallust ? (signs.wallust ?? signs.minijinja ?? (family && signs.colorFilter)) : undefined;
  const sign = engine === 'tera' ? signs.tera : wallust;
  if (sign) return found(confidence.sure + (sign === signs.tera || sign === signs.wallust ? 2 : 1), family, sign);
  if (signs.tera ?? wallust) return undefined;
  if (!family) return weighCanonical(signs, source, engine);
  const folder = folderSign(source, engine === 'tera' ? 'theris' : 'wallust');
  if (folder) return found(confidence.sure + 10, family, folder);
  // The less likely of the two stays a rival, so that a difference between them is reported.
  return found(confidence.sure - (suitsWallust === (engine === 'minijinja') ? 2 : 8), family);
}

export function detectEngine(source: Source, engine: Engine): Detection | undefined {
  const signs = signsOf(source);
  if (!signs || (signs.canonical && !signs.statement)) return undefined;
  // One kind of fault in a file with statements is worth reporting as such. With more, they are just text.
  const faults = [signs.hasUnclosedTag, signs.openBlocks > 0, !signs.hasOutput].filter(Boolean).length;
  return faults > 1 || (signs.hasUnclosedTag && !signs.statement) ? undefined : weigh(signs, source, engine);
}
