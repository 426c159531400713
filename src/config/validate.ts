import * as v from 'valibot';
import type { DataFile, KeyPath } from '../data/parse.js';
import { HueportError, isError, type Diagnostic, type Problem, type Severity } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { isRecord } from '../util/lookup.js';
import { normalKey, writtenKey } from './keys.js';
import { MOST_FAULTS, tooManyFaults } from './resolve.js';
import { tuningKeys } from './palette-schema.js';
import { CONFIG_VERSION, configSchema, type ConfigFile } from './schema.js';

/** The parts of valibot's schemas that the walk reads. */
type Shape = v.GenericSchema & {
  wrapped?: Shape;
  options?: (Shape | string)[];
  entries?: Record<string, Shape>;
  item?: Shape;
  value?: Shape;
};

/** Keys of other tools, and of other tables, that are too far from ours for a spelling suggestion. */
const synonyms = new Map(
  Object.entries({
    input: 'template',
    input_path: 'template',
    output_path: 'output',
    path: 'output',
    file: 'output',
    hook: 'after',
    hooks: 'after',
    post_hook: 'after',
    pre_hook: 'before',
    disabled: 'enabled',
    command: 'run',
    mode: 'theme',
    vars: 'variables',
    backend: 'setter',
  }),
);

const kindWords: Record<string, string> = {
  string: 'text in quotes',
  number: 'a number',
  boolean: 'true or false',
  array: 'a list',
  record: 'a table',
  strict_object: 'a table',
};

function kindOf(value: unknown): string {
  if (Array.isArray(value)) return 'array';
  return isRecord(value) && !(value instanceof Date) ? 'strict_object' : typeof value;
}

const takes = (shape: Shape, value: unknown): boolean =>
  (shape.type === 'record' ? 'strict_object' : shape.type) === kindOf(value);

const optionsOf = (shape: Shape): Shape[] =>
  shape.type === 'union' ? (shape.options as Shape[]).flatMap(optionsOf) : [shape];

function wanted(shape: Shape): string {
  if (shape.type === 'picklist') return `one of ${shape.options!.map((option) => `"${option}"`).join(', ')}`;
  return optionsOf(shape)
    .map(({ type }) => kindWords[type])
    .join(', or ');
}

/** A choice may be in any letter case, and a number or a boolean may be in quotes. */
function coerce({ type }: Shape, value: unknown): unknown {
  if (typeof value === 'object') return value;
  if (type === 'picklist') return String(value).trim().toLowerCase();
  if (type === 'boolean' && /^(?:true|false)$/i.test(String(value))) return String(value).toLowerCase() === 'true';
  const isQuoted = typeof value === 'string' && /^-?\d+(?:\.\d+)?$/.test(value);
  return isQuoted && (type === 'number' || type === 'literal') ? Number(value) : value;
}

/** Walks the file beside its schema, to report every fault at its key and to normalise the case of keys. */
class Validator {
  readonly diagnostics: Diagnostic[] = [];
  private readonly counts = { error: 0, warning: 0, info: 0 };

  constructor(
    private readonly data: DataFile,
    private readonly isSpex: boolean,
  ) {}

  private get hasGivenUp(): boolean {
    return this.counts.error > MOST_FAULTS;
  }

  /** Warnings are counted on their own, so that no number of them can hide an error. */
  private report(severity: Severity, path: KeyPath, problem: Problem): void {
    const count = ++this.counts[severity];
    if (count <= MOST_FAULTS) this.diagnostics.push(this.data.diagnostic(severity, path, problem));
    if (count === MOST_FAULTS + 1) this.diagnostics.push(tooManyFaults(this.data, severity));
  }

  read(shape: Shape, value: unknown, path: KeyPath): unknown {
    if (this.hasGivenUp) return value;
    if (shape.wrapped) return this.read(shape.wrapped, value, path);
    if (shape.type === 'union') {
      const option = optionsOf(shape).find((one) => takes(one, value));
      return option ? this.read(option, value, path) : this.refuse(path, wanted(shape));
    }
    if (!shape.entries && !shape.item && !shape.value) return this.readScalar(shape, value, path);
    if (!takes(shape, value)) {
      const hint = shape.item?.entries && `Start each entry with [[${path.join('.')}]], in double brackets.`;
      return this.refuse(path, wanted(shape), hint);
    }
    if (Array.isArray(value)) return value.map((item, index) => this.read(shape.item!, item, [...path, index]));
    const given = Object.entries(value as object);
    if (shape.entries) return this.readTable(shape.entries, given, path);
    return Object.fromEntries(given.map(([name, item]) => [name, this.read(shape.value!, item, [...path, name])]));
  }

