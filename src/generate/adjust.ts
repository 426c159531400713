// `mode` and `pin`: change the current palette, and remember the change for later runs.
import { toHex } from '../color/color.js';
import { shortPath } from '../config/paths.js';
import type { Config } from '../config/types.js';
import { HueportError, UsageError, type Diagnostic } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { applyChanges } from '../files/changes.js';
import { modeOfPins, modePins } from '../palette/pins/mode-pins.js';
import { meaningOf, mergePins, readPin, readPins } from '../palette/pins/read.js';
import { otherMode } from '../palette/stated.js';
import type { Mode, Palette, Pins } from '../palette/types.js';
import { own } from '../util/lookup.js';
import { inMode, mapApplied, restorePalette, varyPalette } from './choose-palette.js';
import { loadCurrent, type Applied } from './current.js';
import { repeatRun, whenFree, type Adjustment } from './index.js';
import type { GenerateOptions, GenerateResult } from './options.js';
import {
  loadPreferences,
  preferencesChange,
  preferredMode,
  type ModePreference,
  type Preferences,
} from './preferences.js';

export type ModeRequest = ModePreference | 'toggle';

const remembering = (preferences: Preferences, label: string, options: GenerateOptions): GenerateOptions => ({
  label,
  ...options,
  files: [...(options.files ?? []), preferencesChange(preferences)],
});

/** The config's `[palette]`, then the settings of the applied theme, which override it. */
const settingsFor = ({ palette, themes }: Config, { theme }: Applied): Config['palette'][] => [
  palette,
  (theme !== undefined && themes.get(theme)?.palette) || {},
];

async function modeFor(wanted: ModePreference | undefined): Promise<Mode | undefined> {
  const { mode, warnings } = await preferredMode(wanted);
  if (warnings[0]) throw new HueportError({ ...warnings[0], severity: 'error' });
  return mode;
}

/** A background that is pinned for both modes decides the colours, whatever the mode is called. */
function pinnedBackgroundWarning({ mode, options }: Palette): Diagnostic[] {
  const pin = readPins(options.pins).find((one) => !one.mode && meaningOf(one.name) === 'background');
  if (!pin || modeOfPins(modePins([pin], mode, true), true) === mode) return [];
  const color = toHex(pin.color);
  return [
    {
      code: 'pinned-background',
      severity: 'warning',
      message: `The colours stay ${otherMode(mode)}, because ${pin.name} is pinned to ${color} for both modes.`,
      hint: `Pin it for one: hueport pin --clear ${pin.name} && hueport pin '${otherMode(mode)}.${pin.name}=${color}'`,
    },
  ];
}

/** Without a mode, the config's is taken. */
const toMode = (mode: Mode | undefined): Adjustment => ({
  given: (last) => ({ ...last, theme: undefined }),
  async palette(last, config, report) {
    const applied = await inMode(last, mode ?? settingsFor(config, last).findLast(({ theme }) => theme)?.theme);
    report(pinnedBackgroundWarning(applied.palette));
    return applied;
  },
});

/**
 * Applies the current source in a mode, which later sources keep. Without one, the config decides again.
 * Returns `undefined` if there is no current source, in which case the mode is only remembered.
 */
export function setMode(
  request: ModeRequest | undefined,
  options: GenerateOptions = {},
): Promise<GenerateResult | undefined> {
  return whenFree(options, async () => {
    const [preferences, current] = [loadPreferences(), await loadCurrent()];
    const shown = current?.palette.mode ?? (preferences.mode === 'light' ? 'light' : 'dark');
    const wanted = request === 'toggle' ? otherMode(shown) : request;
    const mode = await modeFor(wanted);
    const { label, files } = remembering({ ...preferences, mode: wanted }, `mode ${wanted ?? '--clear'}`, options);
    if (current) return repeatRun({ ...options, label, files }, toMode(mode));
    if (!options.dryRun) await applyChanges(label!, files!);
    return undefined;
  });
}

