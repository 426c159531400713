// Splits a shell script that has values in it into simple commands, and notes the quoting around each value.
// It accepts any text. Where shells might read the text in different ways, it says so in `isAmbiguous`.

export type Quoting = 'bare' | 'single' | 'double' | 'backtick' | 'heredoc' | 'quoted-heredoc' | 'comment';

/** What a tag printed. */
export interface Value {
  kind: 'value';
  text: string;
  /** One entry for each time that a shell reads it, from the outermost. */
  quotings: { quoting: Quoting; followsBackslash: boolean }[];
  /** It stands inside `$(( ))` or `${ }`, or could end a here-document. */
  trap?: 'arithmetic' | 'parameter' | 'heredoc';
}

/** Text that the shell will fill in: a variable, or without a name anything else. */
export interface Expansion {
  kind: 'expansion';
  name?: string;
}

/** A string is one character. */
export type Unit = string | Value | Expansion;

/** With its quotes removed. */
export type Word = Unit[];

export interface SimpleCommand {
  words: Word[];
  /** The files of its redirections. */
  files: Word[];
  /** Its here-documents and here-strings. */
  inputs: Word[];
  /** What it prints goes to a pipe, a file or a substitution. */
  isCaptured: boolean;
}

export interface Script {
  commands: SimpleCommand[];
  isAmbiguous: boolean;
  definesFunction: boolean;
  /** It has arithmetic or the like, where a shell runs what a variable holds. */
  evaluatesVariables: boolean;
}

export const isValue = (unit: Unit | undefined): unit is Value => typeof unit === 'object' && unit.kind === 'value';

/** With NUL for each value or expansion. */
const maskedText = (units: readonly Unit[]): string =>
  units.map((unit) => (typeof unit === 'string' ? unit : '\0')).join('');

/** `push(...units)` overflows the stack for a long string. */
const append = (word: Word, units: readonly Unit[]): void => units.forEach((unit) => word.push(unit));

