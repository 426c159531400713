import * as Args from '@oclif/core/args';
import * as Flags from '@oclif/core/flags';
import { findConfig } from '../config/paths.js';
import { catalogWarnings, isInstalled, loadCatalog } from '../desktop/apps/catalog.js';
import { planInit, type AppSetup, type InitPlan } from '../desktop/apps/init.js';
import type { Instruction } from '../desktop/apps/link.js';
import { resolveApp } from '../desktop/apps/resolve.js';
import { detectSetter, isAuto, noSetter } from '../desktop/wallpaper.js';
import { UsageError } from '../diagnostics/diagnostic.js';
import { printable } from '../diagnostics/frame.js';
import { loadCurrent } from '../generate/current.js';
import type { Palette } from '../palette/types.js';
import { loadPalette } from '../schemes/load.js';
import { plural } from '../util/plural.js';
import { defineCommand } from './shared/command.js';
import { configFlag } from './shared/config-flag.js';
import { paint, print, printJson, report, say } from './shared/output.js';
import { printPlannedChange, shownPath } from './shared/run-view.js';
import { saveChanges } from './shared/save-changes.js';

/** The colour of the themes that `--link` writes before any source has been applied. */
const FIRST_COLOR = '#5b7fc7';

async function firstPalette(): Promise<Palette> {
  const current = await loadCurrent().catch(() => undefined);
  return current?.palette ?? loadPalette(FIRST_COLOR);
}

async function printList(config: string | undefined, asJson: boolean): Promise<void> {
  const catalog = await loadCatalog(findConfig(config));
  report(catalogWarnings(catalog));
  const apps = await Promise.all(
    [...catalog.apps.values()].map(async (entry) => {
      const { name, title, outputs } = await resolveApp(entry);
      return { name, title, installed: isInstalled(entry), own: entry.isOwn, outputs };
    }),
  );
  if (asJson) return printJson({ apps });
  const width = Math.max(...apps.map(({ name }) => name.length));
  for (const { name, title, installed, outputs } of apps) {
    const what = outputs.map(shownPath).join(', ') || printable(title);
    print(`${printable(name).padEnd(width)}  ${installed ? 'installed' : '         '}  ${what}`);
  }
}

function printInstruction(app: AppSetup, instruction: Instruction): void {
  const { file, line, place, system, needsCopy, isBlock, obstacle } = instruction;
  const path = file ? shownPath(file) : 'a file of yours';
  const lines = line === '' ? [] : line.split('\n');
  const these = lines.length === 1 ? 'this line' : 'these lines';
  if (system) print(`  ${app.title} reads ${shownPath(system)} now. A file of your own would hide it.`);
  if (obstacle) print(`  ${printable(obstacle)}`);
  if (isBlock && obstacle) return;
  if (isBlock) return print(`  ${path} cannot include a file. To keep a block in it: hueport init --link ${app.name}`);
  if (needsCopy) print(`  Copy it to ${path}.`);
  else if (lines.length === 0) print(`  Create ${path}. It may be empty.`);
  if (system && !needsCopy) print(`  To keep its settings, create ${path} with ${these}:`);
  else if (lines.length > 0) print(`  Add ${these} to ${path}${place ? `, ${place}` : ''}:`);
  for (const one of lines) print(`    ${paint('cyan', printable(one))}`);
}

function printSetup(app: AppSetup, { links }: InitPlan): void {
  print([paint('bold', printable(app.title)), app.outputs.map(shownPath).join(', ')].filter(Boolean).join(': '));
  for (const { path, content, copyOf } of links.filter(({ path }) => app.linked.includes(path))) {
    if (copyOf) print(`  ${shownPath(path)} starts as a copy of ${shownPath(copyOf)}, to keep its settings.`);
    printPlannedChange(path, content, copyOf);
  }
  for (const [index, instruction] of app.instructions.entries()) {
    // A file is copied once, however many edits it needs.
    const isCopied = instruction.needsCopy && app.instructions[index - 1]?.file === instruction.file;
    printInstruction(app, isCopied ? { ...instruction, system: undefined, needsCopy: false } : instruction);
  }
  if (app.warning) print(`  ${paint('yellow', printable(app.warning))}`);
  if (app.note) print(`  ${printable(app.note)}`);
  if (app.keepsEdits) print(`  ${shownPath(app.template!)} differs from the preset and is kept; --force replaces it.`);
  if (!app.isAdded) print('  The config has this target already.');
  if (app.keepsHook) print(`  Its hook is kept. The preset's is: after = ${printable(JSON.stringify(app.reload))}`);
}

async function printSetter(setter: string): Promise<void> {
  const chosen = isAuto(setter) ? await detectSetter() : setter;
  print(`${paint('bold', 'Wallpaper')}: ${chosen ? `set with ${printable(chosen)}` : noSetter.message}`);
  if (!chosen) print(`  ${noSetter.hint}`);
}

export default defineCommand({
  description:
    "Copies each app's template beside the config, adds its target, and prints the line that the app's own config " +
    'needs. With --link it adds that line too, and shows the diff. "hueport undo" takes it all back.',
  examples: ['hueport init --link --reload --wallpaper', 'hueport init kitty tmux neovim', 'hueport init --list'],
  args: { app: Args.string({ description: 'The apps to theme (default: those that are installed).' }) },
  variadic: true,
  flags: {
    list: Flags.boolean({
      exclusive: ['link', 'reload', 'wallpaper', 'force', 'dry-run'],
      summary: 'List the presets and your own apps.',
    }),
    link: Flags.boolean({ summary: 'Add each include line to the config that the app reads.' }),
    reload: Flags.boolean({ summary: 'Add hooks that make running apps read a new theme.' }),
    wallpaper: Flags.boolean({ summary: 'Also set each image as the wallpaper from now on.' }),
    force: Flags.boolean({ summary: 'Replace your edited copies of the presets.' }),
    'dry-run': Flags.boolean({ char: 'n', summary: 'Show what would be set up, and write nothing.' }),
    json: Flags.boolean({ summary: 'Print the result as JSON.' }),
    ...configFlag,
  },

  async run({ argv, flags }) {
    if (flags.list && argv.length > 0) throw new UsageError('--list takes no apps.', 'Leave out one or the other.');
    if (flags.list) return printList(flags.config, flags.json);
    const plan = await planInit(argv, { ...flags, link: flags.link ? await firstPalette() : undefined });
    const { configPath, apps, wallpaperSetter } = plan;
    report(plan.diagnostics);
    // The diffs are against the files as they still are.
    if (!flags.json) for (const app of apps) printSetup(app, plan);
    if (!flags.json && flags.wallpaper) await printSetter(wallpaperSetter!);
    if (!flags['dry-run']) await saveChanges('init', plan.changes);
    if (flags.json) printJson({ config: configPath, wallpaperSetter, apps });

    const targets = `${plural(plan.addedTargets, 'target')} to ${shownPath(configPath)}`;
    const edits = plan.links.length > 0 ? `, and the theme to ${plural(plan.links.length, 'config')} of your apps` : '';
    if (flags['dry-run']) return say(`Would add ${targets}${edits}.`);
    const outcome =
      plan.addedTargets + plan.links.length > 0 ? `Added ${targets}${edits}.` : 'There was no target to add.';
    say(`${outcome} Write the themes with: hueport WALLPAPER${flags.config ? ' --config FILE' : ''}`);
    const canLink = apps.some(({ instructions }) => instructions.some(({ file, obstacle }) => file && !obstacle));
    if (canLink) say('To have the lines added for you, run this again with --link.');
  },
});
