import { existsSync } from 'node:fs';
import { parse, resolve } from 'node:path';
import type { PaletteSettings } from '../config/palette-schema.js';
import { paletteEntry } from '../config/palette-settings.js';
import { shortPath } from '../config/paths.js';
import { withoutEmpty } from '../config/toml.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { FileChange } from '../files/changes.js';
import { expandHome } from '../files/folders.js';
import { currentChange, loadCurrent, type Applied } from '../generate/current.js';
import { mergeOptions } from '../palette/merge-options.js';
import type { Mode, PaletteOptions } from '../palette/types.js';
import { listSchemes } from '../schemes/library.js';
import { colorNamedBy } from '../schemes/load.js';
import { searchCalls, verdictOf, type Call, type Verdict } from './calls/verdict.js';
import { draftOf } from './draft-targets.js';
import { oddEncoding, placeOf, shadowedSpex, templateFolder, toolNamed } from './find-setups.js';
import { readGivenVariables, withVariables } from './given-variables.js';
import { SettingsSearch, type Inference } from './infer-settings.js';
import { keptColorChanges } from './kept-colors.js';
import { merge, type Merge } from './merge-config.js';
import { describeNextImage } from './next-image.js';
import { Prover } from './proof.js';
import { readRecord, recordChanges, sourcesOf, type MigrationRecord } from './record.js';
import { withPalette } from './target-palettes.js';
import { hooksOf, plannedTarget, prove, skippedTarget, type PlannedHook, type PlannedTarget } from './target-status.js';
import { tools, type ToolName } from './tools.js';
import { withThemeGuards } from './trial-render.js';
import type { OldSetup, Omission, OnTarget, ReadOptions } from './types.js';

export interface MigrateOptions extends Pick<ReadOptions, 'source' | 'templates'> {
  /** The old config file or folder, if it is not in its usual place. */
  config?: string;
  /** How the old tool was told to make its palette. */
  palette?: PaletteOptions;
  /** Files of variables that the old tool was given, and single values by name. */
  variableFiles?: string[];
  assignments?: Record<string, string>;
  onTarget?: OnTarget;
}

export interface MigrationPlan {
  tool: ToolName;
  /** The old config or folder. */
  from: string;
  /** The old tool's current palette. It was `given`, `recorded` by the tool, or `matched` with its outputs. */
  palette?: { source: string; mode: Mode; origin: 'given' | 'recorded' | 'matched' };
  /** How to name the palette, where none was found. */
  paletteHint?: string;
  /** What the comparison decided. */
  settled: string[];
  /** What colours a new wallpaper will give, in sentences. */
  nextImage: string[];
  targets: PlannedTarget[];
  hooks: PlannedHook[];
  carried: { palette: PaletteSettings; variables: string[]; themes: string[]; files: string[]; settings: string[] };
  notCarried: Omission[];
  /** The lines of the user's scripts and configs that use the old tool. */
  calls: Call[];
  verdict: Verdict;
  commands: OldSetup['commands'];
  warnings: Diagnostic[];
  /** For `applyChanges`. All lie in hueport's own folders. */
  changes: FileChange[];
}

/** Palette options under the config's names. Loose engine options belong to the engine in use. */
function settingsOf(options: PaletteOptions, { palette }: OldSetup): PaletteSettings {
  const engine = options.engine ?? (options.engineOptions && palette?.engine);
  return paletteEntry({ ...mergeOptions({ ...options, engine }), cache: undefined });
}

/**
 * The palettes as they will be stored. Targets that were migrated before keep what has been applied since,
 * unless the user names a source or the old tool has written them again.
 */
async function storedPalettes(
  current: Applied | undefined,
  merged: Merge,
  { palette, candidate }: Inference,
  hasSource: boolean,
  prover: Prover,
): Promise<Applied> {
  const ours = merged.targets.filter(({ isOurs }) => isOurs);
  const agreeing = ours.filter(({ isNew, outcome }) => !isNew && outcome.proof === 'identical');
  const asStored = await Promise.all(agreeing.map((one) => prove(one, merged, current, prover)));
  const isRewritten = !current || asStored.some(({ proof }) => proof === 'different');
  // A new file in a folder that is there already shares that folder's palette.
  const present = new Set(ours.filter(({ isNew }) => !isNew).map(({ placed }) => placed.name));
  const moved = ours.filter(
    ({ placed, outcome }) => !present.has(placed.name) || hasSource || (isRewritten && outcome.proof !== 'different'),
  );
  const names = new Set(moved.map(({ placed }) => placed.name));
  const others = merged.config.targets.map(({ name }) => name).filter((name) => !names.has(name));
  const theme = candidate.theme && merged.themeNames.get(candidate.theme);
  return withPalette(current, { palette, source: theme ?? candidate.source, theme }, names, others);
}

