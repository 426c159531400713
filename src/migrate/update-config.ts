// A second migration. What the first one added follows the old setup, wherever the user has not edited it since.
import { isDeepStrictEqual } from 'node:util';
import { removeKey, removeTarget, setTargetKey } from '../config/edit-target.js';
import type { ConfigFile, TargetEntry } from '../config/schema.js';
import { isTable, keyText, presentEntries } from '../config/toml.js';
import { own } from '../util/lookup.js';
import type { Omission } from './types.js';

type Table = Record<string, unknown>;

/** Parsed tables have no prototype, and a recorded value has been through JSON. */
export const isSame = (one: unknown, other: unknown): boolean => {
  const plain = (value: unknown): unknown => JSON.parse(JSON.stringify(value ?? null));
  return isDeepStrictEqual(plain(one), plain(other));
};

export class ConfigUpdate {
  readonly omissions: Omission[] = [];

  /** `present` is what `text` says, and `recorded` is what the migration before added. */
  constructor(
    public text: string,
    private readonly present: ConfigFile,
    private readonly recorded: ConfigFile,
  ) {}

  private keepEdit(setting: string): void {
    this.omissions.push({
      setting: `the new value of ${setting}`,
      reason: 'you edited it in your config, so it stays',
    });
  }

  /** Removes the settings that are out of date, and gives those that are to be added. */
  settings(wanted: ConfigFile): ConfigFile {
    const visit = (path: string[], now: unknown, was: unknown, fresh: unknown): unknown => {
      if (isSame(was, fresh)) return undefined;
      if ([was, fresh].every((value) => value === undefined || isTable(value))) {
        const below = (table: unknown, key: string): unknown => (isTable(table) ? own(table, key) : undefined);
        const keys = Object.keys({ ...(was as Table), ...(fresh as Table) });
        const entries = keys.map((key) => [
          key,
          visit([...path, key], below(now, key), below(was, key), below(fresh, key)),
        ]);
        const added = presentEntries(Object.fromEntries(entries));
        return added.length > 0 ? Object.fromEntries(added) : undefined;
      }
      if (was === undefined) return fresh;
      if (!isSame(now, was)) return isSame(now, fresh) ? undefined : this.keepEdit(keyText(path));
      this.text = removeKey(this.text, path);
      return fresh;
    };
    return visit([], this.present, { ...this.recorded, target: undefined }, wanted) ?? {};
  }

  /** Brings the recorded targets up to date, and removes those of the names `gone`. */
  targets(wanted: readonly TargetEntry[], gone: ReadonlySet<string>): void {
    const named = (entries: readonly TargetEntry[] = [], name?: string): Table | undefined =>
      entries.find((entry) => entry.name === name);
    // From the last, so that a removal moves none of those to come.
    for (const [index, now] of [...(this.present.target ?? []).entries()].reverse()) {
      const [was, fresh] = [named(this.recorded.target, now.name), named(wanted, now.name)];
      if (was && gone.has(now.name!) && isSame(now, was)) this.text = removeTarget(this.text, index);
      if (!was || !fresh) continue;
      for (const key of Object.keys({ ...was, ...fresh })) {
        const [value, recorded, wantedValue] = [now as Table, was, fresh].map((table) => own(table, key));
        if (isSame(recorded, wantedValue) || isSame(value, wantedValue)) continue;
        if (isSame(value, recorded)) this.text = setTargetKey(this.text, index, key, wantedValue);
        else this.keepEdit(`${key} in ${now.name}`);
      }
    }
  }
}
