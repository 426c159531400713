// Finds the setups of old tools.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { findConfig, ownConfigPath, shortPath } from '../config/paths.js';
import { HueportError, UsageError, type Diagnostic } from '../diagnostics/diagnostic.js';
import { suggestOrList } from '../diagnostics/suggest.js';
import { expandHome } from '../files/folders.js';
import { readText } from '../files/read.js';
import { isFile, isFolder } from '../files/walk.js';
import { toolNames, tools, type ToolName } from './tools.js';

export function toolNamed(name: string): ToolName {
  const wanted = name
    .toLowerCase()
    .replace(/^(?:pywal16|wal)$/, 'pywal')
    .replace(/^wpg$/, 'wpgtk');
  const tool = toolNames.find((known) => known === wanted);
  if (tool) return tool;
  throw new UsageError(`There is no tool "${name}" to migrate from.`, suggestOrList(name, toolNames));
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

export function templateFolder(tool: ToolName, given: string | undefined): string | undefined {
  if (given !== undefined && tools[tool].namesTemplates) {
    throw new UsageError(
      `--templates does not apply to ${tool}, whose config says where each template is.`,
      'Use --from-config.',
    );
  }
  const folder = given && resolve(expandHome(given));
  if (!folder || isFolder(folder)) return folder;
  throw new HueportError({
    code: 'no-setup',
    file: folder,
    message: 'There is no folder of templates here.',
    hint: 'Check the path.',
  });
}

export function shadowedSpex(tool: ToolName): Diagnostic[] {
  const file = findConfig();
  if (file === ownConfigPath() || tool === 'spex') return [];
  const message = `hueport reads this Spex config only until ${shortPath(ownConfigPath())} exists.`;
  return [
    {
      code: 'spex-shadowed',
      severity: 'warning',
      file,
      message,
      hint: 'Keep its templates with "hueport migrate spex --write".',
    },
  ];
}

export function oddEncoding(file: string): Diagnostic[] {
  if (!isFile(file) || readText(file).encoding !== 'legacy') return [];
  const message = 'This config is not UTF-8, so it was read as Windows-1252.';
  return [
    {
      code: 'legacy-encoding',
      severity: 'warning',
      file,
      message,
      hint: 'If a path or hook looks wrong, save it as UTF-8.',
    },
  ];
}
