import { scan, type Tag } from '../../../../grammars/hellwal/scan.js';
import type { Span } from '../../../../grammars/span.js';
import { hexByte } from '../../../color/color.js';
import { indexedNames } from '../../../color/terminal-names.js';
import type { Source } from '../../../diagnostics/source.js';
import { didYouMean } from '../../../diagnostics/suggest.js';
import { fixed } from '../../../template/arithmetic/decimals.js';
import { format, path, pieces, type Parts } from '../../../template/expressions.js';
import { own } from '../../../util/lookup.js';
import { reading, tokenAt, untilMapped, type Document, type Note, type Reading } from '../../document.js';
import { info, surprising, toolDefect } from '../../notes.js';
import type { ReadOptions } from '../../types.js';
import { tagCache } from '../shared/tag-cache.js';

const roles = ['background', 'foreground', 'cursor', 'border'];
const names = [...roles, ...indexedNames()];

/** Only the first letter of a channel's name counts. */
const channels: Record<string, string> = { r: 'red', g: 'green', b: 'blue' };
const USUAL_FORMAT = /^(?:hex|rgb|[rgb]|red|green|blue)$/;

const withNotes = (parts: Parts, notes: Note[]): Reading => ({
  ...reading(pieces(...parts)),
  notes: notes.map(untilMapped),
});

const vanishes = (reason: string, hint?: string): Reading =>
  withNotes([], [surprising(`hellwal prints nothing for ${reason}, and neither does the converted template.`, hint)]);

/** hellwal skips the first character of the number, and ignores what is then not from 0 to 1. */
function alphaOf(written: string | undefined, notes: Note[]): number | undefined {
  if (written === undefined) return undefined;
  const read = Number(written.slice(1));
  const alpha = read >= 0 && read <= 1 ? Math.abs(read) : undefined;
  if (alpha !== Number(written)) {
    const result = alpha === undefined ? 'ignores it' : `reads it as ${alpha}`;
    const message = `hellwal skips the first character of the alpha "${written}" and ${result}. That is kept.`;
    notes.push(surprising(message, 'Correct the alpha in the converted template.'));
  }
  return alpha === undefined ? undefined : Math.fround(alpha);
}

function readTag({ inside, name, format: given, alpha: writtenAlpha }: Tag, mapped: ReadonlySet<string>): Reading {
  if (inside === 'wallpaper') return reading(pieces(path('source_path')));
  if (!names.includes(name) && !mapped.has(name)) {
    const hint = didYouMean(name, names) ?? 'If the "%%" is meant as text, put it back in the converted template.';
    return vanishes(`the unknown name "${name.slice(0, 40)}"`, hint);
  }
  if (roles.includes(name) ? given === undefined && inside !== name : given === '')
    return vanishes(`"${name}" without a format here`, `Write ${name}.hex.`);

  const notes: Note[] = [];
  const notation = given || 'hex';
  const channel = notation === 'rgb' ? undefined : own(channels, notation[0]!);
  if (!USUAL_FORMAT.test(notation)) {
    const printed = channel ? `the ${channel} channel` : 'hex';
    notes.push(surprising(`hellwal has no format "${notation}" and prints ${printed}. That is kept.`));
  }
  if (channel) return withNotes([format(path(name), channel)], notes);
  const alpha = alphaOf(writtenAlpha, notes);
  const isRgb = notation === 'rgb';
  const color = format(path(name), isRgb ? 'rgb' : 'strip');
  if (alpha === undefined) return withNotes([color], notes);
  return withNotes([color, isRgb ? `, ${fixed(alpha, 6)}` : hexByte(Math.trunc(Math.fround(alpha * 255)))], notes);
}

/** An escape also drops the text since the last tag or `%`. */
function readEscape(dropped: string): Reading {
  if (dropped === '') return reading(pieces('%'));
  const message = 'hellwal drops the text between the last "%" and an escaped one, and so does the converted template.';
  const problem = { code: 'surprising', message, hint: 'Put the text back if you want it. "%" needs no escape now.' };
  return withNotes(['%'], [dropped.trim() ? { severity: 'warning', problem } : info(problem)]);
}

const unclosed = (): Note =>
  toolDefect('hellwal', 'repeats the text before a "%%" that is never closed', 'It is kept as text, once.');

export function* lowerHellwal({ text }: Source, options: ReadOptions): Document {
  const cached = tagCache(options, 'hellwal');
  const textOf = ({ start, end }: Span): string => text.slice(start, end);
  let offset = 0;
  for (const node of scan(text)) {
    const before = text.slice(offset, node.start);
    if (node.kind === 'escape') yield tokenAt({ start: offset, end: node.end }, readEscape(before));
    else if (node.kind === 'tag')
      yield* [
        before,
        tokenAt(
          node,
          cached(textOf(node), () => readTag(node.tag, options.mapped)),
        ),
      ];
    else yield before + textOf(node);
    if (node.kind === 'unclosed') yield { kind: 'note', note: unclosed(), span: node };
    offset = node.end;
  }
  yield text.slice(offset);
}
