import { basename, dirname, join, resolve } from 'node:path';
import { HueportError, isError, type Diagnostic } from '../../io/diagnostic.js';
import { readText } from '../../io/read.js';
import { isFile, isFolder } from '../../io/walk.js';
import { memoize } from '../../palette/lookup.js';
import { isDeckFile } from '../deck/deck.js';
import { applyRepairs, type Edit, type Finding } from '../finding.js';
import { neededContrast } from '../generate/options.js';
import { filesIn, highlightingFiles, isHighlightingFile, ThemeLibrary, type Drafts } from '../library.js';
import { UNREADABLE } from './contrast.js';
import { examine, libraryFor, startupErrors, type ExamineOptions } from './examine.js';

export interface CheckOptions {
  /** Make the safe repairs. */
  fix?: boolean;
  /** Move the lightness of unreadable text. */
  fixContrast?: boolean;
  /** Ask a contrast of 7, not 4.5. */
  highContrast?: boolean;
}

export interface SlidesDiagnostic extends Diagnostic {
  /** The option that repairs it. */
  fixable?: 'fix' | 'fix-contrast';
  /** The contrast of an unreadable pair. */
  ratio?: number;
}

export interface CheckedFile {
  path: string;
  /** What remains after any repairs. */
  diagnostics: SlidesDiagnostic[];
  /** Present when a repair changed the text. Nothing is written; `after` is to be saved as UTF-8. */
  repaired?: { before: string; after: string };
}

/** A repair can uncover another fault, and repairs that touch each other take a pass each. */
const MAX_PASSES = 80;

const repairedBy = ({ code }: Finding): 'fix' | 'fix-contrast' => (code === UNREADABLE ? 'fix-contrast' : 'fix');

/** A test for the findings that lie in a file. */
function inFile(path: string): (found: Finding) => boolean {
  const isSame = memoize((file: string | undefined) => file !== undefined && resolve(file) === resolve(path));
  return ({ file }) => isSame(file);
}

/** Findings as plain data: once each, the file's own first and in the order of its lines. */
export function toDiagnostics(findings: readonly Finding[], path: string): SlidesDiagnostic[] {
  const distinct = new Map(
    findings.map((found) => [[found.file, found.line, found.column, found.message].join('\n'), found]),
  );
  const isOwn = inFile(path);
  const own = [...distinct.values()]
    .filter(isOwn)
    .sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0));
  return [...own, ...[...distinct.values()].filter((found) => !isOwn(found))].map(({ repair, ...found }) =>
    repair && isOwn(found) ? { ...found, fixable: repairedBy(found) } : found,
  );
}

export function refuseErrors(findings: readonly Finding[], path: string): void {
  if (findings.some(isError)) throw new HueportError(toDiagnostics(findings.filter(isError), path));
}

