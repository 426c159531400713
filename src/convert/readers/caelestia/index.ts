// The tags have the shape of mcugen's, whose hex has a `#`, and of Whiskers', which has no Material roles.
import { BUILT_IN_TAGS, USER_TAGS, wantsDigits } from '../../../../grammars/caelestia/tags.js';
import type { Source } from '../../../diagnostics/source.js';
import { isBelow, quoteAt } from '../../evidence.js';
import { confidence, type Detection, type Dialect } from '../../types.js';
import { caelestiaColors, caelestiaFormats, sharedWith } from '../../vocabulary/caelestia.js';
import { lowerCaelestia } from './lower.js';

/** Caelestia has no blocks, comments, filters or longer paths. */
const OTHER_SYNTAX =
  /\{%-?\s*(?:if|for|set)\s|\{\{-? ?[#!]|\{\{\s*(?:colors|light|dark|catppuccin|flavor)\.|\{\{[\w. ]{1,80}\|/;

function detectBuiltIn(source: Source): Detection | undefined {
  const { text } = source;
  // Go's templates have such variables too, and define them.
  if (!text.includes('{{ $') || /\$\w+ *:=/.test(text)) return undefined;
  for (const { 0: written, 1: name = '', index } of text.matchAll(BUILT_IN_TAGS)) {
    if (caelestiaColors().has(name) || (name === 'mode' && isBelow(source, 'caelestia')))
      return {
        score: confidence.distinct,
        evidence: [quoteAt(source, index, written, "as in Caelestia's own templates")],
      };
  }
  return undefined;
}

function detectUser(source: Source): Detection | undefined {
  const { text } = source;
  const found: Partial<Record<'own' | 'digits' | 'material' | 'catppuccin' | 'hueport', RegExpExecArray>> = {};
  for (const match of text.matchAll(USER_TAGS)) {
    const [, name = '', format = ''] = match;
    if (!caelestiaColors().has(name) || !caelestiaFormats.includes(format)) continue;
    // Neither mcugen nor hueport would print a camel-case name in these formats.
    const isOwnFormat = format.endsWith('alpha') || (/[A-Z]/.test(name) && format !== 'hex' && format !== 'rgb');
    found[(!isOwnFormat && sharedWith(name)) || 'own'] ??= match;
    if (format === 'hex' && !found.digits && wantsDigits(text, match.index)) found.digits = match;
  }
  const { own, digits, material, catppuccin } = found;
  const first = own ?? material ?? catppuccin ?? found.hueport;
  if (!first) return undefined;
  const sure = (match: RegExpExecArray, remark: string): Detection => ({
    score: confidence.distinct,
    evidence: [quoteAt(source, match.index, match[0], remark)],
  });
  if (own) return sure(own, 'which only Caelestia has');
  if (OTHER_SYNTAX.test(text)) return undefined;
  if (isBelow(source, 'caelestia')) return sure(first, 'and the file is in a folder "caelestia"');
  if (digits && (material ?? found.hueport)) return sure(digits, 'where hex must come without "#"');
  if (material && catppuccin && catppuccin[1] !== 'text')
    return sure(catppuccin, "one of Catppuccin's names beside Material's");
  // The file could equally be mcugen's. mcugen wins, but this score is close enough for an ambiguity warning.
  const isMcugenTarget = /(?:^|\/)targets\/.+\/template$/.test(source.path ?? '');
  const mayBeOurs = /\{\{[ \t]*[a-z]+[A-Z]\w*\.(?:hex|rgb)[ \t]*\}\}/.test(text) && !isMcugenTarget;
  if (!material || !mayBeOurs || /\.(?:hex_\w+|rgba|[rgba]|argb_int)\s*\}\}/.test(text)) return undefined;
  return { score: confidence.sure - 5, evidence: [quoteAt(source, material.index, material[0])] };
}

export const caelestia: Dialect = {
  summary: "Caelestia: users' templates and its own",
  // Its values are texts, which keep their spelling.
  hexCase: 'keep',
  detect: (source) => (source.text.includes('{{') ? (detectUser(source) ?? detectBuiltIn(source)) : undefined),
  read: lowerCaelestia,
};
