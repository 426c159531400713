import { join, resolve } from 'node:path';
import { MOST_FAULTS, tooManyFaults } from '../config/resolve.js';
import type { Config, Hook, Target } from '../config/types.js';
import { lastWallpaperPath } from '../desktop/last-wallpaper.js';
import { terminalSequences } from '../desktop/terminals.js';
import { diagnosticsOf, HueportError, isError, UsageError, type Diagnostic } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/suggest.js';
import type { Edit, FileChange } from '../files/changes.js';
import { STDIO } from '../files/read.js';
import { isFile } from '../files/walk.js';
import { realTarget } from '../files/write.js';
import { writeScheme } from '../schemes/write.js';
import { memoize } from '../util/lookup.js';
import { appliedTo, type Applied } from './current.js';
import { exportFiles, type ExportFormat } from './given.js';
import { hookJobOrRefusal, UNSAFE_HOOK } from './hooks/hook-job.js';
import type { Job } from './hooks/run-job.js';
import { scriptJob } from './hooks/script-job.js';
import { withColorVariables } from './overrides.js';
import { renderTarget } from './render-target.js';
import { TargetRenderer, type RunContext } from './target-renderer.js';

export interface PlanOptions extends Pick<RunContext, 'variables' | 'assignments' | 'hexCase' | 'strict' | 'onRead'> {
  /** Names of targets. A disabled target runs when it is named here. */
  only?: readonly string[];
  except?: readonly string[];
  /** `none` also leaves out script targets and the wallpaper. Default `all`. */
  hooks?: 'all' | 'light' | 'none';
  exports?: readonly ExportFormat[];
  /** Whether to set the wallpaper, or the image to set in place of the source's. Default: if the config has a setter. */
  wallpaper?: boolean | string;
  /** The terminal sequences to save and send, in place of the palette's. */
  sequences?: string;
  /** Called for each target before it is rendered. */
  onTarget?(index: number, total: number): void;
}

/** Hooks, the files that follow them, and the hooks that follow those. */
export interface Stage {
  before: Job[];
  files: FileChange[];
  after: Job[];
}

export interface Plan extends Stage {
  /** One for each file as the run leaves it, however many targets share it. */
  files: (FileChange & { targets: string[] })[];
  /** The part of the run that is written in one step. */
  together: Stage;
  /** The targets with `in_turn`. They follow the files of `together`, and come before its `after` hooks. */
  inTurn: (Stage & { target: Target })[];
  sequences: string;
  diagnostics: Diagnostic[];
}

/** A name may be given on its own, or with others between commas. */
export const splitNames = ({ targets }: Config, given: readonly string[]): string[] =>
  given.flatMap((text) =>
    targets.some(({ name }) => name === text) ? text : text.split(',').map((part) => part.trim()),
  );

export function selectTargets(config: Config, { only = [], except = [] }: PlanOptions): Target[] {
  const { targets } = config;
  const names = new Set(targets.flatMap(({ name, group }) => [name, group ?? name]));
  const [wanted, unwanted] = [new Set(splitNames(config, only)), new Set(splitNames(config, except))];
  const unknown = [...wanted, ...unwanted].find((name) => !names.has(name));
  if (unknown !== undefined)
    throw new UsageError(
      `There is no target "${unknown}".`,
      didYouMean(unknown, names) ?? 'See the targets with "hueport config".',
    );
  // A group's name stands for its targets, unless a target has that name too.
  const own = new Set(targets.map(({ name }) => name));
  const hasGroup = (set: Set<string>, { group }: Target): boolean => !!group && set.has(group) && !own.has(group);
  const isWanted = (target: Target): boolean =>
    wanted.has(target.name) || (target.enabled && (wanted.size === 0 || hasGroup(wanted, target)));
  return targets.filter((target) => isWanted(target) && !unwanted.has(target.name) && !hasGroup(unwanted, target));
}

export const diagnosticKey = ({ file, line, column, message }: Diagnostic): string =>
  [file, line, column, message].join('\n');

/** The same fault comes once for each target that shares a variable or template. */
export const distinct = (diagnostics: readonly Diagnostic[]): Diagnostic[] => [
  ...new Map(diagnostics.map((one) => [diagnosticKey(one), one])).values(),
];

