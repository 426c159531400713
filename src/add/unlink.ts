// Takes the edits of `init --link` out of an app's config again. The edit is repeated on the text from before it, and
// that difference is then reverted in the file as it is now, so later edits by the user stay.
import { lstatSync } from 'node:fs';
import { isIncluded } from '../desktop/apps/is-included.js';
import { Linker, linksOf, startOf, toUnixText, withInclude, type Link } from '../desktop/apps/link.js';
import { readIfPossible, systemConfigOf } from '../desktop/apps/locate.js';
import { fillPaths, type App } from '../desktop/apps/resolve.js';
import { attempt } from '../diagnostics/diagnostic.js';
import { linesOf } from '../diagnostics/diff.js';
import { decode } from '../files/encoding.js';
import { originalsOf } from '../files/history/originals.js';
import type { Edit } from '../files/types.js';
import { checkWritable } from '../files/writable.js';
import { realTarget } from '../files/write.js';
import { applyHunks, hunksBetween, type Hunk } from '../generate/hand-edits/hunks.js';

export interface Unlinking {
  changes: Edit[];
  /** The includes that are left, because they cannot be taken out safely. */
  includes: { file: string; line: string }[];
}

const BLOCK_CONTENT = /(?<= hueport start[ \t]*\n)[^]*?(?=^.* hueport end[ \t]*$)/m;

/** As in `$accent`, `@accent`, `${colors.accent}` and `var(--accent)`. */
const VARIABLE = /(?:[$@](?:\{\w+[.:])?|var\((?:--)?)(\w[\w-]*)/g;

const variablesIn = (text: string): string[] => Array.from(text.matchAll(VARIABLE), ([, name]) => name!);

/** Whether the config has come to use the theme's variables, and so would break without it. */
function needsTheme(text: string, original: string, { outputs }: App): boolean {
  const defined = new Set(outputs.flatMap((path) => readIfPossible(path)?.text.match(/\w[\w-]*/g) ?? []));
  const usedBefore = new Set(variablesIn(original));
  return variablesIn(text).some((name) => defined.has(name) && !usedBefore.has(name));
}

const touches = (one: Hunk, other: Hunk): boolean => one.start <= other.end && other.start <= one.end;

/** `text` without what linking adds to `before`. `undefined` if the user has edited those lines. */
function reverted(text: string, before: string, links: readonly Link[]): string | undefined {
  const added = links.filter(({ file, include }) => !isIncluded(before, file, include));
  const linked = added.reduce<string | undefined>(
    (edited, link) => (edited === undefined ? undefined : withInclude(edited, link)),
    before,
  );
  if (added.length === 0 || linked === undefined) return undefined;
  if (text === linked) return before;
  const lines = linesOf(linked);
  // The user's lines may follow the last old one, which then needs its line end.
  const ours = hunksBetween(lines, linesOf(before.replace(/[^\n]$/, '$&\n')));
  const theirs = hunksBetween(lines, linesOf(text.replace(BLOCK_CONTENT, '')));
  // A line that the user put next to ours may depend on our section header, bracket or comma.
  const isFragile = ({ start, end }: Hunk): boolean =>
    added.some(({ include }) => include.key) || lines.slice(start, end).some((line) => /^\[|:$/.test(line.trim()));
  if (ours.some((hunk) => isFragile(hunk) && theirs.some((other) => touches(hunk, other)))) return undefined;
  const result = applyHunks(lines, [...ours, ...theirs]);
  return result === undefined || added.some(({ file, include }) => isIncluded(result, file, include))
    ? undefined
    : result;
}

/** The link as it was before its file existed, when the app may have read a config of the system. */
function asNewFile({ file, include }: Link, app: App): Link {
  const location = { file, system: systemConfigOf(include) };
  return { ...location, include: fillPaths(include, app, location) };
}

/** The new text of one config. `null` removes a file that linking made, and `undefined` leaves it as it is. */
function unlinkedText(text: string, links: readonly Link[], app: App): string | null | undefined {
  const [first] = links as [Link];
  if (!attempt(() => checkWritable(first.file) ?? true)) return undefined;
  const originals = originalsOf(realTarget(first.file))
    .flatMap(({ content }) => decode(Buffer.from(content))?.text ?? [])
    .map(toUnixText);
  const original = originals.findLast((one) => links.some(({ file, include }) => !isIncluded(one, file, include)));
  const start = startOf(asNewFile(first, app));
  const result = reverted(text, original ?? start, links);
  if (result === start && original === undefined && !lstatSync(first.file).isSymbolicLink()) return null;
  return result === undefined || needsTheme(result, original ?? '', app) ? undefined : result;
}

/** Works out how to stop these apps from reading their themes. Writes nothing. */
export function planUnlink(apps: readonly App[]): Unlinking {
  const linker = new Linker();
  const removed = new Set<string>();
  const includes: Unlinking['includes'] = [];
  for (const app of apps) {
    const links = linksOf(app).filter((link) => linker.isLinked(link) && linker.instructionFor(link).line !== '');
    for (const file of new Set(links.map((link) => link.file))) {
      const inFile = links.filter((link) => link.file === file);
      const text = unlinkedText(linker.textOf(file)!, inFile, app);
      if (text === null) removed.add(file);
      if (text !== undefined) linker.setText(file, text ?? '');
      else includes.push(...inFile.map((link) => ({ file, line: linker.instructionFor(link).line })));
    }
  }
  const changes = linker
    .changes()
    .map((change) => (removed.has(change.path) ? { ...change, content: undefined } : change));
  return { changes, includes };
}
