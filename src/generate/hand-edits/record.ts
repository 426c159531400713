// What a target with `keep_edits` last wrote, and from which text. An edit shows as a difference from that.
import { ownPath } from '../../files/folders.js';
import { readStateFile } from '../../files/state-file.js';
import { fingerprint } from '../../util/fingerprint.js';

const VERSION = 1;

export interface LastWrite {
  template: string;
  output: string;
}

export const recordPath = (output: string): string =>
  ownPath('state', 'written', `${fingerprint(Buffer.from(output))}.json`);

/** `templatePath` tells a later run whether the target still has the same template. */
export const recordChange = (
  outputPath: string,
  templatePath: string,
  last: LastWrite,
): { path: string; content: Buffer; internal: true; mode: number } => ({
  path: recordPath(outputPath),
  content: Buffer.from(`${JSON.stringify({ version: VERSION, templatePath, ...last })}\n`),
  internal: true,
  // A config may hold a password.
  mode: 0o600,
});

/** Without a record, the output is overwritten like any other, and the history keeps a copy. */
export function readRecord(outputPath: string): (LastWrite & { templatePath: unknown }) | undefined {
  const { templatePath, template, output } = readStateFile(recordPath(outputPath), VERSION) ?? {};
  return typeof template === 'string' && typeof output === 'string' ? { templatePath, template, output } : undefined;
}
