import { join } from 'node:path';
import { loadConfig } from '../config/load.js';
import { MOST_FAULTS, tooManyFaults } from '../config/resolve.js';
import type { Config, Target } from '../config/types.js';
import { asError, asWarning, diagnosticsOf, isError, type Diagnostic } from '../diagnostics/diagnostic.js';
import { historyFolder } from '../files/history/store.js';
import { canRun } from '../files/programs.js';
import { readText } from '../files/read.js';
import { filesBelow, isFile, isFolder } from '../files/walk.js';
import { checkWritable } from '../files/writable.js';
import { choosePalette, varyPalette } from '../generate/choose-palette.js';
import { appliedTo, loadCurrent, type Applied } from '../generate/current.js';
import { hasIncludes } from '../generate/has-includes.js';
import { shortCommand } from '../generate/hooks/run-job.js';
import { distinct, Planner, selectTargets, type Plan } from '../generate/plan.js';
import { findTemplate, isTemplateInFolder } from '../generate/render-target.js';
import { TargetRenderer } from '../generate/target-renderer.js';
import { otherMode } from '../palette/stated.js';
import { checkTemplate } from '../template/check.js';
import { plural } from '../util/plural.js';
import { checkApps, checkImageLibrary, checkWallpaper } from './check-desktop.js';
import { programsIn } from './hook-programs.js';

export interface Check {
  name:
    'config' | 'themes' | 'templates' | 'outputs' | 'hooks' | 'apps' | 'wallpaper' | 'history' | 'images' | 'migration';
  /** What was looked at. */
  summary: string;
  /** The names, paths or commands that the summary counts. */
  items: string[];
  diagnostics: Diagnostic[];
}

const STAND_IN = '#6750a4';
/** Faults of a run that lie in an output, and not in a template. */
const outputCodes = new Set(['missing-marker', 'no-match', 'shared-output', 'cannot-write']);

async function faultsOf(action: () => unknown): Promise<Diagnostic[]> {
  try {
    await action();
    return [];
  } catch (error) {
    return diagnosticsOf(error);
  }
}

/** Gathers the faults that `check` throws, until there are too many to read. */
async function faultsOfEach<T>(
  { data }: Config,
  items: Iterable<T>,
  check: (item: T) => unknown,
): Promise<Diagnostic[]> {
  const faults: Diagnostic[] = [];
  for (const item of items) {
    if (faults.length > MOST_FAULTS) return [...faults, tooManyFaults(data, 'error')];
    faults.push(...(await faultsOf(() => check(item))));
  }
  return faults;
}

/** Templates may need the variables that a theme or scheme brings, so one that is in use comes first. */
async function trialPalette(config: Config): Promise<Applied> {
  const current = await loadCurrent().catch(() => undefined);
  const theme = current?.theme ?? (current ? undefined : [...config.themes.keys()][0]);
  if (current?.pinned || (current?.palette.scheme.variables && !theme)) return current;
  const standIn = (): Promise<Applied> => choosePalette(config, STAND_IN);
  return theme === undefined ? standIn() : choosePalette(config, theme).catch(standIn);
}

/** Tags in branches that the trial does not take. */
async function hiddenFaults(target: Target, config: Config, applied: Applied): Promise<Diagnostic[]> {
  const { palette, theme } = appliedTo(applied, target.name);
  const faults: Diagnostic[] = [];
  // Whatever stops this also stops the trial, which reports it.
  await faultsOf(async () => {
    const renderer = await TargetRenderer.of({ config, palette, theme }, target);
    const path = target.when === undefined ? findTemplate(target, renderer) : undefined;
    if (path === undefined) return;
    const variables = Object.keys({ ...palette.scheme.variables, ...renderer.options.variables });
    const names = [...variables, ...renderer.palette.customRoleNames()];
    for (const file of isFolder(path) ? filesBelow(path).map((below) => join(path, below)) : [path]) {
      if (file !== path && !isTemplateInFolder(file)) continue;
      const template = readText(file);
      // An included file may set names that this one uses.
      if (!hasIncludes(template.text)) faults.push(...checkTemplate(template, names));
    }
  });
  return faults;
}