/** The file that a change lands in. */
export const destinationOf = ({ path, link }: Edit): string => (link === undefined ? realTarget(path) : resolve(path));

/** Renders targets in turn. Each sees what the earlier ones made of a file that they share. */
export class Planner {
  readonly diagnostics: Diagnostic[] = [];
  private readonly files = new Map<string, Plan['files'][number]>();
  private readonly pending = new Map<string, FileChange['content']>();
  private readonly blocks = new Map<string, string>();
  private readonly together: Stage = { before: [], files: [], after: [] };
  private readonly inTurn: Plan['inTurn'] = [];
  /** The config's variables are read and rendered once for each palette, however many targets there are. */
  private readonly sharedRenderer = memoize((applied: Applied) =>
    TargetRenderer.of(this.contextFor(applied), this.config),
  );

  constructor(
    private readonly config: Config,
    private readonly applied: Applied,
    private readonly options: PlanOptions,
  ) {}

  private contextFor({ palette, source, theme }: Applied): RunContext {
    const { variables, assignments, hexCase, strict, onRead } = this.options;
    const { config, pending } = this;
    return { config, palette, source, theme, variables, assignments, hexCase, strict, onRead, pending };
  }

  private jobs(hooks: Hook[], renderer: TargetRenderer, target?: Target): Job[] {
    const { hooks: wanted = 'all' } = this.options;
    return hooks
      .filter(({ heavy, text }) => text.trim() !== '' && (wanted === 'all' || (wanted === 'light' && !heavy)))
      .map((hook) => hookJobOrRefusal(hook, renderer, target));
  }

  private addFile(stage: Stage, change: FileChange, target?: Target): void {
    const real = destinationOf(change);
    if (target) this.claim(target, real);
    const earlier = this.files.get(real);
    const targets = [...(earlier?.targets ?? []), ...(target ? [target.name] : [])];
    const file = { ...earlier, ...change, write: target?.write ?? earlier?.write ?? this.config.write, targets };
    this.files.set(real, file);
    stage.files.push(file);
    if (change.link === undefined) this.pending.set(real, change.content);
  }

  /**
   * A block may go into a file that an earlier target rendered, and a target that has had its turn may have handed its
   * file on in a hook. Nothing else may write over another's work.
   */
  private claim(target: Target, real: string): void {
    const { action } = target;
    const block = action.kind === 'block' ? `${real}\0${action.start}` : undefined;
    const other = action.kind === 'file' ? this.files.get(real)?.targets.at(-1) : block && this.blocks.get(block);
    const wasHandedOn = this.inTurn.some((turn) => turn.target.name === other && turn.target.after.length > 0);
    if (other !== undefined && !(target.inTurn && wasHandedOn))
      this.diagnostics.push(overwrites(this.config, target, other, real));
    if (block) this.blocks.set(block, target.name);
  }

  private async addTarget(target: Target): Promise<void> {
    const shared = await this.sharedRenderer(appliedTo(this.applied, target.name));
    const rendered = await renderTarget(target, shared.context, shared);
    const { renderer } = rendered;
    if (!rendered.skipped) {
      const stage: Stage = target.inTurn ? { before: [], files: [], after: [] } : this.together;
      for (const file of rendered.files) this.addFile(stage, file, target);
      stage.before.push(...this.jobs(target.before, renderer, target));
      if (target.action.kind === 'script' && this.options.hooks !== 'none')
        stage.after.push(scriptJob(target, rendered, target.action.command));
      stage.after.push(...this.jobs(target.after, renderer, target));
      if (target.inTurn) this.inTurn.push({ ...stage, target });
      if (renderer.palette !== shared.palette) this.diagnostics.push(...renderer.palette.warnings());
    }
    this.diagnostics.push(...renderer.diagnostics);
  }

