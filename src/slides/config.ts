// The few things in presenterm's own config file that bear on themes.
import { join } from 'node:path';
import { diagnosticsOf } from '../io/diagnostic.js';
import { readText } from '../io/read.js';
import { presentermFolder } from './library.js';
import { booleanOf, countOf, isNull } from './yaml/scalars.js';
import { entryOf, parseYaml, type Node, type Scalar } from './yaml/tree.js';

export interface PresentermConfig {
  /** The theme of a deck that names none. Of a pair, the dark one. */
  theme?: Scalar;
  strictFrontMatter: boolean;
  exportColumns?: number;
}

export const configPath = (): string => process.env.PRESENTERM_CONFIG_FILE || join(presentermFolder(), 'config.yaml');

export function readConfig(): PresentermConfig {
  let root: Node | undefined;
  try {
    root = parseYaml(readText(configPath()));
  } catch (error) {
    // Having no config is usual, and a broken one says nothing about a theme.
    diagnosticsOf(error);
  }
  const at = (...path: string[]): Node | undefined => path.reduce((node, name) => entryOf(node, name)?.value, root);
  const theme = at('defaults', 'theme', 'dark') ?? at('defaults', 'theme');
  const strict = at('options', 'strict_front_matter_parsing');
  const columns = at('export', 'dimensions', 'columns');
  return {
    theme: theme?.kind === 'scalar' && !isNull(theme) ? theme : undefined,
    strictFrontMatter: !strict || booleanOf(strict) !== false,
    exportColumns: columns && countOf(columns),
  };
}
