// Decides whether the values in a hook stay data. Only forms that are known to keep them so pass.
import { basename } from 'node:path';
import {
  isValue,
  parseInto,
  parseScript,
  type Script,
  type SimpleCommand,
  type Unit,
  type Value,
  type Word,
} from './shell-parser.js';
import * as programs from './shell-programs.js';

/** Means the same in every kind of quoting, and at any depth of shells. */
export const PLAIN = /^[\w.,:/@%+-]+$/;

const ASSIGNMENT = /^([A-Za-z_]\w*)\+?=/;
/** Around a value, these make the word look like a script. */
const CODE_PUNCTUATION = /[\s;&|()<>$`'"\\]/;
/** A hook does not put values into these. */
const AMBIENT_VARIABLE = /^(?:HOME|USER|SHELL|XDG_\w+|HUEPORT_\w+|[?$!#])$/;
const MOST_SCRIPTS = 100;

/** A word's text, with NUL for each part that is not known yet. */
function textOf(word: Word = []): string {
  const textOfUnit = (unit: Unit): string => {
    if (typeof unit === 'string') return unit;
    if (isValue(unit)) return PLAIN.test(unit.text) ? unit.text : '\0';
    return unit.name === 'SHELL' ? '$SHELL' : '\0';
  };
  return word.map(textOfUnit).join('');
}

const nameOf = (word?: Word): string => basename(textOf(word));
const isShell = (name: string): boolean => programs.posixShells.has(name) || name === 'fish';

/** Fish reads a script as sh does, as long as it has none of these. */
const suitsShell = (name: string, script: Word): boolean =>
  name === 'fish' ? !/[\\`()]|<</.test(textOf(script)) : programs.posixShells.has(name);

const formatOf = (printf: Word[]): Word => printf[textOf(printf[1]) === '--' ? 2 : 1] ?? [];

/** A simple command, taken apart. */
interface Call extends SimpleCommand {
  assignments: Word[];
  /** The program and its arguments, without keywords and wrappers such as `nohup`. */
  argv: Word[];
  name: string;
  /** Where in `argv` a shell is named, and where its script or script file is. */
  shell?: { at: number; operand?: number; isScript: boolean };
}

function readShellOptions(argv: Word[], at: number): Call['shell'] {
  let [next, isScript] = [at + 1, false];
  for (let option; /^[-+]/.test((option = textOf(argv[next]))); next++) {
    if (option === '--' || option === '-') return { at, operand: next + 1, isScript };
    if (/^--(?:login|norc|noprofile|posix|no-config)$/.test(option)) continue;
    if (!/^[-+][A-Za-rt-z]+$/.test(option)) return { at, isScript: false };
    isScript ||= option.includes('c');
    next += option.replace(/[^oO]/g, '').length;
  }
  return { at, operand: next, isScript };
}

function callOf(command: SimpleCommand): Call {
  const { words } = command;
  const assignments: Word[] = [];
  let start = 0;
  for (let isWrapped = false; start < words.length; start++) {
    const text = textOf(words[start]);
    if (ASSIGNMENT.test(text)) assignments.push(words[start]!);
    else if (programs.wrappers.has(basename(text))) isWrapped = true;
    else if (!programs.keywords.has(text) && !(isWrapped && /^(?:-[fnpw]|--|[\d.]+[sm]?)$/.test(text))) break;
  }
  const argv = words.slice(start);
  const name = nameOf(argv[0]);
  const at = programs.textPrograms.has(name) ? -1 : argv.findIndex((word) => isShell(nameOf(word)));
  return { ...command, assignments, argv, name, shell: at < 0 ? undefined : readShellOptions(argv, at) };
}

export interface ParsedHook extends Script {
  calls: Call[];
}

