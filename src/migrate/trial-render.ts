// The proof covers one palette and no hook. These checks look ahead to the next run, with a palette of no theme.
import { parseHex } from '../color/color.js';
import { listOf } from '../config/resolve.js';
import type { HookEntry } from '../config/schema.js';
import type { Config, Hook, Target } from '../config/types.js';
import { attempt } from '../diagnostics/diagnostic.js';
import { hookJob } from '../generate/hooks/hook-job.js';
import { TargetRenderer } from '../generate/target-renderer.js';
import type { Palette } from '../palette/types.js';
import { paletteOf } from '../schemes/saved.js';
import type { Draft } from './draft-targets.js';
import type { Prover } from './proof.js';
import type { OldTarget, Omission } from './types.js';

/** Stands for any palette. */
export const ANY_COLOR = '#6750a4';

/** Every theme has its name as a variable, and no image or colour has. */
export const ONLY_FOR_THEMES = 'defined(name)';

const anyPalette = ({ palette }: Config): Palette =>
  paletteOf({ format: 'color', seed: parseHex(ANY_COLOR), facts: { wallpaper: '/wallpaper.png' } }, palette);

/** A hook whose tags cannot be filled would stop every run, so it is left out. Its command is built, never started. */
export async function withSoundHooks(
  old: OldTarget,
  target: Target,
  config: Config,
  omissions: Omission[],
): Promise<OldTarget> {
  if (![...target.before, ...target.after].some(({ text }) => text.includes('{{'))) return old;
  const renderer = await TargetRenderer.of({ config, palette: anyPalette(config) }, target);
  const isSound = (hook: Hook): boolean => {
    const warnings = renderer.diagnostics.length;
    if (attempt(() => hookJob(hook, renderer, target)) && renderer.diagnostics.length === warnings) return true;
    const reason = 'a tag in it has no value, or is in a place where the shell could run its value as code';
    omissions.push({ setting: `the hook ${hook.text}`, reason, stopsUninstall: true });
    return false;
  };
  const sound = (when: 'before' | 'after'): HookEntry[] =>
    listOf(old[when]).filter((_, index) => isSound(target[when][index]!));
  return { ...old, before: sound('before'), after: sound('after') };
}

/** A template that needs a theme's own names would spoil its file for any other source, so it is skipped then. */
export async function withThemeGuards(draft: Draft, prover: Prover): Promise<Draft> {
  const { config } = draft;
  if (config.themes.size === 0) return draft;
  const palette = anyPalette(config);
  const guarded = draft.targets.map(async (one) => {
    const [reading] = one.readings;
    if (!reading) return one;
    const { diagnostics } = await prover.compare(one.target, { config, palette, pending: reading.files });
    const forWallpapers = /\{\{-? ?wallpaper\b/.test(reading.text) ? 'defined(wallpaper)' : undefined;
    const when = one.old.when ?? (diagnostics.length > 0 ? ONLY_FOR_THEMES : forWallpapers);
    return { ...one, old: { ...one.old, when } };
  });
  return { ...draft, targets: await Promise.all(guarded) };
}
