// Each fetched collection is a folder with an index, so that finding a scheme by name opens none of its files.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ownPath } from '../../files/folders.js';

export const INDEX_VERSION = 1;

/** Names, each with the path of its file below the collection's folder. */
export type Listing = [name: string, route: string][];

export interface CollectionIndex {
  version: typeof INDEX_VERSION;
  url: string;
  commit: string;
  /** It is a list of other repositories, which change without it. */
  isList?: boolean;
  schemes: Listing;
  templates: Listing;
}

export interface Collection extends CollectionIndex {
  name: string;
  folder: string;
}

export const collectionsFolder = (): string => ownPath('data', 'collections');

/** No file of a repository can have a path inside `.git`. */
export const indexPath = (folder: string): string => join(folder, '.git', 'hueport.json');

/** Where the old copy is kept while a new one is moved into place. */
export const replacedFolder = (name: string): string => join(collectionsFolder(), `.${name}.old`);

export const discard = (folder: string): void => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });

function readIndex(name: string, folder: string): Collection | undefined {
  try {
    const index = JSON.parse(readFileSync(indexPath(folder), 'utf8')) as CollectionIndex;
    const isSound = index.version === INDEX_VERSION && Array.isArray(index.schemes) && Array.isArray(index.templates);
    return isSound ? { ...index, name, folder } : undefined;
  } catch {
    return undefined;
  }
}

export const readCollection = (name: string): Collection | undefined =>
  readIndex(name, join(collectionsFolder(), name)) ?? readIndex(name, replacedFolder(name));

export function folderEntries(): string[] {
  try {
    return readdirSync(collectionsFolder());
  } catch {
    return [];
  }
}

/** Every collection that has been fetched, by name. */
export function listCollections(): Collection[] {
  const names = folderEntries().map((entry) => entry.replace(/^\.(.+)\.old$/, '$1'));
  return [...new Set(names)].sort().flatMap((name) => (name.startsWith('.') ? [] : (readCollection(name) ?? [])));
}
