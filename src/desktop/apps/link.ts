// What each app's own config needs so that it reads the theme, and the edits of `init --link`.
import { shortPath } from '../../config/paths.js';
import { HueportError } from '../../diagnostics/diagnostic.js';
import type { FileChange } from '../../files/changes.js';
import { encode } from '../../files/encoding.js';
import { isFile } from '../../files/walk.js';
import { checkWritable } from '../../files/writable.js';
import { markOf, withoutMark } from '../../util/byte-order-mark.js';
import { keyLine, putKey } from './edit-data.js';
import { indentOf, insertLines, putSetting } from './edit-lines.js';
import { blockMarkers, isIncluded } from './is-included.js';
import { locate, readIfPossible, type Location } from './locate.js';
import type { Include } from './manifest.js';
import { fillPaths, type App } from './resolve.js';

/** What an app's own config needs, so that it reads the theme. */
export interface Instruction {
  /** The app's config. Absent where any file of the user's may take the line. */
  file?: string;
  /** One or more lines. Empty where the file only has to exist. */
  line: string;
  /** Where in the file, if that matters. */
  place?: string;
  /** The system's config, which the app reads today and which `file` would hide. */
  system?: string;
  /** `file` has to start as a copy of `system`. Otherwise `line` includes that. */
  needsCopy?: boolean;
  /** The lines mark a block, which a target has to fill. */
  isBlock?: boolean;
  /** Why `--link` cannot make this edit. */
  obstacle?: string;
}

/** One config file of an app, with what it should hold. */
export interface Link extends Location {
  include: Include;
}

export interface LinkChange extends FileChange {
  /** The system's config, where the new file starts as a copy of it. */
  copyOf?: string;
}

export const linksOf = (app: App): Link[] =>
  app.includes.flatMap((one) =>
    locate(one).map((location) => ({ ...location, include: fillPaths(one, app, location) })),
  );

/** A file with mixed line ends does not count, so that each of its lines keeps the one that it has. */
const hasCrlf = (text: string): boolean => text.includes('\r\n') && !/(?<!\r)\n/.test(text);

export const toUnixText = (text: string): string => withoutMark(hasCrlf(text) ? text.replaceAll('\r\n', '\n') : text);

function placeOf({ place, before, settings, key }: Include, section: string | undefined): string | undefined {
  const replacing = settings ? 'in place of any line that sets the same' : undefined;
  if (section) return [`under ${section}`, replacing].filter(Boolean).join(', ');
  if (settings || key) return replacing;
  if (before) return `above "${before.replace(/\\s[+*]/g, ' ').replace(/\\b|[\^$\\]/g, '')}"`;
  return { start: 'at the top', end: 'at the end', 'before-sections': 'above the first [section]' }[place ?? 'end'];
}

function wantedLines({ file, include }: Link): { line: string; section?: string } {
  const { block, key, settings, line = '', section } = include;
  if (block !== undefined) return { line: Object.values(blockMarkers(block)).join('\n'), section };
  return key ? keyLine(file, include) : { line: settings?.join('\n') ?? line, section };
}

/** What a new file starts with, so that the app keeps the settings that it has today. */
export function startOf({ system, include: { inherit, starter = '' } }: Link): string {
  if (system === undefined) return starter;
  return inherit === undefined ? toUnixText(readIfPossible(system)?.text ?? '') : `${inherit}\n`;
}

/** A config's text with the include added. `undefined` if it has no place for that. */
export function withInclude(text: string, { file, include }: Link, blockContent = ''): string | undefined {
  if (include.block !== undefined) {
    const { start, end } = blockMarkers(include.block);
    const marked = insertLines(text, `${start}\n${end}`, include);
    return marked?.replace(`${start}\n`, (line) => line + blockContent);
  }
  if (include.key) return putKey(text, file, include);
  if (include.settings)
    return include.settings.reduce<string | undefined>(
      (edited, setting) => (edited === undefined ? undefined : putSetting(edited, setting, include)),
      text,
    );
  return include.line ? insertLines(text, include.line, include) : text;
}

/** Collects the edits to the apps' configs. Several apps, or several lines of one, may share a file. */
export class Linker {
  private readonly texts = new Map<string, string>();
  private readonly originals = new Map<string, string>();

  /** `reserved` has the files that must not be made, each with the reason. */
  constructor(private readonly reserved = new Map<string, string>()) {}

  /** The file with the edits so far, without a byte-order mark and with Unix line ends. */
  textOf(file: string): string | undefined {
    const stored = readIfPossible(file)?.text;
    return this.texts.get(file) ?? (stored === undefined ? undefined : toUnixText(stored));
  }

  isLinked({ file, include }: Link): boolean {
    const text = this.textOf(file);
    return text !== undefined && isIncluded(text, file, include);
  }

  indentFor({ file, include }: Link): string {
    return indentOf(this.textOf(file) ?? '', include.section);
  }

  private obstacleTo({ file, system, include }: Link): string | undefined {
    if (include.manual) return include.manual;
    if (this.reserved.has(file)) return this.reserved.get(file);
    if (isFile(file) && !readIfPossible(file)) return 'The file cannot be read as text.';
    if (system && include.inherit === undefined && !readIfPossible(system)) return `${system} cannot be read.`;
    if (!isFile(file) && !system && include.create === false)
      return 'The app writes its default config at its first start, and a new file would prevent that. Start it once.';
    try {
      checkWritable(file);
      return undefined;
    } catch (error) {
      if (error instanceof HueportError) return `${shortPath(file)} cannot be written.`;
      throw error;
    }
  }

  private edited(link: Link, blockContent?: string): string | undefined {
    return withInclude(this.textOf(link.file) ?? startOf(link), link, blockContent);
  }

  instructionFor(link: Link): Instruction {
    const { file, system, include } = link;
    const { line, section } = wantedLines(link);
    const unplaceable = 'The file does not parse, or has no place for it that hueport can find.';
    const obstacle = this.obstacleTo(link) ?? (this.edited(link) === undefined ? unplaceable : undefined);
    const inherits = system !== undefined && include.inherit !== undefined;
    return {
      file,
      line: inherits ? (this.edited(link) ?? line).trimEnd() : line,
      place: inherits ? undefined : placeOf(include, section),
      ...(system !== undefined && { system, needsCopy: !inherits }),
      ...(include.block !== undefined && { isBlock: true }),
      ...(obstacle !== undefined && { obstacle }),
    };
  }

  /** Makes the edit of a link whose instruction has no obstacle. */
  add(link: Link, blockContent?: string): void {
    const { file, system, include } = link;
    if (system && include.inherit === undefined && !this.texts.has(file)) this.originals.set(file, system);
    this.texts.set(file, this.edited(link, blockContent)!);
  }

  setText(file: string, text: string): void {
    this.texts.set(file, text);
  }

  /** The edited files, each with the encoding, byte-order mark and line ends that it had. */
  changes(): LinkChange[] {
    return [...this.texts].map(([path, text]) => {
      const old = readIfPossible(path);
      const mark = markOf(old?.text ?? '');
      const lines = old && hasCrlf(old.text) ? text.replaceAll('\n', '\r\n') : text;
      return { path, content: encode(mark + lines, old?.encoding), isEdit: true, copyOf: this.originals.get(path) };
    });
  }
}
