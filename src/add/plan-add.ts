import { dirname, relative, resolve } from 'node:path';
import { addToConfig } from '../config/add-targets.js';
import { parseConfig } from '../config/load.js';
import { openConfig, settingsForApps } from '../config/open.js';
import { configPathText, literalPath, shortPath } from '../config/paths.js';
import type { TargetEntry } from '../config/schema.js';
import type { Config, Target } from '../config/types.js';
import { trialPalettes } from '../convert/literals/infer/formula.js';
import type { Conversion } from '../convert/types.js';
import { loadCatalog } from '../desktop/apps/catalog.js';
import { resolveApp } from '../desktop/apps/resolve.js';
import { HueportError, isError, UsageError, type Diagnostic } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/suggest.js';
import type { FileChange } from '../files/changes.js';
import { encode } from '../files/encoding.js';
import { expandHome } from '../files/folders.js';
import type { TextFile } from '../files/read.js';
import { isFolder } from '../files/walk.js';
import { checkWritable, modeLike } from '../files/writable.js';
import { realTarget } from '../files/write.js';
import { withAssignments } from '../generate/assignments.js';
import { recordChange } from '../generate/hand-edits/record.js';
import { hasIncludes } from '../generate/has-includes.js';
import { renderTarget } from '../generate/render-target.js';
import type { Palette } from '../palette/types.js';
import { writeScheme } from '../schemes/write.js';
import { chooseName, originalSchemeName, originalSchemePath, templatePathFor } from './names.js';
import { findInput, readInput, type Input, type InputOptions } from './read-input.js';

export interface AddOptions extends InputOptions {
  /** Default: hueport's, else Spex's. */
  config?: string;

  /** Default: the app's folder, or the output's file name. */
  name?: string;
  /** The target's variables. A dotted name sets one key of a table. */
  assignments?: Record<string, string>;
  /** Hooks to run after the file is written. */
  after?: readonly string[];
  /** Adds the hook of the preset for the same app, which makes it read its config again. */
  reload?: boolean;
}

export interface AddPlan {
  name: string;
  kind: Input['kind'];
  configPath: string;
  /** The file that was read, and its text. */
  input: { path: string; text: string };
  template: string;
  output: string;
  conversion: Conversion;
  /** For a plain config: the palette that gives back its bytes, the SOURCE that it is saved as, and a scheme that fits. */
  original?: { palette: Palette; source: string; path: string; scheme?: string };
  changes: FileChange[];
  diagnostics: Diagnostic[];
}

const writersOf = (config: Config, output: string): Target[] =>
  config.targets.filter(({ outputs }) => outputs.some((path) => realTarget(path) === realTarget(output)));

function refuseSecondWriter(config: Config, output: string): void {
  const other = writersOf(config, output).find(({ action }) => action.kind !== 'block' && action.kind !== 'replace');
  if (!other) return;
  const template = other.templates?.dark[0];
  throw new HueportError({
    code: 'already-added',
    file: output,
    message: `The target "${other.name}" writes this file already${template ? `, from ${shortPath(template)}` : ''}.`,
    hint: `To start again from the file as it is now, first run: hueport remove ${other.name}`,
  });
}

function outputOf(file: TextFile, { kind, conversion }: Input, given: string | undefined): string {
  const output = given === undefined ? file.path! : resolve(expandHome(given));
  if (kind === 'template' && realTarget(output) === realTarget(file.path!))
    throw new UsageError(
      `This is a template (${conversion.dialect}), so it needs another file to write to.`,
      'Add --output FILE. If it is a plain config after all, add --plain.',
    );
  if (isFolder(output) || given?.endsWith('/'))
    throw new UsageError(`The output ${shortPath(output)} is a folder.`, 'Name the file to write.');
  checkWritable(output);
  return output;
}

async function reloadHook(name: string, configPath: string): Promise<string> {
  const { apps } = await loadCatalog(configPath);
  const word = name.split('-')[0]!;
  const entry =
    apps.get(name) ?? apps.get(word) ?? [...apps.values()].find((app) => app.manifest.aliases?.includes(word));
  const reload = entry && (await resolveApp(entry, { reload: true })).reload;
  if (reload) return reload;
  throw new UsageError(`hueport knows no command that reloads "${name}".`, 'Give your own with --after COMMAND.');
}

