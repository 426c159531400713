// What a migration read and wrote. With it, a later run can tell a change to the old setup from the user's own edits.
import { basename, dirname, join } from 'node:path';
import { shortPath } from '../config/paths.js';
import type { ConfigFile } from '../config/schema.js';
import type { Config } from '../config/types.js';
import { attempt, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { FileChange } from '../files/changes.js';
import { isEditorFile } from '../files/editor-files.js';
import { expandHome, ownPath, routeBelow } from '../files/folders.js';
import { readBytes } from '../files/read.js';
import { readStateFile } from '../files/state-file.js';
import { filesIfAny, isFile, pathsIn } from '../files/walk.js';
import { fingerprint } from '../util/fingerprint.js';
import { isRecord } from '../util/lookup.js';
import type { OldSetup, TemplateFolder } from './types.js';

const VERSION = 1;
const NAMED_FILES = 3;

/** Paths start with `~` where they can. */
export interface MigrationRecord {
  version: typeof VERSION;
  tool: string;
  /** The flags that a later run needs again. */
  flags: { config?: string; templates?: string; variableFiles?: string[]; assignments?: Record<string, string> };
  /** The fingerprint of each old config file and template. */
  sources: Record<string, string>;
  folders: TemplateFolder[];
  /** The fingerprint of each file as the migration wrote it. */
  files: Record<string, string>;
  /** What it added to the config. */
  added: ConfigFile;
}

const folder = (): string => ownPath('state', 'migrations');

export const fingerprintOf = (path: string): string | undefined =>
  isFile(path) ? attempt(() => fingerprint(readBytes(path))) : undefined;

function isComplete({ tool, flags, sources, folders, files, added }: Record<string, unknown>): boolean {
  if (!isRecord(flags) || !isRecord(sources) || !isRecord(files) || !isRecord(added)) return false;
  const { config = '', templates = '', variableFiles = [], assignments = {} } = flags;
  const { target: targets = [] } = added;
  if (!isRecord(assignments) || !Array.isArray(variableFiles) || !Array.isArray(folders) || !Array.isArray(targets))
    return false;
  const texts = [
    ...[tool, config, templates, ...variableFiles, ...Object.values(assignments)],
    ...folders.flatMap((folder) => (isRecord(folder) ? [folder.path, folder.suffix ?? ''] : undefined)),
    ...targets.map((target) => isRecord(target) && target.name),
  ];
  return texts.every((text) => typeof text === 'string');
}

function readRecordFile(path: string): MigrationRecord | undefined {
  const record = readStateFile(path, VERSION);
  return record && isComplete(record) ? (record as unknown as MigrationRecord) : undefined;
}

/** Nothing where the record is missing or damaged. Every file of ours then counts as edited, and stays. */
export const readRecord = (tool: string): MigrationRecord | undefined => readRecordFile(join(folder(), `${tool}.json`));

/** Nothing where the record would stay as it is. */
export function recordChanges(record: Omit<MigrationRecord, 'version'>): FileChange[] {
  const path = join(folder(), `${record.tool}.json`);
  const content = `${JSON.stringify({ version: VERSION, ...record }, undefined, 2)}\n`;
  return fingerprintOf(path) === fingerprint(Buffer.from(content)) ? [] : [{ path, content, internal: true }];
}

/** The old files that a setup was read from. Those of the old package change with each of its versions, and do not count. */
export function sourcesOf(setup: OldSetup, place: string): Pick<MigrationRecord, 'sources' | 'folders'> {
  const { targets, configFiles = [place], templateFolders = [] } = setup;
  const templates = targets
    .filter(({ isBuiltIn }) => !isBuiltIn)
    .flatMap(({ template, choice }) => [template, ...(choice?.others ?? [])]);
  const paths = [
    ...configFiles,
    ...templates.flatMap((template) => (template && template.text === undefined ? template.path : [])),
    ...templateFolders.flatMap(filesIn),
  ];
  return {
    sources: Object.fromEntries(paths.filter(isFile).map((path) => [shortPath(path), fingerprintOf(path) ?? ''])),
    folders: templateFolders.map((one) => ({ ...one, path: shortPath(one.path) })),
  };
}

function filesIn({ path, suffix = '' }: TemplateFolder): string[] {
  const real = expandHome(path);
  return filesIfAny(real)
    .filter((route) => route.endsWith(suffix) && !isEditorFile(route) && basename(route) !== '.DS_Store')
    .map((route) => join(real, route));
}

/** The old files that were edited or added since. One that is gone has only been cleared away. */
function changedSources({ sources, folders }: MigrationRecord): string[] {
  const paths = new Set([...Object.keys(sources).map(expandHome), ...folders.flatMap(filesIn)]);
  return [...paths].filter((path) => ![undefined, sources[shortPath(path)]].includes(fingerprintOf(path)));
}

/** A warning if the old setup has changed since it was migrated. */
export function changeWarnings(record: MigrationRecord | undefined): Diagnostic[] {
  const changed = record ? changedSources(record).map(shortPath) : [];
  if (!record || changed.length === 0) return [];
  const more = changed.length > NAMED_FILES ? ` and ${changed.length - NAMED_FILES} more` : '';
  return [
    {
      code: 'old-setup-changed',
      severity: 'warning',
      message: `${changed.slice(0, NAMED_FILES).join(', ')}${more} changed after the migration from ${record.tool}, and hueport still uses its own copy.`,
      hint: `Import the change with "hueport migrate ${record.tool} --write".`,
    },
  ];
}

/** A file that was put among a tool's converted templates, where no target renders it. */
function unusedTemplates({ tool, files }: MigrationRecord, { targets }: Config): Diagnostic[] {
  const used = targets.flatMap(({ templates }) => Object.values(templates ?? {}).flat());
  // A path with a tag in it may come to name any file of its folder.
  const places = used.map((path) => (path.includes('{{') ? dirname(path) : path));
  const own = filesIn({ path: ownPath('config', 'templates', tool) });
  const isIncluded = (path: string): boolean =>
    own.some((other) => attempt(() => readBytes(other).includes(`${basename(path)}"`)));
  return own
    .filter((path) => !(shortPath(path) in files) && places.every((place) => routeBelow(place, path) === undefined))
    .filter((path) => !isIncluded(path))
    .map((file) => ({
      code: 'unused-template',
      severity: 'warning',
      file,
      message: 'No target renders this template.',
      hint: 'Give it a [[target]] with "template" and "output" in the config.',
    }));
}

/** For `doctor`: what has changed in any migrated setup, and has no effect. */
export const checkMigrations = (config: Config): Diagnostic[] =>
  pathsIn(folder())
    .flatMap((path) => readRecordFile(path) ?? [])
    .flatMap((record) => [...changeWarnings(record), ...unusedTemplates(record, config)]);
