// An old setup as a config of its own, with every reading of its templates, for the proof to choose from.
import { identityOf, parseTarget } from '../config/add-targets.js';
import { ownConfigPath } from '../config/paths.js';
import { listOf } from '../config/resolve.js';
import type { Config, Target } from '../config/types.js';
import { diagnosticsOf, HueportError, type Diagnostic } from '../diagnostics/diagnostic.js';
import { isFile } from '../files/walk.js';
import { asReason } from './proof.js';
import { configFrom, entryOf, withUniqueNames } from './target-entry.js';
import { Templates, type Reading } from './templates.js';
import { withSoundHooks } from './trial-render.js';
import type { OldSetup, OldTarget, Omission, OnTarget } from './types.js';

export interface DraftTarget {
  old: OldTarget;
  /** None for a target without a template, or whose template the old tool downloads. */
  readings: Reading[];
  target: Target;
}

/** A target whose template is missing or beyond conversion. */
export interface FailedTarget {
  old: OldTarget;
  reason: string;
  diagnostics: Diagnostic[];
}

export interface Draft {
  config: Config;
  targets: DraftTarget[];
  failed: FailedTarget[];
  /** Included templates by name. */
  partials: Map<string, Buffer>;
  omissions: Omission[];
}

function failure(old: OldTarget, error: unknown): FailedTarget {
  const diagnostics = diagnosticsOf(error);
  const missing = diagnostics.find(({ code, file }) => code === 'cannot-read' && !isFile(file!));
  if (missing) return { old, reason: 'its template is missing', diagnostics: [] };
  return {
    old,
    reason: asReason(diagnostics[0]!),
    diagnostics: diagnostics.filter(({ file }) => file !== ownConfigPath()),
  };
}

/** Settings that hueport's config would refuse are faults of the old one. */
async function settingsOf({ palette = {}, themes = new Map() }: OldSetup, place: string): Promise<Config> {
  try {
    return await configFrom({ palette, themes: Object.fromEntries(themes) }, ownConfigPath());
  } catch (error) {
    throw new HueportError(
      diagnosticsOf(error).map(({ code, severity, message, hint }) => ({ code, severity, message, hint, file: place })),
    );
  }
}

export async function draftOf(setup: OldSetup, place: string, onTarget?: OnTarget): Promise<Draft> {
  const config = await settingsOf(setup, place);
  const templates = new Templates();
  const targets = new Map<string, DraftTarget>();
  const order: DraftTarget[] = [];
  const failed: FailedTarget[] = [];
  const omissions: Omission[] = [];
  let done = 0;
  for (let old of withUniqueNames(setup.targets)) {
    onTarget?.(done++, setup.targets.length);
    if (old.refused) {
      omissions.push({ setting: old.name, reason: old.refused });
      continue;
    }
    try {
      const readings = old.template?.downloaded ? [] : templates.readings(old);
      const variables = old.isBorrowed ? {} : { ...setup.variables, ...old.variables };
      const further = { variables, variable_files: setup.group?.variable_files };
      const resolve = (one: OldTarget): Promise<Target> =>
        parseTarget(entryOf(one, readings[0], further), ownConfigPath());
      old = await withSoundHooks(old, await resolve(old), config, omissions);
      if (!old.output && !old.script && listOf(old.before).length + listOf(old.after).length === 0) continue;
      const target = await resolve(old);
      let twin = targets.get(identityOf(target));
      if (twin?.old.output && setup.group?.in_turn && listOf(twin.old.after).length > 0) {
        twin.old = { ...twin.old, isScratch: true, in_turn: true };
        [old, twin] = [{ ...old, in_turn: true }, undefined];
      }
      // Of two entries for one place the later wins, but pywal's files are written before wpgtk's own.
      const [kept, lost] = twin && old.isBorrowed ? [twin, old] : [{ old, readings, target }, twin?.old];
      if (lost?.output) {
        omissions.push({
          setting: `the template of ${lost.name}`,
          reason: `${kept.old.name} writes the same place after it`,
        });
        kept.old = {
          ...kept.old,
          before: [...listOf(lost.before), ...listOf(kept.old.before)],
          after: [...listOf(lost.after), ...listOf(kept.old.after)],
        };
      }
      if (!twin) order.push(kept);
      else order[order.indexOf(twin)] = kept;
      targets.set(identityOf(target), kept);
    } catch (error) {
      failed.push(failure(old, error));
    }
  }
  const readings = order.flatMap((target) => target.readings);
  const partials = templates.included(readings, setup.partials ?? []);
  return { config, targets: order, failed, partials, omissions };
}