const withoutSpelling = (text: string): string => text.toLowerCase().replace(/[\s#"']/g, '');

/** The text with only those repairs that change blanks, letter case, quotes or `#`: what it means was never in doubt. */
export const respelledText = (path: string): string | undefined =>
  repairedText(
    path,
    { fix: true },
    {},
    (old, edit) => withoutSpelling(old.slice(edit.start, edit.end)) === withoutSpelling(edit.text),
  );

/** The text of a file after its repairs, or nothing where there are none. */
export function repairedText(
  path: string,
  wanted: CheckOptions,
  options: ExamineOptions = {},
  allows: (text: string, edit: Edit) => boolean = () => true,
): string | undefined {
  const drafts = new Map(options.drafts);
  let text: string | undefined;
  let [wasSound, isSound] = [true, true];
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const library = libraryFor(path, drafts);
    const findings = examine(path, options, library).filter(inFile(path));
    isSound = !findings.some(isError);
    if (pass === 0) wasSound = isSound;
    // Saving text whose code page is a guess would spoil it.
    if (findings.some(({ code, repair }) => code === 'not-utf8' && !(repair && wanted.fix))) return undefined;
    const repairs = findings.filter(
      (found) => found.repair && (repairedBy(found) === 'fix' ? wanted.fix : wanted.fixContrast),
    );
    if (repairs.length === 0) break;
    const safeFirst = repairs.some((found) => repairedBy(found) === 'fix') ? 'fix' : 'fix-contrast';
    const edits = repairs.filter((found) => repairedBy(found) === safeFirst).map(({ repair }) => repair!());
    const file = library.read(path);
    const next = applyRepairs(
      file.text,
      edits.filter((repair) => repair.every((edit) => allows(file.text, edit))),
    );
    if (next === file.text && file.encoding === 'utf8') break;
    if (breaksSyntax(path, findings, new Map(drafts).set(resolve(path), next))) break;
    drafts.set(resolve(path), (text = next));
  }
  // Repairing a key that presenterm ignored can uncover a value that it refuses.
  return wasSound && !isSound ? undefined : text;
}

function breaksSyntax(path: string, before: readonly Finding[], drafts: Drafts): boolean {
  const isBroken = (findings: readonly Finding[]): boolean =>
    findings.filter(inFile(path)).some(({ code }) => code === 'invalid-yaml');
  return !isBroken(before) && isBroken(examine(path, { drafts }));
}

function isWorthChecking(file: string): boolean {
  // Presenterm tries to read whatever ends in ".yaml", even a folder or a broken link.
  if (file.endsWith('.yaml')) return true;
  if (!isFile(file)) return false;
  // Without front matter, a Markdown file is more likely a README than a deck.
  return isDeckFile(file)
    ? /^\uFEFF?---/.test(readText(file).text)
    : /\.ya?ml$/i.test(file) || isHighlightingFile(file);
}

function filesOf(path: string): { path: string; inThemesFolder?: boolean }[] {
  if (!isFolder(path)) return [{ path }];
  if (basename(resolve(path)) === 'presenterm' && isFolder(join(path, 'themes'))) return filesOf(join(path, 'themes'));
  const files = [...filesIn(path).filter(isWorthChecking), ...highlightingFiles(path)];
  if (files.length > 0) return files.map((file) => ({ path: file, inThemesFolder: true }));
  const hint = 'Name a theme (.yaml), a highlighting theme (.tmTheme), a deck (.md), or a folder of them.';
  throw new HueportError({
    code: 'nothing-to-check',
    file: path,
    message: 'This folder holds no theme or deck.',
    hint,
  });
}

/** Checks themes, highlighting themes, decks and folders of them against what presenterm does. */
export function checkSlides(paths: readonly string[], wanted: CheckOptions = {}): CheckedFile[] {
  const files = [...new Map(paths.flatMap(filesOf).map((file) => [resolve(file.path), file])).values()];
  const drafts = new Map<string, string>();
  const options = { drafts, minimum: neededContrast(wanted) };
  // A theme can be mended fully only once its base is, so the files are gone over until none changes.
  for (let changed = wanted.fix || wanted.fixContrast, pass = 0; changed && pass < MAX_PASSES; pass++) {
    changed = false;
    for (const { path } of files) {
      const text = repairedText(path, wanted, options);
      if (text === undefined) continue;
      drafts.set(resolve(path), text);
      changed = true;
    }
  }
  const installed = new ThemeLibrary([], drafts);
  const libraries = new Map<string, ThemeLibrary>();
  const startup = files.some(({ path }) => isDeckFile(path)) ? startupErrors(installed) : [];
  return files.map(({ path, inThemesFolder }) => {
    if (!libraries.has(dirname(path))) libraries.set(dirname(path), new ThemeLibrary([dirname(path)], drafts));
    const findings = isDeckFile(path)
      ? [...examine(path, options, installed), ...startup]
      : examine(path, { ...options, inThemesFolder }, libraries.get(dirname(path)));
    const after = drafts.get(resolve(path));
    const repaired = after === undefined ? undefined : { before: readText(path).text, after };
    return { path, diagnostics: toDiagnostics(findings, path), repaired };
  });
}