  /** After the targets' hooks, because reloading a compositor may bring back the wallpaper of its own config. */
  private async addWallpaper(): Promise<void> {
    const { config, applied, options } = this;
    const { wallpaper = config.wallpaperSetter !== undefined && options.hooks !== 'none' } = options;
    const { palette } = applied;
    const setter = config.wallpaperSetter ?? 'auto';
    const given = typeof wallpaper === 'string' ? resolve(wallpaper) : palette.facts.wallpaper;
    const hasImage = given && given !== STDIO && given !== 'None';
    if (wallpaper === false || (!hasImage && !isFile(lastWallpaperPath()))) return;
    const { wallpaperJob, wallpaperToKeep } = await import('./hooks/wallpaper-job.js');
    const image = hasImage ? given : await wallpaperToKeep(setter);
    if (image === undefined) return;
    const shown = { ...applied, palette: { ...palette, facts: { ...palette.facts, wallpaper: image } } };
    const renderer = (await this.sharedRenderer(image === palette.facts.wallpaper ? applied : shown)).fork();
    const job = await wallpaperJob(setter, image, renderer);
    if (job) this.together.after.push(job);
    this.diagnostics.push(...renderer.diagnostics);
  }

  private async addOwnHooks(): Promise<void> {
    const { config, together } = this;
    if (config.before.length + config.after.length === 0) return;
    const renderer = (await this.sharedRenderer(this.applied)).fork();
    together.before.unshift(...this.jobs(config.before, renderer));
    together.after.push(...this.jobs(config.after, renderer));
    this.diagnostics.push(...renderer.diagnostics);
  }

  /** Returns the sequences. */
  private async addPaletteFiles(): Promise<string> {
    const { config, applied, options, together } = this;
    const palette = withColorVariables(applied.palette, (await this.sharedRenderer(applied)).options.variables);
    const { omit, layout, outputs } = config.sequences;
    const sequences = options.sequences ?? terminalSequences(palette, omit, layout);
    for (const path of outputs) this.addFile(together, { path, content: sequences });
    for (const format of options.exports ?? []) {
      const path = join(config.exportFolder, exportFiles[format]);
      this.addFile(together, { path, content: writeScheme(palette, format).text });
    }
    return sequences;
  }

  /** One target on its own, as the files on disk are now. */
  async filesOf(target: Target): Promise<FileChange[]> {
    await this.addTarget({ ...target, inTurn: false, before: [], after: [] });
    if (this.diagnostics.some(isError)) throw new HueportError(this.diagnostics);
    return this.together.files.splice(0);
  }

  /** Goes on after a fault, so that all of them are reported at once. */
  async plan(targets: readonly Target[]): Promise<Plan> {
    const { config, options, together, inTurn } = this;
    let failures = 0;
    const collect = (error: unknown): undefined => {
      const faults = ++failures > MOST_FAULTS ? [tooManyFaults(config.data, 'error')] : diagnosticsOf(error);
      this.diagnostics.push(...faults);
    };
    for (const [index, target] of targets.entries()) {
      if (failures > MOST_FAULTS) break;
      options.onTarget?.(index, targets.length);
      await this.addTarget(target).catch(collect);
    }
    await this.addWallpaper().catch(collect);
    await this.addOwnHooks().catch(collect);
    const sequences = (await this.addPaletteFiles().catch(collect)) ?? '';
    const before = together.before;
    const after = [...inTurn.flatMap((turn) => [...turn.before, ...turn.after]), ...together.after];
    const refusals = [...before, ...after].flatMap(({ refusal }) => refusal ?? []);
    const diagnostics = distinct([...this.diagnostics, ...refusals]);
    return { files: [...this.files.values()], before, after, together, inTurn, sequences, diagnostics };
  }
}

const overwrites = (config: Config, target: Target, other: string, path: string): Diagnostic =>
  config.data.diagnostic('warning', [...target.at, 'output'], {
    code: 'shared-output',
    message: `Two targets write the same file: "${target.name}" overwrites what "${other}" put in ${path}.`,
    hint: 'Give each its own file, or its own block of that file.',
  });

/** Renders everything and writes nothing. Throws if any target has an error; a refused hook stops only itself. */
export async function planRun(
  config: Config,
  applied: Applied,
  targets: readonly Target[],
  options: PlanOptions,
): Promise<Plan> {
  const plan = await new Planner(config, applied, options).plan(targets);
  if (plan.diagnostics.some((one) => isError(one) && one.code !== UNSAFE_HOOK))
    throw new HueportError(plan.diagnostics);
  return plan;
}
