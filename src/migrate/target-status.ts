// What the plan says of each target and hook.
import type { HexCase } from '../color/color.js';
import { listOf } from '../config/resolve.js';
import type { HookEntry } from '../config/schema.js';
import type { DialectName } from '../convert/readers/index.js';
import { isFile } from '../files/walk.js';
import { appliedTo, type Applied } from '../generate/current.js';
import type { FailedTarget } from './draft-targets.js';
import type { Merge, MergedTarget } from './merge-config.js';
import { unverified, type Comparison, type Prover } from './proof.js';
import type { OldTarget } from './types.js';

export interface PlannedTarget extends Pick<Comparison, 'proof' | 'reason' | 'texts' | 'diagnostics'> {
  name: string;
  /** The config's target for the whole folder, if this is one file of it. */
  folder?: string;
  /** The old template, or the old config where it has none. */
  source: string;
  /** The converted template, unless its text stands in the config. */
  template?: string;
  /** Absent for a script. */
  output?: string;
  kind: 'file' | 'block' | 'replace' | 'script';
  /** `add-disabled` goes into the config switched off; `present` is there already; `skip` is not carried. */
  action: 'add' | 'add-disabled' | 'present' | 'skip';
  /** Its template came with the old tool. */
  isBuiltIn?: boolean;
  /** The old tool writes this file, and hueport will not. */
  isLost?: boolean;
  dialect?: DialectName;
  hexCase?: HexCase;
  remarks: string[];
}

export interface PlannedHook {
  /** The target that it belongs to, if any. */
  target?: string;
  when: 'before' | 'after';
  command: string;
  enabled: boolean;
}

function kindOf({ script, start, replace }: OldTarget): PlannedTarget['kind'] {
  if (script) return 'script';
  if (start) return 'block';
  return replace ? 'replace' : 'file';
}

const describe = (
  old: OldTarget,
  from: string,
): Pick<PlannedTarget, 'name' | 'source' | 'output' | 'kind' | 'isBuiltIn'> => ({
  name: old.name,
  source: old.template?.path ?? from,
  output: old.output,
  kind: kindOf(old),
  isBuiltIn: old.isBuiltIn,
});

export const skippedTarget = ({ old, reason, diagnostics }: FailedTarget, from: string): PlannedTarget => ({
  ...describe(old, from),
  ...unverified(reason, diagnostics),
  action: 'skip',
  isLost: diagnostics.length > 0 && old.enabled !== false && isFile(old.output ?? ''),
  remarks: [],
});

export function hooksOf(targets: readonly MergedTarget[], global: HookEntry[] = []): PlannedHook[] {
  const commandOf = (hook: HookEntry): string => (typeof hook === 'string' ? hook : hook.run);
  const own = targets
    .filter(({ old, isOurs }) => isOurs || !old.output)
    .flatMap(({ old, placed }) =>
      (['before', 'after'] as const).flatMap((when) =>
        listOf(old[when]).map((hook) => ({
          target: old.name,
          when,
          command: commandOf(hook),
          enabled: placed.enabled,
        })),
      ),
    );
  return [...own, ...global.map((hook) => ({ when: 'after' as const, command: commandOf(hook), enabled: true }))];
}

/** The proof is of the config, templates and palette that will be on disk, whatever the search found on its way. */
export async function prove(
  one: MergedTarget,
  merged: Merge,
  stored: Applied | undefined,
  prover: Prover,
): Promise<Comparison> {
  const { old, offReason, outcome, placed: target } = one;
  if (offReason)
    return { ...(stored && outcome.texts ? outcome : unverified(offReason, outcome.diagnostics)), reason: offReason };
  if (!target.enabled) return unverified('it is switched off');
  if (old.isScratch) return unverified('a later template writes over this file');
  if (old.script) return unverified('it is a program, and migrate runs none');
  if (!stored) return unverified('the current palette is not known');
  const { palette, theme } = appliedTo(stored, target.name);
  const pending = new Map(merged.changes.map(({ path, content }) => [path, content]));
  const uncached = { ...palette, options: { ...palette.options, cache: false } };
  const comparison = await prover.compare(target, { config: merged.config, palette: uncached, theme, pending });
  return old.unprovable && comparison.proof === 'identical' ? unverified(old.unprovable) : comparison;
}

export function plannedTarget(one: MergedTarget, comparison: Comparison, from: string): PlannedTarget {
  const { old, isNew, isOurs, offReason, outcome, folder } = one;
  const { name } = folder ? old : one.placed;
  const { proof, reason, texts, diagnostics } = comparison;
  const added = offReason || old.enabled === false ? 'add-disabled' : 'add';
  return {
    ...describe(old, from),
    name,
    folder: folder && one.placed.name,
    action: isNew ? added : 'present',
    isLost: offReason !== undefined && old.enabled !== false && isFile(old.output ?? ''),
    proof,
    reason,
    texts,
    template: one.placed.templates?.dark.at(-1),
    dialect: outcome.reading?.dialect,
    hexCase: outcome.reading?.hexCase,
    remarks: [
      old.remark ?? [],
      !isOurs ? `your config's target ${name} already writes this, so ${old.name} and its hooks are not added` : [],
    ].flat(),
    diagnostics: [...(isNew ? (outcome.reading?.diagnostics ?? []) : []), ...diagnostics],
  };
}
