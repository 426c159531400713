import { existsSync } from 'node:fs';
import * as Args from '@oclif/core/args';
import * as Flags from '@oclif/core/flags';
import { shortPath } from '../config/paths.js';
import type { Config } from '../config/types.js';
import { UsageError } from '../diagnostics/diagnostic.js';
import { printable } from '../diagnostics/frame.js';
import { variablesFromFiles } from '../generate/assignments.js';
import type { Applied } from '../generate/current.js';
import { exportFiles, type ExportFormat } from '../generate/given.js';
import { generate, restore, stepThrough, type GenerateOptions, type GenerateResult } from '../generate/index.js';
import { selectTargets } from '../generate/plan.js';
import { defineCommand, repeatable } from './shared/command.js';
import { finishRun } from './shared/generate-view.js';
import { print, say } from './shared/output.js';
import { readPairs } from './shared/pairs.js';
import { debugFlags, debugLines } from './shared/palette-debug.js';
import { paletteFlags, paletteOptions } from './shared/palette-flags.js';
import { paletteLines } from './shared/palette-view.js';
import { dryRunFlag, runFlags, runOptions } from './shared/run-flags.js';
import { shownPath } from './shared/run-view.js';
import { templateFlags } from './shared/template-flags.js';

/** The call that a command line asks for. */
function chooseRun(
  source: string | undefined,
  flags: { restore: boolean; next: boolean; previous: boolean },
): (options: GenerateOptions) => Promise<GenerateResult> {
  if (flags.next || flags.previous) return (options) => stepThrough(source, flags.next ? 1 : -1, options);
  if (source !== undefined && flags.restore)
    throw new UsageError('--restore takes no SOURCE.', 'Give one or the other.');
  if (source !== undefined) return (options) => generate(source, options);
  if (flags.restore) return restore;
  throw new UsageError('Name a SOURCE: an image, a colour or a scheme.', 'Or apply the last one again with --restore.');
}

/** How each tag of the targets resolves, as Spex shows it. */
async function printTags(config: Config, applied: Applied, options: GenerateOptions): Promise<void> {
  const { traceTags } = await import('../generate/trace-tags.js');
  for (const target of selectTargets(config, options)) {
    const tags = await traceTags(target, { ...options, ...applied, config });
    if (tags.length > 0)
      print(
        [`\nTags of ${target.name}`, ...tags.map(([tag, value]) => `${tag} -> ${value}`)].map(printable).join('\n'),
      );
  }
}

export default defineCommand({
  description:
    'Renders every target first, then writes all of them or none, then runs the hooks. "hueport undo" puts the ' +
    'files back. The word "generate" may be left out.',
  examples: [
    'hueport ~/Pictures/lake.jpg',
    'hueport generate ~/Pictures/wallpapers --theme light --except waybar',
    'hueport ~/Pictures/wallpapers --next',
    'hueport generate nord --dry-run',
    'hueport generate --restore',
  ],
  args: {
    source: Args.string({
      description: 'An image, a folder to pick one from, a colour, a scheme file, or the name of a scheme or theme.',
    }),
  },
  flags: {
    restore: Flags.boolean({ char: 'R', summary: 'Repeat the last run, in place of a SOURCE.' }),
    next: Flags.boolean({
      summary: "Take the next image of the folder. Default folder: the current image's.",
      exclusive: ['previous', 'restore'],
    }),
    previous: Flags.boolean({ summary: 'Take the image before the current one.', exclusive: ['restore'] }),
    only: Flags.string({
      ...repeatable,
      helpValue: 'NAME',
      summary: 'Only these targets or groups. Repeat it, or use commas.',
    }),
    except: Flags.string({ ...repeatable, helpValue: 'NAME', summary: 'All targets but these.' }),
    ...dryRunFlag,
    ...runFlags,
    light: Flags.boolean({ summary: "flavours' name for --no-heavy-hooks. For a light palette, use --theme light." }),
    export: Flags.option({
      ...repeatable,
      helpValue: 'FORMAT',
      options: Object.keys(exportFiles) as ExportFormat[],
      summary: 'Also write the palette to the export folder beside the config.',
    })(),
    'no-preview': Flags.boolean({ summary: 'Do not show the palette.' }),
    ...templateFlags,
    strict: Flags.boolean({ summary: 'Fail on a tag that does not resolve, and on a hook that fails.' }),
    ...paletteFlags,
    ...debugFlags,
  },

  async run({ args: { source }, flags }) {
    if (source === 'daemon' && !existsSync(source))
      return say('"daemon" is reserved and does nothing. Run "hueport SOURCE" whenever the wallpaper changes.');
    const start = chooseRun(source, flags);
    const { only, except, strict, verbose, quiet } = flags;
    if (flags.light && !flags.theme && !quiet)
      say('--light skips the heavy hooks. For a light palette, use --theme light.');

    const onPalette = async (applied: Applied, config: Config, options: GenerateOptions): Promise<void> => {
      if (verbose) say(`Config: ${shownPath(config.path)}${config.exists ? '' : ' (not found)'}`);
      if (!flags['no-preview'] && !quiet) print(paletteLines(applied.palette, shortPath(applied.source)).join('\n'));
      else if (!quiet) say(`Source: ${shownPath(applied.source)}`);
      for (const line of debugLines(applied.palette, flags)) print(line);
      if (flags['debug-theme'] || flags['debug-colors']) await printTags(config, applied, options);
      if (quiet) return;
      for (const name of (only ?? except) ? [] : (['only', 'except'] as const))
        if (options[name]?.length) say(`As in the last run: --${name} ${printable(options[name].join(','))}`);
      if (config.targets.length === 0 && !options.exports)
        say(
          'There are no targets yet. Add your apps with "hueport init", or move a setup over with "hueport migrate".',
        );
    };

    const result = await start({
      ...runOptions({ ...flags, 'no-heavy-hooks': flags['no-heavy-hooks'] || flags.light }),
      only,
      except,
      strict,
      palette: paletteOptions(flags),
      hexCase: flags['hex-case'],
      assignments: flags.set && readPairs('--set', flags.set),
      variables: await variablesFromFiles(flags.vars),
      exports: flags.export,
      onPalette,
    });
    return finishRun(result, flags);
  },
});
