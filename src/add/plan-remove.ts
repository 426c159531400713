import { resolve } from 'node:path';
import { removeTarget } from '../config/edit-target.js';
import { parseConfig } from '../config/load.js';
import { openConfig } from '../config/open.js';
import { shortPath } from '../config/paths.js';
import type { Config, Target } from '../config/types.js';
import { loadCatalog, type AppEntry, type Catalog } from '../desktop/apps/catalog.js';
import { appInUse, type App } from '../desktop/apps/resolve.js';
import { asError, HueportError, UsageError, type Diagnostic } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/suggest.js';
import type { Edit } from '../files/changes.js';
import { expandHome } from '../files/folders.js';
import { isFile } from '../files/walk.js';
import { realTarget } from '../files/write.js';
import { recordPath } from '../generate/hand-edits/record.js';
import { renderTarget } from '../generate/render-target.js';
import { loadPalette } from '../schemes/load.js';
import { isValidName, originalSchemePath } from './names.js';
import { planUnlink, type Unlinking } from './unlink.js';

export interface RemoveOptions {
  /** Default: hueport's, else Spex's. */
  config?: string;
  /** Gives a plain config the colours back that it had when it was added. */
  restore?: boolean;
}

export interface RemovedTarget {
  name: string;
  outputs: string[];
  /** It stays on the disk. */
  template?: string;
  /** Whether `restore` has colours for it. */
  hasOriginal: boolean;
}

export interface RemovePlan {
  configPath: string;
  removed: RemovedTarget[];
  /** The configs of apps from `init` that no longer include their theme afterwards. */
  unlinked: string[];
  /** The include lines that stay, because they cannot be taken out safely. */
  includes: Unlinking['includes'];
  changes: Edit[];
  diagnostics: Diagnostic[];
}

/** The targets that `init` adds for an app beside its first. Those that `add` made do not count. */
function isPartOfApp({ name: app, manifest }: AppEntry, { name, keepEdits, templates }: Target): boolean {
  const declared = [manifest, ...(manifest.variant ?? [])].flatMap(({ target = [] }) => target);
  const hasSuffix = name.startsWith(`${app}-`) && /^(?:reload|config|config-\d+|\d+)$/.test(name.slice(app.length + 1));
  const hasAppName = hasSuffix || declared.some((target) => target.name === name);
  return hasAppName && !keepEdits && (!templates || /\/apps\//.test(templates.dark[0]!));
}

/** A name is that of a target, an app or a group, or the path of an output. */
function targetsNamed(given: string, { targets, path }: Config, { apps }: Catalog): Target[] {
  const app = apps.get(given.toLowerCase());
  const file = realTarget(resolve(expandHome(given)));
  const tests: ((target: Target) => boolean)[] = [
    (target) => target.name === given || (app !== undefined && (target.name === app.name || isPartOfApp(app, target))),
    ({ group }) => group === given,
    ({ outputs }) => outputs.some((output) => realTarget(output) === file),
  ];
  const found = tests.map((test) => targets.filter(test)).find(({ length }) => length > 0);
  if (found) return found;
  const names = [...new Set(targets.map(({ name }) => name))];
  const listed = names.length > 0 ? 'See the targets with "hueport config".' : `${shortPath(path)} has none.`;
  throw new UsageError(`There is no target "${given}".`, didYouMean(given, names) ?? listed);
}

async function withoutTargets(text: string, config: Config, targets: readonly Target[]): Promise<string> {
  let edited = text;
  for (const { name, at } of targets.toSorted((one, other) => Number(other.at[1]) - Number(one.at[1]))) {
    const [list, index] = at;
    const next = list === 'target' || list === 'template' ? removeTarget(edited, Number(index), list) : edited;
    if (next === edited)
      throw config.data.error(at, {
        code: 'cannot-remove',
        message: `"${name}" has no [[target]] table of its own, so hueport cannot remove it.`,
        hint: list === 'template_dirs' ? 'Move its template out of this folder.' : 'Delete it from this list by hand.',
      });
    edited = next;
  }
  await parseConfig(edited, config.path);
  return edited;
}

const hasOriginal = ({ name }: Target): boolean => isValidName(name) && isFile(originalSchemePath(name));

async function restored(target: Target, config: Config): Promise<{ files: Edit[]; diagnostics: Diagnostic[] }> {
  if (!hasOriginal(target))
    throw new HueportError({
      code: 'no-original',
      message: `"${target.name}" was not added as a plain config, so it has no colours of its own to get back.`,
      hint: 'Leave out --restore. For a file that hueport wrote over: hueport undo --original FILE',
    });
  const palette = await loadPalette(originalSchemePath(target.name));
  const { files, diagnostics } = await renderTarget({ ...target, palette: {}, when: undefined }, { config, palette });
  if (files.length === 0) throw new HueportError(diagnostics.map(asError));
  return { files: files.filter(({ internal }) => !internal), diagnostics };
}

/** The apps that these targets were set up for, in the variant that `init` chose. */
async function appsOf(targets: readonly Target[], { apps }: Catalog): Promise<App[]> {
  const entries = targets.flatMap(({ name, keepEdits }) => (keepEdits ? [] : (apps.get(name) ?? [])));
  const found = await Promise.all(entries.map((entry) => appInUse(entry, targets, { asksProgram: true })));
  return found.filter((app) => app !== undefined);
}

/** Works out how to stop theming these targets. Their outputs and templates stay. Writes nothing. */
export async function planRemove(names: readonly string[], options: RemoveOptions = {}): Promise<RemovePlan> {
  const { config, text, changeTo } = await openConfig(options.config);
  const catalog = await loadCatalog(config.path);
  const targets = [...new Set(names.flatMap((name) => targetsNamed(name, config, catalog)))];
  const changes: Edit[] = [changeTo(await withoutTargets(text, config, targets))];
  const diagnostics: Diagnostic[] = [];
  for (const target of targets) {
    const result = options.restore ? await restored(target, config) : undefined;
    changes.push(...(result?.files ?? []));
    diagnostics.push(...(result?.diagnostics ?? []));
    const records = target.keepEdits ? target.outputs.map(recordPath).filter(isFile) : [];
    changes.push(...records.map((path) => ({ path, internal: true })));
  }
  const removed = targets.map((target) => ({
    name: target.name,
    outputs: target.outputs,
    template: target.templates?.dark.find(isFile),
    hasOriginal: hasOriginal(target),
  }));
  const { changes: edits, includes } = planUnlink(await appsOf(targets, catalog));
  const unlinked = edits.map(({ path }) => path);
  return { configPath: config.path, removed, unlinked, includes, changes: [...changes, ...edits], diagnostics };
}
