// Where each file of a talk goes in its bundle. Files keep their places relative to each other, so that the paths in
// the slides still hold. Only an absolute path has to be rewritten.
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { routeBelow } from '../../files/folders.js';
import { applyRepairs, type Edit, type Place } from '../finding.js';
import { quoted } from '../yaml/scalars.js';

export interface Reference {
  /** The path as it was typed, and the stretch of text that holds it. */
  written: string;
  place: Place;
  path: string;
  /** The folder from which presenterm follows it, if it is relative. */
  from: string;
  /** The place is exactly one YAML value. */
  isValue?: boolean;
  /** It names further files from its own folder, so it cannot be moved away from them. */
  hasNeighbours?: boolean;
}

function commonFolder(paths: readonly string[]): string {
  let folder = dirname(paths[0]!);
  while (dirname(folder) !== folder && paths.some((path) => routeBelow(folder, path) === undefined))
    folder = dirname(folder);
  return folder;
}

/** The highest folder that a path such as `../a.png` climbs to. The bundle must include it, for the path to resolve. */
function highestPoint({ written, from }: Reference): string {
  const ups = /^(?:\.{1,2}[/\\]+)*/.exec(written)![0];
  return resolve(from, ups, basename(written));
}

export class Placement {
  /** For each file by its absolute path, its path in the bundle. */
  readonly routes = new Map<string, string>();
  private readonly root: string;
  private readonly edits = new Map<string, Edit[][]>();

  constructor(deck: string, references: readonly Reference[]) {
    const home = dirname(resolve(deck));
    const staysPut = (one: Reference): boolean =>
      !isAbsolute(one.written) || one.hasNeighbours === true || routeBelow(home, resolve(one.path)) !== undefined;
    const staying = references.filter(staysPut);
    const passed = staying.filter(({ written }) => !isAbsolute(written)).map(highestPoint);
    const files = [resolve(deck), ...staying.map(({ path }) => resolve(path))];
    this.root = commonFolder([...files, ...passed]);
    for (const file of files) this.routes.set(file, relative(this.root, file));
    for (const reference of references) {
      const file = resolve(reference.path);
      if (!this.routes.has(file))
        this.routes.set(file, this.freeRoute(join(relative(this.root, home), 'assets'), basename(file)));
      if (isAbsolute(reference.written)) this.rewrite(reference, this.routes.get(file)!);
    }
  }

  private freeRoute(folder: string, name: string): string {
    const taken = new Set(this.routes.values());
    let route = join(folder, name);
    for (let count = 2; taken.has(route); count++) route = join(folder, `${count}-${name}`);
    return route;
  }

  private rewrite({ written, place, from, isValue }: Reference, route: string): void {
    const { source, start, end } = place;
    const text = relative(relative(this.root, resolve(from)), route)
      .split(sep)
      .join('/');
    // An image may take its path from a definition elsewhere in the file.
    const near = source!.text.slice(start, end).indexOf(written);
    const at = near >= 0 ? start + near : source!.text.indexOf(written);
    if (!isValue && at < 0) {
      const hint = 'Write it without escapes, or as a relative path.';
      throw source!.error(place, {
        code: 'absolute-path',
        message: `The path ${written} cannot be rewritten for the bundle.`,
        hint,
      });
    }
    const edit = isValue ? { start, end, text: quoted(text) } : { start: at, end: at + written.length, text };
    const file = resolve(source!.path!);
    this.edits.set(file, [...(this.edits.get(file) ?? []), [edit]]);
  }

  /** The text of a file with its absolute paths rewritten. Nothing if it has none. */
  rewritten(file: string, read: () => string): string | undefined {
    const edits = this.edits.get(resolve(file));
    return edits && applyRepairs(read(), edits);
  }
}
