import { dirname, join } from 'node:path';
import { findConfig } from '../../config/paths.js';
import { packagePath } from '../../files/folders.js';
import { isFile, namesIn } from '../../files/walk.js';

/** Beside the config. It holds the copies of the presets' templates, and a folder for each of the user's own apps. */
export const APPS_FOLDER = 'apps';
export const MANIFEST_FILE = 'app.toml';

export interface AppFolder {
  folder: string;
  /** The user's own app, whose templates are used where they are. */
  isOwn: boolean;
}

/** The presets and the user's own apps, by name. One of the user's replaces a preset of the same name. */
export function listApps(configPath = findConfig()): Map<string, AppFolder> {
  const own = join(dirname(configPath), APPS_FOLDER);
  const apps = new Map<string, AppFolder>();
  for (const root of [packagePath('presets/apps'), own]) {
    for (const name of namesIn(root)) {
      const folder = join(root, name);
      if (isFile(join(folder, MANIFEST_FILE))) apps.set(name.toLowerCase(), { folder, isOwn: root === own });
    }
  }
  return apps;
}
