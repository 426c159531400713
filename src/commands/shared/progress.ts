import { send, terminal } from './streams.js';

const QUIET_MS = 400;
const REDRAW_MS = 100;

/** Walks a list, and counts on the terminal once that takes a while. A pipe gets nothing. */
export function* withProgress<T>(label: string, items: readonly T[]): Generator<T> {
  let next = Date.now() + QUIET_MS;
  let shown = false;
  try {
    for (const [index, item] of items.entries()) {
      if (Date.now() > next && terminal('stderr')) {
        // The cursor goes back to the margin, so that a message can overwrite the count.
        send('stderr', `\x1b[K${label} ${index} of ${items.length}\r`);
        [next, shown] = [Date.now() + REDRAW_MS, true];
      }
      yield item;
    }
  } finally {
    if (shown) send('stderr', '\x1b[K');
  }
}
