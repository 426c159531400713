import * as Args from '@oclif/core/args';
import * as Flags from '@oclif/core/flags';
import { UsageError } from '../diagnostics/diagnostic.js';
import { suggestOrList } from '../diagnostics/suggest.js';
import { setMode, type ModeRequest } from '../generate/adjust.js';
import { restorePalette } from '../generate/choose-palette.js';
import { loadCurrent } from '../generate/current.js';
import { loadPreferences, preferredMode } from '../generate/preferences.js';
import { defineCommand } from './shared/command.js';
import { finishRun } from './shared/generate-view.js';
import { print, printJson, say } from './shared/output.js';
import { dryRunFlag, runFlags, runOptions } from './shared/run-flags.js';

const requests: ModeRequest[] = ['dark', 'light', 'toggle', 'system'];

function requestFor(word: string): ModeRequest {
  const request = requests.find((known) => known === word.toLowerCase());
  if (request) return request;
  throw new UsageError(`There is no mode "${word}".`, suggestOrList(word, requests));
}

async function printMode(json: boolean): Promise<void> {
  const { mode: chosen } = loadPreferences();
  const known = (await loadCurrent())?.palette.mode ?? (await preferredMode(chosen)).mode;
  const mode = known ?? (await restorePalette()).palette.mode;
  if (json) printJson({ mode, chosen: chosen ?? null });
  else print(mode);
}

export default defineCommand({
  description:
    'Applies the current source in that mode, and later sources keep it. "system" takes the desktop\'s preference at ' +
    'each run, and "hueport watch" follows its changes. With no argument, it prints the current mode.',
  examples: [
    'hueport mode light',
    'hueport mode toggle',
    'hueport mode system',
    'hueport mode --clear',
    'hueport mode',
  ],
  args: { mode: Args.string({ description: 'dark, light, toggle or system.' }) },
  flags: {
    clear: Flags.boolean({ summary: 'Forget the chosen mode, so that the config and the source decide again.' }),
    json: Flags.boolean({ summary: 'Print the current and the chosen mode as JSON.', exclusive: ['clear'] }),
    ...dryRunFlag,
    ...runFlags,
  },

  async run({ args, flags }) {
    if (args.mode === undefined && !flags.clear) return printMode(flags.json);
    if (args.mode !== undefined && (flags.clear || flags.json))
      throw new UsageError(`${flags.clear ? '--clear' : '--json'} takes no mode.`, 'Give one or the other.');
    const request = args.mode === undefined ? undefined : requestFor(args.mode);
    const result = await setMode(request, runOptions(flags));
    const mode = result?.palette?.mode;
    if (!flags.quiet && mode) say(`Mode: ${mode}${request === 'system' ? ', as the desktop prefers' : ''}`);
    else if (!flags.quiet) say('No source has been applied yet. The mode takes effect with the first one.');
    return result ? finishRun(result, flags) : 0;
  },
});
