// An old setup's templates, converted for `hueport as`. They are kept in the cache until one of them changes.
import { mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { diagnosticsOf, isError, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { ownPath } from '../../files/folders.js';
import { pathsIn, statOf } from '../../files/walk.js';
import { fingerprint } from '../../util/fingerprint.js';
import type { TemplateFacts } from '../target-entry.js';
import type { OldTarget, OldTemplate } from '../types.js';

/** Some desktops call the old tool with a few different configs in turn. */
const KEPT_SETUPS = 12;
const INDEX = 'index.json';

export interface ConvertedTarget {
  /** Absent for a target without a template, and for one that cannot be converted. */
  facts?: TemplateFacts;
  /** Why the old tool would not have written it. */
  faults: Diagnostic[];
}

export interface ConvertedTemplates {
  /** Holds them below `templates`, as hueport's config folder does after a migration. */
  folder: string;
  targets: ConvertedTarget[];
}

/** Changes with the templates, and with each build or installation of hueport. */
function keyOf(targets: readonly OldTarget[], partials: readonly OldTemplate[]): string {
  const stamp = (path: string): unknown => {
    const stats = statOf(path);
    return stats && [stats.ino, stats.size, stats.ctimeMs];
  };
  const describe = (template: OldTemplate | undefined): unknown =>
    template && [template, template.text === undefined && stamp(template.path)];
  const inputs = [
    stamp(fileURLToPath(import.meta.url)),
    targets.map(({ template, choice }) => [template, ...(choice?.others ?? [])].map(describe)),
    partials.map(describe),
  ];
  return fingerprint(Buffer.from(JSON.stringify(inputs)));
}

async function convertAll(
  targets: readonly OldTarget[],
  partials: readonly OldTemplate[],
): Promise<{ converted: ConvertedTarget[]; files: Map<string, Buffer | string> }> {
  const { Templates, templatePath } = await import('../templates.js');
  const templates = new Templates();
  const files = new Map<string, Buffer | string>();
  const converted = targets.map((target): ConvertedTarget => {
    try {
      const [reading] = templates.readings(target);
      if (!reading) return { faults: [] };
      for (const [path, content] of reading.files)
        files.set(join('templates', relative(templatePath(''), path)), content);
      for (const [name, content] of templates.included([reading], partials))
        files.set(join('templates', name), content);
      const { text, hexCase, hasIncludes, hasUnknown, dialect, diagnostics } = reading;
      // pywal16 leaves an unknown marker as it is. The other tools do not write such a file.
      const faults = hasUnknown && dialect !== 'pywal16' ? diagnostics : diagnostics.filter(isError);
      return { facts: { text: target.template!.name ? '' : text, hexCase, hasIncludes }, faults };
    } catch (error) {
      return { faults: diagnosticsOf(error) };
    }
  });
  return { converted, files: files.set(INDEX, JSON.stringify(converted)) };
}

function readKept(folder: string): ConvertedTarget[] | undefined {
  try {
    const targets = JSON.parse(readFileSync(join(folder, INDEX), 'utf8')) as ConvertedTarget[];
    utimesSync(folder, new Date(), new Date());
    return targets;
  } catch {
    return undefined;
  }
}

function writeFolder(parent: string, files: ReadonlyMap<string, Buffer | string>): string {
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, 'hueport-converted-'));
  for (const [route, content] of files) {
    mkdirSync(dirname(join(folder, route)), { recursive: true });
    writeFileSync(join(folder, route), content);
  }
  return folder;
}

const remove = (folder: string): void => rmSync(folder, { recursive: true, force: true });

/** The folder appears whole or not at all, since another run may be about to read it. */
function keep(folder: string, files: ReadonlyMap<string, Buffer | string>): void {
  const usedAt = (path: string): number => statOf(path)?.mtimeMs ?? 0;
  const others = pathsIn(dirname(folder)).sort((one, other) => usedAt(other) - usedAt(one));
  others.slice(KEPT_SETUPS - 1).forEach(remove);
  const fresh = writeFolder(dirname(folder), files);
  if (readKept(folder)) return remove(fresh);
  remove(folder);
  renameSync(fresh, folder);
}

export async function convertedTemplates(
  targets: readonly OldTarget[],
  partials: readonly OldTemplate[] = [],
): Promise<ConvertedTemplates> {
  const folder = ownPath('cache', 'converted', keyOf(targets, partials));
  const kept = readKept(folder);
  if (kept) return { folder, targets: kept };
  const { converted, files } = await convertAll(targets, partials);
  try {
    keep(folder, files);
    return { folder, targets: converted };
  } catch {
    // The cache cannot be written, so they last for this run only.
    const temporary = writeFolder(tmpdir(), files);
    process.once('exit', () => remove(temporary));
    return { folder: temporary, targets: converted };
  }
}
