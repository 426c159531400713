import { readFileSync } from 'node:fs';
import { isRecord } from '../util/lookup.js';

/** Reads a JSON file of hueport's own that a run can do without. Nothing if it is missing, damaged or of another version. */
export function readStateFile(path: string, version: number): Record<string, unknown> | undefined {
  try {
    const saved: unknown = JSON.parse(readFileSync(path, 'utf8'));
    return isRecord(saved) && saved.version === version ? saved : undefined;
  } catch {
    return undefined;
  }
}
