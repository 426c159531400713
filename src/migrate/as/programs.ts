import { UsageError } from '../../diagnostics/diagnostic.js';
import { suggestOrList } from '../../diagnostics/suggest.js';
import { flavours } from '../flavours/command-line.js';
import { matugen } from '../matugen/command-line.js';
import { wal } from '../pywal/command-line.js';
import type { ToolName } from '../tools.js';
import { wallust } from '../wallust/command-line.js';
import { wpg } from '../wpgtk/command-line.js';
import type { CommandLine } from './types.js';

/** The old tools whose command line hueport takes. */
export const commandLines: Partial<Record<ToolName, CommandLine>> = {
  pywal: wal,
  wpgtk: wpg,
  matugen,
  wallust,
  flavours,
};

export const programNames = (): string[] => Object.values(commandLines).map(({ program }) => program);

/** Takes the name of the program or of its package. */
export function commandLineNamed(name: string): [ToolName, CommandLine] {
  const wanted = name.toLowerCase().replace(/^pywal16$/, 'pywal');
  const found = Object.entries(commandLines).find(([tool, { program }]) => wanted === tool || wanted === program);
  if (found) return found as [ToolName, CommandLine];
  throw new UsageError(`hueport does not take the command line of "${name}".`, suggestOrList(name, programNames()));
}