const MOST_DEPTH = 100;
const LOOK_AHEAD = 64;
const WORD_END = /[ \t\n;&|()<>]/;
const REDIRECTION = /^(?:\d*(?:<<<|<<-?|<[&>]?|>[>&|]?)|&>>?)(?!\()/;
/** The forms of `${…}` that only read, trim or replace text. */
const SIMPLE_PARAMETER = /^\$\{#?(?:\w+|[@*#?$!])(?:\}|:?[-=?+]|[#%/^,])/;

class Parser {
  private at = 0;
  private depth = 0;
  private heredocs: { end: string; isQuoted: boolean; stripsTabs: boolean; command: SimpleCommand }[] = [];

  constructor(
    private readonly units: readonly Unit[],
    private readonly script: Script,
  ) {}

  private get isDone(): boolean {
    return this.at >= this.units.length;
  }

  private ahead(length = LOOK_AHEAD): string {
    return maskedText(this.units.slice(this.at, this.at + length));
  }

  private skip(text: string): boolean {
    const isThere = this.ahead(text.length) === text;
    if (isThere) this.at += text.length;
    return isThere;
  }

  private close(text: string): void {
    if (!this.skip(text)) this.script.isAmbiguous = true;
  }

  private take(quoting: Quoting, followsBackslash = false): Unit {
    const unit = this.units[this.at++]!;
    if (isValue(unit)) unit.quotings.push({ quoting, followsBackslash });
    return unit;
  }

  private takeUntil(end: string, quoting: Quoting): Word {
    const word: Word = [];
    while (!this.isDone && this.ahead(1) !== end) word.push(this.take(quoting));
    return word;
  }

  /** Reads commands to the end, or in a substitution to its closing parenthesis. */
  readCommands(isCaptured: boolean, isSubstitution = false): void {
    const begin = (): SimpleCommand => {
      const command = { words: [], files: [], inputs: [], isCaptured };
      this.script.commands.push(command);
      return command;
    };
    for (let command = begin(), open = 0; !this.isDone;) {
      const ahead = this.ahead();
      const redirection = REDIRECTION.exec(ahead)?.[0];
      if (this.skip(' ') || this.skip('\t') || this.skip('\\\n')) continue;
      if (ahead[0] === '#') this.takeUntil('\n', 'comment');
      else if (redirection) this.readRedirection(redirection, command);
      else if (this.skip('((')) this.readArithmetic('bare', '(', ')', 2);
      else if (/^[\n;&|()]/.test(ahead)) {
        if (ahead[0] === ')' && open === 0 && isSubstitution) return;
        if (ahead[0] === '(') open++;
        if (ahead[0] === ')' && open > 0) open--;
        if (/^\([ \t]*\)/.test(ahead)) this.script.definesFunction = true;
        if (/^\|(?!\|)/.test(ahead)) command.isCaptured = true;
        this.at += ahead.startsWith('||') ? 2 : 1;
        if (ahead[0] === '\n') this.readHeredocs(isCaptured);
        command = begin();
      } else {
        // The parenthesis after a pattern would look like the end of the substitution.
        if (isSubstitution && /^case\s/.test(ahead)) this.script.isAmbiguous = true;
        command.words.push(this.readWord());
        // An array, or one of zsh's glob qualifiers.
        if (/^\((?![ \t]*\))/.test(this.ahead())) this.script.isAmbiguous = true;
      }
    }
  }

  private readRedirection(operator: string, command: SimpleCommand): void {
    this.at += operator.length;
    while (this.skip(' ') || this.skip('\t') || this.skip('\\\n'));
    const start = this.at;
    const word = this.readWord();
    const text = maskedText(word);
    if (operator.endsWith('<<<')) command.inputs.push(word);
    else if (operator.includes('<<')) {
      if (text.includes('\0')) this.script.isAmbiguous = true;
      const isQuoted = this.at - start !== word.length;
      this.heredocs.push({ end: text, isQuoted, stripsTabs: operator.endsWith('-'), command });
    } else {
      command.files.push(word);
      const isDiscarded = text === '/dev/null' || (operator.endsWith('&') && /^[12-]$/.test(text));
      if (operator.includes('>') && !isDiscarded) command.isCaptured = true;
    }
  }

  private readHeredocs(isCaptured: boolean): void {
    for (const { end, isQuoted, stripsTabs, command } of this.heredocs.splice(0)) {
      const body: Word = [];
      while (!this.isDone) {
        const length = this.units.indexOf('\n', this.at) - this.at;
        const line = this.units.slice(this.at, length < 0 ? undefined : this.at + length);
        this.at += line.length + 1;
        const text = line.map((unit) => (typeof unit === 'string' ? unit : isValue(unit) ? unit.text : '\0')).join('');
        const isEnd = (stripsTabs ? text.replace(/^\t+/, '') : text) === end;
        const values = line.filter(isValue);
        if (isEnd && values.length === 0) break;
        if (text.endsWith('\\') && !isQuoted && line.at(-1) === '\\') this.script.isAmbiguous = true;
        // Old shells look for quotes and parentheses even in a here-document, when it is inside a substitution.
        const isRisky = ({ text }: Value): boolean => text.includes('\n') || (isCaptured && /["'`()\\]/.test(text));
        for (const value of values) if (isEnd || (isQuoted && isRisky(value))) value.trap = 'heredoc';
        append(body, [...line, '\n']);
      }
      const reader = new Parser(body, this.script);
      command.inputs.push(isQuoted ? reader.takeUntil('', 'quoted-heredoc') : reader.readQuoted('heredoc'));
    }
  }

  private readWord(): Word {
    const word: Word = [];
    if (this.skip('<(') || this.skip('>(')) word.push(this.readSubstitution());
    while (!this.isDone && !WORD_END.test(this.ahead(1))) append(word, this.readPart('bare'));
    return word;
  }

  /** The inside of double quotes or of a here-document. */
  private readQuoted(quoting: 'double' | 'heredoc'): Word {
    const word: Word = [];
    while (!this.isDone && !(quoting === 'double' && this.ahead(1) === '"')) append(word, this.readPart(quoting));
    return word;
  }

  /** One character, escape, quoted string or expansion. */
  private readPart(quoting: Quoting): Word {
    if (this.skip('\\')) return this.readEscape(quoting);
    if (this.skip('`')) return [this.readBackticks()];
    if (this.ahead(1) === '$') return [this.readDollar(quoting)];
    const quote = quoting === 'bare' ? ['"', "'"].find((mark) => this.skip(mark)) : undefined;
    if (!quote) return [this.take(quoting)];
    const word = quote === '"' ? this.readQuoted('double') : this.takeUntil("'", 'single');
    this.close(quote);
    return word;
  }

  private readEscape(quoting: Quoting): Word {
    if (this.isDone) return ['\\'];
    if (this.skip('\n')) return [];
    const unit = this.take(quoting, true);
    if (typeof unit !== 'string') return ['\\', unit];
    return quoting === 'bare' || (quoting === 'double' ? '$`"\\' : '$`\\').includes(unit) ? [unit] : ['\\', unit];
  }

  /** Runs a step that may call itself again, unless that has gone too deep. */
  private nested(read: () => void): Expansion {
    if (++this.depth > MOST_DEPTH) this.script.isAmbiguous = true;
    else read();
    this.depth--;
    return { kind: 'expansion' };
  }

  private readSubstitution(): Expansion {
    const waiting = this.heredocs.splice(0);
    const expansion = this.nested(() => this.readCommands(true, true));
    if (this.heredocs.length > 0) this.script.isAmbiguous = true;
    this.heredocs = waiting;
    this.close(')');
    return expansion;
  }

  private readBackticks(): Expansion {
    const inside = this.takeUntil('`', 'backtick');
    if (inside.includes('\\')) this.script.isAmbiguous = true;
    this.close('`');
    new Parser(inside, this.script).readCommands(true);
    return { kind: 'expansion' };
  }

  /** Reads to the bracket that closes the `open` ones, and marks the values on the way. */
  private readBrackets(
    quoting: Quoting,
    opening: string,
    closing: string,
    open: number,
    trap: Value['trap'],
  ): Expansion {
    const start = this.at;
    const expansion = this.nested(() => {
      while (open > 0 && !this.isDone) {
        const next = this.ahead(1);
        if (next === opening) open++;
        if (next === closing) open--;
        // Shells disagree about quotes here.
        if (/["']/.test(next) && quoting !== 'bare') this.script.isAmbiguous = true;
        this.readPart(quoting);
      }
    });
    if (open > 0) this.script.isAmbiguous = true;
    for (const value of this.units.slice(start, this.at).filter(isValue)) value.trap ??= trap;
    return expansion;
  }

  private readArithmetic(quoting: Quoting, opening: string, closing: string, open: number): Expansion {
    this.script.evaluatesVariables = true;
    return this.readBrackets(quoting, opening, closing, open, 'arithmetic');
  }

  private readDollar(quoting: Quoting): Unit {
    const ahead = this.ahead();
    const [variable, plain, braced] = /^\$(?:([A-Za-z_]\w*|[\d@*#?$!-])|\{(\w+)\})/.exec(ahead) ?? [];
    if (variable) {
      this.at += variable.length;
      // `$_` is the last argument of the command before.
      if ((plain ?? braced) === '_') this.script.isAmbiguous = true;
      // A subscript in zsh.
      if (plain && this.ahead(1) === '[') this.script.isAmbiguous = true;
      return { kind: 'expansion', name: plain ?? braced };
    }
    if (this.skip('$((')) return this.readArithmetic(quoting, '(', ')', 2);
    if (this.skip('$[')) return this.readArithmetic(quoting, '[', ']', 1);
    if (this.skip('$(')) return this.readSubstitution();
    if (this.skip('${')) {
      if (!SIMPLE_PARAMETER.test(ahead) || /^\$\{_\W/.test(ahead)) this.script.isAmbiguous = true;
      return this.readBrackets(quoting, '{', '}', 1, 'parameter');
    }
    if (quoting === 'bare' && this.skip("$'")) {
      const inside = this.takeUntil("'", 'single');
      if (inside.at(-1) === '\\' || inside.some(isValue)) this.script.isAmbiguous = true;
      this.close("'");
      return { kind: 'expansion' };
    }
    if (/^\$[\0~=^+\\]/.test(ahead) || (quoting === 'bare' && ahead[1] === '"')) this.script.isAmbiguous = true;
    return this.take(quoting);
  }
}

/** Adds the commands of a text to `script`, and one more quoting to each of its values. */
export const parseInto = (script: Script, units: readonly Unit[]): void =>
  new Parser(units, script).readCommands(false);

export function parseScript(units: readonly Unit[]): Script {
  const script: Script = { commands: [], isAmbiguous: false, definesFunction: false, evaluatesVariables: false };
  parseInto(script, units);
  return script;
}
