import type { Source } from '../../../io/source.js';
import { present, sighting } from '../../evidence.js';
import { confidence, type Detection, type Dialect } from '../../types.js';
import type { Language } from '../jinja/language.js';
import { detectEngine, folderSign, signsOf } from '../jinja/signs.js';
import { lowerTemplate } from '../jinja/statements.js';
import { signsOf as pywalSigns } from '../pywal/signs.js';
import { colorFilters } from './color-filters.js';
import { condition, output, value } from './expressions.js';
import { basicFilters } from './filters.js';
import { listFilters } from './list-filters.js';
import { doubledMarker, lowerPywalMode, lowerVersion2 } from './markers.js';
import { freeName } from './names.js';
import { functions, tests } from './tests.js';

const language: Language = {
  tool: 'wallust',
  engine: 'minijinja',
  filters: { ...basicFilters, ...listFilters, ...colorFilters },
  tests,
  functions,
  unsupported: [
    'groupby',
    'pprint',
    'slice',
    'debug',
    'loop',
    'namespace',
    'sameas',
    'sequence',
    'iterable',
    'escaped',
    'safe',
    'filter',
    'test',
  ],
  reserved: ['colors', 'vars', 'terminal', 'source_path', 'background', 'foreground', 'alpha', 'loop'],
  escapes: (path) => /\.(?:html?|xml)(?:\.j2|\.jinja2?)?$/.test(path),
  name: freeName,
  value,
  condition,
  output,
};

export const wallust: Dialect = {
  summary: 'wallust 3',
  hexCase: 'upper',
  detect: (source) => detectEngine(source, 'minijinja'),
  lower: (source, out, options) => lowerTemplate(language, source, out, options),
};

// Just above pywal's, which read the same markers.
const OVER_PYWAL = confidence.sure + 5;

function detectPywalMode(source: Source): Detection | undefined {
  const own = sighting(source, /(?<![{$])\{(?:alpha_hex|alpha_dec|colorspace)\}(?!\})/, 'which pywal does not have');
  const folder = folderSign(source, 'wallust');
  const marker = (own || folder) && pywalSigns(source).marker;
  if (!marker || doubledMarker(source)) return undefined;
  return { score: OVER_PYWAL, evidence: present(marker, own, folder) };
}

export const wallustPywal: Dialect = {
  summary: 'wallust 3 with pywal = true',
  hexCase: 'upper',
  detect: detectPywalMode,
  lower: lowerPywalMode,
};

function detectVersion2(source: Source): Detection | undefined {
  const { isVersion2, suffix } = signsOf(source) ?? {};
  if (!isVersion2 || !suffix) return undefined;
  const own = sighting(source, /\{\{(?:\w+\.xrgba|alpha_hex|filter)\}\}/, 'which only wallust 2 has');
  const folder = folderSign(source, 'wallust');
  // The canonical `color1.rgb` has spaces in it, so without another sign this is only a rival.
  return { score: own || folder ? confidence.sure : confidence.plausible, evidence: present(own ?? suffix, folder) };
}

export const wallust2: Dialect = {
  summary: 'wallust 2, in single or double braces',
  hexCase: 'upper',
  detect: detectVersion2,
  lower: lowerVersion2,
};