/** Renders the new target in both modes, so that a template that cannot work never gets into the config. */
async function tryTarget(text: string, plan: AddPlan): Promise<Diagnostic[]> {
  const config = await parseConfig(text, plan.configPath);
  const target = { ...config.targets.find(({ name }) => name === plan.name)!, keepEdits: false };
  const pending = new Map(plan.changes.map(({ path, content }) => [path, content]));
  const found: Diagnostic[] = [];
  for (const palette of trialPalettes().slice(0, 2))
    found.push(...(await renderTarget(target, { config, palette, pending })).diagnostics);
  return found.filter((one, index) => found.findIndex(({ message }) => message === one.message) === index);
}

function unusedVariables(names: string[], template: string): Diagnostic[] {
  const words = new Set(template.match(/\{\{.*?\}\}/gs)?.flatMap((tag) => tag.match(/[\w-]+/g) ?? []));
  const isUsed = (name: string): boolean => words.has(name) || /#include|vars\[/.test(template);
  return names
    .filter((name) => !isUsed(name))
    .map((name) => ({
      code: 'unused-variable',
      severity: 'warning',
      message: `The template does not use "${name}", so setting it changes nothing.`,
      hint: didYouMean(name, words),
    }));
}

/** Works out how a template or a plain config becomes a target. Writes nothing. */
export async function planAdd(given: string, options: AddOptions = {}): Promise<AddPlan> {
  const { config, text: oldText, changeTo } = await openConfig(options.config);
  const found = findInput(given, config.path);
  const { file } = found;
  if (realTarget(file.path!) === realTarget(config.path))
    throw new UsageError("This is hueport's own config.", "Name an app's config, or a template.");
  const input = await readInput(found, options);
  const { kind, conversion } = input;
  if (conversion.diagnostics.some(isError)) throw new HueportError(conversion.diagnostics);
  const output = outputOf(file, input, options.output);
  refuseSecondWriter(config, output);

  const name = chooseName(output, config, options.name);
  const content = encode(conversion.output, file.encoding);
  // A canonical template of the user's stays where it is, so that there is one file to edit.
  const isInPlace = kind === 'template' && conversion.output === file.text && !found.isFetched;
  const template = isInPlace ? file.path! : templatePathFor(name, output, content, config);
  const changes: FileChange[] = isInPlace ? [] : [{ path: template, content, mode: modeLike(file.path!) }];
  const keepsEdits = kind === 'plain' && realTarget(output) === realTarget(file.path!);
  if (keepsEdits) changes.push(recordChange(output, template, { template: conversion.output, output: file.text }));
  const original = input.kind === 'plain' ? input.conversion : undefined;
  if (original)
    changes.push({ path: originalSchemePath(name), content: writeScheme(original.palette, 'hueport').text });

  const after = [...(options.after ?? []), ...(options.reload ? [await reloadHook(name, config.path)] : [])];
  const variables = withAssignments({}, options.assignments ?? {});
  const entry: TargetEntry = {
    name,
    template: isInPlace ? configPathText(template) : literalPath(relative(dirname(config.path), template)),
    output: configPathText(output),
    ...(conversion.hexCase !== (config.hexCase ?? 'upper') && { hex_case: conversion.hexCase }),
    ...(keepsEdits && { keep_edits: true }),
    // Blocks that other targets fill in this file go in afterwards.
    ...(writersOf(config, output).length > 0 && { order: -1 }),
    ...(!isInPlace && hasIncludes(conversion.output) && kind === 'template'
      ? { include_dirs: [configPathText(dirname(file.path!))] }
      : {}),
    ...(Object.keys(variables).length > 0 && { variables }),
    ...(after.length > 0 && { after: after.length === 1 ? after[0] : after }),
  };

  const { text } = await addToConfig(oldText, { ...settingsForApps(config), target: [entry] }, config.path);
  changes.push(changeTo(text));

  const plan: AddPlan = {
    name,
    kind,
    configPath: config.path,
    input: { path: file.path!, text: file.text },
    template,
    output,
    conversion,
    original: original && {
      palette: original.palette,
      source: originalSchemeName(name),
      path: originalSchemePath(name),
      scheme: original.scheme,
    },
    changes,
    diagnostics: [...conversion.diagnostics, ...unusedVariables(Object.keys(variables), conversion.output)],
  };
  return { ...plan, diagnostics: [...plan.diagnostics, ...(await tryTarget(text, plan))] };
}