/** Brings the palette in line with the desktop, if `system` is the chosen mode. Returns `undefined` if it already is. */
export function followSystemMode(options: GenerateOptions = {}): Promise<GenerateResult | undefined> {
  return whenFree(options, async () => {
    if (loadPreferences().mode !== 'system') return undefined;
    // A hook of the last run may be what changed the desktop.
    const [{ mode }, current] = await Promise.all([preferredMode('system'), loadCurrent()]);
    if (!mode || !current || mode === current.palette.mode) return undefined;
    return repeatRun({ label: 'mode system', ...options }, toMode(mode));
  });
}

/** The current source, and the pins that are remembered for it. */
export async function listPins(): Promise<{ source: string; pins: Pins }> {
  const { source } = await restorePalette();
  return { source, pins: own(loadPreferences().pins, source) ?? {} };
}

/** `change` turns the pins that are remembered for the current source into those to remember. */
async function changePins(
  label: string,
  change: (pins: Pins) => Pins,
  options: GenerateOptions,
): Promise<GenerateResult> {
  const work = async (): Promise<GenerateResult> => {
    const { source, pins: old } = await listPins();
    const pins = change(old);
    const preferences = loadPreferences();
    const all = Object.entries({ ...preferences.pins, [source]: pins }).filter(
      ([, some]) => Object.keys(some).length > 0,
    );
    const withPins = (one: Applied, config: Config): Promise<Palette> => {
      const { palette } = one;
      const others = Object.entries(palette.options.pins ?? {}).filter(([name]) => !Object.hasOwn(old, name));
      const configured = settingsFor(config, one).map((settings) => settings.pins ?? {});
      const unpinned = { ...palette, options: { ...palette.options, pins: undefined } };
      const merged = mergePins([...configured, Object.fromEntries(others), pins]);
      return varyPalette(unpinned, { pins: merged });
    };
    const saved = { ...preferences, pins: Object.fromEntries(all) };
    return repeatRun(remembering(saved, `${label} for ${shortPath(source)}`, options), {
      // An earlier `--set` of the same name would hide the pin.
      given: (last) => ({ ...last, assignments: withoutNames(last.assignments ?? {}, Object.keys(pins)) }),
      palette: (last, config) => mapApplied(last, (one) => withPins(one, config)),
    });
  };
  return (await whenFree(options, work))!;
}

const withoutNames = (table: Record<string, string>, names: readonly string[]): Record<string, string> =>
  Object.fromEntries(Object.entries(table).filter(([name]) => !names.includes(name)));

/** A pin's name in its usual spelling. Throws for one that cannot be pinned. */
function usualName(name: string, value = 'black'): string {
  const pin = readPin(name, value);
  return pin.mode ? `${pin.mode}.${pin.name}` : pin.name;
}

/** Fixes colours of the current palette, now and whenever its source is applied again. */
export async function pin(pins: Pins, options: GenerateOptions = {}): Promise<GenerateResult> {
  const wanted = Object.fromEntries(Object.entries(pins).map(([name, value]) => [usualName(name, value), value]));
  return changePins(`pin ${Object.keys(wanted).join(' ')}`, (old) => mergePins([old, wanted]), options);
}

/** Forgets some of the pins of the current source, or without names all of them. */
export async function unpin(names: readonly string[] = [], options: GenerateOptions = {}): Promise<GenerateResult> {
  const unwanted = names.map((name) => usualName(name));
  const forget = (old: Pins): Pins => {
    const unknown = unwanted.find((name) => !Object.hasOwn(old, name));
    if (unknown === undefined) return unwanted.length > 0 ? withoutNames(old, unwanted) : {};
    throw new UsageError(
      `"${unknown}" is not pinned.`,
      didYouMean(unknown, Object.keys(old)) ?? 'See the pins with "hueport pin".',
    );
  };
  return changePins('pin --clear', forget, options);
}
