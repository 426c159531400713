import { channel } from 'node:diagnostics_channel';
import type { Diagnostic } from '../io/diagnostic.js';

const notices = (): ReturnType<typeof channel> => channel('hueport:notice');

/** Tells of something that a caller cannot wait for a result to learn, such as a wait for the lock. */
export const notify = (notice: Diagnostic): void => notices().publish(notice);

/** Returns the function that stops listening. */
export function onNotice(listener: (notice: Diagnostic) => void): () => void {
  const subscribed = notices();
  const forward = (notice: unknown): void => listener(notice as Diagnostic);
  subscribed.subscribe(forward);
  return () => subscribed.unsubscribe(forward);
}
