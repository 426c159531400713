// Reads an old tool's command line from a table of its flags, by the rules of argparse or clap.
import { UsageError } from '../../diagnostics/diagnostic.js';
import { didYouMean, suggestOrList } from '../../diagnostics/suggest.js';

export interface Value {
  /** What the help calls the value. A flag without it takes none. */
  value?: string;
  /** How many values it takes, if not exactly one. */
  count?: 2 | 'optional' | 'one-or-more' | 'any';
  choices?: readonly string[];
  /** The value is a number between these two. */
  range?: readonly [number, number];
}

export interface Flag extends Value {
  /** Every spelling, such as `-f` and `--theme`. */
  names: readonly string[];
  help: string;
  /** It may also stand after a subcommand. */
  isGlobal?: boolean;
  /** The keys of flags that may not stand beside it. As in clap, one before the subcommand does not count. */
  conflicts?: readonly string[];
  /** hueport cannot honour it. With a warning the run goes on, and with an error it does not start. */
  warning?: string;
  error?: string;
}

export interface Syntax {
  help: string;
  flags?: Record<string, Flag>;
  args?: readonly (Value & { value: string })[];
  commands?: Record<string, Syntax>;
  /** hueport cannot honour this subcommand. */
  error?: string;
}

export interface ToolSyntax extends Syntax {
  program: string;
  /** argparse takes the start of a long flag for the flag, and flavours that of a subcommand. */
  abbreviates?: 'flags' | 'commands';
}

/** Stands in a word for what only a running script knows, such as `$1`. No real word can hold it. */
export const UNKNOWN = '\0';

const HELP: Flag = { names: ['-h', '--help'], help: 'Show this help.', isGlobal: true };

/** A command line that has been read. Flags go by their keys in the table. */
export class ParsedLine {
  /** The subcommands, outermost first. */
  readonly commands: string[] = [];
  readonly args: string[] = [];
  readonly values = new Map<string, string[][]>();
  readonly warnings: string[] = [];

  constructor(
    readonly words: readonly string[],
    /** That of the innermost subcommand, with the flags that it inherits. */
    public syntax: Syntax,
  ) {}

  has(key: string): boolean {
    return this.values.has(key);
  }

  /** The values that the flag had when it was last given. */
  list(key: string): string[] {
    return this.values.get(key)?.at(-1) ?? [];
  }

  /** The values of a flag that may be repeated. */
  all(key: string): string[] {
    return this.values.get(key)?.flat() ?? [];
  }

  text(key: string): string | undefined {
    return this.list(key)[0];
  }

  number(key: string): number | undefined {
    const text = this.text(key);
    return text === undefined ? undefined : Number(text);
  }
}

const isFlag = (word: string): boolean => /^-(?!(?:\d+|\d*\.\d+)$)[^\s=]+(?:=|$)/.test(word);
const fewest = ({ count }: Value): number => (count === 'optional' || count === 'any' ? 0 : count === 2 ? 2 : 1);
const most = ({ count }: Value): number =>
  count === 'one-or-more' || count === 'any' ? Infinity : count === 2 ? 2 : 1;

/** The one name that is `word`, or that starts with it where abbreviations count. */
function complete(word: string, names: readonly string[], abbreviates: boolean): string | undefined {
  if (names.includes(word)) return word;
  const longer = abbreviates ? names.filter((name) => name.startsWith(word)) : [];
  if (longer.length > 1) throw new UsageError(`${word} could mean ${longer.join(' or ')}.`, 'Write it out.');
  return longer[0];
}

function checkValue(name: string, text: string, { choices, range }: Value): void {
  if (text.includes(UNKNOWN)) return;
  if (choices && !choices.includes(text))
    throw new UsageError(`${name} cannot be "${text}".`, `Choose from: ${choices.join(', ')}.`);
  if (!range || (text.trim() !== '' && Number(text) >= range[0] && Number(text) <= range[1])) return;
  const hint = Number.isFinite(range[1]) ? `Give a number from ${range[0]} to ${range[1]}.` : 'Give a number.';
  throw new UsageError(`${name} cannot be "${text}".`, hint);
}

class Reader {
  private readonly line: ParsedLine;
  private readonly rest: string[];
  private readonly errors: string[] = [];
  /** The flags since the last subcommand, as they were spelled. */
  private readonly recent = new Map<string, string>();

  constructor(
    private readonly tool: ToolSyntax,
    words: readonly string[],
  ) {
    this.line = new ParsedLine(words, { ...tool, flags: { ...tool.flags, help: HELP } });
    this.rest = [...words];
  }

  private get name(): string {
    return [this.tool.program, ...this.line.commands].join(' ');
  }

  private get seeHelp(): string {
    return `See "${this.name} --help".`;
  }

  private find(spelling: string): [string, Flag] {
    const flags = Object.entries(this.line.syntax.flags!);
    const names = flags.flatMap(([, flag]) => flag.names);
    const name = complete(spelling, names, spelling.startsWith('--') && this.tool.abbreviates === 'flags');
    if (name) return flags.find(([, flag]) => flag.names.includes(name))!;
    const guess = spelling.startsWith('--') ? didYouMean(spelling, names) : undefined;
    throw new UsageError(`"${this.name}" has no flag ${spelling}.`, guess ?? this.seeHelp);
  }

