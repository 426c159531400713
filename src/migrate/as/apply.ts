// One run of `generate` on an old tool's behalf.
import { hookDefaults } from '../../config/resolve.js';
import type { Config, Hook, Target } from '../../config/types.js';
import { diagnosticsOf, HueportError, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { printable } from '../../diagnostics/frame.js';
import { applyChanges, type Edit } from '../../files/changes.js';
import { prepare } from '../../files/history/prepare.js';
import type { Applied } from '../../generate/current.js';
import {
  generate,
  whenFree,
  type GenerateEvent,
  type GenerateOptions,
  type GenerateResult,
} from '../../generate/index.js';
import { planRun, selectTargets } from '../../generate/plan.js';
import { notWritten, type LiveSetup } from './live-setup.js';
import type { Host } from './types.js';

export interface ApplyOptions extends Omit<GenerateOptions, 'onEvent' | 'config'> {
  /** Changes a target for this run, or leaves it out. */
  adjust?(target: Target): Target | undefined;
  /** Hooks to run after all others. */
  after?: Hook[];
  /** A target that fails is a warning, and the others are written. */
  keepGoing?: boolean;
}

/** A hook that the command line names, such as the script of `wal -o`. */
export const backgroundHook = (text: string, { timeout }: Config): Hook => ({
  text,
  ...hookDefaults([], timeout),
  background: true,
});

/** The old tool would have overwritten these files too, and lets the last of two targets for one file win. */
const isNews = ({ code }: Diagnostic): boolean => code !== 'shared-output' && code !== 'original-kept';

/** Changes files outside a run, as one step of `undo`. */
export async function saveFiles(label: string, edits: readonly Edit[], host: Host): Promise<void> {
  if (edits.length > 0) host.report((await applyChanges(label, edits)).diagnostics.filter(isNews));
}

/**
 * Runs `action` after the runs that started earlier, so that the last request wins however long its colours take.
 * With a `kind`, it gives way to a newer request of that kind.
 */
export const inTurn = <Result>(
  host: Host,
  kind: string | undefined,
  action: () => Promise<Result>,
): Promise<Result | undefined> => whenFree({ isFromLaunch: true, onEvent: host.onEvent }, action, { kind });

/** What a verbose run says. */
export const stepsText = ({ written, commands }: GenerateResult): string =>
  [...written.map((path) => `Wrote ${path}`), ...commands.map((command) => `Ran ${command}`)]
    .map((step) => `${printable(step)}\n`)
    .join('');

/** The targets that can be written, and a warning for each of the others. */
async function sortOut(config: Config, applied: Applied, options: GenerateOptions): Promise<[Target[], Diagnostic[]]> {
  const [working, warnings]: [Target[], Diagnostic[]] = [[], []];
  for (const target of selectTargets(config, options)) {
    try {
      prepare((await planRun(config, applied, [target], options)).files);
      working.push(target);
    } catch (error) {
      warnings.push(notWritten(target.outputs[0] ?? target.name, diagnosticsOf(error)));
    }
  }
  return [working, warnings];
}

/** Writes the setup's targets and `options.files` as one step of `undo`, and runs the hooks. `lost` counts the targets that failed. */
export async function applySetup(
  { tool, config: whole, lost, placed }: LiveSetup,
  applied: Applied,
  host: Host,
  { adjust = (target) => target, after = [], keepGoing, ...given }: ApplyOptions,
): Promise<GenerateResult & { lost: number }> {
  const config = {
    ...whole,
    warnings: [],
    targets: whole.targets.flatMap((target) => adjust(target) ?? []),
    after: [...whole.after, ...after],
  };
  let [hasStarted, dropped] = [false, 0];
  const onEvent = (event: GenerateEvent): void => {
    hasStarted ||= event.kind !== 'diagnostics';
    if (event.kind !== 'diagnostics') return host.onEvent(event);
    host.onEvent({ ...event, diagnostics: event.diagnostics.filter(isNews).map(placed) });
  };
  const options: GenerateOptions = {
    sendSequences: false,
    wallpaper: false,
    scope: tool,
    isFromLaunch: true,
    ...given,
    onEvent,
  };
  const attempt = async (): Promise<GenerateResult> => {
    try {
      return await generate(applied, { ...options, config });
    } catch (error) {
      if (!keepGoing || hasStarted || !(error instanceof HueportError)) throw error;
      const [targets, warnings] = await sortOut(config, applied, options);
      if (warnings.length === 0) throw error;
      dropped = warnings.length;
      host.report(warnings.map(placed));
      return generate(applied, { ...options, config: { ...config, targets } });
    }
  };
  const result = await attempt().catch((error: unknown) => {
    throw new HueportError(diagnosticsOf(error).map(placed));
  });
  return { ...result, lost: lost + dropped };
}
