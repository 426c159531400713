import { existsSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { HueportError, UsageError, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { errorCode, fileError } from '../../files/file-error.js';
import { processExists } from '../../files/process-info.js';
import { addressOf, isSameUrl, type Address } from './address.js';
import { cloneRepository, newestCommit, type GitOptions } from './git.js';
import { cloneMembers, readMembers } from './members.js';
import { findSchemes, findTemplates } from './scan.js';
import {
  collectionsFolder,
  discard,
  folderEntries,
  INDEX_VERSION,
  indexPath,
  readCollection,
  replacedFolder,
  type Collection,
  type CollectionIndex,
} from './store.js';

export interface FetchOptions extends GitOptions {
  /** What to call the copy. Default: the collection's name, or one made from the URL. */
  name?: string;
}

export interface FetchResult {
  collection: Collection;
  outcome: 'fetched' | 'updated' | 'unchanged';
  diagnostics: Diagnostic[];
}

function checkName(name: string): void {
  if (/^[\p{L}\d][\p{L}\d._-]*$/u.test(name)) return;
  throw new UsageError(`"${name}" cannot name a collection.`, 'Give --name a word of letters, digits and dashes.');
}

/** Removes the downloads that a killed fetch left behind. */
function removeAbandoned(): void {
  for (const entry of folderEntries()) {
    const pid = /^\..+\.new-(\d+)$/.exec(entry)?.[1];
    if (pid && !processExists(Number(pid))) discard(join(collectionsFolder(), entry));
  }
}

async function download(
  { name, url, only }: Address,
  folder: string,
  old: Collection | undefined,
  options: GitOptions,
): Promise<Diagnostic[]> {
  const commit = await cloneRepository(url, folder, { ...options, only });
  const members = await readMembers(folder, url);
  const isList = members.length > 0;
  const warnings = await cloneMembers(members, folder, old?.folder, options);
  const schemes = await findSchemes(folder, name, options.onProgress);
  const templates = findTemplates(folder, isList);
  if (schemes.length + templates.length === 0) {
    const hint = 'hueport looks for schemes in the formats that it reads, and for .tera and .mustache templates.';
    const problem = { code: 'empty-collection', message: `${url} holds no scheme and no template.`, hint };
    throw new HueportError([...warnings, { ...problem, severity: 'error' }]);
  }
  const index: CollectionIndex = { version: INDEX_VERSION, url, commit, isList, schemes, templates };
  writeFileSync(indexPath(folder), JSON.stringify(index));
  return warnings;
}

/** If the program is killed between the two renames, the old copy is still found where the first one left it. */
function putInPlace(name: string, newFolder: string): void {
  const [folder, replaced] = [join(collectionsFolder(), name), replacedFolder(name)];
  if (existsSync(folder)) {
    discard(replaced);
    renameSync(folder, replaced);
  }
  renameSync(newFolder, folder);
  discard(replaced);
}

/** Downloads a known collection or a git repository, or updates its copy. The old copy stays until the new is whole. */
export async function fetchCollection(wanted: string, options: FetchOptions = {}): Promise<FetchResult> {
  const address = { ...addressOf(wanted), ...(options.name !== undefined && { name: options.name }) };
  const { name, url } = address;
  checkName(name);
  const old = readCollection(name);
  if (old && !isSameUrl(old.url, url)) {
    const hint = `Choose another name with --name, or first run "hueport fetch --remove ${name}".`;
    throw new HueportError({ code: 'name-taken', message: `"${name}" is already a copy of ${old.url}.`, hint });
  }
  const isInPlace = old?.folder === join(collectionsFolder(), name);
  if (old && isInPlace && !old.isList && old.commit === (await newestCommit(url, options))) {
    return { collection: old, outcome: 'unchanged', diagnostics: [] };
  }
  const newFolder = join(collectionsFolder(), `.${name}.new-${process.pid}`);
  try {
    mkdirSync(collectionsFolder(), { recursive: true });
    removeAbandoned();
    const diagnostics = await download(address, newFolder, old, options);
    options.signal?.throwIfAborted();
    putInPlace(name, newFolder);
    return { collection: readCollection(name)!, outcome: old ? 'updated' : 'fetched', diagnostics };
  } catch (error) {
    discard(newFolder);
    throw error instanceof HueportError || !errorCode(error) ? error : fileError('write', collectionsFolder(), error);
  }
}

/** Deletes the copy of a collection, and returns what it was. */
export function removeCollection(wanted: string): Collection {
  const collection = readCollection(addressOf(wanted).name);
  if (!collection) {
    const hint = '"hueport fetch --list" shows those that are.';
    throw new HueportError({ code: 'unknown-collection', message: `"${wanted}" is not fetched.`, hint });
  }
  for (const folder of [replacedFolder(collection.name), collection.folder]) discard(folder);
  return collection;
}
