import { dirname } from 'node:path';
import { shortPath } from '../../config/paths.js';
import { valueText } from '../../config/toml.js';
import { wordDiff } from '../../diagnostics/diff.js';
import { printable } from '../../diagnostics/frame.js';
import { ownPath } from '../../files/folders.js';
import type { MigrationPlan } from '../../migrate/plan.js';
import type { Proof } from '../../migrate/proof.js';
import type { PlannedTarget } from '../../migrate/target-status.js';
import { toolNames } from '../../migrate/tools.js';
import { plural } from '../../util/plural.js';
import { diffStyle, paint, print, report } from './output.js';

const proofStyles = { identical: 'green', different: 'red', unverified: 'yellow' } as const;
const PROOF_WIDTH = 'unverified'.length;
const DIFF_LINES = 12;
const LINE_WIDTH = 100;
const LISTED_NAMES = 12;
/** More files than this, in one folder and with one result, share a line. */
const FOLD_ABOVE = 8;

const origins = {
  given: 'named with --source',
  recorded: 'its current one',
  matched: 'the best match for its outputs',
};
const kinds = { file: '', block: ' (block)', replace: ' (replacement)', script: '' };
const actions = {
  add: [],
  present: ['already in your config'],
  'add-disabled': ['added with enabled = false'],
  skip: ['not carried'],
};

const shown = (text: string): string => printable(shortPath(text).replace(/(?<!\s)\s*\n\s*/g, ' '));

function section(title: string, lines: readonly string[]): void {
  if (lines.length > 0) print(`\n${paint('bold', title)}\n${lines.map((line) => `  ${line}`).join('\n')}`);
}

function columns(rows: readonly [string, string][]): string[] {
  const width = rows.reduce((widest, [left]) => Math.max(widest, left.length), 0);
  return rows.map(([left, right]) => `${left.padEnd(width)}  ${right}`);
}

export function printSetups(setups: readonly { tool: string; path: string }[]): void {
  if (setups.length === 0) {
    print(`No setup found. Looked for: ${toolNames.join(', ')}.`);
    return print('For one in another place: hueport migrate TOOL --from-config PATH');
  }
  print(`Found ${plural(setups.length, 'setup')}:`);
  for (const line of columns(setups.map(({ tool, path }) => [tool, shown(path)]))) print(`  ${line}`);
  print(`\nSee a plan and its proof, without writing anything: hueport migrate ${setups[0]!.tool}`);
}

const notesOf = ({ reason, action, remarks }: PlannedTarget): string[] => [
  ...[[reason ?? [], actions[action]].flat().join('; ')].filter(Boolean),
  ...remarks,
];

function diffLines({ texts }: PlannedTarget, verbose: boolean): string[] {
  if (!texts) return [];
  const lines = (wordDiff(texts.old, texts.new, diffStyle()) || 'The text is the same, in another encoding.')
    .trimEnd()
    .split('\n');
  if (verbose || lines.length <= DIFF_LINES) return lines;
  return [
    ...lines.slice(0, DIFF_LINES),
    paint('dim', `… ${plural(lines.length - DIFF_LINES, 'more line')}; see --verbose`),
  ];
}

function entryLines(target: PlannedTarget, verbose: boolean, what: string, from: string): string[] {
  const proof = paint(proofStyles[target.proof], target.proof.padEnd(PROOF_WIDTH));
  const origin = from === target.output ? '' : paint('dim', `  from ${shown(from)}`);
  const details = [...notesOf(target).map(shown), ...diffLines(target, verbose)];
  return [`${proof}  ${what}${origin}`, ...details.map((line) => `${' '.repeat(PROOF_WIDTH)}    ${line}`)];
}

function targetLines(targets: readonly PlannedTarget[], verbose: boolean): string[] {
  const groups = new Map<unknown, PlannedTarget[]>();
  for (const target of targets) {
    const { proof, source, output = '', texts, isBuiltIn } = target;
    const key =
      verbose || (texts && !isBuiltIn)
        ? target
        : JSON.stringify([proof, dirname(source), dirname(output), notesOf(target)]);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(target);
  }
  // A user's own templates are always named, however many.
  const isFolded = (group: PlannedTarget[]): boolean =>
    group.length > FOLD_ABOVE && group.every(({ isBuiltIn }) => isBuiltIn);
  return [...groups.values()].flatMap((group) => {
    const [first] = group as [PlannedTarget];
    if (!isFolded(group))
      return group.flatMap((one) =>
        entryLines(one, verbose, shown(one.output ?? one.name) + kinds[one.kind], one.source),
      );
    const remarks = [...first.remarks, ...(first.texts ? ['--verbose shows each difference'] : [])];
    const what = `${group.length} built-in files in ${shown(dirname(first.output!))}`;
    return entryLines({ ...first, remarks, texts: undefined }, verbose, what, dirname(first.source));
  });
}

function carriedLines({ carried }: MigrationPlan): string[] {
  const some = (names: string[]): string =>
    shown(names.slice(0, LISTED_NAMES).join(', ')) +
    (names.length > LISTED_NAMES ? ` and ${names.length - LISTED_NAMES} more` : '');
  const settings = Object.entries(carried.palette).map(([key, value]) => `${key} = ${valueText(value)}`);
  const rows = Object.entries({ ...carried, palette: settings });
  return columns(rows.filter(([, names]) => names.length > 0).map(([title, names]) => [title, some(names)]));
}

/** Settings with one reason stand together, on as many lines as they need. */
function omissionLines({ notCarried }: MigrationPlan): string[] {
  const reasons = new Map<string, string[]>();
  for (const { setting, reason } of notCarried) {
    const lines = reasons.get(reason) ?? [];
    const joined = `${lines.at(-1)}, ${shown(setting)}`;
    if (lines.length > 0 && joined.length <= LINE_WIDTH) lines[lines.length - 1] = joined;
    else lines.push(shown(setting));
    reasons.set(reason, lines);
  }
  return [...reasons].flatMap(([reason, lines]) => [...lines, paint('dim', `  ${shown(reason)}`)]);
}

