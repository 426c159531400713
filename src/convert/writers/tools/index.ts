// Writes a document for another tool: nest its blocks, work out what is known, and spell the rest in the tool's words.
import { HueportError, type Problem } from '../../../diagnostics/diagnostic.js';
import { Source } from '../../../diagnostics/source.js';
import { TextFile } from '../../../files/read.js';
import { readInclude, templateFolders } from '../../../template/include.js';
import { parseTemplate, scanTemplate } from '../../../template/parse.js';
import { Refusal } from '../../../template/values.js';
import { costs, Meter } from '../../../template/work-limit.js';
import { withoutMark } from '../../../util/byte-order-mark.js';
import { limits } from '../../../util/limits.js';
import { addIfNew } from '../../../util/lookup.js';
import { isToken, worseStatus, type Document, type DocumentToken, type Note, type Part } from '../../document.js';
import { Unconvertible } from '../../notes.js';
import { renamePiece } from '../../passes/rename.js';
import { outputTooLarge, type TokenLog } from '../../token-log.js';
import type { WriteOptions } from '../../types.js';
import { matugen } from '../matugen.js';
import { mustache } from '../mustache.js';
import { pywal16 } from '../pywal16.js';
import { wallust } from '../wallust.js';
import { Evaluator } from './evaluate.js';
import { Expander } from './expand.js';
import { Nesting, type Node } from './nest.js';
import { spell, type Spelled } from './spell.js';
import type { Chunk, Tool } from './tool.js';
import { cannotSay } from './values.js';

const tools = { pywal16, wallust, matugen, mustache } satisfies Record<string, Tool>;

export type ToolName = keyof typeof tools;

const notUtf8 = (tool: Tool): Problem => ({
  code: 'not-utf8',
  message: `${tool.name} reads only UTF-8, and this file has another encoding.`,
  hint: 'Save it as UTF-8.',
});

/** Writes out a file that canonical text includes. Another dialect's included file is in that dialect. */
function includedNodes(name: string, token: DocumentToken, { path }: Source, options: WriteOptions): Node[] {
  if (!token.asWritten)
    throw cannotSay('this include', 'Put the text of the included file in its place, and convert again.');
  try {
    const read = readInclude(name, path, templateFolders(path, options.includeFolders));
    const file = new Source(withoutMark(read.text), read.path);
    parseTemplate(file);
    const nesting = new Nesting();
    for (const piece of scanTemplate(file)) {
      if (piece.kind === 'tag') nesting.addPieces([renamePiece(piece, options.renames)], token);
      else nesting.addText(file.text.slice(piece.start, piece.end));
    }
    return nesting.root;
  } catch (error) {
    if (error instanceof Refusal) throw new Unconvertible(error.problem);
    if (error instanceof HueportError)
      throw new Unconvertible({ ...error.diagnostics[0]!, hint: `It is in "${name}".` });
    throw error;
  }
}

function spellDocument(parts: Part[], tool: Tool, log: TokenLog, options: WriteOptions): Spelled {
  const nesting = new Nesting();
  for (const part of parts) {
    if (typeof part === 'string') nesting.addText(part);
    else if (part.kind === 'verbatim') nesting.addText(part.text);
    else if (part.kind === 'token') nesting.addPieces(part.replacement.pieces, part);
  }
  const { source } = log;
  const evaluator = new Evaluator(options.renames);
  const context = {
    tool,
    path: source.path,
    meter: evaluator.meter,
    textOf: (token: DocumentToken) => log.textOf(token),
  };
  const expander = new Expander({
    ...context,
    evaluator,
    canWrite: (residue) => spell(residue, context).notes.every(([, { status }]) => status !== 'unknown'),
    include(name, token) {
      evaluator.meter.spend(costs.file);
      return includedNodes(name, token, source, options);
    },
  });
  try {
    const residue = expander.expand(nesting.root);
    // Writing has a work limit of its own, so that a long file is not refused for its length alone.
    const meter = new Meter();
    return spell(residue, { ...context, meter });
  } catch (error) {
    throw error instanceof Refusal ? source.error(expander.token ?? { start: 0, end: 0 }, error.problem) : error;
  }
}

function joinTexts(chunks: Chunk[]): Chunk[] {
  const joined: Chunk[] = [];
  for (const chunk of chunks) {
    const last = joined.at(-1);
    if (typeof chunk === 'string' && typeof last === 'string') joined[joined.length - 1] = last + chunk;
    else if (chunk !== '') joined.push(chunk);
  }
  return joined;
}

export function writeForTool(name: ToolName, document: Document, log: TokenLog, options: WriteOptions): string {
  const tool: Tool = tools[name];
  const parts = [...document];
  const { chunks, notes, written } = spellDocument(parts, tool, log, options);
  const start = { start: 0, end: 0 };
  const output = tool.join(joinTexts(chunks), (note, token) =>
    token ? notes.push([token, note]) : log.addNote(start, note),
  );
  if (output.length > limits.outputBytes) throw log.source.error(start, outputTooLarge);
  if (log.source instanceof TextFile && log.source.encoding !== 'utf8')
    log.addNote(start, { severity: 'refused', problem: notUtf8(tool) });

  const notesOf = new Map<DocumentToken, Note[]>();
  for (const [token, note] of notes) {
    if (!notesOf.has(token)) notesOf.set(token, []);
    notesOf.get(token)!.push(note);
  }
  // A guess that holds for every use of a name is told once.
  const told = new Set<string>();
  const isNew = ({ problem, status }: Note): boolean =>
    status !== 'guessed' || typeof problem === 'function' || addIfNew(told, problem.message);
  for (const part of parts) {
    if (typeof part !== 'string' && part.kind === 'note') log.addNote(part.span, part.note);
    if (!isToken(part)) continue;
    const added = notesOf.get(part) ?? [];
    for (const note of [...part.notes, ...added.filter(isNew)]) log.addNote(part, note);
    const status = added.reduce((worst, note) => worseStatus(worst, note.status ?? 'exact'), part.status);
    const { replacement } = part;
    const canonical = part.asWritten || part.status === 'unknown' ? log.textOf(part) : replacement.canonical;
    const portable = part.status !== 'unknown' && replacement.isPortable(false);
    log.addToken(part, status, canonical, portable).written = written.get(part) ?? '';
  }
  return output;
}