/** Parses a hook, and the script of each `sh -c` in it. */
export function parseHook(units: Unit[], shell: string): ParsedHook {
  const hook: ParsedHook = { ...parseScript(units), calls: [] };
  if (!suitsShell(basename(shell), units)) hook.isAmbiguous = true;
  let scripts = 0;
  // The list grows as inner scripts are found.
  for (const command of hook.commands) {
    const call = callOf(command);
    hook.calls.push(call);
    const script = call.shell?.isScript ? call.argv[call.shell.operand!] : undefined;
    if (!script) continue;
    if (++scripts > MOST_SCRIPTS) return { ...hook, isAmbiguous: true };
    if (!suitsShell(nameOf(call.argv[call.shell!.at]), script)) hook.isAmbiguous = true;
    const first = hook.commands.length;
    parseInto(hook, script);
    for (const inner of hook.commands.slice(first)) inner.isCaptured ||= call.isCaptured;
  }
  return hook;
}

/**
 * Checks a hook for some of its values. With `hasPunctuation` they could break out of quotes in any language;
 * without, only a shell that reads them again would do them harm, by splitting them.
 */
class Check {
  /** A value may have gone into a variable, pipe or file, and so may come back anywhere. */
  private readonly hasSpread: boolean;

  constructor(
    private readonly hook: ParsedHook,
    private readonly values: readonly Value[],
    private readonly hasPunctuation: boolean,
  ) {
    this.hasSpread = hook.definesFunction || hook.calls.some((call) => this.spreads(call));
  }

  private holdsValue(word: Word): boolean {
    return word.some((unit) => isValue(unit) && this.values.includes(unit));
  }

  private mayGetValue(word: Word): boolean {
    const isOpen = (unit: Unit): boolean =>
      typeof unit === 'object' && unit.kind === 'expansion' && !AMBIENT_VARIABLE.test(unit.name ?? '');
    return this.hasSpread && word.some(isOpen);
  }

  private mayHoldValue(word: Word): boolean {
    return this.holdsValue(word) || this.mayGetValue(word);
  }

  private spreads({ argv, name, assignments, inputs, isCaptured, shell }: Call): boolean {
    // The output of a whole block or loop, or of the rest of the hook after `exec >file`.
    if (name === 'function' || (argv.length === 0 && isCaptured)) return true;
    const passedOn = isCaptured || programs.storingBuiltins.has(name) ? argv : [];
    const parameters = shell?.isScript ? argv.slice(shell.operand! + 1) : [];
    return [...assignments, ...inputs, ...passedOn, ...parameters].some((word) => this.holdsValue(word));
  }

  /** Whether the hook may have written this file itself. */
  private mayBeWritten(file: Word | undefined): boolean {
    if (!file || this.mayHoldValue(file) || /^(?:-$|\/dev\/|\/proc\/)/.test(textOf(file))) return true;
    const mentions = ({ argv, files }: Call): Word[] => [...argv, ...files];
    return this.hook.calls.flatMap(mentions).some((word) => word !== file && nameOf(word) === nameOf(file));
  }

  /** Whether a command might run a value that reaches it through its input, a file or a variable. */
  private runsSpreadValue({ argv, name, shell }: Call): boolean {
    if (argv.some((word) => programs.NUMERIC_TEST.test(textOf(word)))) return true;
    if (programs.storingBuiltins.has(name)) return argv.some((word) => /^-\w*[inEF]/.test(textOf(word)));
    if (programs.textPrograms.has(name) || argv.length === 0) return false;
    if (this.isUnknown(argv[0]!) || argv.some((word) => programs.evaluators.has(nameOf(word)))) return true;
    if (shell) return !shell.isScript && this.mayBeWritten(argv[shell.operand ?? -1]);
    if (name === '.' || name === 'source') return this.mayBeWritten(argv[1]);
    const interpreter = argv.findIndex((word) => programs.isInterpreter(nameOf(word)));
    if (interpreter >= 0)
      return this.mayBeWritten(argv.slice(interpreter + 1).find((word) => !/^-./.test(textOf(word))));
    return textOf(argv[0]).includes('/') && argv[0]![0] !== '/' && this.mayBeWritten(argv[0]);
  }

  /** A program whose name comes from a variable could be `eval`. */
  private isUnknown(program: Word): boolean {
    return nameOf(program).includes('\0');
  }

  private isSafeAssignment(word: Word): boolean {
    const name = ASSIGNMENT.exec(textOf(word))?.[1];
    if (!this.mayHoldValue(word)) return true;
    return name !== undefined && !programs.EVALUATED_VARIABLE.test(name) && !AMBIENT_VARIABLE.test(name);
  }

