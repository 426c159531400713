import { toHex, type Color } from '../../color/color.js';
import type { Hook, Target } from '../../config/types.js';
import { sequencesPath } from '../../desktop/terminals.js';
import { HueportError } from '../../diagnostics/diagnostic.js';
import { Source } from '../../diagnostics/source.js';
import { ownClaims } from '../../files/lock.js';
import { spexRoles } from '../../palette/names.js';
import { TERMINAL_COLORS } from '../../palette/options.js';
import { opensBlock, scanTemplate } from '../../template/parse.js';
import { currentPath } from '../current.js';
import { withColorVariables } from '../overrides.js';
import type { TargetRenderer } from '../target-renderer.js';
import { shortCommand, type Job } from './run-job.js';
import { assembleCommand, type ShellCommand } from './shell-command.js';

/** No command or environment variable can hold it, so it can stand between text and values. */
const FENCE = '\0';

/** Fences each tag that prints a value. Literal text in a tag, such as `{{"{{"}}`, is the author's own. */
function fenceValues(text: string): string {
  const blocks: string[] = [];
  let [output, trimNext] = ['', false];
  for (const piece of scanTemplate(new Source(text))) {
    const written = text.slice(piece.start, piece.end);
    const tag = piece.kind === 'tag' ? piece.tag : undefined;
    if (tag && opensBlock(tag)) blocks.push(tag.kind);
    if (tag?.kind === 'end') blocks.pop();
    const prints = tag?.kind === 'include' || (tag?.kind === 'output' && tag.value.kind !== 'literal');
    // A fence would stand between a trim mark and the blanks that it trims.
    if (piece.kind === 'tag' && piece.trimBefore) output = output.trimEnd();
    if (prints && !blocks.includes('set')) output += FENCE + written + FENCE;
    else output += trimNext ? written.trimStart() : written;
    trimNext = piece.kind === 'tag' && piece.trimAfter === true;
  }
  return output;
}

/** The HUEPORT_ variables that every hook and script gets. */
export function environmentOf(
  { palette: own, context, options }: TargetRenderer,
  target?: Target,
): Record<string, string> {
  const palette = withColorVariables(own, options.variables);
  const hex = (color: Color): string => toHex(color, options.hexCase ?? 'upper');
  const roles = [...spexRoles, 'foreground', 'cursor'].map((name) => [name.toUpperCase(), hex(palette.role(name)!)]);
  const indexed = palette
    .indexed()
    .slice(0, TERMINAL_COLORS)
    .map((color, index) => [`COLOR${index}`, hex(color)]);
  const facts = Object.entries({
    SOURCE: context.source,
    WALLPAPER: palette.facts.wallpaper,
    NAME: context.theme ?? palette.facts.name,
    MODE: palette.mode,
    CONFIG: context.config.path,
    PALETTE: currentPath(),
    SEQUENCES: sequencesPath(),
    TARGET: target?.name,
    OUTPUT: target?.outputs[0],
    LOCK: ownClaims().join(' '),
  });
  return Object.fromEntries(
    [...roles, ...indexed, ...facts].map(([name, value = '']) => [`HUEPORT_${name}`, value.replaceAll(FENCE, '')]),
  );
}

export const UNSAFE_HOOK = 'unsafe-hook-value';

function adviceFor(hook: Hook): string {
  if (/wallpaper|image/.test(hook.text))
    return 'Use "$HUEPORT_WALLPAPER" in place of the tag, as an argument of its own or inside the single quotes of sh -c.';
  return 'Make the tag an argument of its own, or use an environment variable such as "$HUEPORT_NAME" or "$HUEPORT_WALLPAPER".';
}

function commandOf(hook: Hook, renderer: TargetRenderer, shell: string): ShellCommand | undefined {
  if (!hook.text.includes('{{')) return { script: hook.text, values: {} };
  return assembleCommand(renderer.snippet({ ...hook, text: fenceValues(hook.text) }).split(FENCE), shell);
}

/** Renders a hook's tags, so that their values reach the shell as data. Where that is not certain, the job is refused. */
export function hookJobOrRefusal(hook: Hook, renderer: TargetRenderer, target?: Target): Job {
  const { config } = renderer.context;
  const shell = target?.shell ?? config.shell;
  const plain = renderer.snippet(hook);
  const command = plain.includes(FENCE) ? undefined : commandOf(hook, renderer, shell);
  const job = { ...hook, kind: 'hook' as const, target: target?.name, shown: plain.replaceAll(FENCE, '') };
  if (command)
    return {
      ...job,
      command: [shell, '-c', command.script],
      env: { ...environmentOf(renderer, target), ...command.values },
    };
  const refusal = config.data.diagnostic('error', hook.at, {
    code: UNSAFE_HOOK,
    message: `The hook "${shortCommand({ shown: hook.text })}" is not run: a value in it has special characters, and the shell could run it as code there.`,
    hint: adviceFor(hook),
  });
  return { ...job, command: [], env: {}, refusal };
}

/** The same, but a refusal is thrown. */
export function hookJob(hook: Hook, renderer: TargetRenderer, target?: Target): Job {
  const job = hookJobOrRefusal(hook, renderer, target);
  if (job.refusal) throw new HueportError([job.refusal]);
  return job;
}