/** The flags of this run, and those of the migration before that it does not give again. */
function flagsOf(options: MigrateOptions, earlier: MigrationRecord['flags'] = {}): MigrationRecord['flags'] {
  const portable = (path: string | undefined): string | undefined => path && shortPath(resolve(expandHome(path)));
  const ifThere = (path: string | undefined): string | undefined =>
    path && existsSync(expandHome(path)) ? path : undefined;
  return withoutEmpty({
    config: portable(options.config) ?? ifThere(earlier.config),
    templates: portable(options.templates) ?? ifThere(earlier.templates),
    variableFiles: options.variableFiles?.map((path) => portable(path)!) ?? earlier.variableFiles?.filter(ifThere),
    assignments: { ...earlier.assignments, ...options.assignments },
  });
}

/** A name such as `snow` is a CSS colour first, so a scheme of that name needs its origin before it. */
function hiddenSchemes({ copies = [] }: OldSetup, tool: ToolName): OldSetup['commands'] {
  const saved = copies.filter(({ to }) => to.startsWith('schemes/')).map(({ to }) => parse(to).name);
  const installed = listSchemes().flatMap(({ origin, name }) => (origin === tool ? name : []));
  return [...new Set([...saved, ...installed])].filter(colorNamedBy).map((name) => ({
    old: `the scheme ${name}, since "hueport ${name}" is the CSS colour`,
    new: `hueport ${saved.includes(name) ? 'saved' : tool}:${name}`,
  }));
}

const carriedSettings = ({ settings = {}, group = {} }: OldSetup): string[] =>
  [
    settings.wallpaper ? 'setting the wallpaper' : [],
    settings.sequences ? 'the layout of terminal sequences' : [],
    group.shell ? 'hooks in your own shell' : [],
  ].flat();

/** Reads an old tool's setup, converts it and proves it. Nothing is written, and none of its hooks is run. */
export async function planMigration(name: string, options: MigrateOptions = {}): Promise<MigrationPlan> {
  const { source, onTarget } = options;
  const tool = toolNamed(name);
  const record = readRecord(tool);
  const flags = flagsOf(options, record?.flags);
  const from = placeOf(tool, flags.config);
  const search = searchCalls(tool);
  const given = await readGivenVariables((flags.variableFiles ?? []).map(expandHome), flags.assignments ?? {});
  const templates = templateFolder(tool, flags.templates);
  const read = await tools[tool].read(from, { source, templates, variables: given.all, calls: search.lines });
  const setup = withVariables(read, given);
  const unguarded = await draftOf(setup, from, onTarget);
  const prover = new Prover(unguarded.partials);
  try {
    const draft = await withThemeGuards(unguarded, prover);
    const paletteFlags = settingsOf(options.palette ?? {}, setup);
    const inference = await new SettingsSearch(setup, draft, prover, paletteFlags, onTarget).infer(source);
    const { isKnown, candidate, palette } = inference;
    const merged = await merge({ tool, setup, draft, inference, hasSource: source !== undefined, record });
    const current = await loadCurrent();
    const stored = isKnown ? await storedPalettes(current, merged, inference, source !== undefined, prover) : current;
    const targets: PlannedTarget[] = [];
    for (const one of merged.targets.filter(({ old }) => (old.output ?? old.script) && !old.link)) {
      const comparison = await prove(one, merged, isKnown || !one.isNew ? stored : undefined, prover);
      targets.push(plannedTarget(one, comparison, from));
    }
    targets.push(...draft.failed.map((failed) => skippedTarget(failed, from)));
    const found = candidate.isStated ? 'recorded' : 'matched';
    const notCarried = [...draft.omissions, ...setup.omissions, ...merged.omissions];
    const hasTargets = merged.targets.length > 0;
    return {
      tool,
      from,
      palette: isKnown
        ? { source: candidate.source, mode: palette.mode, origin: source === undefined ? found : 'given' }
        : undefined,
      paletteHint: isKnown ? undefined : setup.paletteHint,
      settled: inference.findings,
      nextImage: describeNextImage(merged.palette, setup),
      targets,
      hooks: hooksOf(merged.targets, setup.hooks),
      carried: {
        palette: merged.palette,
        variables: Object.keys({ ...setup.variables, ...given.all }),
        themes: [...merged.themeNames.values()],
        files: (setup.copies ?? []).map(({ to }) => to),
        settings: carriedSettings(setup),
      },
      notCarried,
      calls: search.calls,
      verdict: verdictOf(tool, search, targets, notCarried),
      commands: [...setup.commands, ...hiddenSchemes(setup, tool)],
      warnings: [...inference.warnings, ...oddEncoding(from), ...shadowedSpex(tool)],
      changes: [
        ...merged.changes,
        ...(stored && stored !== current && merged.config.targets.length > 0 ? [currentChange(stored)] : []),
        ...keptColorChanges(setup.cachedPalettes ?? [], draft.config),
        ...(setup.packageFiles ?? []),
        ...(hasTargets ? recordChanges({ tool, flags, ...sourcesOf(setup, from), ...merged.written }) : []),
      ],
    };
  } finally {
    prover.close();
  }
}
