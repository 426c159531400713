import { accessSync, constants } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { isFile } from './walk.js';

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return isFile(path);
  } catch {
    return false;
  }
}

/** Whether a shell would find this program: at its path, or else on PATH. */
export const canRun = (program: string): boolean =>
  program.includes('/')
    ? isExecutable(program)
    : (process.env.PATH ?? '').split(delimiter).some((folder) => isExecutable(join(folder, program)));

/** The absolute folders that a variable such as PATH lists. */
export const foldersIn = (variable: string): string[] =>
  (process.env[variable] ?? '').split(delimiter).filter(isAbsolute);