function callLines({ calls }: MigrationPlan, verbose: boolean): string[] {
  const plain = calls.filter(({ reason }) => !reason);
  const hidden = new Set(verbose ? [] : plain.slice(LISTED_NAMES));
  const lines = calls
    .filter((call) => !hidden.has(call))
    .flatMap(({ file, line, text, taken, reason }) => [
      `${taken ? paint('green', 'works    ') : paint('red', 'breaks   ')}  ${shown(file)}:${line}  ${paint('dim', printable(text.slice(0, LINE_WIDTH)))}`,
      ...(reason ? [`${' '.repeat(PROOF_WIDTH)}   ${printable(reason)}`] : []),
    ]);
  const more = `… and ${plural(hidden.size, 'more line')} of those that work; see --verbose`;
  return hidden.size > 0 ? [...lines, more] : lines;
}

/** What the proof leaves open. */
function verdictCaveat(plan: MigrationPlan): string | undefined {
  const { identical, different, unverified } = countProofs(plan);
  if (different > 0) return 'But first check each file that is marked "different" above.';
  if (identical > 0 || unverified === 0) return undefined;
  return `But no file has been compared yet.${plan.palette ? '' : ' Before you uninstall, run this again with --source.'}`;
}

function printVerdict(plan: MigrationPlan, isWritten: boolean): void {
  const { tool, verdict, changes } = plan;
  if (!verdict.canUninstall) return section(`Keep ${tool} for now`, verdict.obstacles.map(printable));
  const needsLauncher = verdict.launchers.length > 0;
  const steps =
    isWritten || changes.length === 0 || verdict.hasLauncher
      ? verdict.launchers.map((program) => `hueport launcher ${program}`)
      : [`hueport migrate ${tool} --write${needsLauncher ? ' --launcher' : ''}`];
  const condition = steps.length > 0 ? `, once you have run: ${steps.join('; ')}` : '.';
  print(`\n${paint('bold', `You can uninstall ${tool}`)}${condition}`);
  const caveat = verdictCaveat(plan);
  if (caveat) print(paint('yellow', caveat));
}

const countProofs = ({ targets }: MigrationPlan): Record<Proof, number> => {
  const count = (proof: Proof): number => targets.filter((target) => target.proof === proof).length;
  return { identical: count('identical'), different: count('different'), unverified: count('unverified') };
};

export function printPlan(plan: MigrationPlan, verbose: boolean): void {
  const { tool, palette } = plan;
  const isNoteworthy = ({ proof }: PlannedTarget): boolean => verbose || proof !== 'identical';
  const diagnostics = [...plan.warnings, ...plan.targets.filter(isNoteworthy).flatMap((target) => target.diagnostics)];
  report([...new Map(diagnostics.map((one) => [JSON.stringify(one), one])).values()]);
  print(paint('bold', `Plan for ${tool} in ${shown(plan.from)}`));
  const found = palette
    ? `${shown(palette.source)} (${palette.mode}; ${origins[palette.origin]})`
    : `Not known. ${plan.paletteHint}`;
  section('Palette', [printable(found), ...plan.settled.map((finding) => `The outputs show that ${shown(finding)}.`)]);
  section('A new wallpaper', plan.nextImage);
  section('Targets', plan.targets.length > 0 ? targetLines(plan.targets, verbose) : ['None.']);
  section(
    'Hooks (not run now)',
    columns(
      plan.hooks.map(({ target = 'all', when, command, enabled }) => [
        `${when} ${shown(target)}`,
        `${shown(command)}${enabled ? '' : '  (off)'}`,
      ]),
    ),
  );
  section('Also carried', carriedLines(plan));
  section('Not carried', omissionLines(plan));
  section(`Lines that use ${tool}, and what they do with only the launcher`, callLines(plan, verbose));
  const counts = Object.entries(countProofs(plan)).map(([proof, count]) => `${count} ${proof}`);
  print(`\n${paint('bold', 'Proof:')} ${counts.join(', ')}.`);
  const quiet = plan.targets.filter((target) => !isNoteworthy(target) && target.diagnostics.length > 0);
  if (quiet.length > 0) print(`--verbose shows warnings about ${plural(quiet.length, 'identical file')}.`);
  if (plan.targets.some(({ texts }) => texts))
    print('Each difference is what your next hueport run would change in that file.');
}

export function printEnding(plan: MigrationPlan, isWritten: boolean): void {
  const { changes, commands, tool } = plan;
  const files = `${plural(changes.length, 'file')} in hueport's own folders`;
  if (changes.length === 0) print(`There is nothing to add to ${shown(ownPath('config'))}.`);
  else if (isWritten)
    print(
      `Wrote ${files}; see ${shown(ownPath('config', 'config.toml'))}.\nThe files of ${tool} are untouched, and "hueport undo" takes this back.`,
    );
  else print(`Nothing was written. Add --write to save ${files}.`);
  section(
    isWritten ? 'From now on' : 'After that',
    columns(commands.map((command) => [command.new, `replaces ${command.old}`])),
  );
  printVerdict(plan, isWritten);
}

export function planAsJson(plan: MigrationPlan, written: boolean): object {
  const targets = plan.targets.map(({ texts, output = null, ...target }) => ({
    ...target,
    output,
    diff: texts && wordDiff(texts.old, texts.new),
  }));
  const changes = plan.changes.map(({ path }) => path);
  return { ...plan, palette: plan.palette ?? null, targets, summary: countProofs(plan), changes, written };
}
