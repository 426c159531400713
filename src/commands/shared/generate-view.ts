import { isError } from '../../diagnostics/diagnostic.js';
import { printable } from '../../diagnostics/frame.js';
import type { ChangeResult } from '../../files/changes.js';
import { shortCommand } from '../../generate/hooks/run-job.js';
import type { GenerateEvent, GenerateResult } from '../../generate/options.js';
import { plural } from '../../util/plural.js';
import { print, report, say } from './output.js';
import { showWait } from './progress.js';
import { LISTED_FILES, printChange, shownPath } from './run-view.js';
import { send } from './streams.js';

function sayChanges({ written, unchanged }: ChangeResult, verbose: boolean): void {
  const lines = [
    ...(verbose || written.length <= LISTED_FILES ? written.map((path) => `Wrote ${shownPath(path)}`) : []),
    ...(verbose ? unchanged.map((path) => `Unchanged: ${shownPath(path)}`) : []),
    `${plural(written.length, 'file')} written, ${unchanged.length} unchanged.`,
  ];
  say(lines.join('\n'));
}

interface PrinterOptions {
  verbose: boolean;
  /** Print no steps. */
  quiet: boolean;
  /** Of the diagnostics, print only warnings and errors. */
  hidesNotes?: boolean;
}

/** Returns the function that prints each step of `generate`. */
export function eventPrinter({ verbose, quiet, hidesNotes }: PrinterOptions): (event: GenerateEvent) => void {
  let endWait: (() => void) | undefined;
  return (event) => {
    endWait?.();
    if (event.kind === 'diagnostics')
      report(event.diagnostics.filter(({ severity }) => !hidesNotes || severity !== 'info'));
    if (event.kind === 'ended') send('stderr', event.output);
    if (quiet) return;
    if (event.kind === 'starting' && verbose) say(`Running ${printable(event.job.shown)}`);
    else if (event.kind === 'starting') endWait = showWait(`Running ${shortCommand(event.job)}`);
    if (event.kind === 'sent') say(`Recoloured ${plural(event.terminals.length, 'terminal')}.`);
    if (event.kind === 'written') sayChanges(event.changes, verbose);
  };
}

/** Prints what the events have not told, and returns the exit code. */
export function finishRun(result: GenerateResult, { quiet }: { quiet?: boolean }): number {
  const { status, changes = [], commands, unchanged, diagnostics } = result;
  if (status === 'superseded' && !quiet) say('A newer run of hueport has taken the place of this one.');
  if (status === 'dry-run') {
    for (const { path, before, after } of changes) printChange(path, before, after);
    for (const command of commands) print(`Would run: ${printable(command)}`);
    say(`Dry run: ${plural(changes.length, 'file')} to write, ${unchanged.length} unchanged. Nothing was written.`);
  }
  return diagnostics.some(isError) ? 1 : 0;
}
