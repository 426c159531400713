import { expandHome } from '../files/folders.js';
import { parseScript, type Word } from '../generate/hooks/shell-parser.js';

const words = (text: string): Set<string> => new Set(text.split(' '));

/** A command follows each of these. */
const prefixes = words('! { if then elif else while until do time exec nohup setsid env sudo');
const builtins = words(
  '. : [ [[ } alias break builtin cd command continue declare disown done echo eval exit export false fi for hash ' +
    'kill local printf pwd read return set shift source test trap true type ulimit umask unset wait',
);
/** What follows these is not plain commands, or runs only where its program exists. */
const UNREADABLE_FROM = /<<|\(\(|\(\)|(?:^|[\s;&|(])(?:case|function|which|command -v|type|hash|cd|PATH=\S*)\s/;
/** The text of a word, with `$` for each part that only a running shell knows. */
function textOf(word: Word): string {
  const parts = word.map((unit) =>
    typeof unit === 'string' ? unit : 'name' in unit && unit.name === 'HOME' ? '~' : '$',
  );
  return expandHome(parts.join(''));
}

/** The programs that a shell command plainly starts. One whose name is computed is left out. */
export function programsIn(script: string): string[] {
  const { commands } = parseScript(script.slice(0, UNREADABLE_FROM.exec(script)?.index).split(''));
  const names = commands.flatMap(
    ({ words }) => words.map(textOf).find((word) => !prefixes.has(word) && !/^\w+=/.test(word)) ?? [],
  );
  return [...new Set(names)].filter((name) => name !== '' && !builtins.has(name) && !/^-|[$*?]/.test(name));
}
