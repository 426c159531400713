// The INI dialect of Python's configparser, in which wpgtk keeps its settings and keywords.
import { limits } from '../../io/limits.js';
import type { Source } from '../../io/source.js';

/** Python's limit on `%(key)s` inside `%(key)s`. */
const PASTE_DEPTH = 10;
const DEFAULTS = 'DEFAULT';

interface Entry {
  lines: string[];
  start: number;
}

export class PythonIni {
  private readonly sections = new Map<string, Map<string, Entry>>();

  constructor(readonly source: Source) {
    let section: Map<string, Entry> | undefined;
    let entry: Entry | undefined;
    let entryIndent = 0;
    for (const { 0: raw, index } of source.text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
      const line = raw.trim();
      const indent = raw.length - raw.trimStart().length;
      const start = index + indent;
      if (line.startsWith('#') || line.startsWith(';')) continue;
      if (line === '' || (entry && indent > entryIndent)) {
        entry?.lines.push(line);
        continue;
      }
      entryIndent = indent;
      const close = line.startsWith('[') ? line.lastIndexOf(']') : -1;
      if (close > 1) {
        const name = line.slice(1, close);
        section = this.sections.get(name) ?? new Map();
        this.sections.set(name, section);
        entry = undefined;
        continue;
      }
      const cut = line.search(/[=:]/);
      if (!section) throw this.error(start, 'This line stands before any [section].', 'Put a section header above it.');
      if (cut < 1) throw this.error(start, 'This line is not "key = value".', 'Start a comment with # or ;.');
      entry = { lines: [line.slice(cut + 1).trim()], start };
      section.set(line.slice(0, cut).trim(), entry);
    }
  }

  sectionNames(): string[] {
    return [...this.sections.keys()].filter((name) => name !== DEFAULTS);
  }

  /** The keys of a section, with those of `[DEFAULT]`. */
  keys(section: string): string[] {
    return [...new Set([DEFAULTS, section].flatMap((name) => [...(this.sections.get(name)?.keys() ?? [])]))];
  }

  get(section: string, key: string, depth = 0): string | undefined {
    const entry = this.entry(section, key);
    if (!entry) return undefined;
    let length = 0;
    const paste = (_: string, name: string | undefined): string => {
      if (name === undefined) return '%';
      const value = depth < PASTE_DEPTH ? this.get(section, name, depth + 1) : undefined;
      if (value === undefined) {
        throw this.error(entry.start, `"%(${name})s" names no key, or names itself.`, 'Write %% for a percent sign.');
      }
      length += value.length + 1;
      if (length > limits.fileBytes) throw this.error(entry.start, 'This value grows past the limit of 16 MiB.');
      return value;
    };
    // A lone % stops wpgtk; what it stands for is plain, so it stays.
    return entry.lines
      .join('\n')
      .trimEnd()
      .replace(/%%|%\(([^()%]+)\)s/g, paste);
  }

  errorAt(section: string, key: string, message: string, hint: string): Error {
    return this.error(this.entry(section, key)?.start ?? 0, message, hint);
  }

  private entry(section: string, key: string): Entry | undefined {
    return this.sections.get(section)?.get(key) ?? this.sections.get(DEFAULTS)?.get(key);
  }

  private error(start: number, message: string, hint?: string): Error {
    return this.source.error({ start }, { code: 'invalid-ini', message, hint });
  }
}
