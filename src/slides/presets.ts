import { readFileSync } from 'node:fs';
import { packagePath } from '../io/folders.js';

export const presetPath = (...parts: string[]): string => packagePath('presets/slides', ...parts);

/** A JSON file of `presets/slides`, read on first use. */
export function lazyPreset<T>(name: string): () => T {
  let value: T | undefined;
  return () => (value ??= JSON.parse(readFileSync(presetPath(name), 'utf8')) as T);
}
