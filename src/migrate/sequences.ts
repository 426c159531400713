// The files of terminal colour sequences that pywal, wpgtk and wallust leave for a shell to print at start-up.
import { indexedNames } from '../color/terminal-names.js';
import { sequenceLayouts, type SequenceLayout } from '../desktop/terminals.js';
import { readText } from '../files/read.js';
import { isFile } from '../files/walk.js';
import type { Omission, OldTarget, PaletteGuess } from './types.js';

const sequence = (code: string, value: string): string => `\x1b]${code};${value}\x1b\\`;

const TAGS = {
  foreground: '{{foreground}}',
  background: '{{background}}',
  cursor: '{{cursor}}',
  translucent: '{{#if (alpha ~ "") != "100"}}[{{alpha}}]{{/if}}{{background}}',
};
const INDEXED = `{{#each range(0, 16) as n}}${sequence('4;{{n}}', '{{terminal[n]}}')}{{/each}}`;

/** pywal's versions and flags differ in these codes, so the old file says which of them to keep. */
const OPTIONAL_CODES = ['4;257', '708'];

function templateFor(layout: SequenceLayout, old: string): string {
  const isKept = (code: string): boolean =>
    layout !== 'pywal' || !OPTIONAL_CODES.includes(code) || old.includes(`\x1b]${code};`);
  const rest = sequenceLayouts[layout].codes.flatMap(([name, ...codes]) =>
    codes.filter(isKept).map((code) => sequence(code, TAGS[name])),
  );
  return INDEXED + rest.join('');
}

/** A target for the file, if the old tool wrote it. */
export function sequencesTargets(tool: string, output: string, layout: SequenceLayout): OldTarget[] {
  if (!isFile(output)) return [];
  const { hexCase } = sequenceLayouts[layout];
  const name = `${tool}/sequences`;
  const template = { name, path: output, text: templateFor(layout, readText(output).text), hexCase };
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
    colors: Object.fromEntries(indexedNames().map((name, index) => [name, color(`4;${index}`)])),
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
