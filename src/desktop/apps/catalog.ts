import { join } from 'node:path';
import { asWarning, diagnosticsOf, HueportError, UsageError, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { suggestOrList } from '../../diagnostics/suggest.js';
import { canRun } from '../../files/programs.js';
import { readManifest, type Manifest } from './manifest.js';
import { listApps, MANIFEST_FILE, type AppFolder } from './table.js';

export interface AppEntry extends AppFolder {
  name: string;
  manifest: Manifest;
}

export interface Catalog {
  apps: Map<string, AppEntry>;
  /** The faults of each manifest that cannot be read. */
  broken: Map<string, Diagnostic[]>;
}

/** Reads every manifest. One that is broken does not stop the others. */
export async function loadCatalog(configPath: string): Promise<Catalog> {
  const { apps, broken }: Catalog = { apps: new Map(), broken: new Map() };
  for (const [name, place] of listApps(configPath)) {
    try {
      apps.set(name, { name, ...place, manifest: await readManifest(join(place.folder, MANIFEST_FILE)) });
    } catch (error) {
      broken.set(name, diagnosticsOf(error));
    }
  }
  return { apps, broken };
}

export const catalogWarnings = ({ broken }: Catalog): Diagnostic[] => [...broken.values()].flat().map(asWarning);

export const isInstalled = ({ manifest }: AppEntry): boolean => manifest.programs?.some(canRun) ?? false;

/** The app with this name or alias, in any letter case. */
export function findApp({ apps, broken }: Catalog, given: string): AppEntry {
  const name = given.toLowerCase();
  const faults = broken.get(name);
  if (faults) throw new HueportError(faults);
  const app = apps.get(name) ?? [...apps.values()].find(({ manifest }) => manifest.aliases?.includes(name));
  if (app) return app;
  const hint = suggestOrList(name, [...apps.keys()]);
  throw new UsageError(`There is no preset for "${name}".`, hint);
}
