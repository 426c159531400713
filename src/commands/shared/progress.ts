const QUIET_MS = 400;
const REDRAW_MS = 100;

/** Walks a list, and counts on the terminal once that takes a while. A pipe gets nothing. */
export function* withProgress<T>(label: string, items: readonly T[]): Generator<T> {
  const { stderr } = process;
  let next = performance.now() + QUIET_MS;
  let shown = false;
  try {
    for (const [index, item] of items.entries()) {
      if (stderr.isTTY && performance.now() > next) {
        // The cursor goes back to the margin, so that a message can overwrite the count.
        stderr.write(`\x1b[K${label} ${index} of ${items.length}\r`);
        [next, shown] = [performance.now() + REDRAW_MS, true];
      }
      yield item;
    }
  } finally {
    if (shown) stderr.write('\x1b[K');
  }
}
