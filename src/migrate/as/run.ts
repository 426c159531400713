import { isError, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { ignoredFlag } from '../ignored-flag.js';
import { commandLineNamed } from './programs.js';
import { helpText, parseLine } from './syntax.js';
import type { Host } from './types.js';

function quietened(host: Host): Host {
  const report = (diagnostics: readonly Diagnostic[]): void => host.report(diagnostics.filter(isError));
  return {
    ...host,
    report,
    onEvent: (event) => (event.kind === 'diagnostics' ? report(event.diagnostics) : host.onEvent(event)),
  };
}

/** Carries out one command line of an old tool, and gives its exit status. */
export async function runAs(name: string, words: readonly string[], host: Host): Promise<number> {
  const [, commandLine] = commandLineNamed(name);
  const line = parseLine(commandLine, words);
  if (line.has('help')) {
    host.write(helpText(commandLine.program, line));
    return 0;
  }
  // Even a quiet run says which of its flags had no effect.
  host.report(line.warnings.map((message) => ignoredFlag(message)));
  const runner = await commandLine.load();
  return (await runner.run(line, line.has('quiet') ? quietened(host) : host)) ?? 0;
}
