import { parseConfig } from './load.js';
import { findConfig } from './paths.js';
import type { ConfigFile } from './schema.js';
import type { Config } from './types.js';
import type { FileChange } from '../files/changes.js';
import { encode } from '../files/encoding.js';
import { readText } from '../files/read.js';
import { isFile } from '../files/walk.js';

export interface OpenConfig {
  config: Config;
  /** Empty where there is no file yet. */
  text: string;
  changeTo(text: string): FileChange;
}

/** The config, for a command that edits it. */
export async function openConfig(given: string | undefined): Promise<OpenConfig> {
  const path = findConfig(given);
  const file = isFile(path) ? readText(path) : undefined;
  const text = file?.text ?? '';
  return {
    config: { ...(await parseConfig(text, path)), exists: file !== undefined },
    text,
    changeTo: (edited) => ({ path, content: encode(edited, file?.encoding), isEdit: true }),
  };
}

/** Apps take color1 for red and color2 for green, so a new config asks for that. An existing one keeps its colours. */
export const settingsForApps = ({ exists }: Config): ConfigFile => (exists ? {} : { palette: { order: 'ansi' } });
