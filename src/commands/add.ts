import * as Args from '@oclif/core/args';
import * as Flags from '@oclif/core/flags';
import { planAdd, type AddPlan } from '../add/plan-add.js';
import { shortPath } from '../config/paths.js';
import { dialectNames } from '../convert/readers/index.js';
import { attention, countStatuses } from '../convert/report.js';
import { printable } from '../diagnostics/frame.js';
import { isFile } from '../files/walk.js';
import { plural } from '../util/plural.js';
import { defineCommand, repeatable } from './shared/command.js';
import { configFlag } from './shared/config-flag.js';
import { printDiff, printJson, report, say } from './shared/output.js';
import { readPairs } from './shared/pairs.js';
import { shownPath } from './shared/run-view.js';
import { saveChanges } from './shared/save-changes.js';

function toJson({ name, kind, configPath, template, output, conversion, original, diagnostics }: AddPlan): object {
  const { dialect, hexCase, tokens } = conversion;
  const inferred = original && {
    proof: 'identical',
    palette: original.path,
    mode: original.palette.mode,
    scheme: original.scheme,
  };
  return { name, kind, config: configPath, template, output, dialect, hexCase, ...inferred, tokens, diagnostics };
}

function describeConversion({ conversion: { dialect, tokens }, original }: AddPlan): string[] {
  if (!original) return [`Read as ${dialect} (${countStatuses(tokens) || 'no tokens'}).`, ...attention(tokens)];
  const tags = tokens.filter(({ status }) => status !== 'unknown').length;
  const left = tokens.length > tags ? `, and ${tokens.length - tags} stay as they are` : '';
  const fit = original.scheme ? ` They fit the scheme ${printable(original.scheme)}.` : '';
  return [
    `${plural(tags, 'colour')} will follow the palette${left}.${fit}`,
    `Proof: with the ${original.palette.mode} palette that was inferred, the template gives back the same bytes.`,
  ];
}

function describeNextSteps({ name, input, output, original }: AddPlan, config: string | undefined): string[] {
  const isOwnOutput = input.path === output;
  const flag = config === undefined ? '' : ' --config FILE';
  return [
    `Apply a wallpaper to ${isFile(output) && !isOwnOutput ? 'replace' : 'write'} ${shownPath(output)}: hueport WALLPAPER${flag}`,
    ...(isOwnOutput ? ['You can go on editing it. Each run copies your edits into the template.'] : []),
    ...(original ? [`To stop, and get its own colours back: hueport remove ${name} --restore${flag}`] : []),
  ];
}

export default defineCommand({
  description:
    'A plain config becomes a template and its own target: each colour is named from its key, from a known scheme, or ' +
    'from its hue and lightness. A template of any dialect is converted, and needs --output. The file itself changes ' +
    'only at the next wallpaper. "hueport undo" takes it all back.',
  examples: [
    'hueport add ~/.config/kitty/kitty.conf --reload',
    'hueport add ~/.config/waybar/style.css --dry-run',
    "hueport add ~/.config/i3/config --map '#285577=secondary_container'",
    'hueport add helix.tera --output ~/.config/helix/themes/hueport.toml --set accent=peach',
  ],
  args: {
    file: Args.string({ required: true, description: 'A config, a template, or the name of a fetched template.' }),
  },
  flags: {
    output: Flags.string({
      char: 'o',
      helpValue: 'FILE',
      summary: 'The file to write. Default: a plain config itself.',
    }),
    name: Flags.string({ helpValue: 'NAME', summary: "The target's name. Default: that of the app's folder." }),
    from: Flags.option({ options: dialectNames, summary: 'The dialect of a template, instead of detecting it.' })(),
    plain: Flags.boolean({ exclusive: ['from'], summary: 'Take it as a plain config, even if it seems to have tags.' }),
    map: Flags.string({
      ...repeatable,
      helpValue: 'OLD=NEW',
      summary: 'Name a colour yourself, or leave it with COLOR=keep. In a template, replace a name.',
    }),
    set: Flags.string({ ...repeatable, helpValue: 'NAME=VALUE', summary: 'Give the target a variable.' }),
    reload: Flags.boolean({ summary: 'Add the hook that makes the running app read its config again.' }),
    after: Flags.string({ ...repeatable, helpValue: 'COMMAND', summary: 'Add a hook of your own.' }),
    'dry-run': Flags.boolean({ char: 'n', summary: 'Show the template, and write nothing.' }),
    json: Flags.boolean({ summary: 'Print the result as JSON.' }),
    ...configFlag,
  },

  async run({ argv, flags }) {
    const pairs = { map: readPairs('--map', flags.map), assignments: readPairs('--set', flags.set) };
    const plan = await planAdd(argv[0]!, { ...flags, ...pairs });
    const { name, input, conversion, template, configPath } = plan;
    if (!flags.json) {
      // The diff of a converted template is long and holds no choice of ours, so it is shown only on request.
      if (plan.original || flags['dry-run']) printDiff(shortPath(input.path), input.text, conversion.output);
      report(plan.diagnostics);
    }
    if (!flags['dry-run']) await saveChanges(`add ${name}`, plan.changes);
    if (flags.json) return printJson(toJson(plan));
    const target = `the target "${name}" to ${shownPath(configPath)}, with the template ${shownPath(template)}`;
    const outcome = flags['dry-run']
      ? [`Would add ${target}. Nothing was written.`]
      : [`Added ${target}.`, ...describeNextSteps(plan, flags.config)];
    for (const line of [...describeConversion(plan), ...outcome]) say(line);
  },
});
