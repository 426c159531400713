// Finds the calls of one program in a script or config of any language. Nothing is run, so variables stay unknown.
import { UNKNOWN } from '../as/syntax.js';

export interface FoundCall {
  /** From 1. */
  line: number;
  text: string;
  /** The folder that the line names the program in, if it does. */
  folder?: string;
  /** The words after the program's name. */
  words: string[];
}

const LONGEST_LINE = 2000;
/** How many lines one call may take. */
const MOST_LINES = 20;
const MOST_ALIASES = 20;
const COMMENT = /^\s*(?:#|\/\/|--\s|;|\*\s|\/\*|!\s*\w+:|"\s)/;

/** Words that run the command after them. */
const RUNNER = String.raw`(?:exec[\w-]*|spawn[\w-]*|nohup|setsid|command|env|time|timeout|nice|ionice|sudo|xargs|uwsm|uwsm-app|app|run\w*|then|do|else|elif|if|while|until|and|or|not)`;
const RUNNER_END = new RegExp(String.raw`(?:^|[\s"'(;&|,=])${RUNNER}(?:\s+(?:-[\w-]*|[\d.]+s?|\w+=\S*))*\s+$`);
/** What stands before a command: in a shell, in a key binding, or at the start of a string. */
const COMMAND_START = /(?:^|[;&|({!,=:`"')]|(?:^|\s)\w+=\S*\s)\s*$/;
const BARE_START =
  /(?:\bexec[\w-]*(?:\s+--[\w-]+)*\s*[\s,=]|&&|(?:click|[Ee]xec|command|spawn)\w*["']?\s*[:=(]\s*["']?)\s*$/;
const ASKS_FOR_PATH = /\b(?:command\s+-[vV]|which|type|hash|pgrep|pkill|killall|pidof)(?:\s+-\w+)*\s+$/;
/** A string for people to read, up to the point where it opens. */
const MESSAGE =
  /\b(?:echo|printf|print\w*|notify\w*(?:-send)?|dunstify|\w*log\w*|warn\w*|err\w*|die|fail\w*|info|debug|msg|say|tr|text|title|label|description|tooltip\w*)\b[^;&|]*$/i;

const EXPANSION = /^(?:\$\((?:[^()]|\([^()]*\))*\)|\$\{[^}]*\}|\$[\w@*#]+|`[^`]*`|\{[^{}\s]*\}|\{\{.*?\}\}|%[sfFuU])/;

/** The quote that is open at the end of `text`, and where it opened. A command substitution starts afresh. */
function openQuote(text: string): { quote: string; at: number } | undefined {
  let open: { quote: string; at: number } | undefined;
  const outer: (typeof open)[] = [];
  for (const { 0: token, index } of text.matchAll(/\\.|\$\(|[)"'`]/g)) {
    if (token === '$(' && open?.quote !== "'") open = void outer.push(open);
    else if (token === ')' && !open && outer.length > 0) open = outer.pop();
    else if (token === open?.quote) open = undefined;
    else if (!open && `"'\``.includes(token)) open = { quote: token, at: index };
  }
  return open;
}

/** The words of a shell command, up to its end or to the end of the string that holds it. */
function shellWords(text: string, enclosing: string | undefined): string[] {
  let rest = text;
  if (enclosing) {
    const [inside = ''] = new RegExp(`^(?:[^${enclosing}\\\\]|\\\\.)*`).exec(text) ?? [];
    const goesOn = /^.(?:\s*(?:\+|\.\.|%|\.format)|[$"'])/.test(text.slice(inside.length));
    rest = inside.replaceAll(`\\${enclosing}`, enclosing) + (goesOn ? UNKNOWN : '');
  }
  const words: string[] = [];
  let [word, quote]: (string | undefined)[] = [];
  while (rest !== '' && (quote || !/^(?:[;&|)<>]|\s+(?:#|\d>))/.test(rest))) {
    const expansion: string | undefined = quote === "'" && !enclosing ? undefined : EXPANSION.exec(rest)?.[0];
    const token: string = expansion ?? rest.slice(0, rest[0] === '\\' && quote !== "'" ? 2 : 1);
    rest = rest.slice(token.length);
    if (expansion) word = (word ?? '') + UNKNOWN;
    else if (token === quote) quote = undefined;
    else if (!quote && /^["']$/.test(token)) [quote, word] = [token, word ?? ''];
    else if (quote || !/^\s$/.test(token)) word = (word ?? '') + token.at(-1);
    else if (word !== undefined) word = void words.push(word);
  }
  return word === undefined ? words : [...words, word];
}

/** The items after the first of a list such as `["wal", "-i", path]`. More may be added to it later. */
function listWords(text: string): string[] {
  const items = /^[^\]}]*/.exec(text.replace(/\$?\{[^{}]*\}|\[[^[\]]*\]/g, UNKNOWN))![0];
  const words = [...items.matchAll(/"([^"]*)"|'([^']*)'|(?:[^,\s"'()](?:[^,()]|\([^()]*\))*)/g)];
  return [...words.map(([, double, single]) => double ?? single ?? UNKNOWN), UNKNOWN];
}

/** `commands` are the program's subcommands. Without any, a word after its name must be a flag to count. */
export function findCalls(text: string, program: string, commands: readonly string[] | 'any'): FoundCall[] {
  // A script may keep the program's name or path in a variable.
  const assignments = new RegExp(
    String.raw`\b(\w{1,64})=["']?(?:[^\s"']{0,300}/|\$\{\w+:-|\$\((?:command -v|which) )?${program}[)}]?["']?(?:\s|;|$)`,
    'gm',
  );
  const variables = new Set(Array.from(text.matchAll(assignments), ([, variable]) => variable));
  const aliases = [...variables]
    .slice(0, MOST_ALIASES)
    .map((variable) => String.raw`|"\$\{?${variable}\}?"|\$\{?${variable}\b\}?`);
  const folders = String.raw`((?:~|\$\{?HOME\}?)?(?:/[\w.-]+)*/bin/)?`;
  const name = new RegExp(String.raw`(?<![\w./~$-])(?:${folders}${program}${aliases.join('')})(?![\w./=-])`, 'g');
  const isArgument = (word: string): boolean =>
    /^-{1,2}[a-zA-Z]/.test(word) || word.startsWith(UNKNOWN) || commands === 'any' || commands.includes(word);
  const lines = text.split(/\r?\n/);
  return lines.flatMap((first, index) => {
    if (first.length > LONGEST_LINE || first.search(name) < 0 || COMMENT.test(first)) return [];
    let line = first;
    const following = lines.slice(index + 1, index + MOST_LINES);
    for (const next of following) if (line.endsWith('\\')) line = line.slice(0, -1) + next.slice(0, LONGEST_LINE);
    const calls = [...first.matchAll(name)].flatMap(({ 0: whole, 1: folder, index: at }) => {
      const [before, after] = [line.slice(0, at), line.slice(at + whole.length)];
      const open = openQuote(before);
      if (ASKS_FOR_PATH.test(before) || (open ? MESSAGE.test(before.slice(0, open.at)) : /\s(?:#|\/\/)\s/.test(before)))
        return [];
      const isListed =
        open?.at === at - 1 && after.startsWith(open.quote) && /[[{(]\s*.$|^\s*.$/.test(before) && /^.\s*,/.test(after);
      if (!isListed && !COMMAND_START.test(before) && !RUNNER_END.test(before)) return [];
      const words = isListed ? listWords([after.slice(1), ...following].join(' ')) : shellWords(after, open?.quote);
      const isCall =
        words.length === 0
          ? BARE_START.test(before)
          : isArgument(words[0]!) && (isListed ? words[0] !== UNKNOWN && commands !== 'any' : /^\s/.test(after));
      return isCall ? [{ folder, words }] : [];
    });
    return calls.map((call) => ({ line: index + 1, text: line.trim().replace(/\s+/g, ' '), ...call }));
  });
}
