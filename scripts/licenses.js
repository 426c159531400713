import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

function notice(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  return [
    `${name} ${version} (${license ?? 'see below'})`,
    ...files.map((file) => readFileSync(join(folder, file), 'utf8').trim()),
  ].join('\n\n');
}

/** Writes the licence of every package that has code in a bundle. */
export function writeLicenses(metafile) {
  const folders = Object.keys(metafile.inputs).flatMap(
    (path) => /^[^:]*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
  );
  writeFileSync(
    'dist/licenses.txt',
    `${[...new Set(folders)]
      .sort()
      .map(notice)
      .join(`\n\n${'-'.repeat(80)}\n\n`)}\n`,
  );
}
