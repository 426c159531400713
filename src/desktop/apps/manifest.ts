// An app's `app.toml`, as it is written. docs/app-manifests.md describes each key.
import * as v from 'valibot';
import { configSchema } from '../../config/schema.js';
import { parseData, type DataFile, type KeyPath } from '../../data/parse.js';
import { HueportError, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import { readText } from '../../files/read.js';

const MANIFEST_VERSION = 1;

function isPattern(source: string): boolean {
  try {
    // An expression that is too large fails only when it is first used.
    new RegExp(source).test('');
    return true;
  } catch {
    return false;
  }
}

const text = v.optional(v.string());
const list = v.optional(v.array(v.string()));
const flag = v.optional(v.boolean());
const pattern = v.optional(v.pipe(v.string(), v.check(isPattern, 'a regular expression')));

const include = v.strictObject({
  config: list,
  system: list,
  inherit: text,
  create: v.optional(v.union([v.string(), v.literal(false)])),
  starter: text,
  every: flag,
  optional: flag,
  line: text,
  settings: list,
  block: text,
  key: list,
  value: v.optional(v.unknown()),
  add: v.optional(v.unknown()),
  place: v.optional(v.picklist(['start', 'end', 'before-sections'])),
  section: text,
  before: pattern,
  pattern,
  manual: text,
});

const target = v.strictObject({ ...configSchema.entries.target.wrapped.item.entries, template: text });

/** What a variant can change. */
const details = {
  target: v.optional(v.array(target)),
  include: v.optional(v.array(include)),
  reload: text,
  note: text,
  warning: text,
};

const conditions = v.strictObject({
  older_than: v.optional(v.pipe(v.string(), v.regex(/^\d+(?:\.\d+)*$/, 'a version such as "1.10"'))),
  command: text,
  reload: flag,
  exists: list,
  config_path: pattern,
  config_has: pattern,
});

const manifestSchema = v.strictObject({
  version: v.optional(v.literal(MANIFEST_VERSION)),
  title: text,
  programs: list,
  aliases: list,
  needs_reload: flag,
  each: v.optional(v.strictObject({ listed_in: v.array(v.string()), pattern: pattern.wrapped, default: text })),
  ...details,
  variant: v.optional(v.array(v.strictObject({ if: conditions, ...details }))),
});

export type Manifest = v.InferOutput<typeof manifestSchema>;
export type Include = v.InferOutput<typeof include>;
export type Conditions = v.InferOutput<typeof conditions>;

const knownKeys = [manifestSchema, include, conditions, target].flatMap(({ entries }) => Object.keys(entries));

function describeIssue(data: DataFile, issue: v.BaseIssue<unknown>): Diagnostic {
  const path = (issue.path ?? []).map(({ key }) => key) as KeyPath;
  const name = String(path.findLast((key) => typeof key === 'string'));
  const code = 'bad-app';
  const hint = 'The keys of a manifest are listed in docs/app-manifests.md.';
  if (issue.expected === 'never') {
    const guess = didYouMean(
      name,
      knownKeys.filter((key) => key !== name),
    );
    return data.diagnostic('error', path, {
      code,
      message: `The key "${name}" is not known here.`,
      hint: guess ?? hint,
    });
  }
  const wanted = issue.kind === 'validation' ? issue.message : `of the type ${issue.expected}`;
  const message = issue.input === undefined ? `The key "${name}" is missing.` : `"${name}" must be ${wanted}.`;
  return data.diagnostic('error', path, { code, message, hint });
}

export async function readManifest(path: string): Promise<Manifest> {
  const data = await parseData(readText(path), 'toml');
  const result = v.safeParse(manifestSchema, data.value);
  if (!result.success) throw new HueportError(result.issues.map((issue) => describeIssue(data, issue)));
  const { target: targets = [] } = result.output;
  const refuse = (at: KeyPath, message: string): HueportError =>
    data.error(at, { code: 'bad-app', message, hint: 'Each [[target]] needs "template" and "output", or "after".' });
  if (targets.length === 0) throw refuse([], 'This app has nothing to write.');
  const unfinished = targets.findIndex(({ template, output }) => template !== undefined && output === undefined);
  if (unfinished >= 0) throw refuse(['target', unfinished], 'This target has no "output".');
  const valueless = (result.output.include ?? []).findIndex(
    ({ key, value, add }) => key && (value ?? add) === undefined,
  );
  if (valueless < 0) return result.output;
  const problem = {
    code: 'bad-app',
    message: 'This include has a "key", but nothing to set it to.',
    hint: 'Add "value" or "add".',
  };
  throw data.error(['include', valueless], problem);
}
