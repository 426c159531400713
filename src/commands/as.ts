import * as Args from '@oclif/core/args';
import { UsageError } from '../diagnostics/diagnostic.js';
import { chooseFrom } from '../diagnostics/suggest.js';
import { programNames } from '../migrate/as/programs.js';
import { runAs } from '../migrate/as/run.js';
import type { Host } from '../migrate/as/types.js';
import { defineCommand } from './shared/command.js';
import { eventPrinter } from './shared/generate-view.js';
import { report, write } from './shared/output.js';
import { requireTerminal, send, terminal } from './shared/streams.js';

const pick: Host['pick'] = async (candidates, load, current) => {
  requireTerminal('Start it in one, or list the wallpapers with "wpg -l" and apply one with "wpg -s NAME".');
  const choice = await (await import('./pick/prompt.js')).pick({ candidates, load, current });
  return typeof choice === 'string' ? undefined : choice.source;
};

export default defineCommand({
  description:
    "Does what the old tool would do with this command line. Before a migration it reads that tool's own config and " +
    'templates, and afterwards hueport\'s. "hueport undo" takes a run back, and "hueport launcher" installs this ' +
    "under the tool's own name.",
  examples: [
    'hueport as wal -i wallpaper.jpg -n',
    'hueport as matugen image wallpaper.jpg -m light',
    'hueport as wpg -h',
  ],
  args: {
    tool: Args.string({ required: true, description: `One of ${programNames().join(', ')}.` }),
    args: Args.string({ description: "The old tool's own flags and arguments." }),
  },
  flags: {},
  variadic: true,
  raw: true,

  run({ argv: [tool, ...words] }) {
    if (tool === undefined) throw new UsageError('"as" needs TOOL.', chooseFrom(programNames()));
    return runAs(tool, words, {
      write,
      writeError: (text) => send('stderr', text),
      report,
      onEvent: eventPrinter({ verbose: false, quiet: true }),
      isTerminal: terminal('stdout') !== undefined,
      pick,
    });
  },
});
