// Touching `process.stdout` loads Node's stream and network modules, a tenth of a short run. Only a terminal needs them.
import { fstatSync, statSync, writeSync } from 'node:fs';
import type { WriteStream } from 'node:tty';
import { HueportError } from '../../diagnostics/diagnostic.js';
import { errorCode } from '../../files/file-error.js';
import { pause } from '../../util/pause.js';

export type Stream = 'stdout' | 'stderr';

/** The columns to assume where no terminal tells. */
export const PLAIN_WIDTH = 80;
const ERASE_TO_END = '\x1b[K';

const descriptors = { stdout: 1, stderr: 2 };
const terminals = new Map<Stream, WriteStream | undefined>();
const closed = new Set<Stream>();
let hasStatus = false;

function findTerminal(stream: Stream): WriteStream | undefined {
  try {
    const stats = fstatSync(descriptors[stream]);
    const isNull = stats.isCharacterDevice() && stats.rdev === statSync('/dev/null', { throwIfNoEntry: false })?.rdev;
    if (stats.isFile() || stats.isFIFO() || stats.isSocket() || isNull || !process[stream].isTTY) return undefined;
  } catch {
    return undefined;
  }
  return process[stream].on('error', () => closed.add(stream));
}

export function terminal(stream: Stream): WriteStream | undefined {
  if (!terminals.has(stream)) terminals.set(stream, findTerminal(stream));
  return terminals.get(stream);
}

/** Shows one line on the terminal until the next output, or for `''` takes it away. A pipe gets nothing. */
export function showStatus(text: string): void {
  const screen = text === '' && !hasStatus ? undefined : terminal('stderr');
  if (!screen || closed.has('stderr') || process.env.TERM === 'dumb') return;
  // A line that wrapped could not be erased.
  screen.write(`\r${text.slice(0, (screen.columns || PLAIN_WIDTH) - 1)}${ERASE_TO_END}\r`);
  hasStatus = text !== '';
}

export function send(stream: Stream, content: string | Uint8Array): void {
  if (closed.has(stream)) return;
  const screen = terminal(stream);
  if (screen) {
    showStatus('');
    return void screen.write(content);
  }
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  for (let sent = 0; sent < bytes.length;) {
    try {
      sent += writeSync(descriptors[stream], bytes, sent);
    } catch (error) {
      if (errorCode(error) === 'EAGAIN') {
        pause(1);
        continue;
      }
      closed.add(stream);
      // A reader that leaves early, such as `head`, is not an error, and must not stop a run between two writes.
      if (errorCode(error) === 'EPIPE' || errorCode(error) === 'ECONNRESET') return;
      process.exitCode = 1;
      return send('stderr', `error: Cannot write the output: ${(error as Error).message}\n`);
    }
  }
}

/** The picker reads keys and redraws the screen. `hint` says what to do without it. */
export function requireTerminal(hint: string): void {
  if (process.stdin.isTTY && terminal('stdout') && process.env.TERM !== 'dumb') return;
  throw new HueportError({ code: 'no-terminal', message: 'The picker needs a terminal.', hint });
}
