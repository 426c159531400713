// `wpg -ta`, `--link` and `-td`. A template is a `.base` file, beside a link to the file that it writes.
import { basename, join } from 'node:path';
import { HueportError } from '../../diagnostics/diagnostic.js';
import { removal, type Edit } from '../../files/changes.js';
import { readBytes } from '../../files/read.js';
import { isFile } from '../../files/walk.js';
import { modeLike } from '../../files/writable.js';
import { realTarget } from '../../files/write.js';
import { linkTarget, wpgtkFolder } from './settings.js';

const copy = (from: string, path: string): Edit => ({ path, content: readBytes(from), mode: modeLike(from) });

/** Without `base`, the config file itself becomes the template, named after the last three parts of its path. */
export function addTemplate(file: string, base?: string): Edit[] {
  const config = realTarget(file);
  const parts = config.split('/').slice(-3);
  const name = base ? basename(base) : `${parts.map((part) => part.replace(/^\.+/, '')).join('_')}.base`;
  if (!name.endsWith('.base'))
    throw new HueportError({
      code: 'bad-value',
      file: base,
      message: "A template's name must end in .base.",
      hint: 'Rename it.',
    });
  return [
    copy(config, `${config}.bak`),
    copy(base ?? config, wpgtkFolder('templates', name)),
    { path: wpgtkFolder('templates', name.replaceAll('.base', '')), link: config },
  ];
}

/** Nothing where there is no such template. */
export function removeTemplate(name: string): Edit[] {
  const [path, link] = [name, name.replaceAll('.base', '')].map((one) => join(wpgtkFolder('templates'), one)) as [
    string,
    string,
  ];

  return isFile(path) ? [removal(path), ...(link !== path && linkTarget(link) ? [removal(link)] : [])] : [];
}
