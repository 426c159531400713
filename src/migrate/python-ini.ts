// The INI dialect of Python's configparser, in which wpgtk keeps its settings and keywords.
import { checkLineCount, MOST_VALUES, tooManyValues, tooMuchText } from '../data/limits.js';
import { checkEncoding, plainText } from '../data/parse.js';
import type { Source } from '../diagnostics/source.js';
import { limits } from '../util/limits.js';

/** Python's limit on `%(key)s` inside `%(key)s`. */
const INTERPOLATION_DEPTH = 10;
const DEFAULTS = 'DEFAULT';

interface Entry {
  text: string;
  start: number;
}

/** Values by name. Letter case counts only between two names that differ in nothing else. */
class Names<Value> {
  readonly exact = new Map<string, Value>();
  private readonly byLowerCase = new Map<string, Value>();

  set(name: string, value: Value): Value {
    this.exact.set(name, value);
    this.byLowerCase.set(name.toLowerCase(), value);
    return value;
  }

  get(name: string): Value | undefined {
    return this.exact.get(name) ?? this.byLowerCase.get(name.toLowerCase());
  }
}

export class PythonIni {
  readonly source: Source;
  private readonly defaults = new Names<Entry>();
  private readonly sections = new Names<Names<Entry>>();
  /** How often `%(key)s` has been filled in, and with how many characters. */
  private interpolations = 0;
  private interpolatedLength = 0;

  constructor(file: Source) {
    checkEncoding(file);
    this.source = plainText(file);
    checkLineCount(this.source);
    let section: Names<Entry> | undefined;
    let entry: Entry | undefined;
    let [entryIndent, blankLines, count] = [0, '', 0];
    for (const { 1: gap = '', 2: written = '', index } of this.source.text.trimEnd().matchAll(/(\s*)([^\n]+)\n?/g)) {
      const [line, start] = [written.trimEnd(), index + gap.length];
      const indent = gap.length - gap.lastIndexOf('\n') - 1;
      blankLines += gap.slice(0, gap.length - indent);
      if (line.startsWith('#') || line.startsWith(';')) continue;
      if (entry && indent > entryIndent) {
        entry.text += `${blankLines.replace(/[^\n]+/g, '')}\n${line}`;
        blankLines = '';
        continue;
      }
      if (++count > MOST_VALUES) throw this.source.error({ start }, tooManyValues);
      [entryIndent, blankLines] = [indent, ''];
      const close = line.startsWith('[') ? line.lastIndexOf(']') : -1;
      if (close > 1) [section, entry] = [this.open(line.slice(1, close)), undefined];
      else entry = this.add(section, line, start);
    }
  }

  sectionNames(): string[] {
    return [...this.sections.exact.keys()];
  }

  isSameSection(one: string, other: string): boolean {
    return this.sections.get(one) === this.sections.get(other);
  }

  /** The keys of a section, with those of `[DEFAULT]`. */
  keys(section: string): string[] {
    return [...new Set([...this.defaults.exact.keys(), ...(this.sections.get(section)?.exact.keys() ?? [])])];
  }

  get(section: string, key: string, depth = 0): string | undefined {
    const entry = this.entry(section, key);
    if (!entry) return undefined;
    const { text, start } = entry;
    // A lone % stops wpgtk; what it stands for is plain, so it stays.
    return text.replace(/%%|%\(([^()%]+)\)s/g, (_, name: string | undefined) => {
      if (name === undefined) return '%';
      const value = depth < INTERPOLATION_DEPTH ? this.get(section, name, depth + 1) : undefined;
      if (value === undefined) {
        throw this.error(start, `"%(${name})s" refers to a missing key, or to itself.`, 'Write %% for a percent sign.');
      }
      if (++this.interpolations > MOST_VALUES) throw this.source.error({ start }, tooManyValues);
      if ((this.interpolatedLength += value.length) > limits.fileBytes) throw this.source.error({ start }, tooMuchText);
      return value;
    });
  }

  errorAt(section: string, key: string, message: string, hint: string): Error {
    return this.error(this.entry(section, key)?.start ?? 0, message, hint);
  }

  private open(name: string): Names<Entry> {
    if (name === DEFAULTS) return this.defaults;
    return this.sections.exact.get(name) ?? this.sections.set(name, new Names());
  }

  private add(section: Names<Entry> | undefined, line: string, start: number): Entry {
    const cut = line.search(/[=:]/);
    if (!section) throw this.error(start, 'This line is above the first [section].', 'Put a section header above it.');
    if (cut < 1) throw this.error(start, 'This line is not "key = value".', 'Start a comment with # or ;.');
    return section.set(line.slice(0, cut).trim(), { text: line.slice(cut + 1).trim(), start });
  }

  private entry(section: string, key: string): Entry | undefined {
    const own = this.sections.get(section);
    return own?.exact.get(key) ?? this.defaults.exact.get(key) ?? own?.get(key) ?? this.defaults.get(key);
  }

  private error(start: number, message: string, hint: string): Error {
    return this.source.error({ start }, { code: 'invalid-ini', message, hint });
  }
}
