// base16 keeps its templates and its older schemes as a `list.yaml` of other repositories.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { parseData } from '../../data/parse.js';
import { asWarning, diagnosticsOf, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { readText } from '../../files/read.js';
import { isFile, isFolder } from '../../files/walk.js';
import { Field } from '../field.js';
import { cloneRepository, type GitOptions } from './git.js';
import { discard } from './store.js';

const AT_ONCE = 8;
const WANTED_FILES = ['/LICEN?E*', '/templates/', '*.yaml', '*.yml'];

export type Member = [name: string, url: string];

/** A list from the network may not name a repository on this machine. */
export async function readMembers(folder: string, listUrl: string): Promise<Member[]> {
  const path = join(folder, 'list.yaml');
  if (!isFile(path)) return [];
  const root = new Field(await parseData(readText(path), 'yaml', { scalarsAsText: true }));
  const address = listUrl.startsWith('file:') ? /^(?:https?:|file:|\/)/ : /^https?:/;
  return root
    .entries()
    .map(([name, field]): Member => [name, field.text() ?? ''])
    .filter(([name, url]) => /^\w[\w.+-]*$/.test(name) && address.test(url));
}

/** Copies each member into a folder of its name. One that fails is a warning, and keeps its copy from `oldFolder`. */
export async function cloneMembers(
  members: readonly Member[],
  folder: string,
  oldFolder: string | undefined,
  { onProgress, signal }: GitOptions = {},
): Promise<Diagnostic[]> {
  const warnings: Diagnostic[] = [];
  const waiting = [...members];
  let done = 0;
  const work = async (): Promise<void> => {
    for (let member = waiting.shift(); member && !signal?.aborted; member = waiting.shift()) {
      const [name, url] = member;
      const copy = join(folder, name);
      discard(copy);
      try {
        await cloneRepository(url, copy, { only: WANTED_FILES, signal });
        discard(join(copy, '.git'));
      } catch (error) {
        warnings.push(...diagnosticsOf(error).map(asWarning));
        discard(copy);
        if (oldFolder && isFolder(join(oldFolder, name))) cpSync(join(oldFolder, name), copy, { recursive: true });
      }
      onProgress?.(`Repositories: ${++done} of ${members.length}`);
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  return warnings;
}
