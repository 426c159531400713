import { closeSync, constants, fstatSync, openSync, statSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { toHex, type HexCase } from '../color/color.js';
import { ownPath } from '../files/folders.js';
import { namesIn } from '../files/walk.js';
import { TERMINAL_COLORS } from '../palette/options.js';
import type { Palette } from '../palette/types.js';
import { isDesktop } from './probe.js';

export const sequencesPath = (): string => ownPath('cache', 'sequences');

type Shown = 'background' | 'translucent' | 'foreground' | 'cursor';

/**
 * What each old tool sends after the 16 colours. 13 is the mouse pointer, 17 and 19 are the selection's background
 * and text, and 708 is urxvt's border. Only urxvt reads a translucent colour, and wallust never sends one.
 */
export const sequenceLayouts = {
  pywal: {
    hexCase: 'keep',
    codes: [
      ['foreground', '10'],
      ['translucent', '11'],
      ['cursor', '12'],
      ['foreground', '13', '17'],
      ['background', '19', '4;232'],
      ['foreground', '4;256'],
      ['background', '4;257'],
      ['translucent', '708'],
    ],
  },
  wallust: {
    hexCase: 'upper',
    codes: [
      ['background', '11', '19', '4;232', '4;257', '708'],
      ['foreground', '10', '17', '4;256'],
      ['cursor', '12', '13'],
    ],
  },
} satisfies Record<string, { hexCase: HexCase; codes: [Shown, ...string[]][] }>;

export type SequenceLayout = keyof typeof sequenceLayouts;

/** The escape sequences that recolour a terminal. `omit` lists codes to leave out. */
export function terminalSequences(
  palette: Palette,
  omit: readonly number[] = [],
  layout: SequenceLayout = 'pywal',
): string {
  const { hexCase, codes } = sequenceLayouts[layout];
  const { alpha = '100' } = palette.facts;
  // Only digits pass, so that a scheme file cannot slip in a sequence of its own.
  const opacity = alpha !== '100' && /^[\d.]+$/.test(alpha) ? `[${alpha}]` : '';
  const valueOf = (name: Shown): string =>
    name === 'translucent' ? opacity + valueOf('background') : toHex(palette.role(name)!, hexCase);
  const bodies = [
    ...palette
      .indexed()
      .slice(0, TERMINAL_COLORS)
      .map((color, index) => `4;${index};${toHex(color, hexCase)}`),
    ...codes.flatMap(([name, ...numbers]) => numbers.map((code) => `${code};${valueOf(name)}`)),
  ];
  return bodies
    .filter((body) => !omit.includes(parseInt(body)))
    .map((body) => `\x1b]${body}\x1b\\`)
    .join('');
}

/** Plasma holds the first pseudo-terminal, and shows what is written to it as a notification. */
export const isTerminalWindow = (path: string): boolean =>
  path !== '/dev/pts/0' || !isDesktop('kde', 'plasma', 'plasmawayland');

/** The user's own pseudo-terminals, or those that HUEPORT_TERMINALS lists. */
export function openTerminals(): string[] {
  const listed = process.env.HUEPORT_TERMINALS;
  if (listed !== undefined) return listed.split(':').filter(Boolean);
  const [folder, pattern] = process.platform === 'darwin' ? ['/dev', /^ttys\d{3}$/] : ['/dev/pts', /^\d+$/];
  return namesIn(folder)
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name))
    .filter(isTerminalWindow)
    .filter((path) => statSync(path, { throwIfNoEntry: false })?.uid === process.getuid?.());
}

function sendTo(terminal: string, sequences: string): boolean {
  let fd: number | undefined;
  try {
    // A terminal that nobody reads must not hold up the run.
    fd = openSync(terminal, constants.O_WRONLY | constants.O_NOCTTY | constants.O_NONBLOCK);
    return fstatSync(fd).isCharacterDevice() && writeSync(fd, sequences) === sequences.length;
  } catch {
    return false;
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}

/** Returns the terminals that took the sequences. */
export const sendSequences = (sequences: string, terminals: readonly string[]): string[] =>
  terminals.filter((terminal) => sendTo(terminal, sequences));