  private readScalar(shape: Shape, given: unknown, path: KeyPath): unknown {
    const value = coerce(shape, given);
    const issue = v.safeParse(shape, value).issues?.[0];
    if (!issue) return value;
    const limits: Record<string, string> = {
      min_value: `at least ${issue.requirement}`,
      max_value: `at most ${issue.requirement}`,
      integer: 'a whole number',
      non_empty: 'text that is not empty',
    };
    const guess =
      shape.type === 'picklist' && typeof value === 'string' ? didYouMean(value, shape.options as string[]) : undefined;
    return this.refuse(path, limits[issue.type] ?? wanted(shape), guess);
  }

  private readTable(entries: Record<string, Shape>, given: [string, unknown][], path: KeyPath): unknown {
    const table: Record<string, unknown> = {};
    const spellings = new Map<string, string>();
    for (const [written, value] of given) {
      if (this.hasGivenUp) break;
      const name = normalKey(written);
      if (spellings.has(name)) this.duplicateKey(spellings.get(name)!, [...path, written]);
      else if (Object.hasOwn(entries, name)) {
        spellings.set(name, written);
        table[name] = this.read(entries[name]!, value, [...path, written]);
      } else if (this.isSpex && path.length === 0 && isRecord(value) && tuningKeys.some((key) => key in value)) {
        // Spex does not say which table its tuning keys belong in.
        Object.assign(table, this.readTable(entries, Object.entries(value), [written]));
      } else this.unknownKey(Object.keys(entries), name, [...path, written]);
    }
    for (const [name, shape] of Object.entries(entries)) {
      if (shape.wrapped || name in table) continue;
      const problem = { code: 'missing-key', message: `The key "${name}" is missing here.` };
      this.report('error', path, { ...problem, hint: `Give it ${wanted(shape)}.` });
    }
    return table;
  }

  private duplicateKey(earlier: string, path: KeyPath): void {
    const message = `"${path.at(-1)}" and "${earlier}" are the same key.`;
    this.report('error', path, { code: 'duplicate-key', message, hint: 'Spell them alike, or remove one.' });
  }

  private unknownKey(known: string[], name: string, path: KeyPath): void {
    const guess = didYouMean(name, known) ?? didYouMean(synonyms.get(name) ?? '', known);
    // Spex ignores unknown keys, so only a likely typo stops its config from working.
    const severity = this.isSpex && !guess ? 'warning' : 'error';
    const message = `There is no key "${path.at(-1)}" here.`;
    const hint = guess ?? `The keys are: ${known.join(', ')}.`;
    this.report(severity, path, { code: 'unknown-key', message, hint });
  }

  private refuse(path: KeyPath, what: string, hint = 'Change the value, or remove the key.'): undefined {
    const message = `"${path.findLast((part) => typeof part === 'string')}" must be ${what}.`;
    this.report('error', path, { code: 'bad-config-value', message, hint });
    return undefined;
  }
}

/** Throws every fault of a parsed config at once. */
export function validateConfig(data: DataFile): { file: ConfigFile; warnings: Diagnostic[] } {
  const root = data.value as Record<string, unknown>;
  const version = root[writtenKey(root, 'version')];
  if (version !== undefined && version !== CONFIG_VERSION && version !== String(CONFIG_VERSION)) {
    throw data.error(['version'], {
      code: 'unsupported-version',
      message: `This config has format version ${JSON.stringify(version)}, and this hueport reads version ${CONFIG_VERSION}.`,
      hint: `Update hueport, or write "version = ${CONFIG_VERSION}".`,
    });
  }
  const validator = new Validator(data, version === undefined);
  const file = validator.read(configSchema, data.value, []) as ConfigFile;
  if (validator.diagnostics.some(isError)) throw new HueportError(validator.diagnostics);
  return { file, warnings: validator.diagnostics };
}
