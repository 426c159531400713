import * as Args from '@oclif/core/args';
import * as Flags from '@oclif/core/flags';
import { planRemove, type RemovePlan } from '../add/plan-remove.js';
import { printable } from '../diagnostics/frame.js';
import { isFile } from '../files/walk.js';
import { defineCommand } from './shared/command.js';
import { configFlag } from './shared/config-flag.js';
import { printJson, report, say } from './shared/output.js';
import { printPlannedChange, shownPath } from './shared/run-view.js';
import { saveChanges } from './shared/save-changes.js';

function describeFiles({ removed, unlinked, includes }: RemovePlan, isRestored: boolean): string[] {
  const outputs = new Set(
    removed.flatMap((target) => target.outputs).filter((path) => isFile(path) && !unlinked.includes(path)),
  );
  const templates = new Set(removed.flatMap(({ template }) => template ?? []));
  const colors = isRestored ? 'has its own colours back' : 'keeps the colours that it has now';
  const canRestore = !isRestored && removed.every(({ hasOriginal }) => hasOriginal);
  return [
    ...[...outputs].map((path) => `${shownPath(path)} ${colors}.`),
    ...[...templates].map((path) => `The template ${shownPath(path)} is kept.`),
    ...unlinked.map((path) =>
      isFile(path)
        ? `Took the theme out of ${shownPath(path)}.`
        : `Removed ${shownPath(path)}, which only added the theme.`,
    ),
    ...includes.flatMap(({ file, line }) => [
      `To give the app its own colours again, take this out of ${shownPath(file)}:`,
      ...line.split('\n').map((one) => `  ${printable(one)}`),
    ]),
    `"hueport undo" takes this back.${canRestore ? ' For its own colours, undo, then remove it with --restore.' : ''}`,
  ];
}

export default defineCommand({
  description:
    'Takes targets out of the config. The files that they wrote and their templates stay. For an app from "init", ' +
    "it also takes the include line out of the app's own config, so that the app has its own colours again.",
  examples: ['hueport remove kitty', 'hueport remove waybar --restore', 'hueport remove ~/.config/i3/config --dry-run'],
  args: {
    name: Args.string({ required: true, description: 'A target, an app, a group, or a file that a target writes.' }),
  },
  variadic: true,
  flags: {
    restore: Flags.boolean({ summary: 'Give a plain config the colours back that it had when it was added.' }),
    'dry-run': Flags.boolean({ char: 'n', summary: 'Show the changes, and write nothing.' }),
    json: Flags.boolean({ summary: 'Print the result as JSON.' }),
    ...configFlag,
  },

  async run({ argv, flags }) {
    const plan = await planRemove(argv, flags);
    const { configPath, removed, unlinked, includes, diagnostics } = plan;
    if (!flags['dry-run']) await saveChanges(`remove ${argv.join(' ')}`, plan.changes);
    if (flags.json) return printJson({ config: configPath, removed, unlinked, includes, diagnostics });
    report(diagnostics);
    const what = `${removed.map(({ name }) => `"${printable(name)}"`).join(', ')} from ${shownPath(configPath)}`;
    if (flags['dry-run']) {
      for (const { path, content, internal } of plan.changes) if (!internal) printPlannedChange(path, content);
      return say(`Would remove ${what}. Nothing was written.`);
    }
    for (const line of [`Removed ${what}.`, ...describeFiles(plan, flags.restore)]) say(line);
  },
});
