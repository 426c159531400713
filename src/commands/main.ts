import { existsSync } from 'node:fs';
import { HueportError, UsageError } from '../diagnostics/diagnostic.js';
import { closest, suggestOrList } from '../diagnostics/suggest.js';
import { commands } from './index.js';
import { parseArguments } from './shared/arguments.js';
import { withCommonFlags } from './shared/common-flags.js';
import { endReport, report, reportEverything, write } from './shared/output.js';
import { showStatus } from './shared/streams.js';
import { takesValue } from './shared/words.js';

const isHelp = (word: string | undefined): boolean => word === '--help' || word === '-h';
const isCommand = (id: string): boolean => Object.hasOwn(commands, id);

/** Spex takes its flags before the command too, as in `--config FILE doctor`. */
async function commandFirst(words: string[]): Promise<string[]> {
  if (!words[0]?.startsWith('-') || !words.some(isCommand)) return words;
  const { flags } = (await commands.generate!.load()).default;
  let at = 0;
  while (words[at]?.startsWith('-') && words[at] !== '--') at += takesValue(flags, words[at]!) ? 2 : 1;
  return isCommand(words[at] ?? '') ? [words[at]!, ...words.toSpliced(at, 1)] : words;
}

async function dispatch(words: string[]): Promise<number | void> {
  if (words[0] === 'help') return dispatch([...words.slice(1), '--help']);
  const [first, second] = words;
  const help = (): Promise<typeof import('./shared/help.js')> => import('./shared/help.js');
  if (first === undefined || isHelp(first)) return (await help()).printOverview();
  if (first === '--version' || first === '-V') return (await help()).printVersion();
  if (first === '--man') return write(await (await import('./shared/man-page.js')).manPage());

  const named = [`${first} ${second}`, first].find(isCommand);
  const group = Object.keys(commands).filter((id) => id.startsWith(`${first} `));
  if (!named && group.length > 0) {
    if (second === undefined || isHelp(second)) return (await help()).printOverview(first);
    const hint = suggestOrList(`${first} ${second}`, group);
    throw new UsageError(`There is no command "${first} ${second}".`, hint);
  }
  if (!named) await refuseMistypedCommand(first);

  // `hueport SOURCE` is short for `hueport generate SOURCE`.
  const id = named ?? 'generate';
  const rest = words.slice(named?.split(' ').length ?? 0);
  const command = withCommonFlags((await commands[id]!.load()).default);
  if (command.raw && !isHelp(rest[0])) return command.run({ flags: { json: undefined }, args: {}, argv: rest });
  const options = rest.includes('--') ? rest.slice(0, rest.indexOf('--')) : rest;
  if (options.some(isHelp)) return (await help()).printCommandHelp(id, command, options.includes('--verbose'));
  if (options.includes('--version')) return (await help()).printVersion();
  const invocation = await parseArguments(id, command, rest);
  if (invocation.flags.verbose) reportEverything();
  return command.run(invocation);
}

async function refuseMistypedCommand(word: string): Promise<void> {
  const guess = closest(word, new Set(Object.keys(commands).map((id) => id.split(' ')[0]!)));
  if (!guess || word.startsWith('-') || existsSync(word)) return;
  const { loadScheme } = await import('../schemes/load.js');
  await loadScheme(word).catch(() => {
    throw new UsageError(`There is no command or source "${word}".`, `Did you mean "hueport ${guess}"?`);
  });
}

function exitCodeFor(error: unknown): number {
  if (error instanceof HueportError) {
    report(error.diagnostics);
    return error instanceof UsageError ? 2 : 1;
  }
  if (process.env.HUEPORT_DEBUG) console.error(error);
  const hint = 'This is a fault in hueport. Set HUEPORT_DEBUG=1 to see where, and please report it.';
  report([
    { code: 'internal', severity: 'error', message: error instanceof Error ? error.message : String(error), hint },
  ]);
  return 1;
}

export async function main(words: string[]): Promise<void> {
  // No trace is ever shown, and gathering one for each missing file or faulty tag is slow.
  if (!process.env.HUEPORT_DEBUG) Error.stackTraceLimit = 0;
  const code = await commandFirst(words).then(dispatch).catch(exitCodeFor);
  endReport();
  showStatus('');
  if (code) process.exitCode = code;
}
