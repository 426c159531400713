const MOST = 16_384;
const LONGEST = 200;

/**
 * Remembers a pure function of a short text. The same few tags fill every file of a folder, so this is shared
 * between files, and bounded so that a long-lived program does not grow.
 */
export function remember<T>(compute: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    const found = known.get(text);
    if (found !== undefined || known.has(text)) return found as T;
    const value = compute(text);
    if (known.size >= MOST) known.clear();
    if (text.length <= LONGEST) known.set(text, value);
    return value;
  };
}
