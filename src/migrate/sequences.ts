// The files of terminal colour sequences that pywal, wpgtk and wallust leave for a shell to print at start-up.
import { readText } from '../files/read.js';
import { isFile } from '../files/walk.js';
import type { Omission, OldTarget, PaletteGuess } from './types.js';

const sequence = (code: string, value: string): string => `\x1b]${code};${value}\x1b\\`;
const each = (codes: string[], value: string): string => codes.map((code) => sequence(code, value)).join('');

const [FOREGROUND, BACKGROUND, CURSOR] = ['{{foreground}}', '{{background}}', '{{cursor}}'];
const TRANSLUCENT = `{{#if (alpha ~ "") != "100"}}[{{alpha}}]{{/if}}${BACKGROUND}`;
const INDEXED = `{{#each range(0, 16) as n}}${sequence('4;{{n}}', '{{terminal[n]}}')}{{/each}}`;

/** Versions and flags differ in the last two codes, so the old file says which of them to keep. */
function pywalSequences(old: string): string {
  const kept = (code: string, value: string): string => (old.includes(`\x1b]${code};`) ? sequence(code, value) : '');
  return [
    INDEXED,
    sequence('10', FOREGROUND),
    sequence('11', TRANSLUCENT),
    sequence('12', CURSOR),
    each(['13', '17'], FOREGROUND),
    each(['19', '4;232'], BACKGROUND),
    sequence('4;256', FOREGROUND),
    kept('4;257', BACKGROUND),
    kept('708', TRANSLUCENT),
  ].join('');
}

const wallustSequences = (): string =>
  INDEXED +
  each(['11', '19', '4;232', '4;257', '708'], BACKGROUND) +
  each(['10', '17', '4;256'], FOREGROUND) +
  each(['12', '13'], CURSOR);

const layouts = {
  pywal: { text: pywalSequences, hexCase: 'keep' },
  wallust: { text: wallustSequences, hexCase: 'upper' },
} as const;

/** A target for the file, if the old tool wrote it. */
export function sequencesTargets(tool: string, output: string, layout: keyof typeof layouts): OldTarget[] {
  if (!isFile(output)) return [];
  const { text, hexCase } = layouts[layout];
  const name = `${tool}/sequences`;
  const template = { name, path: output, text: text(readText(output).text), hexCase };
  return [{ name, output, template: { ...template, dialects: ['spex'] } }];
}

/** The palette in such a file, as a scheme in pywal's format. */
function schemeIn(path: string): string {
  const found = readText(path).text.matchAll(/\](\d+(?:;\d+)?);(?:\[([\d.]+)\])?(#[\da-f]{6})/gi);
  const codes = new Map([...found].map(([, code, alpha, color]) => [code, { alpha, color }]));
  const color = (code: string): string | undefined => codes.get(code)?.color;
  return JSON.stringify({
    alpha: codes.get('11')?.alpha,
    special: { foreground: color('10'), background: color('11'), cursor: color('12') },
    colors: Object.fromEntries(Array.from({ length: 16 }, (_, n) => [`color${n}`, color(`4;${n}`)])),
  });
}

export const sequencesGuesses = (path: string): PaletteGuess[] =>
  isFile(path) ? [{ source: path, read: () => schemeIn(path) }] : [];

/** urxvt's border. VTE terminals print it as text. */
export const BORDER_CODE = 708;

/** After `wal --vte`, or with wpgtk's `vte`, the saved sequences lack that code. */
export const lacksBorder = (path: string): boolean =>
  isFile(path) && readText(path).text.includes('\x1b]4;0;') && !readText(path).text.includes(`\x1b]${BORDER_CODE};`);

export const SEND_FLAG = '--send-sequences';

export const openTerminals: Omission = {
  setting: 'recolouring open terminals',
  reason: `the launcher still does so; for "hueport SOURCE", pass ${SEND_FLAG}, or set send = true under [sequences]`,
};
