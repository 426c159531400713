import { existsSync, lstatSync, readdirSync, readFileSync, readlinkSync, rmSync } from 'node:fs';
import { join } from 'node:path';

/** Runs `migrate --json` and gives the plan. */
export function plan(home, args, options) {
  const { status, stdout, stderr } = home.hueport(['migrate', ...args, '--json'], options);
  if (status !== 0) throw new Error(`migrate exited with ${status}: ${stderr}`);
  return JSON.parse(stdout);
}

/** Every file and link below a folder, with its mode and content. */
export function snapshot(folder, skip = /$^/) {
  const entries = readdirSync(folder, { recursive: true }).filter((name) => !skip.test(name));
  return Object.fromEntries(
    entries.sort().flatMap((name) => {
      const path = join(folder, name);
      const stats = lstatSync(path);
      if (stats.isSymbolicLink()) return [[name, `-> ${readlinkSync(path)}`]];
      return stats.isFile() ? [[name, `${stats.mode.toString(8)} ${readFileSync(path, 'latin1')}`]] : [];
    }),
  );
}

export const OWN_FOLDERS = /^\.(?:config|cache|local\/state)\/hueport(?:\/|$)/;

/** Deletes the whole files of the plans, runs `generate --restore`, and gives the outputs that did not come back. */
export function lostOnRestore(home, ...plans) {
  const targets = plans.flatMap(({ targets }) => targets).filter(({ output }) => output && existsSync(output));
  const before = new Map(targets.map(({ output }) => [output, readFileSync(output)]));
  for (const { output, kind } of targets) if (kind === 'file') rmSync(output, { force: true });
  const { status, stderr } = home.hueport(['generate', '--restore', '--no-hooks']);
  if (status !== 0) throw new Error(`generate exited with ${status}: ${stderr}`);
  return [...before]
    .filter(([path, bytes]) => !existsSync(path) || !bytes.equals(readFileSync(path)))
    .map(([path]) => path);
}
