/** Remembers a function's result for each argument. */
export function memoize<K, V>(make: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => {
    if (!known.has(key)) known.set(key, make(key));
    return known.get(key) as V;
  };
}

/** Puts off work until its result is first needed. */
export const lazy = <V>(make: () => V): (() => V) => memoize<void, V>(make);

/** A record's own entry, so that `constructor` is an ordinary name. */
export const own = <V>(record: Record<string, V> | undefined, name: string): V | undefined =>
  record && Object.hasOwn(record, name) ? record[name] : undefined;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The value of a JSON text, or `undefined` if it is not JSON. */
export function tryParseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Adds an item to a set. Returns false if it was there already. */
export const addIfNew = <T>(set: Set<T>, item: T): boolean => set.size < set.add(item).size;
