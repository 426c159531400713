import * as Args from '@oclif/core/args';
import * as Flags from '@oclif/core/flags';
import { isError } from '../diagnostics/diagnostic.js';
import { commandLineNamed, programNames } from '../migrate/as/programs.js';
import { planLauncher, planRemoval } from '../migrate/launcher.js';
import { plural } from '../util/plural.js';
import { defineCommand } from './shared/command.js';
import { report, say } from './shared/output.js';
import { shownPath } from './shared/run-view.js';
import { saveChanges } from './shared/save-changes.js';

export default defineCommand({
  description:
    'Writes a small program with the old tool\'s name to ~/.local/bin, which runs "hueport as TOOL". Scripts and key ' +
    'bindings then work without the old package. Run it before you uninstall that: it copies the templates and ' +
    'themes that come with it.',
  examples: ['hueport launcher wal', 'hueport launcher wal --remove'],
  args: { tool: Args.string({ required: true, description: `One of ${programNames().join(', ')}.` }) },
  flags: { remove: Flags.boolean({ summary: 'Take the launcher away.' }) },

  async run({ args, flags: { remove } }) {
    const [tool, commandLine] = commandLineNamed(args.tool);
    const { program } = commandLine;
    if (!remove && commandLine.keep)
      say(`Looking for the templates and themes that come with ${tool}. This can take a while.`);
    const copies = remove ? [] : ((await commandLine.keep?.()) ?? []);
    const { path, changes, diagnostics } = (remove ? planRemoval : planLauncher)(commandLine);
    if (copies.length + changes.length > 0) await saveChanges(`launcher ${program}`, [...copies, ...changes]);
    if (copies.length > 0) say(`Copied ${plural(copies.length, 'file')} that would vanish with ${tool}.`);
    const hasFailed = diagnostics.some(isError);
    if (remove && !hasFailed)
      say(changes.length > 0 ? `Removed ${shownPath(path)}.` : `There is no ${shownPath(path)}.`);
    else if (!hasFailed) {
      say(changes.length > 0 ? `Wrote ${shownPath(path)}.` : `${shownPath(path)} is up to date.`);
      say(`"hueport migrate ${tool}" checks your scripts, and says whether you can uninstall ${tool}.`);
    }
    report(diagnostics);
    return hasFailed ? 1 : 0;
  },
});
