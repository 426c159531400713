import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { shortPath } from '../config/paths.js';
import { placedAt } from '../config/at-key.js';
import type { Snippet, Target } from '../config/types.js';
import { HueportError, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { FileChange } from '../files/changes.js';
import { isEditorFile } from '../files/editor-files.js';
import { decode, encode, type Encoding } from '../files/encoding.js';
import { decodeFile, readBytes, readText, type TextFile } from '../files/read.js';
import { filesBelow, isFolder } from '../files/walk.js';
import { modeLike } from '../files/writable.js';
import { realTarget } from '../files/write.js';
import { withoutMark } from '../util/byte-order-mark.js';
import { hasOwnSettings, TargetRenderer, type RunContext } from './target-renderer.js';

export interface RenderedFile extends FileChange {
  content: Buffer;
}

export interface RenderedTarget {
  /** Its `when` is false. */
  skipped: boolean;
  /** The whole new content of each output. */
  files: RenderedFile[];
  /** A script's standard input, where the target has a template for it. */
  input?: string;
  /** Warnings. Errors are thrown. */
  diagnostics: Diagnostic[];
  renderer: TargetRenderer;
}

interface Body {
  text: string;
  /** The template, and its place inside a folder of templates. */
  path?: string;
  below?: string;
  encoding?: Encoding;
}

const endings = {
  ensure: (text: string) => (text === '' || text.endsWith('\n') ? text : `${text}\n`),
  add: (text: string) => `${text}\n`,
  single: (text: string) => `${text.trimEnd()}\n`,
};

function read(path: string, { pending }: RunContext, real = path): TextFile {
  const content = pending?.get(path) ?? pending?.get(real);
  return content === undefined ? readText(path) : decodeFile(Buffer.from(content), path);
}

/** The template file or folder that a target uses with this palette. */
export function findTemplate({ templates, at }: Target, renderer: TargetRenderer): string | undefined {
  if (!templates) return undefined;
  const { config, pending, onRead } = renderer.context;
  const key = [...at, at[0] === 'template' ? 'input' : 'template'];
  const places = templates[renderer.palette.mode].map((text) => renderer.snippet({ text, at: key }));
  for (const path of places) onRead?.(path);
  const found = places.find((path) => pending?.has(path) || existsSync(path));
  if (found) return found;
  throw config.data.error(key, {
    code: 'missing-template',
    message: `There is no template ${[...new Set(places)].map(shortPath).join(' or ')}.`,
    hint: 'Check the path, or leave the target out with --except.',
  });
}

function isWanted({ when, at }: Target, renderer: TargetRenderer): boolean {
  if (when === undefined) return true;
  const answer = renderer.snippet({ text: `{{#if ${when} }}yes{{else}}no{{/if}}`, at: [...at, 'when'] });
  if (answer === 'yes' || answer === 'no') return answer === 'yes';
  throw renderer.context.config.data.error([...at, 'when'], {
    code: 'bad-condition',
    message: 'This is not a valid condition.',
    hint: 'Write it without braces, as in: mode == "dark"',
  });
}

/** A folder of templates may also hold an editor's swap file or a picture. */
export const isTemplateInFolder = (path: string): boolean =>
  !isEditorFile(path) && decode(readBytes(path)) !== undefined;

function renderBodies(target: Target, renderer: TargetRenderer): Body[] {
  if (target.text) return [{ text: renderer.snippet(target.text) }];
  const path = findTemplate(target, renderer);
  if (path === undefined) return [];
  const isMirrored = target.action.kind === 'file' && isFolder(path);
  const isNamed = !isMirrored && target.at[0] !== 'template_dirs';
  return (isMirrored ? filesBelow(path) : ['']).flatMap((below) => {
    const template = isMirrored ? join(path, below) : path;
    if (!isNamed && !isTemplateInFolder(template)) return [];
    const file = read(template, renderer.context);
    return { text: renderer.file(file), path: template, below, encoding: file.encoding };
  });
}

/** The mode that a new output would get. Refuses an output that is its own template. */
function modeFor(output: string, template: string): number | undefined {
  const existing = existsSync(output) ? statSync(output) : undefined;
  if (!existing?.isFile()) return modeLike(template);
  const source = statSync(template, { throwIfNoEntry: false });
  if (existing.ino !== source?.ino || existing.dev !== source.dev) return undefined;
  throw new HueportError({
    code: 'output-is-input',
    message: `This target would write over its own template, ${shortPath(template)}.`,
    hint: 'Choose another output.',
  });
}

async function renderFile(target: Target, body: Body, output: string, renderer: TargetRenderer): Promise<RenderedFile> {
  const { action, finalNewline = action.kind === 'block' ? 'ensure' : undefined } = target;
  const text = finalNewline ? endings[finalNewline](body.text) : body.text;
  if (action.kind !== 'block' && action.kind !== 'replace') {
    const path = body.below ? join(output, body.below) : output;
    return { path, content: encode(text, body.encoding), mode: body.path ? modeFor(path, body.path) : undefined };
  }
  const { fillBlock, replaceMatches } = await import('./splice.js');
  const file = read(output, renderer.context, realTarget(output));
  const part = withoutMark(text);
  const changed = await (action.kind === 'block'
    ? fillBlock(file, part, action)
    : replaceMatches(file.text, part, action));
  if (changed === undefined) {
    const message = `The pattern matches nothing in ${shortPath(output)}.`;
    const problem = { code: 'no-match', message, hint: 'Use (?m) to let ^ and $ match at each line.' };
    renderer.diagnostics.push(renderer.context.config.data.diagnostic('warning', [...target.at, 'replace'], problem));
  }
  return { path: output, content: encode(changed ?? file.text, file.encoding), isEdit: true };
}

/** A link to nothing, such as to the wallpaper of a source that has none, stays as it is. */
function renderLinks({ outputs }: Target, to: Snippet, renderer: TargetRenderer): RenderedFile[] {
  if (/\{\{-?\s*wallpaper\b/.test(to.text) && !renderer.palette.facts.wallpaper) return [];
  const link = renderer.snippet(to);
  if (link === '' || link.includes('\0')) return [];
  const path = resolve(dirname(renderer.context.config.path), link);
  return outputs
    .filter((output) => output !== path)
    .map((output) => ({ path: output, link: path, content: Buffer.from(path) }));
}

async function renderFiles(target: Target, bodies: Body[], renderer: TargetRenderer): Promise<RenderedFile[]> {
  const { action } = target;
  if (action.kind === 'link') return renderLinks(target, action.to, renderer);
  if (action.kind === 'presenterm') {
    const { followPalette } = await import('../slides/update/follow.js');
    const { files, diagnostics } = followPalette(action.theme, renderer.palette);
    renderer.diagnostics.push(...diagnostics);
    return files.map(({ path, content }) => ({ path, content: Buffer.from(content), isEdit: true }));
  }
  const files: RenderedFile[] = [];
  for (const output of target.outputs) {
    for (const body of bodies) files.push(await renderFile(target, body, output, renderer));
  }
  const [body] = bodies;
  if (!target.keepEdits || !body?.path || body.below) return files;
  const { withHandEdits } = await import('./hand-edits/index.js');
  return withHandEdits(target, files[0]!, body.path, renderer, (template) => {
    const edited = { ...body, text: renderer.file(template), encoding: template.encoding };
    return renderFile(target, edited, files[0]!.path, renderer);
  });
}

/** Works out what a target would write, and writes nothing. `shared` serves if it has no settings of its own. */
export async function renderTarget(
  target: Target,
  context: RunContext,
  shared?: TargetRenderer,
): Promise<RenderedTarget> {
  try {
    const renderer = shared && !hasOwnSettings(target) ? shared.fork() : await TargetRenderer.of(context, target);
    const skipped = !isWanted(target, renderer);
    const bodies = skipped ? [] : renderBodies(target, renderer);
    const files = skipped ? [] : await renderFiles(target, bodies, renderer);
    const input = target.action.kind === 'script' ? bodies[0]?.text : undefined;
    return { skipped, files, input, diagnostics: renderer.diagnostics, renderer };
  } catch (error) {
    throw placedAt(context.config.data, target.at, error);
  }
}
