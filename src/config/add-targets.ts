import { respell, writtenKey } from './keys.js';
import { parseConfig } from './load.js';
import { ownConfigPath } from './paths.js';
import { CONFIG_VERSION, type ConfigFile, type TargetEntry } from './schema.js';
import { Editor } from './toml-editor.js';
import { keyText, valueText } from './toml.js';
import type { Target } from './types.js';

export interface ConfigEdit {
  text: string;
  /** The targets that were new, under the names that they got. */
  added: TargetEntry[];
  /** What the config already sets in another way, and keeps: dotted keys, and `target.NAME`. */
  conflicts: string[];
}

/** One entry, as the config at `path` would resolve it. */
export const parseTarget = async (entry: TargetEntry, path: string): Promise<Target> =>
  (await parseConfig(`target = [${valueText(entry)}]`, path)).targets[0]!;

/** Two targets with one identity would write the same place. */
export const identityOf = ({ action, outputs, when, before, after }: Target): string =>
  JSON.stringify([
    outputs,
    when,
    { ...action, all: undefined, markers: undefined, to: undefined },
    action.kind === 'hooks' && [...before, ...after].map(({ text }) => text),
  ]);

/** Targets that take turns may share a scratch file, which a hook of each copies away. Those hooks tell them apart. */
function isTwin(target: Target, other: Target): boolean {
  const hooksOf = ({ after }: Target): string => JSON.stringify(after.map(({ text }) => text));
  return identityOf(target) === identityOf(other) && (!target.inTurn || hooksOf(target) === hooksOf(other));
}

/**
 * Adds settings, variables, themes, hooks and targets to the text of a config, which may be empty. Comments and
 * values that are there stay as they are, and adding the same things again changes nothing.
 */
export async function addToConfig(text: string, additions: ConfigFile, path = ownConfigPath()): Promise<ConfigEdit> {
  const config = await parseConfig(text, path);
  const { target: entries = [], template: spexTemplates = [], ...settings } = additions;
  const present = config.data.value as Record<string, unknown>;
  const editor = new Editor(text);
  // A version would make errors of the unknown keys that Spex's format allows.
  const version = config.warnings.length === 0 ? CONFIG_VERSION : undefined;
  editor.merge([], present, respell({ version, ...settings }, present, config.file));

  const known = [...config.targets];
  const names = new Set(config.targets.map(({ name }) => name));
  const wanted: TargetEntry[] = [
    ...spexTemplates.map(({ input, output }) => ({ template: input, output })),
    ...entries,
  ];
  const added: TargetEntry[] = [];
  for (const entry of wanted) {
    const target = await parseTarget(entry, path);
    const twin = known.findLast((other) => isTwin(target, other));
    if (twin) {
      const isAlike = twin.templates?.dark[0] === target.templates?.dark[0] && twin.text?.text === target.text?.text;
      if (!isAlike) editor.conflicts.push(keyText(['target', twin.name]));
      continue;
    }
    let { name } = entry;
    for (let count = 2; name !== undefined && names.has(name); count++) name = `${entry.name}-${count}`;
    names.add(name ?? target.name);
    known.push(target);
    added.push({ ...entry, ...(name && { name }) });
  }
  const targetKey = writtenKey(present, 'target');
  editor.addItems([targetKey], present[targetKey], added);
  const result = editor.result();
  await parseConfig(result, path);
  return { text: result, added, conflicts: editor.conflicts };
}
