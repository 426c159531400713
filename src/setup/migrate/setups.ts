// Finds the setups of old tools.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { HueportError, UsageError } from '../../io/diagnostic.js';
import { expandHome } from '../../io/folders.js';
import { didYouMean } from '../../io/suggest.js';
import { isFolder } from '../../io/walk.js';
import { toolNames, tools, type ToolName } from './tools/index.js';

export function toolNamed(name: string): ToolName {
  const wanted = name
    .toLowerCase()
    .replace(/^(?:pywal16|wal)$/, 'pywal')
    .replace(/^wpg$/, 'wpgtk');
  const tool = toolNames.find((known) => known === wanted);
  if (tool) return tool;
  throw new UsageError(
    `There is no tool "${name}" to migrate from.`,
    didYouMean(name, toolNames) ?? `Choose from: ${toolNames.join(', ')}.`,
  );
}

const isPresent = (tool: ToolName): boolean => tools[tool].isPresent?.() ?? existsSync(tools[tool].place());

/** The tools that have a setup in their usual place. */
export const findSetups = (): { tool: ToolName; path: string }[] =>
  toolNames.filter(isPresent).map((tool) => ({ tool, path: tools[tool].place() }));

export function placeOf(tool: ToolName, config: string | undefined): string {
  const place = config === undefined ? tools[tool].place() : resolve(expandHome(config));
  if (config === undefined ? isPresent(tool) : existsSync(place)) return place;
  const hint = config === undefined ? 'If it is elsewhere, name it with --from-config PATH.' : 'Check the path.';
  throw new HueportError({ code: 'no-setup', file: place, message: `There is no ${tool} setup here.`, hint });
}

export function templateFolder(given: string | undefined): string | undefined {
  const folder = given && resolve(expandHome(given));
  if (!folder || isFolder(folder)) return folder;
  throw new HueportError({
    code: 'no-setup',
    file: folder,
    message: 'There is no folder of templates here.',
    hint: 'Check the path.',
  });
}
