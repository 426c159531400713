import type { Source } from '../../../diagnostics/source.js';
import { oncePerSource, present, sighting } from '../../evidence.js';
import { confidence, type Detection, type Dialect } from '../../types.js';
import { lowerMustache } from './lower.js';

const VARIABLE = String.raw`(?:base[01][\dA-Fa-f]-(?:hex|rgb(?:16)?|dec|hsl)(?:-[a-z]{1,3})?|scheme-(?:name|author|description|slug|system|variant|is)(?:-[a-z]{1,12}){0,2})`;
const TAG = new RegExp(String.raw`\{\{[{&#^]? {0,20}${VARIABLE} {0,20}\}\}\}?`);
const ANYWHERE = new RegExp(VARIABLE);
const DELIMITER_CHANGE = /\{\{= ?\S{1,8} \S{1,8} ?=\}\}/;

const FLAVOURS_ONLY = /\{\{ ?(?:base[01][\dA-Fa-f]-hsl-[hsl]|base0[a-f]-(?:hex|rgb|dec)(?:-[rgb])?) ?\}\}/;
const BUILDER_ONLY = /\{\{[{&#=]|-(?:bgr|rgb16)\b|scheme-(?:description|system|variant|is-|slug-)/;
const DECIMALS = /\{\{ ?base[01][\dA-F]-dec-[rgb] ?\}\}/;

const base16Sign = oncePerSource((source): string | undefined => {
  const { text } = source;
  if (!text.includes('{{') || !(text.includes('base') || text.includes('scheme-'))) return undefined;
  const delimiters = sighting(source, DELIMITER_CHANGE, 'a mustache change of delimiters');
  return (
    sighting(source, TAG, 'a base16 variable') ?? (delimiters && ANYWHERE.test(source.text) ? delimiters : undefined)
  );
});

function detectMustache(source: Source): Detection | undefined {
  const sign = base16Sign(source);
  const isNamed = /\.mustache$/i.test(source.path ?? '');
  // Some templates have no tags at all, and use the variables that another one sets.
  if (!sign && !(isNamed && !source.text.includes('{{'))) return undefined;
  return { score: confidence.sure, evidence: present(sign, isNamed && 'its name ends in .mustache') };
}

/** Both tools read the same files, so flavours needs a sign of its own to win, or to be named as a rival. */
function detectFlavours(source: Source): Detection | undefined {
  const sign = base16Sign(source);
  if (!sign) return undefined;
  const own = present(
    sighting(source, FLAVOURS_ONLY, 'which only flavours prints'),
    /(?:^|[/\\])flavours[/\\](?:base16[/\\])?templates[/\\]/.test(source.path ?? '') &&
      "it is among flavours' templates",
  );
  const needsBuilder = BUILDER_ONLY.test(source.text);
  if (own.length > 0) return { score: confidence.sure + (needsBuilder ? 0 : 5), evidence: [sign, ...own] };
  const decimals = !needsBuilder && sighting(source, DECIMALS, 'which flavours prints with two decimals');
  return decimals ? { score: confidence.sure - 5, evidence: [decimals] } : undefined;
}

export const mustache: Dialect = {
  summary: 'base16 and base24 templates, as tinted-builder-rust renders them',
  hexCase: 'lower',
  detect: detectMustache,
  read: (source, options) => lowerMustache(source, options, 'builder'),
};

export const flavours: Dialect = {
  summary: 'base16 templates, as flavours renders them',
  hexCase: 'lower',
  detect: detectFlavours,
  read: (source, options) => lowerMustache(source, options, 'flavours'),
};
