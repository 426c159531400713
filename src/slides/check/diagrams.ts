// Presenterm hands these values to mermaid and D2 unchecked, so a wrong one fails only when a diagram is drawn.
import { toHex } from '../../color/color.js';
import { parseColor } from '../../color/parse.js';
import { chooseFrom, suggestOrList } from '../../diagnostics/suggest.js';
import { d2Themes, mermaidThemes } from '../create/diagrams.js';
import { finding, replacing, type Fault, type Finding } from '../finding.js';
import { definitionOf, isHex, normalColor, paint } from '../theme/colors.js';
import type { Setting, Settings } from '../theme/settings.js';
import { quoted } from '../yaml/scalars.js';

function d2Fault({ value }: Setting): Fault | undefined {
  if (d2Themes().some(({ id }) => id === value)) return undefined;
  const hint = chooseFrom(d2Themes().map(({ id, name }) => `${id} (${name})`));
  return { code: 'diagram-theme', message: `D2 has no theme ${value}, so its diagrams will fail.`, hint };
}

function mermaidFault({ value, place }: Setting): Fault | undefined {
  const name = String(value);
  if (mermaidThemes().includes(name)) return undefined;
  return {
    code: 'diagram-theme',
    message: `mermaid's command line has no theme "${name}", so its diagrams will fail.`,
    hint: suggestOrList(name, mermaidThemes()),
    repair: replacing(
      place,
      mermaidThemes().find((known) => known === name.toLowerCase()),
    ),
  };
}

function backgroundFault(setting: Setting, settings: Settings): Fault | undefined {
  const text = String(setting.value);
  if (text === 'transparent' || (parseColor(text) && !isHex(text))) return undefined;
  const meant = paint(definitionOf(settings, { ...setting, value: normalColor(text) ?? text })?.value);
  const better = meant && quoted(toHex(meant));
  return {
    code: 'diagram-background',
    message: `mermaid.background is "${text}", which mermaid does not read as a colour.`,
    hint: `It takes a CSS colour and no palette entry. Write ${better ?? '"#rrggbb" or "transparent"'}.`,
    repair: replacing(setting.place, better),
  };
}

export function checkDiagrams(settings: Settings): Finding[] {
  const checks = { 'd2.theme': d2Fault, 'mermaid.theme': mermaidFault, 'mermaid.background': backgroundFault };
  return Object.entries(checks).flatMap(([key, check]) => {
    const setting = settings.get(key);
    const fault = setting && check(setting, settings);
    return fault ? finding('warning', setting.place, fault) : [];
  });
}
