import { own } from '../../util/lookup.js';
import { lazyPreset } from '../presets.js';
import type { Highlighting, TokenStyle } from './highlighting.js';

interface Row {
  background?: string;
  tokens: Highlighting['tokens'];
  tokenBackgrounds?: Highlighting['tokens'];
  /** Further colours that it draws: `FOREGROUND`, or `FOREGROUND on BACKGROUND`. */
  others: string[];
}

const table = lazyPreset<{ themes: Record<string, Row> }>('builtin-highlighting.json');

export const builtinHighlightingNames = (): string[] => Object.keys(table().themes);

export function builtinHighlighting(name: string): Highlighting | undefined {
  const row = own(table().themes, name);
  if (!row) return undefined;
  const { background, tokens, tokenBackgrounds, others } = row;
  const styles: TokenStyle[] = Object.entries(tokens).map(([label, foreground]) => ({
    label,
    foreground,
    background: own(tokenBackgrounds, label) ?? background,
  }));
  for (const [foreground, ownBackground = background] of others.map((pair) => pair.split(' on '))) {
    styles.push({ label: 'other tokens', foreground, background: ownBackground });
  }
  return { name, background, tokens, tokenBackgrounds, styles };
}
