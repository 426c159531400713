import { dirname } from 'node:path';
import * as Args from '@oclif/core/args';
import { loadConfig } from '../config/load.js';
import type { Config } from '../config/types.js';
import { isFolder } from '../files/walk.js';
import { choosePalette } from '../generate/choose-palette.js';
import { loadCurrent } from '../generate/current.js';
import { generate } from '../generate/index.js';
import { preferredMode, usablePreferences } from '../generate/preferences.js';
import { mergeOptions } from '../palette/merge-options.js';
import type { Palette, PaletteOptions } from '../palette/types.js';
import { candidatesFor, imageCandidates, schemeCandidates, type Candidate } from '../schemes/candidates.js';
import { listSchemes } from '../schemes/library.js';
import { pick } from './pick/prompt.js';
import { defineCommand, INTERRUPTED } from './shared/command.js';
import { finishRun } from './shared/generate-view.js';
import { report, say } from './shared/output.js';
import { paletteFlags, paletteOptions } from './shared/palette-flags.js';
import { dryRunFlag, runFlags, runOptions } from './shared/run-flags.js';
import { shownPath } from './shared/run-view.js';
import { requireTerminal } from './shared/streams.js';

/** The wallpapers beside the current one, the config's themes, and every scheme. */
function everything(config: Config, wallpaper: string | undefined): Candidate[] {
  const folder = wallpaper && dirname(wallpaper);
  return [
    ...(folder && isFolder(folder) ? imageCandidates(folder) : []),
    ...[...config.themes.keys()].map((name) => ({ label: name, source: name, origin: 'config' })),
    ...schemeCandidates(listSchemes()),
  ];
}

export default defineCommand({
  description:
    'Shows wallpapers and schemes with their colours. Type to filter; Tab changes the mode, the left and right ' +
    'arrows the preset, and Ctrl+S the seed. Enter applies the choice, and Escape changes nothing.',
  examples: ['hueport pick', 'hueport pick ~/Pictures/wallpapers', "hueport pick 'gruvbox*'"],
  args: {
    from: Args.string({
      description: "A folder, or a glob of files or scheme names. Default: the current image's folder and all schemes.",
    }),
  },
  // The shell expands a glob that has no quotes.
  variadic: true,
  flags: { ...dryRunFlag, ...runFlags, ...paletteFlags },

  async run({ argv, flags }) {
    requireTerminal('In a script, list the names with "hueport schemes --names", and apply one with "hueport SOURCE".');
    const config = await loadConfig(flags.config);
    // A damaged record is replaced by whatever is picked.
    const last = await loadCurrent().catch(() => undefined);
    const candidates =
      argv.length > 0 ? argv.flatMap(candidatesFor) : everything(config, last?.palette.facts.wallpaper);
    const given = paletteOptions(flags);
    const { mode: wanted, pins } = usablePreferences(report);
    const { mode } = await preferredMode(wanted);
    // Looking through a thousand images should not fill the cache.
    const load = async (source: string, changed: PaletteOptions): Promise<Palette> =>
      (await choosePalette(config, source, mergeOptions(given, changed, { cache: false }), { mode, pins })).palette;

    const choice = await pick({ candidates, current: last?.source, load });
    if (choice === 'interrupted') return INTERRUPTED;
    if (choice === 'cancelled') return flags.quiet ? 0 : say('Nothing was changed.');
    if (!flags.quiet) say(`Source: ${shownPath(choice.source)}`);
    const options = { ...runOptions(flags), isFromLaunch: false, palette: mergeOptions(given, choice.options) };
    return finishRun(await generate(choice.source, options), flags);
  },
});
