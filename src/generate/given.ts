// What a run was given besides its palette, so that `--restore` can repeat it.
import type { HexCase } from '../color/color.js';
import type { Mode } from '../palette/types.js';
import { isRecord } from '../util/lookup.js';

export const exportFiles = { json: 'spex.json', css: 'spex.css', terminal: 'spex.term' };

export type ExportFormat = keyof typeof exportFiles;

export interface Given {
  /** The path of a config that was named. */
  config?: string;
  /** The folder that the image was taken from. */
  folder?: string;
  /** The mode that was asked for. */
  theme?: Mode | 'auto';
  variables?: Record<string, unknown>;
  assignments?: Record<string, string>;
  hexCase?: HexCase;
  strict?: boolean;
  only?: readonly string[];
  except?: readonly string[];
  exports?: readonly ExportFormat[];
  sendSequences?: boolean;
}

const isText = (value: unknown): boolean => typeof value === 'string';
const isTrue = (value: unknown): boolean => value === true;
const oneOf = (choices: string[]) => (value: unknown) => choices.includes(value as string);
const listOf = (isItem: (item: unknown) => boolean) => (value: unknown) =>
  Array.isArray(value) && value.length > 0 && value.every(isItem);
const tableOf = (isItem: (item: unknown) => boolean) => (value: unknown) =>
  isRecord(value) && Object.keys(value).length > 0 && Object.values(value).every(isItem);

const checks: Record<keyof Given, (value: unknown) => boolean> = {
  config: isText,
  folder: isText,
  theme: oneOf(['dark', 'light', 'auto']),
  variables: tableOf(() => true),
  assignments: tableOf(isText),
  hexCase: oneOf(['upper', 'lower', 'keep']),
  strict: isTrue,
  only: listOf(isText),
  except: listOf(isText),
  exports: listOf(oneOf(Object.keys(exportFiles))),
  sendSequences: isTrue,
};

/** The entries of any object that are worth keeping. Empty ones and ones of the wrong type are left out. */
export function pickGiven(from: unknown): Given {
  if (!isRecord(from)) return {};
  const kept = Object.entries(checks).filter(([name, check]) => check(from[name]));
  return Object.fromEntries(kept.map(([name]) => [name, from[name]]));
}

/** The options of a repeated run override the earlier ones. Its `--vars` and `--set` add to the earlier ones. */
export function mergeGiven(earlier: Given, later: Given): Given {
  const replaced = ([name]: [string, string]): boolean => Object.hasOwn(later.variables ?? {}, name.split('.')[0]!);
  const assignments = Object.entries(earlier.assignments ?? {}).filter((entry) => !replaced(entry));
  return pickGiven({
    ...earlier,
    ...later,
    variables: { ...earlier.variables, ...later.variables },
    assignments: { ...Object.fromEntries(assignments), ...later.assignments },
  });
}
