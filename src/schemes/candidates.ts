// What there is to choose from in the picker.
import { basename, relative } from 'node:path';
import { HueportError } from '../diagnostics/diagnostic.js';
import { expandHome } from '../files/folders.js';
import { isFile, isFolder } from '../files/walk.js';
import { isImage } from '../palette/image/kind.js';

import { globFiles, isGlob } from './glob.js';
import { imagesIn, sortedByName } from './image-folder.js';
import { listSchemes, matchSchemes, type InstalledScheme } from './library.js';
import { colorNamedBy } from './load.js';

export interface Candidate {
  label: string;
  /** The SOURCE that stands for it. */
  source: string;
  /** Where it comes from, for a scheme or a theme. */
  origin?: string;
}

const fileCandidate = (source: string, folder?: string): Candidate => ({
  source,
  label: folder === undefined ? basename(source) : relative(folder, source),
});

export const imageCandidates = (folder: string): Candidate[] =>
  sortedByName(imagesIn(folder)).map((path) => fileCandidate(path, folder));

/** A scheme's source is its plain name, or `origin:name` if a file, a colour or another scheme has that name. */
export function schemeCandidates(schemes: readonly InstalledScheme[], all = schemes): Candidate[] {
  const firstOrigin = new Map(all.toReversed().map(({ name, origin }) => [name, origin]));
  const candidates = schemes.map(({ name, origin }): [string, Candidate] => {
    const isHidden = firstOrigin.get(name) !== origin || colorNamedBy(name) !== undefined || isFile(name);
    return [`${origin}:${name}`, { label: name, origin, source: isHidden ? `${origin}:${name}` : name }];
  });
  return [...new Map(candidates).values()].sort((a, b) => a.label.localeCompare(b.label, 'en'));
}

/** The images of a folder, the files that match a glob, or the schemes that do. */
export function candidatesFor(given: string): Candidate[] {
  const place = expandHome(given);
  if (isFile(place)) return [fileCandidate(place)];
  const all = listSchemes();
  const files = isGlob(place) && !isFolder(place) ? sortedByName(globFiles(place)) : [];
  const found = [
    isFolder(place) ? imageCandidates(place) : [],
    files.filter((path) => isImage(path)).map((path) => fileCandidate(path)),
    schemeCandidates(matchSchemes(given, all), all),
    files.map((path) => fileCandidate(path)),
  ].find(({ length }) => length > 0);
  if (found) return found;
  throw new HueportError({
    code: 'nothing-to-pick',
    message: isFolder(place) ? `The folder ${given} holds no image.` : `No image or scheme matches "${given}".`,
    hint: 'Name a folder of wallpapers, or a glob in quotes such as \'gruvbox*\'. "hueport pick" alone offers every scheme.',
  });
}

/** Those that contain every word. An exact name comes first, then names that start with the first word. */
export function filterCandidates(candidates: readonly Candidate[], query: string): readonly Candidate[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return candidates;
  const rank = ({ label }: Candidate): number =>
    Number(label.toLowerCase() !== words.join('-')) + Number(!label.toLowerCase().startsWith(words[0]!));
  return candidates
    .filter(({ label, origin = '' }) => words.every((word) => `${origin}:${label}`.toLowerCase().includes(word)))
    .sort((a, b) => rank(a) - rank(b));
}
