// Follows `extends`.
import { isError } from '../../diagnostics/diagnostic.js';
import { chooseFrom, closest } from '../../diagnostics/suggest.js';
import { limits } from '../../util/limits.js';
import { finding, replacing, type Fault, type Finding, type Place } from '../finding.js';
import type { ThemeLibrary } from '../library.js';
import { keyText } from '../yaml/scalars.js';
import type { Node } from '../yaml/tree.js';
import { placeOf, type Layer } from './layer.js';
import { merge, type Merged } from './merge.js';

export interface Resolved extends Merged {
  /** False when one of its layers is missing or is no YAML. */
  complete: boolean;
  /** Where to report a fault that the theme only inherits. */
  place: Place;
  /** The top layer, to which repairs can add keys. */
  root?: Node;
}

/** `place` is that of the name, where a file states it. */
export function unknownTheme(name: string, library: ThemeLibrary, place?: Place): Fault {
  const names = library.themeNames();
  const guess = closest(name, names) ?? names.find((known) => name !== '' && known.startsWith(name.toLowerCase()));
  const isPath = /[/\\]|\.ya?ml$/.test(name);
  const other = isPath ? 'Give a name, not a path, and install that theme.' : chooseFrom(names);
  return {
    code: 'unknown-theme',
    message: `There is no built-in or installed theme "${name}".`,
    hint: guess ? `Did you mean "${guess}"?` : other,
    repair: place && guess?.toLowerCase() === name.toLowerCase() ? replacing(place, keyText(guess)) : undefined,
  };
}

/** A theme merged with its bases. */
export function inherit(layer: Layer, library: ThemeLibrary, order: 'over' | 'under' = 'over'): Resolved {
  const chain = new Set([layer]);
  const findings: Finding[] = [];
  for (const { extends: link } of chain) {
    if (!link) break;
    const base = library.theme(String(link.value));
    if (!base) findings.push(finding('error', link.place, unknownTheme(String(link.value), library, link.place)));
    else if (chain.has(base)) findings.push(finding('error', layer.extends!.place, cycle([...chain, base])));
    else if (chain.size > limits.depth) findings.push(finding('error', layer.extends!.place, tooDeep));
    else chain.add(base);
  }
  const complete = findings.length === 0 && [...chain].every(({ root }) => root);
  const [first, ...rest] = [...chain].reverse() as [Layer, ...Layer[]];
  // Of a base's faults, only those that stop presenterm concern this theme.
  const collect = (from: Layer, found: Finding[]): void => {
    for (const one of from === layer ? found : found.filter(isError)) findings.push(one);
  };
  let { settings } = first;
  collect(first, first.findings);
  for (const upper of rest) {
    const merged = merge(settings, upper, upper === layer ? order : 'over');
    settings = merged.settings;
    collect(upper, [...upper.findings, ...merged.findings]);
  }
  return { settings, findings, complete, place: placeOf(layer), root: layer.root };
}

const tooDeep: Fault = {
  code: 'too-deep',
  message: `Themes extend one another past the limit of ${limits.depth} levels.`,
  hint: 'Flatten one of them with "hueport slides resolve".',
};

const cycle = (layers: Layer[]): Fault => ({
  code: 'extends-cycle',
  message: `These themes extend each other in a cycle: ${layers.map(({ name }) => name).join(' → ')}.`,
  hint: 'Let one of them extend a built-in theme, or nothing.',
});