  private isSafeTextCall({ name, argv }: Call): boolean {
    const texts = argv.map(textOf);
    if (['test', '[', '[['].includes(name)) return !texts.some((text) => /^-[vRt]$/.test(text));
    if (name !== 'printf') return true;
    // Any other conversion reads a number, which zsh evaluates.
    const format = formatOf(argv);
    const filled = format.map((unit) => (isValue(unit) ? unit.text.replace(/[%\\]/g, '%!') : textOf([unit]))).join('');
    return !/^-|\0|%(?!-?[\d.]*[sq])/.test(filled.replace(/%%(?!!)/g, ''));
  }

  /** For the arguments of a program that hueport knows nothing about, from `argv[first]` on. */
  private areSafeArguments(argv: Word[], first: number): boolean {
    const texts = argv.map(textOf);
    const interpreter = argv.findIndex((word) => programs.isInterpreter(nameOf(word)));
    const program = texts.findIndex((text, index) => interpreter >= 0 && index > interpreter && !text.startsWith('-'));
    const hasLanguage = argv.some((word) => programs.languagePrograms.has(nameOf(word)));
    return argv.every((word, index) => {
      if (!this.mayHoldValue(word)) return true;
      if (index < first || texts.slice(1, index).some((text) => programs.COMMAND_VERB.test(text))) return false;
      const followsOption = programs.COMMAND_OPTION.test(texts[index - 1]!) && !texts[index - 1]!.includes('=');
      const isCommand = followsOption || programs.COMMAND_OPTION.test(texts[index]!);
      if (!this.hasPunctuation) return !isCommand || interpreter >= 0 || hasLanguage;
      const isProgramText = interpreter >= 0 && (program < 0 || index <= program);
      return !isCommand && !isProgramText && !hasLanguage && !CODE_PUNCTUATION.test(texts[index]!);
    });
  }

  private isSafeCall(call: Call): boolean {
    const { argv, name, assignments, shell } = call;
    if (!assignments.every((word) => this.isSafeAssignment(word))) return false;
    if (this.hasSpread && this.runsSpreadValue(call)) return false;
    if (!argv.some((word) => this.mayHoldValue(word))) return true;
    if (this.mayHoldValue(argv[0]!) || this.isUnknown(argv[0]!) || programs.namingBuiltins.has(name)) return false;
    if (argv.some((word) => programs.NUMERIC_TEST.test(textOf(word)))) return false;
    if (['export', 'local', 'readonly'].includes(name)) return argv.every((word) => this.isSafeAssignment(word));
    if (programs.textPrograms.has(name) || programs.storingBuiltins.has(name)) return this.isSafeTextCall(call);
    if (name === '.' || name === 'source') return this.areSafeArguments(argv, 2);
    if (argv.some((word) => programs.evaluators.has(nameOf(word)))) return false;
    if (!shell) return this.areSafeArguments(argv, 1);
    if (shell.operand === undefined) return false;
    if (!shell.isScript) return this.areSafeArguments(argv, shell.operand + 1);
    // The script's own commands are checked in their turn. Behind `sudo` or the like, it would not get the variables.
    return shell.at === 0 && !this.mayGetValue(argv[shell.operand] ?? []);
  }

  passes(): boolean {
    const { hook, values } = this;
    if (hook.isAmbiguous || values.some(({ trap }) => trap)) return false;
    return !(this.hasSpread && hook.evaluatesVariables) && hook.calls.every((call) => this.isSafeCall(call));
  }
}

export const staysData = (hook: ParsedHook, values: readonly Value[], hasPunctuation: boolean): boolean =>
  values.length === 0 || new Check(hook, values, hasPunctuation).passes();

/** `printf` would interpret a percent sign in a value that is part of its format. */
export const spoilsFormat = ({ calls }: ParsedHook): boolean =>
  calls.some(
    ({ name, argv }) => name === 'printf' && formatOf(argv).some((unit) => isValue(unit) && unit.text.includes('%')),
  );
