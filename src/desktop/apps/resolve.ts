// Turns a manifest into what holds on this machine: its variants applied, and its placeholders filled in.
import { existsSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { literalPath, shortPath } from '../../config/paths.js';
import { listOf } from '../../config/resolve.js';
import type { TargetEntry } from '../../config/schema.js';
import type { Target } from '../../config/types.js';
import { canRun } from '../../files/programs.js';
import { lazy } from '../../util/lookup.js';
import { mapStrings } from '../../util/map-strings.js';
import { shellQuote } from '../../util/shell-quote.js';
import { probe } from '../probe.js';
import type { AppEntry } from './catalog.js';
import { expandPaths, locate, readIfPossible, type Location } from './locate.js';
import type { Conditions, Include, Manifest } from './manifest.js';

export interface App {
  name: string;
  title: string;
  /** Their `template` and `output` are absolute paths. */
  targets: (TargetEntry & { template?: string; output?: string[] })[];
  outputs: string[];
  /** Their placeholders are filled in for each file that they go to. */
  includes: Include[];
  /** A command that makes the running app read the theme again. */
  reload?: string;
  note?: string;
  /** What in the app's config hides the theme. */
  warning?: string;
}

/** A path as one word, for a shell and the apps that split words as one does. */
function word(path: string): string {
  const short = shortPath(path);
  return /^~?[\w./-]+$/.test(short) ? short : shellQuote(path);
}

const forms: Record<string, (path: string, config?: string) => string> = {
  '': shortPath,
  ':full': (path) => path,
  ':word': word,
  ':bare': (path, config) => (word(path) === shortPath(path) || !config ? word(path) : relative(dirname(config), path)),
  ':string': (path) => JSON.stringify(path),
  ':relative': (path, config) => JSON.stringify(config ? relative(dirname(config), path) : path),
};

/** Fills in placeholders such as `{output}` and `{output:word}`, for a line of this config. */
export function fillPaths(include: Include, { outputs: [output] }: App, { file, system }: Partial<Location>): Include {
  const paths: Record<string, string | undefined> = { output, folder: output && dirname(output), system };
  return mapStrings(include, (text) =>
    text.replace(
      /\{(output|folder|system)(:full|:word|:bare|:string|:relative)?\}/g,
      (whole, name: string, form = '') => {
        const path = paths[name];
        return path === undefined ? whole : forms[form]!(path, file);
      },
    ),
  );
}

function isOlder(version: number[] | undefined, limit: string): boolean {
  const steps = version ? limit.split('.').map((part, index) => (version[index] ?? 0) - Number(part)) : [];
  return (steps.find((step) => step !== 0) ?? 0) < 0;
}

/** The installed program. Without one, the app is taken to be of its newest release. */
interface Program {
  version: () => Promise<number[] | undefined>;
  succeeds: (command: string) => Promise<boolean>;
}

interface Situation {
  program: Program;
  reload: boolean;
}

function programOf(name: string | undefined): Program {
  return {
    version: lazy(async () => {
      const answer = name && (await probe(name, '--version'));
      return /\d+\.\d+(?:\.\d+)?/
        .exec(answer ?? '')?.[0]
        .split('.')
        .map(Number);
    }),
    succeeds: async (command) => name !== undefined && (await probe('sh', '-c', command)) !== undefined,
  };
}

async function holds(
  conditions: Conditions,
  { include = [] }: Manifest,
  { program, reload }: Situation,
): Promise<boolean> {
  if (conditions.reload !== undefined && conditions.reload !== reload) return false;
  const { older_than: limit, command, exists, config_path: pathPattern, config_has: textPattern } = conditions;
  const [location] = include.slice(0, 1).flatMap(locate);
  const path = location?.system ?? location?.file;
  if (exists && !expandPaths(exists).some(existsSync)) return false;
  if (pathPattern && !new RegExp(pathPattern).test(path ?? '')) return false;
  if (textPattern && !new RegExp(textPattern, 'm').test(readIfPossible(path)?.text ?? '')) return false;
  if (limit && !isOlder(await program.version(), limit)) return false;
  return command === undefined || program.succeeds(command);
}

/** A variant's tables change those at the same place in the list. */
const overlay = <T extends object>(base: T[] = [], changes: T[] = []): T[] => [
  ...base.map((item, index) => ({ ...item, ...changes[index] })),
  ...changes.slice(base.length),
];

async function applyVariants(manifest: Manifest, situation: Situation): Promise<Manifest> {
  let result = manifest;
  for (const { if: conditions, target, include, ...rest } of manifest.variant ?? []) {
    if (await holds(conditions, result, situation))
      result = {
        ...result,
        ...rest,
        target: overlay(result.target, target),
        include: overlay(result.include, include),
      };
  }
  return result;
}

/** What `{item}` stands for, such as each of Obsidian's vaults. */
function itemsOf({ each }: Manifest): string[] {
  if (!each) return [];
  const texts = expandPaths(each.listed_in).map((path) => readIfPossible(path)?.text ?? '');
  const matches = texts.flatMap((text) => [...text.matchAll(new RegExp(each.pattern, 'gm'))]);
  const items = new Set(matches.map((match) => match[1] ?? match[0]));
  return items.size > 0 ? [...items] : listOf(each.default);
}

/**
 * With `asksProgram`, the installed program is asked for its version. Without it, no process is started, and the
 * variants for older releases do not apply. `reload` says that running apps should follow.
 */
export async function resolveApp(
  { name, folder, manifest: written }: AppEntry,
  { asksProgram = false, reload = false } = {},
): Promise<App> {
  const program = programOf(asksProgram ? written.programs?.find(canRun) : undefined);
  const manifest = await applyVariants(written, { program, reload });
  const items = itemsOf(manifest);
  const forEachItem = <T>(value: T, spell: (item: string) => string): T[] =>
    JSON.stringify(value).includes('{item}')
      ? items.map((item) => mapStrings(value, (text) => text.replaceAll('{item}', () => spell(item))))
      : [value];
  const minor = JSON.stringify(manifest.target).includes('{minor}') ? (await program.version())?.[1] : undefined;

  const targets = manifest.target!.map(({ template, output, variables, ...rest }) => ({
    ...(template !== undefined && { template: resolve(folder, template) }),
    ...(output !== undefined && {
      output: expandPaths(listOf(output).flatMap((one) => forEachItem(one, literalPath))),
    }),
    ...rest,
    ...(variables && { variables: mapStrings(variables, (text) => (text === '{minor}' ? (minor ?? text) : text)) }),
  }));
  const outputs = targets.flatMap(({ output = [] }) => output);
  const includes = (manifest.include ?? []).flatMap((include) => forEachItem(include, literalPath));
  return {
    name,
    title: manifest.title ?? name,
    targets,
    outputs,
    includes,
    reload: manifest.reload || undefined,
    note: manifest.note || undefined,
    warning: manifest.warning || undefined,
  };
}

/** The app as the config has set it up, if it has. A target is known by its output, since its name may change. */
export async function appInUse(
  entry: AppEntry,
  targets: readonly Target[],
  { asksProgram = false } = {},
): Promise<App | undefined> {
  const written = new Set(targets.flatMap(({ outputs }) => outputs));
  const reloading = await resolveApp(entry, { asksProgram, reload: true });
  if (reloading.outputs.length === 0) return targets.some(({ name }) => name === entry.name) ? reloading : undefined;
  if (reloading.outputs.every((output) => written.has(output))) return reloading;
  const plain = await resolveApp(entry, { asksProgram });
  return written.has(plain.outputs[0]!) ? plain : undefined;
}
