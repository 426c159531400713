// Works out what an old setup adds to hueport's config folder.
import { existsSync } from 'node:fs';
import { addToConfig } from '../config/add-targets.js';
import { parseConfig } from '../config/load.js';
import { openConfig } from '../config/open.js';
import { ownConfigPath } from '../config/paths.js';
import type { PaletteSettings } from '../config/palette-schema.js';
import type { ConfigFile, TargetEntry, ThemeEntry } from '../config/schema.js';
import { withoutEmpty } from '../config/toml.js';
import type { Config, Target } from '../config/types.js';
import type { FileChange } from '../files/changes.js';
import { isBuiltinName } from '../template/scope.js';
import { own } from '../util/lookup.js';
import type { Draft } from './draft-targets.js';
import { groupsOf } from './groups.js';
import type { Inference } from './infer-settings.js';
import { ownFiles } from './own-files.js';
import { folderEntry, placeTargets, targetFinder, type Placement } from './place-targets.js';
import type { MigrationRecord } from './record.js';
import { groupOf, shareSettings } from './shared-settings.js';
import { entryOf } from './target-entry.js';
import type { ToolName } from './tools.js';
import type { OldSetup, Omission } from './types.js';
import { ConfigUpdate, isSame } from './update-config.js';

export interface MergedTarget extends Placement {
  /** The target of the coming config that writes its place. */
  placed: Target;
}

export interface Merge {
  /** The config as it will be. */
  config: Config;
  targets: MergedTarget[];
  palette: PaletteSettings;
  /** The name that each of the old tool's themes has in the config. */
  themeNames: Map<string, string>;
  changes: FileChange[];
  omissions: Omission[];
  /** For the record of this migration. */
  written: Pick<MigrationRecord, 'added' | 'files'>;
}

export interface MergeInput {
  tool: ToolName;
  setup: OldSetup;
  draft: Draft;
  inference: Inference;
  hasSource: boolean;
  /** Of the migration before. */
  record?: MigrationRecord;
}

/**
 * Splits values into those that all targets may share, and those that must stay with this tool's. A value that the
 * migration before `placed` stays where it is.
 */
function split<Table extends object>(
  wanted: Table,
  present: object | undefined,
  placed: object | undefined,
  isPrivate: (key: string) => boolean,
): [Table, Table] {
  const clashes = ([key, value]: [string, unknown]): boolean =>
    !Object.hasOwn(placed ?? {}, key) &&
    (isPrivate(key) ||
      (Object.hasOwn(present ?? {}, key) && !isSame(own(present as Record<string, unknown>, key), value)));
  const entries = Object.entries(wanted);
  const shared = entries.filter((entry) => !clashes(entry));
  return [Object.fromEntries(shared) as Table, Object.fromEntries(entries.filter(clashes)) as Table];
}

/** A theme whose name the config gives to another one goes under the tool's name. */
function renameThemes({ tool, setup, record }: MergeInput, { file }: Config): Map<string, string> {
  const isTaken = (name: string, theme: ThemeEntry): boolean => {
    const present = own(record?.added.themes, name) ? undefined : own(file.themes, name);
    return present !== undefined && !isSame(withoutEmpty(present), withoutEmpty(theme));
  };
  const themes = [...(setup.themes ?? [])];
  return new Map(themes.map(([name, theme]) => [name, isTaken(name, theme) ? `${tool}-${name}` : name]));
}

function paletteSettings({ tool, setup, inference, record }: MergeInput): PaletteSettings {
  const earlier = { ...record?.added.palette, ...record?.added.groups?.[groupsOf[tool][0]]?.palette };
  // What only the outputs could tell is kept from the migration before, where they tell nothing now.
  const inferred = Object.entries(earlier).filter(([key]) => !inference.isKnown && !(key in (setup.palette ?? {})));
  const settings: PaletteSettings = { ...inference.settings, ...Object.fromEntries(inferred) };
  // Dark is the default for images, and as a setting it would turn light schemes dark.
  return withoutEmpty({ ...settings, theme: settings.theme === 'dark' ? undefined : settings.theme });
}

const byName = (one: TargetEntry, other: TargetEntry): number => one.name!.localeCompare(other.name!, 'en');

const entryName = ({ old, folder }: Placement): string => folder?.name ?? old.name;

function entriesOf(targets: readonly Placement[], variables: object, before: Config): TargetEntry[] {
  const entries = new Map<string, TargetEntry>();
  for (const one of targets.filter(({ isOurs }) => isOurs)) {
    const { old, outcome, offReason, folder } = one;
    // The letter case was inferred from outputs that may since have changed.
    const earlierCase = one.isNew ? undefined : before.targets.find(({ name }) => name === entryName(one))?.hexCase;
    const entry = entryOf(old, outcome.reading, {
      enabled: offReason ? false : old.enabled,
      write: old.output && !old.link ? 'in-place' : undefined,
      variables: old.isBorrowed ? undefined : { ...variables, ...old.variables },
      ...(earlierCase && { hex_case: earlierCase }),
    });
    const earlier = entries.get(entryName(one));
    const include_dirs = earlier?.include_dirs ?? entry.include_dirs;
    entries.set(
      entryName(one),
      folder ? withoutEmpty({ ...folderEntry(earlier ?? entry, folder), include_dirs }) : entry,
    );
  }
  return [...entries.values()];
}

interface Wanted {
  settings: ConfigFile;
  entries: TargetEntry[];
  palette: PaletteSettings;
  themeNames: Map<string, string>;
  omissions: Omission[];
}

