import { toHex } from '../../color/color.js';
import { hookDefaults } from '../../config/resolve.js';
import type { Target } from '../../config/types.js';
import { allRoleNames, describePalette } from '../../palette/preview/describe.js';
import type { Palette } from '../../palette/types.js';
import { fallbackName } from '../../schemes/write.js';
import type { RenderedTarget } from '../render-target.js';
import type { TargetRenderer } from '../target-renderer.js';
import { environmentOf } from './hook-job.js';
import type { Job } from './run-job.js';

const namedColors = (palette: Palette): Record<string, string> =>
  Object.fromEntries([
    ...allRoleNames(palette).map((name) => [name, toHex(palette.role(name)!)]),
    ...palette.indexed().map((color, index) => [`color${index}`, toHex(color)]),
  ]);

/** `name`, `colors` and `extra` are what Theris gives its scripts. */
function scriptInput({ palette, context, options }: TargetRenderer): string {
  const theme = context.theme === undefined ? undefined : context.config.themes.get(context.theme);
  const name = context.theme ?? palette.facts.name ?? fallbackName(palette);
  const named = { name, colors: theme?.colors ?? namedColors(palette), extra: theme?.variables ?? null };
  const variables = { ...palette.scheme.variables, ...options.variables };
  return `${JSON.stringify({ ...named, variables, ...describePalette(palette) })}\n`;
}

export function scriptJob(
  target: Target,
  { renderer, input = scriptInput(renderer) }: RenderedTarget,
  command: string[],
): Job {
  const env = environmentOf(renderer, target);
  return {
    ...hookDefaults([...target.at, 'script'], renderer.context.config.timeout),
    kind: 'script',
    target: target.name,
    shown: command.join(' '),
    command,
    env,
    input,
  };
}
