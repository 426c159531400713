import { existsSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { addToConfig, identityOf, parseTarget } from '../../config/add-targets.js';
import { openConfig, settingsForApps } from '../../config/open.js';
import { configPathText, literalPath } from '../../config/paths.js';
import type { ConfigFile, TargetEntry } from '../../config/schema.js';
import type { Config, Target } from '../../config/types.js';
import { HueportError, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { chooseFrom } from '../../diagnostics/suggest.js';
import type { FileChange } from '../../files/changes.js';
import { readBytes, readText } from '../../files/read.js';
import { isFile } from '../../files/walk.js';
import type { Palette } from '../../palette/types.js';
import { render } from '../../template/render.js';
import { catalogWarnings, findApp, isInstalled, loadCatalog, type AppEntry, type Catalog } from './catalog.js';
import { blockMarkers, hasBlock } from './is-included.js';
import { Linker, linksOf, type Instruction, type Link, type LinkChange } from './link.js';
import { expandPaths, readIfPossible } from './locate.js';
import { fillPaths, resolveApp, type App } from './resolve.js';
import { APPS_FOLDER } from './table.js';

export interface InitOptions {
  /** Default: hueport's, else Spex's. */
  config?: string;
  /** Adds a hook that makes each running app read its theme again. */
  reload?: boolean;
  /** Puts the presets back over copies that differ from them. */
  force?: boolean;
  /**
   * Adds the include lines to the apps' configs. Many apps refuse a config that includes a missing file, so the
   * themes that do not exist yet are written with this palette.
   */
  link?: Palette;
  /** Turns on the setting of the wallpaper. */
  wallpaper?: boolean;
}

export interface AppSetup extends Pick<App, 'name' | 'title' | 'outputs' | 'note' | 'warning' | 'reload'> {
  /** The user's own copy of the preset. */
  template?: string;
  /** False when the config already has a target for these outputs. */
  isAdded: boolean;
  /** The copy differs from the preset, and stays as it is. */
  keepsEdits: boolean;
  /** The app's target has a hook of another kind, so `reload` was not added. */
  keepsHook: boolean;
  /** The lines that the app's config still lacks. */
  instructions: Instruction[];
  /** The configs that get their line. */
  linked: string[];
}

export interface InitPlan {
  configPath: string;
  apps: AppSetup[];
  addedTargets: number;
  /** The setter that the config names afterwards. */
  wallpaperSetter?: string;
  changes: FileChange[];
  /** Those of `changes` that edit the apps' own configs. */
  links: LinkChange[];
  diagnostics: Diagnostic[];
}

function chooseApps(catalog: Catalog, names: readonly string[], { reload, wallpaper }: InitOptions): AppEntry[] {
  if (names.length > 0) return [...new Set(names.map((name) => findApp(catalog, name)))];
  const apps = [...catalog.apps.values()].filter((app) => isInstalled(app) && (reload || !app.manifest.needs_reload));
  if (apps.length > 0 || wallpaper) return apps;
  const hint = chooseFrom(catalog.apps.keys());
  throw new HueportError({ code: 'no-apps', message: 'No app that has a preset is on PATH.', hint });
}

/** Apps may share a place for a config: a new one for i3 would also hide sway's system config. */
async function reservedFiles({ apps }: Catalog, chosen: AppEntry[]): Promise<Map<string, string>> {
  const reserved = new Map<string, string>();
  for (const entry of [...apps.values()].filter((app) => !chosen.includes(app) && isInstalled(app))) {
    const app = await resolveApp(entry);
    for (const { system, include } of linksOf(app))
      for (const file of system ? expandPaths(include.config) : [])
        reserved.set(file, `${app.title} would read this file too, in place of ${system}. Link ${app.name} as well.`);
  }
  return reserved;
}

/** Gathers the targets, template copies and links of one app after another. */
class Setup {
  readonly targets: TargetEntry[] = [];
  readonly files = new Map<string, Uint8Array | string>();
  private readonly known: Map<string, Target>;

  constructor(
    private readonly config: Config,
    private readonly options: InitOptions,
    readonly linker: Linker,
  ) {
    this.known = new Map(config.targets.map((target) => [identityOf(target), target]));
  }

  /** Adds a target, unless one for the same place exists. Returns that one. */
  private async addTarget(given: TargetEntry): Promise<Target | undefined> {
    // The presets' hooks are written for sh, whichever shell runs the user's own.
    const entry = given.after && this.config.shell !== 'sh' ? { ...given, shell: given.shell ?? 'sh' } : given;
    const target = await parseTarget(entry, this.config.path);
    const twin = this.known.get(identityOf(target));
    if (twin) return twin;
    this.known.set(identityOf(target), target);
    this.targets.push(entry);
    return undefined;
  }

  /** Where the user's config finds a template. */
  private templatePath(template: string, { isOwn }: AppEntry): string {
    return isOwn ? template : join(dirname(this.config.path), APPS_FOLDER, basename(template));
  }

  private entryOf({ template, output, ...rest }: App['targets'][number], entry: AppEntry): TargetEntry {
    const outputs = output?.map(configPathText);
    const copy = template && literalPath(relative(dirname(this.config.path), this.templatePath(template, entry)));
    return {
      name: entry.name,
      ...(copy && { template: copy }),
      ...(outputs && { output: outputs.length === 1 ? outputs[0] : outputs }),
      ...rest,
    };
  }

  /** Returns true if the user's copy differs and is kept. */
  private copyTemplate(template: string, entry: AppEntry): boolean {
    const [copy, preset] = [this.templatePath(template, entry), readBytes(template)];
    const keepsEdits = !this.options.force && isFile(copy) && !readBytes(copy).equals(preset);
    if (!keepsEdits && !entry.isOwn) this.files.set(copy, preset);
    return keepsEdits;
  }

  private firstTheme(template: string, variables: TargetEntry['variables']): string {
    return render(readText(template), this.options.link!, { variables }).output;
  }

  /** presenterm does not start if its default theme is missing. */
  private async firstSlideTheme(name: string, palette: Palette): Promise<void> {
    const { followPalette } = await import('../../slides/update/follow.js');
    const { files } = followPalette(name, palette);
    if (files.some(({ path }) => existsSync(path))) return;
    for (const { path, content } of files) this.files.set(path, content);
  }

  /** A target that is there already gets its hook from a second one. Returns true if it has another hook. */
  private async addReload({ name, reload, outputs }: App, twin: Target): Promise<boolean> {
    if (twin.after.length > 0) return !twin.after.some(({ text }) => text === reload);
    const needsOutput = reload!.includes('HUEPORT_OUTPUT');
    const after = needsOutput ? `HUEPORT_OUTPUT={{theme_file}}; ${reload}` : reload;
    await this.addTarget({
      name: `${name}-reload`,
      after,
      ...(needsOutput && { variables: { theme_file: outputs[0] } }),
    });
    return false;
  }

  /** Returns the instruction if the config still lacks the line afterwards. */
  private async link(link: Link, app: App, entry: AppEntry): Promise<Instruction | 'linked' | undefined> {
    const { linker } = this;
    const instruction = linker.isLinked(link) ? undefined : linker.instructionFor(link);
    const isEdited = instruction !== undefined && this.options.link !== undefined && !instruction.obstacle;
    const { block, section } = link.include;
    const [first] = app.targets;
    let content: string | undefined;
    if (block !== undefined && first?.template && (isEdited || hasBlock(readIfPossible(link.file)?.text ?? ''))) {
      const variables = section?.endsWith(':')
        ? { ...first.variables, indent: linker.indentFor(link) }
        : first.variables;
      const target = this.entryOf({ template: first.template, output: [link.file], variables }, entry);
      await this.addTarget({ ...target, name: `${app.name}-config`, ...blockMarkers(block) });
      if (isEdited) content = this.firstTheme(first.template, variables);
    }
    if (!isEdited) return instruction;
    linker.add(link, content);
    return 'linked';
  }

  async add(entry: AppEntry): Promise<AppSetup> {
    const app = await resolveApp(entry, { asksProgram: true, reload: this.options.reload });
    const { name, title, outputs, note, warning, reload } = app;
    const count = this.targets.length;
    let [keepsEdits, keepsHook] = [false, false];
    for (const [index, target] of app.targets.entries()) {
      const wantsHook = index === 0 && this.options.reload && reload !== undefined;
      const after = wantsHook && (target.after ? [target.after, reload].flat() : reload);
      const twin = await this.addTarget({ ...this.entryOf(target, entry), ...(after && { after }) });
      if (twin && wantsHook) keepsHook = await this.addReload(app, twin);
      const { template, output = [], variables, presenterm_theme: slideTheme } = target;
      if (slideTheme && this.options.link) await this.firstSlideTheme(slideTheme, this.options.link);
      // A target that the user has pointed at another template needs no copy.
      if (!template || (twin && !twin.templates?.dark.includes(this.templatePath(template, entry)))) continue;
      keepsEdits = this.copyTemplate(template, entry) || keepsEdits;
      for (const path of this.options.link ? output : [])
        if (!existsSync(path)) this.files.set(path, this.firstTheme(template, variables));
    }

    const instructions: Instruction[] = app.includes
      .filter(({ config }) => !config)
      .map((include) => ({ line: fillPaths(include, app, {}).line ?? '' }));
    const linked = new Set<string>();
    for (const link of linksOf(app)) {
      const result = await this.link(link, app, entry);
      if (result === 'linked') linked.add(link.file);
      else if (result) instructions.push(result);
    }
    const template = app.targets[0]?.template && this.templatePath(app.targets[0].template, entry);
    const flags = { isAdded: this.targets.length > count, keepsEdits, keepsHook };
    return { name, title, outputs, note, warning, reload, template, ...flags, instructions, linked: [...linked] };
  }
}

/** Works out how to theme the named apps, or with no names the installed ones. Writes nothing. */
export async function planInit(names: readonly string[] = [], options: InitOptions = {}): Promise<InitPlan> {
  const { config, text: oldText, changeTo } = await openConfig(options.config);
  const configPath = config.path;
  const catalog = await loadCatalog(configPath);
  const chosen = chooseApps(catalog, names, options);
  const setup = new Setup(config, options, new Linker(await reservedFiles(catalog, chosen)));
  const apps: AppSetup[] = [];
  for (const entry of chosen) apps.push(await setup.add(entry));

  const additions: ConfigFile = {
    ...settingsForApps(config),
    ...(options.wallpaper && { wallpaper: { setter: 'auto' } }),
    target: setup.targets,
  };
  const { text, added } = await addToConfig(oldText, additions, configPath);
  const setter = config.file.wallpaper?.setter;
  const links = setup.linker.changes();
  const changes: FileChange[] = [...[...setup.files].map(([path, content]) => ({ path, content })), ...links];
  if (added.length > 0 || (options.wallpaper && setter === undefined)) changes.push(changeTo(text));
  const wallpaperSetter = setter ?? additions.wallpaper?.setter;
  const diagnostics = catalogWarnings(catalog);
  return { configPath, apps, addedTargets: added.length, wallpaperSetter, changes, links, diagnostics };
}
