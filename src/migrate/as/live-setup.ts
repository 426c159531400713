// The config that `hueport as` runs: hueport's own after a migration, else the old tool's, converted on the spot.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { loadConfig } from '../../config/load.js';
import type { PaletteSettings } from '../../config/palette-schema.js';
import { ownConfigPath, shortPath } from '../../config/paths.js';
import { withoutEmpty } from '../../config/toml.js';
import type { Config, PaletteChoices, Target } from '../../config/types.js';
import { asWarning, diagnosticsOf, HueportError, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { usablePreferences } from '../../generate/preferences.js';
import { mergeOptions } from '../../palette/merge-options.js';
import { own } from '../../util/lookup.js';
import { groupsOf, isOldGroup } from '../groups.js';
import { changeWarnings, readRecord } from '../record.js';
import type { ToolName } from '../tools.js';
import type { OldSetup, OldTarget, OldTool, Omission, ReadOptions } from '../types.js';
import type { Host } from './types.js';

export interface LiveSetup {
  tool: ToolName;
  /** Its palette settings are those of this tool's targets. */
  config: Config;
  /** The old setup, unless the run uses a migrated one. */
  old?: OldSetup;
  /** How many of its templates are missing or cannot be converted. Each has had a warning. */
  lost: number;
  /** Moves a diagnostic from a converted file to the old file that the user knows. */
  placed(diagnostic: Diagnostic): Diagnostic;
}

export interface SetupRequest extends ReadOptions {
  tool: ToolName;
  load(): Promise<OldTool>;
  /** The old config that the command line names. It is read even after a migration. */
  place?: string;
  /** Only the settings are wanted, so no template is converted. */
  withoutTargets?: boolean;
}

/** Stands in for a tool that runs without a config. */
export const emptySetup = (palette: PaletteSettings): OldTool => ({
  place: () => '',
  read: async () => ({ targets: [], palette, current: [], paletteHint: '', omissions: [], commands: [] }),
});

export const notWritten = (what: string, faults: readonly Diagnostic[]): Diagnostic => ({
  ...asWarning(faults[0]!),
  message: `${shortPath(what)} is not written. ${faults[0]!.message}`,
});

async function migratedSetup(tool: ToolName): Promise<LiveSetup | undefined> {
  if (!existsSync(ownConfigPath())) return undefined;
  const config = await loadConfig();
  const [main, ...borrowed] = groupsOf[tool];
  if (!config.targets.some(({ group }) => group === main) && !config.groups.has(main)) return undefined;
  const shared = config.groups.get(main)?.palette ?? {};
  // The group's palette settings become the run's, so that the command line can overrule them.
  const withOwnPalette = (target: Target): Target => {
    const kept = Object.entries(target.palette).filter(
      ([key, value]) => JSON.stringify(value) !== JSON.stringify(shared[key as keyof typeof shared]),
    );
    return { ...target, palette: Object.fromEntries(kept) };
  };
  const targets = config.targets.flatMap((target) => {
    if (target.group === main) return withOwnPalette(target);
    if (borrowed.includes(target.group!)) return { ...target, palette: {} };
    return isOldGroup(target.group) ? [] : target;
  });
  return {
    tool,
    config: { ...config, palette: { ...config.palette, ...shared }, targets },
    lost: 0,
    placed: (one) => one,
  };
}

async function convertedSetup(
  { tool, load, place, withoutTargets, ...options }: SetupRequest,
  host: Host,
): Promise<LiveSetup> {
  const [oldTool, { convertedTemplates }, { configFrom, entryOf, withUniqueNames }] = await Promise.all([
    load(),
    import('./converted-templates.js'),
    import('../target-entry.js'),
  ]);
  const from = place ?? oldTool.place();
  const old = await oldTool.read(from, { ...options, isLive: true });
  const all = withoutTargets ? [] : withUniqueNames(old.targets);
  const wanted = all.filter(({ refused, enabled }) => !refused && enabled !== false);
  const leftOut = ({ setting, reason }: Omission): Diagnostic => ({
    code: 'not-carried',
    severity: 'warning',
    file: from,
    message: `${setting} is left out: ${reason}.`,
  });
  if (!withoutTargets) host.report(old.omissions.map(leftOut));
  const { folder, targets: converted } =
    wanted.length > 0 ? await convertedTemplates(wanted, old.partials) : { folder: dirname(from), targets: [] };
  const entryFor = (target: OldTarget, index: number): ReturnType<typeof entryOf> | [] => {
    const { facts, faults } = converted[index]!;
    if (faults.length > 0) host.report([notWritten(target.output ?? target.name, faults)]);
    const variables = target.isBorrowed ? target.variables : { ...old.variables, ...target.variables };
    return faults.length > 0 ? [] : entryOf(target, facts, { variables });
  };
  // Of two templates for one file the later wins, and pywal's come before those of the tool that borrows them.
  const order = [...wanted.keys()].sort(
    (a, b) => Number(isBorrowedFile(wanted[b]!)) - Number(isBorrowedFile(wanted[a]!)),
  );
  const path = join(folder, 'config.toml');
  const origins = new Map(
    wanted.map(({ template }) => [join(folder, 'templates', template?.name ?? ''), template?.path]),
  );
  const placed = (diagnostic: Diagnostic): Diagnostic => {
    const { code, severity, message, hint, file = '' } = diagnostic;
    if (file === path) return { code, severity, message, hint, file: from };
    return origins.has(file) ? { code, severity, message, hint, file: origins.get(file) } : diagnostic;
  };
  const file = withoutEmpty({
    ...old.settings,
    write: 'in-place' as const,
    palette: withoutEmpty(old.palette ?? {}),
    groups: { [groupsOf[tool][0]]: old.group ?? {} },
    hooks: withoutEmpty({ after: old.hooks }),
    target: order.flatMap((index) => entryFor(wanted[index]!, index)),
  });
  try {
    return {
      tool,
      config: await configFrom(file, path),
      old,
      lost: converted.filter(({ faults }) => faults.length > 0).length,
      placed,
    };
  } catch (error) {
    throw new HueportError(diagnosticsOf(error).map(placed));
  }
}

const isBorrowedFile = ({ isBorrowed, output }: OldTarget): boolean => isBorrowed === true && output !== undefined;

/** A change to the setup of a tool that borrows this one's targets, as wpgtk does pywal's, counts too. */
function staleWarnings(tool: ToolName): Diagnostic[] {
  const users = Object.entries(groupsOf).filter(([, groups]) => groups.includes(groupsOf[tool][0]));
  return changeWarnings(readRecord(tool) ?? users.map(([name]) => readRecord(name)).find(Boolean));
}

export async function openSetup(request: SetupRequest, host: Host): Promise<LiveSetup> {
  const migrated = request.place === undefined ? await migratedSetup(request.tool) : undefined;
  if (migrated) host.report([...migrated.config.warnings, ...staleWarnings(request.tool)]);
  return migrated ?? convertedSetup(request, host);
}

/** The setup's palette settings, with the colours that "hueport pin" has set for a source of one of these names. */
export function choicesFor({ config }: LiveSetup, host: Host, ...names: string[]): PaletteChoices {
  const saved = usablePreferences(host.report).pins;
  const pins = names.map((name) => own(saved, name)).find(Boolean);
  return pins ? mergeOptions(config.palette, { pins }) : config.palette;
}

/** The user has switched a migrated setup to hueport's own colours. */
export const usesOwnColors = ({ old, config }: LiveSetup): boolean => !old && config.palette.engine === 'spex';