/** All that the config should say for this tool. */
function wantedConfig(input: MergeInput, targets: readonly Placement[], before: Config): Wanted {
  const { tool, setup, record } = input;
  const [main] = groupsOf[tool];
  // Targets that are already there must keep their colours. But a group's own mode would overrule --theme.
  const names = new Set(targets.map(entryName));
  const found = new Set(targets.map(targetFinder(before)).map((target) => target?.name));
  const hasOthers = before.targets.some(({ name }) => !names.has(name) && !found.has(name));
  const isPrivate = (key: string): boolean =>
    Object.hasOwn(record?.added.groups?.[main]?.palette ?? {}, key) ||
    (hasOthers && key !== 'theme' && !Object.hasOwn(before.file.palette ?? {}, key));
  const [palette, { theme: lostMode, ...ownPalette }] = split(
    paletteSettings(input),
    before.file.palette,
    record?.added.palette,
    isPrivate,
  );
  const [variables, ownVariables] = split(
    setup.variables ?? {},
    before.file.variables,
    record?.added.variables,
    isBuiltinName,
  );
  // Another tool's opacity would make this one's colours translucent too.
  if (hasOthers && before.file.palette?.opacity !== undefined && !('opacity' in palette)) ownPalette.opacity ??= 1;
  const themeNames = renameThemes(input, before);
  const themes = Object.fromEntries([...themeNames].map(([name, as]) => [as, withoutEmpty(setup.themes!.get(name)!)]));
  const unshared = entriesOf(targets, ownVariables, before);
  const borrowed = unshared
    .filter(({ output }) => output)
    .map(groupOf)
    .filter((name) => !before.groups.has(name) || own(record?.added.groups, name)?.palette);
  const stated = {
    ...Object.fromEntries(borrowed.map((name) => [name, { palette: ownPalette }])),
    [main]: { ...setup.group, palette: ownPalette },
  };
  const { entries, groups } = shareSettings(unshared, stated, before.file.groups);
  const hooks = withoutEmpty({ after: setup.hooks });
  return {
    settings: withoutEmpty({ palette, variables, themes, ...withoutEmpty(setup.settings ?? {}), hooks, groups }),
    entries,
    palette: { ...palette, ...ownPalette },
    themeNames,
    omissions: lostMode ? [{ setting: `the ${lostMode} mode`, reason: 'your config sets another' }] : [],
  };
}

/** The recorded targets that the old config no longer has. A reload is missing only while its program is. */
function goneTargets({ setup, record }: MergeInput, known: readonly Placement[]): Set<string> {
  const names = new Set([...setup.targets.map(({ name }) => name), ...known.map(entryName)]);
  const isRead = setup.targets.length > 0 && (setup.templateFolders?.some(({ path }) => existsSync(path)) ?? true);
  const recorded = isRead ? (record?.added.target ?? []) : [];
  return new Set(
    recorded.filter((entry) => !names.has(entry.name!) && groupOf(entry) !== 'reload').map(({ name }) => name!),
  );
}

export async function merge(given: MergeInput): Promise<Merge> {
  const { setup, draft, inference, hasSource } = given;
  const path = ownConfigPath();
  const { config: before, text: oldText, changeTo } = await openConfig(path);
  const isInConfig = ({ name }: { name?: string }): boolean => before.targets.some((target) => target.name === name);
  // A record counts only for the config that it was made with.
  const record = given.record?.added.target?.some(isInConfig) ? given.record : undefined;
  const input = { ...given, record };
  const recorded = record?.added.target ?? [];

  const all = placeTargets(draft.targets, inference.outcomes, before, recorded);
  const removed = new Set(recorded.filter((entry) => !isInConfig(entry)).map(({ name }) => name));
  const isRemoved = (one: Placement): boolean => one.isNew && removed.has(entryName(one));
  const targets = all.filter((one) => !isRemoved(one));
  const wanted = wantedConfig(input, targets, before);
  const find = targetFinder(before);
  const newNames = new Set(targets.filter((one) => one.isNew && !find(one)).map(entryName));
  const entries = wanted.entries.filter(({ name }) => newNames.has(name!));

  const update = new ConfigUpdate(oldText, before.file, record?.added ?? {});
  const gone = goneTargets(input, all);
  update.targets(wanted.entries, gone);
  // Without a record, a hook or setting that is missing beside all of its targets was removed by the user.
  const isDone = !record && targets.length > 0 && entries.length === 0;
  const settings = isDone ? withoutEmpty({ palette: hasSource ? wanted.settings.palette : {} }) : wanted.settings;
  const additions = withoutEmpty({ ...update.settings(settings), target: entries });
  const text =
    Object.keys(additions).length === 0 ? update.text : (await addToConfig(update.text, additions, path)).text;

  const ours = targets.filter(({ isOurs }) => isOurs);
  const files = ownFiles(ours, draft.partials, isDone ? [] : (setup.copies ?? []), record);
  const config = await parseConfig(text, path);
  const findComing = targetFinder(config);
  const placedOf = (one: Placement): Target =>
    findComing(one) ?? config.targets.find(({ name }) => name === entryName(one))!;
  const unread = recorded.filter(
    ({ name }) => !gone.has(name!) && !wanted.entries.some((entry) => entry.name === name),
  );
  const removals = [...new Set(all.filter(isRemoved).map(entryName))];
  return {
    config,
    targets: targets.map((one) => ({ ...one, placed: placedOf(one) })),
    palette: wanted.palette,
    themeNames: wanted.themeNames,
    changes: [...files.changes, ...(text === oldText ? [] : [changeTo(text)])],
    omissions: [
      ...wanted.omissions,
      ...update.omissions,
      ...files.omissions,
      ...removals.map((setting) => ({ setting, reason: 'you removed it from your config' })),
    ],
    written: {
      added: { ...wanted.settings, target: [...wanted.entries, ...unread].sort(byName) },
      files: files.fingerprints,
    },
  };
}
