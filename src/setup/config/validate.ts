import * as v from 'valibot';
import { isRecord, type DataFile, type KeyPath } from '../../io/data.js';
import { HueportError, isError, type Diagnostic } from '../../io/diagnostic.js';
import { didYouMean } from '../../io/suggest.js';
import { CONFIG_VERSION, configSchema, tuningKeys, type ConfigFile } from './schema.js';

/** The parts of valibot's schemas that the walk reads. */
type Shape = v.GenericSchema & {
  wrapped?: Shape;
  options?: (Shape | string)[];
  entries?: Record<string, Shape>;
  item?: Shape;
  value?: Shape;
};

const MOST_FAULTS = 100;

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

/** A choice may be in any letter case, and a number may be in quotes. */
function evenOut({ type }: Shape, value: unknown): unknown {
  if (type === 'picklist' && typeof value !== 'object') return String(value).toLowerCase();
  const isQuoted = typeof value === 'string' && /^-?\d+(?:\.\d+)?$/.test(value);
  return isQuoted && (type === 'number' || type === 'literal') ? Number(value) : value;
}

/** Walks the file beside its schema, to report every fault at its key and to even out the case of keys. */
class Validator {
  readonly diagnostics: Diagnostic[] = [];

  constructor(
    private readonly data: DataFile,
    private readonly isSpex: boolean,
  ) {}

  read(shape: Shape, value: unknown, path: KeyPath): unknown {
    if (this.diagnostics.length >= MOST_FAULTS) return value;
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
    const value = evenOut(shape, given);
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
    for (const [written, value] of given) {
      const name = written.toLowerCase().replaceAll('-', '_');
      if (Object.hasOwn(entries, name)) table[name] = this.read(entries[name]!, value, [...path, written]);
      else if (this.isSpex && path.length === 0 && isRecord(value) && tuningKeys.some((key) => key in value)) {
        // Spex does not say which table its tuning keys belong in.
        Object.assign(table, this.readTable(entries, Object.entries(value), [written]));
      } else this.unknownKey(Object.keys(entries), name, [...path, written]);
    }
    for (const [name, shape] of Object.entries(entries)) {
      if (shape.wrapped || name in table) continue;
      const problem = { code: 'missing-key', message: `The key "${name}" is missing here.` };
      this.diagnostics.push(this.data.diagnostic('error', path, { ...problem, hint: `Give it ${wanted(shape)}.` }));
    }
    return table;
  }

  private unknownKey(known: string[], name: string, path: KeyPath): void {
    if (this.diagnostics.length >= MOST_FAULTS) return;
    const guess = didYouMean(name, known) ?? didYouMean(synonyms.get(name) ?? '', known);
    // Spex passes over keys that it does not know, so only a likely slip stops its config from working.
    const severity = this.isSpex && !guess ? 'warning' : 'error';
    const message = `There is no key "${path.at(-1)}" here.`;
    const hint = guess ?? `The keys are: ${known.join(', ')}.`;
    this.diagnostics.push(this.data.diagnostic(severity, path, { code: 'unknown-key', message, hint }));
  }

  private refuse(path: KeyPath, what: string, hint = 'Change the value, or remove the key.'): undefined {
    const message = `"${path.findLast((part) => typeof part === 'string')}" must be ${what}.`;
    this.diagnostics.push(this.data.diagnostic('error', path, { code: 'bad-config-value', message, hint }));
    return undefined;
  }
}

/** Throws every fault of a parsed config at once. */
export function validateConfig(data: DataFile): { file: ConfigFile; warnings: Diagnostic[] } {
  const { version } = data.value as { version?: unknown };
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