  private addFlag(spelling: string, attached: string | undefined): void {
    const [key, flag] = this.find(spelling);
    const values = attached === undefined ? [] : [attached];
    if (!flag.value && attached !== undefined) throw new UsageError(`${spelling} takes no value.`, this.seeHelp);
    const wantsMore = (): boolean => attached === undefined && values.length < most(flag);
    while (flag.value && wantsMore() && this.rest.length > 0 && !isFlag(this.rest[0]!)) values.push(this.rest.shift()!);
    if (flag.value && values.length < fewest(flag)) throw new UsageError(`${spelling} needs ${flag.value}.`, flag.help);
    for (const value of values) checkValue(spelling, value, flag);
    const clashes = (other: string): boolean =>
      flag.conflicts?.includes(other) || (this.line.syntax.flags![other]!.conflicts?.includes(key) ?? false);
    const rival = [...this.recent].find(([other]) => clashes(other))?.[1];
    if (rival) throw new UsageError(`${rival} and ${spelling} do not go together.`, 'Leave out one of them.');
    this.recent.set(key, spelling);
    if (flag.warning) this.line.warnings.push(`${spelling} ${flag.warning}`);
    if (flag.error) this.errors.push(`${spelling} ${flag.error}`);
    this.line.values.set(key, [...(this.line.values.get(key) ?? []), values]);
  }

  /** In `-lti FILE` and `-ltiFILE`, the first flag that takes a value ends the row. */
  private addShortFlags(letters: string): void {
    for (let at = 0; at < letters.length && letters[at] !== UNKNOWN; at++) {
      const [spelling, tail] = [`-${letters[at]}`, letters.slice(at + 1)];
      if (this.find(spelling)[1].value) return this.addFlag(spelling, tail ? tail.replace(/^=/, '') : undefined);
      this.addFlag(spelling, undefined);
    }
  }

  private enter(word: string): void {
    const { commands, flags } = this.line.syntax;
    if (word === 'help') return void this.line.values.set('help', [[]]);
    const names = Object.keys(commands!);
    const name = complete(word, names, this.tool.abbreviates === 'commands');
    if (!name) throw new UsageError(`"${this.name}" has no command "${word}".`, suggestOrList(word, names));
    const command = commands![name]!;
    const inherited = Object.fromEntries(Object.entries(flags!).filter(([, flag]) => flag.isGlobal));
    this.recent.clear();
    this.line.commands.push(name);
    this.line.syntax = { ...command, flags: { ...command.flags, ...inherited } };
    if (command.error) this.errors.push(`"${this.name}" ${command.error}`);
  }

  private checkArguments(): void {
    const given = [...this.line.args];
    for (const arg of this.line.syntax.args ?? []) {
      const values = given.splice(0, most(arg));
      if (values.length < fewest(arg)) throw new UsageError(`"${this.name}" needs ${arg.value}.`, this.seeHelp);
      for (const value of values) checkValue(arg.value, value, arg);
    }
    if (given.length > 0)
      throw new UsageError(`"${this.name}" has no use for ${given[0]}.`, 'Quote a path that has spaces.');
  }

  read(): ParsedLine {
    const { line, rest } = this;
    while (rest.length > 0) {
      const word = rest.shift()!;
      const [, long, attached] = /^(--[^=\0]+)(?:=(.*))?$/s.exec(word) ?? [];
      if (word === '--') line.args.push(...rest.splice(0));
      else if (long) this.addFlag(long, attached);
      else if (word.startsWith('--')) continue;
      else if (isFlag(word)) this.addShortFlags(word.slice(1));
      else if (!line.syntax.commands) line.args.push(word);
      // Nothing is known of what follows a subcommand that is not known.
      else if (word.includes(UNKNOWN)) return line;
      else this.enter(word);
    }
    if (line.has('help')) return line;
    if (this.errors.length > 0) throw new UsageError(this.errors[0]!);
    // A script's variable may hold any number of flags and arguments.
    if (!line.has('version') && !line.args.some((arg) => arg.includes(UNKNOWN))) this.checkArguments();
    return line;
  }
}

/** Throws a `UsageError` for a line that the tool would refuse, or that hueport cannot honour. */
export const parseLine = (tool: ToolSyntax, words: readonly string[]): ParsedLine => new Reader(tool, words).read();

function valueText({ value = '', count }: Value): string {
  const text = count === 'one-or-more' || count === 'any' ? `${value}...` : value;
  return count === 'optional' || count === 'any' ? `[${text}]` : text;
}

/** The help of the tool, or of the subcommand that the line names. */
export function helpText(program: string, { commands: named, syntax }: ParsedLine): string {
  const { help, flags = {}, args = [], commands } = syntax;
  const choicesOf = ({ choices }: Value): string => (choices ? ` One of ${choices.join(', ')}.` : '');
  const section = (title: string, rows: [string, string][]): string[] => {
    const width = Math.max(...rows.map(([left]) => left.length));
    return rows.length > 0
      ? [`${title}:\n${rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n')}`]
      : [];
  };
  const usage = [program, ...named, '[FLAGS]', ...(commands ? ['COMMAND'] : args.map(valueText))].join(' ');
  const parts = [
    `Usage: ${usage}`,
    `${help} This is hueport, which takes the command line of ${program}.`,
    ...args.filter(({ choices }) => choices).map((arg) => `${arg.value}:${choicesOf(arg)}`),
    ...section(
      'Commands',
      Object.entries(commands ?? {}).map(([name, command]) => [name, command.help]),
    ),
    ...section(
      'Flags',
      Object.values(flags).map((flag) => [`${flag.names.join(', ')} ${valueText(flag)}`, flag.help + choicesOf(flag)]),
    ),
  ];
  return `${parts.join('\n\n')}\n`;
}