function hookFaults(config: Config, targets: Target[], plans: Plan[]): Diagnostic[] {
  const empty = [config, ...targets]
    .flatMap(({ before, after }) => [...before, ...after])
    .filter(({ text }) => text.trim() === '')
    .map(({ at }) =>
      config.data.diagnostic('error', at, { code: 'empty-hook', message: 'A hook here is empty.', hint: 'Remove it.' }),
    );
  const jobs = plans.flatMap(({ before, after }) => [...before, ...after]);
  const refused = jobs.flatMap(({ refusal }) => refusal ?? []);
  const missing = jobs
    .filter(({ refusal }) => !refusal)
    .flatMap(({ kind, at, command }) =>
      [command[0]!, ...(kind === 'hook' ? programsIn(command.at(-1)!) : [])]
        .filter((program) => !canRun(program))
        .map((program) =>
          config.data.diagnostic('error', at, {
            code: 'missing-program',
            message: `The program "${program}" is ${isFile(program) ? 'not executable' : 'not installed'}.`,
            hint: isFile(program) ? 'Allow it with "chmod +x".' : `Install it, or correct or remove the ${kind}.`,
          }),
        ),
    );
  return distinct([...empty, ...refused, ...missing]);
}

async function examineConfig(config: Config): Promise<Check[]> {
  const targets = selectTargets(config, {});
  const applied = await trialPalette(config);
  const flipped = await varyPalette(applied.palette, { theme: otherMode(applied.palette.mode) });
  const plans: Plan[] = [];
  for (const palette of [applied.palette, flipped])
    plans.push(await new Planner(config, { ...applied, palette }, { strict: false, wallpaper: false }).plan(targets));
  const hidden: Diagnostic[] = [];
  const isHopeless = plans[0]!.diagnostics.filter(isError).length > MOST_FAULTS;
  for (const target of isHopeless ? [] : targets) hidden.push(...(await hiddenFaults(target, config, applied)));

  const outputs = new Set(plans.flatMap(({ files }) => files.map(({ path }) => path)));
  const folders = config.warnings.filter(({ code }) => code === 'template-folder');
  const trial = [...folders, ...hidden, ...plans.flatMap(({ diagnostics }) => diagnostics)];
  const faults = distinct([...trial, ...(await faultsOfEach(config, outputs, checkWritable))]).map(asError);
  const named = new Set(targets.flatMap((target) => target.outputs));
  const isOfOutput = ({ code, file = '' }: Diagnostic): boolean => outputCodes.has(code) || named.has(file);
  const jobs = [...plans[0]!.before, ...plans[0]!.after].map(shortCommand);
  const files = [...new Set([...named, ...outputs])];
  return [
    {
      name: 'themes',
      summary: plural(config.themes.size, 'theme'),
      items: [...config.themes.keys()],
      diagnostics: await faultsOfEach(config, config.themes.keys(), (name) => choosePalette(config, name)),
    },
    {
      name: 'templates',
      summary: `${plural(targets.length, 'target')}, tried in dark and light`,
      items: targets.map(({ name }) => name),
      diagnostics: faults.filter((fault) => !isOfOutput(fault)),
    },
    {
      name: 'outputs',
      summary: plural(files.length, 'file'),
      items: files,
      diagnostics: faults.filter(isOfOutput),
    },
    {
      name: 'hooks',
      summary: `${plural(jobs.length, 'command')}, not run`,
      items: jobs,
      diagnostics: hookFaults(config, targets, plans),
    },
    await checkApps(config, targets),
    ...(await checkWallpaper(config)),
    {
      name: 'history',
      summary: historyFolder(),
      items: [],
      diagnostics: [
        ...(await faultsOf(() => checkWritable(join(historyFolder(), 'run')))),
        ...(await faultsOf(loadCurrent)).map(asWarning),
      ],
    },
    await checkImageLibrary(),
  ];
}

/** Checks a whole setup. It runs no hook and changes none of the user's files. `further` adds checks from a layer above. */
export async function examine(configPath?: string, further?: (config: Config) => Check[]): Promise<Check[]> {
  let config: Config;
  try {
    config = await loadConfig(configPath);
  } catch (error) {
    return [{ name: 'config', summary: 'cannot be used', items: [], diagnostics: diagnosticsOf(error) }];
  }
  const diagnostics = config.warnings.filter(({ code }) => code !== 'template-folder');
  if (!config.exists) {
    const hint = 'Make one with "hueport init" or "hueport migrate".';
    diagnostics.push({
      code: 'no-config',
      severity: 'warning',
      file: config.path,
      message: 'There is no config yet.',
      hint,
    });
  }
  const own: Check = { name: 'config', summary: config.path, items: [], diagnostics };
  return [own, ...(await examineConfig(config)), ...(further?.(config) ?? [])];
}
