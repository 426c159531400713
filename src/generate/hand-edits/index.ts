// `keep_edits`: people go on editing a config after `hueport add`, and the next run must not undo that.
import { shortPath } from '../../config/paths.js';
import type { Target } from '../../config/types.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { encode } from '../../files/encoding.js';
import { decodeFile, readText, TextFile } from '../../files/read.js';
import { isFile } from '../../files/walk.js';
import type { RenderedFile } from '../render-target.js';
import type { TargetRenderer } from '../target-renderer.js';
import { mergeEdits, type Merge } from './merge.js';
import { readRecord, recordChange } from './record.js';

const clash = (output: string, template: string): Diagnostic => ({
  code: 'edit-conflict',
  severity: 'warning',
  file: output,
  message: `This file is left as it is, because its edits cannot be merged into its template, ${shortPath(template)}.`,
  hint: 'Make the edit in the template, then delete this file, so that the next run writes it again.',
});

function keptNote(output: string, template: string, { fixedColors }: Merge): Diagnostic {
  const note = { code: 'edits-kept', file: output, message: `Your edits are now also in ${shortPath(template)}.` };
  if (fixedColors.length === 0) return { ...note, severity: 'info' };
  const hint = `${fixedColors.join(', ')} will not follow the palette until you put a tag there, such as {{primary}}.`;
  return { ...note, severity: 'warning', hint };
}

/**
 * What to write for a target's one output: the file, its template if that gains edits, and the record for the next run.
 * `renderFrom` renders the file again from another text.
 */
export async function withHandEdits(
  target: Target,
  file: RenderedFile,
  templatePath: string,
  renderer: TargetRenderer,
  renderFrom: (template: TextFile) => Promise<RenderedFile>,
): Promise<RenderedFile[]> {
  const template = readText(templatePath);
  const last = readRecord(file.path);
  const filesFor = (output: RenderedFile, text: string): RenderedFile[] => [
    // Without a record, edits cannot be found, so the user is told that the old content is kept.
    { ...output, isEdit: last !== undefined },
    recordChange(file.path, templatePath, { template: text, output: decodeFile(output.content, file.path).text }),
  ];

  const present = last && isFile(file.path) ? readText(file.path) : undefined;
  if (!present || present.text === last!.output) return filesFor(file, template.text);

  // Another target may fill a block of this file, with colours of its own.
  const isShared = renderer.context.config.targets.some((one) => one !== target && one.outputs.includes(file.path));
  // Edits to the output of another template, such as that of the other mode, have no place in this one.
  const merge =
    last!.templatePath === templatePath ? mergeEdits(last!, present.text, template.text, isShared) : undefined;
  if (!merge) {
    renderer.diagnostics.push(clash(file.path, templatePath));
    return [];
  }
  if (merge.template === template.text) return filesFor(file, template.text);
  renderer.diagnostics.push(keptNote(file.path, templatePath, merge));
  const { encoding } = present;
  const output = await renderFrom(new TextFile({ text: merge.template, encoding }, templatePath));
  return [
    ...filesFor(output, merge.template),
    { path: templatePath, content: encode(merge.template, encoding), isEdit: true },
  ];
}
