// Generated hooks, and a check that a value in one reaches its program unchanged. `@` stands for the tag.
import { assembleCommand, type ShellCommand } from '../../src/generate/hooks/shell-command.js';
import { shellQuote } from '../../src/util/shell-quote.js';
import type { createHome } from '../support/home.js';
import type { createRandom } from '../support/random.js';

type Random = ReturnType<typeof createRandom>;

const doubleQuote = (text: string): string => `"${text.replace(/[$`"\\]/g, '\\$&')}"`;

const printers = [
  ...[
    '@',
    "'@'",
    '"@"',
    '"a "@',
    "a'@'b",
    '"$(printf %s @)"',
    '"`printf %s @`"',
    '"${u:-@}"',
    "$'@'",
    '\\@',
    '"\\@"',
  ].map((word) => `printf '<%s>' ${word}`),
  'v=@; printf %s "$v"',
  'v=@; eval "printf %s $v"',
  'v=@; sh -c "printf %s $v"',
  'f() { eval "printf %s $1"; }; f @',
  'for v in @; do printf %s "$v"; done',
  'case x in x) printf %s @;; esac',
  'printf %s "$(case x in x) printf %s @;; esac)"',
  'cat <<E\n@\nE\n:',
  "cat <<'E'\n@\nE\n:",
  'printf "printf %%s %s" @ | sh',
  'printf "printf %%s %s" @ > script; . ./script',
  '{ printf "printf %%s "; printf %s @; } | sh',
  'printf %s @ | xargs printf %s',
  ': @; eval "printf %s $_"',
  ": # it's @\nprintf %s @",
  'printf @',
];

const shells = [
  'sh -c',
  'bash -c',
  'bash -ce',
  'bash -o pipefail -c',
  'sh -c --',
  'zsh -fc',
  'sh -c \\\n',
  'env A=1 sh -c',
  'bash --norc -c',
  'env -i sh -c',
  '"sh" "-c"',
  'nice -n 1 sh -c',
  'eval',
  'flock lock -c',
  'S=sh; $S -c',
];

const quoters = [
  shellQuote,
  doubleQuote,
  (text: string) => text.split('@').map(shellQuote).join('@'),
  (text: string) => text.split('@').map(doubleQuote).join('@'),
];

const surroundings = [
  (text: string) => `( ${text} )`,
  (text: string) => `if true; then ${text}; fi`,
  (text: string) => `printf %s "$(${text})"`,
  (text: string) => `{ ${text}; } 2>/dev/null | cat`,
  (text: string) => `: "it's" \\' && ${text}`,
  (text: string) => `sh <<'OUTER'\n${text}\nOUTER\n:`,
  (text: string) => `trap ${shellQuote(text)} EXIT`,
];

export function randomHook(random: Random): string {
  let hook = random.pick(printers);
  for (let depth = random.int(0, 3); depth > 0; depth--)
    hook =
      random.int(0, 2) > 0 ? `${random.pick(shells)} ${random.pick(quoters)(hook)}` : random.pick(surroundings)(hook);
  return hook;
}

const pieces = [
  '$(touch ran)',
  '`touch ran`',
  ';touch ran;',
  '\ntouch ran\n',
  'a[$(touch ran)]',
  "'",
  '"',
  '\\',
  '  ',
  '*',
  '$HOME',
  '%s',
  '#',
  ')',
  '}',
  '\nE\n',
  'é',
  '&',
  '|',
];

export const randomName = (random: Random): string =>
  `/w/${random.times(1, 4, () => random.pick(pieces)).join('')}.png`;

const STAND_IN = '/w/plain.png';

export const assembleHook = (hook: string, value: string, shell?: string): ShellCommand | undefined =>
  assembleCommand(
    hook
      .split('@')
      .flatMap((text) => [value, text])
      .slice(1),
    shell,
  );

/** `data` if the hook prints for this name what it prints for a plain one. Anything else but `refused` is a fault. */
export function tryHook(home: ReturnType<typeof createHome>, shell: string, hook: string, name: string): string {
  const [command, plain] = [name, STAND_IN].map((value) => assembleHook(hook, value, shell));
  if (!command) return 'refused';
  const [actual, usual] = [command, plain!].map(
    ({ script, values }) => home.exec(shell, ['-c', script], { env: values, input: '' }).stdout,
  );
  if (home.exists('ran')) return 'the name was run';
  return actual === usual.replaceAll(STAND_IN, () => name) ? 'data' : `printed ${JSON.stringify(actual)}`;
}
