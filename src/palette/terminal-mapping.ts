/** The base24 slot of each terminal colour, as tinted-shell sets them. */
export const terminalSlots: readonly string[] = [
  ...['base00', 'base08', 'base0B', 'base0A', 'base0D', 'base0E', 'base0C', 'base05'],
  ...['base03', 'base12', 'base14', 'base13', 'base16', 'base17', 'base15', 'base07'],
];

/** The base16 slot that stands in for each slot that base24 adds. */
export const base24Fallbacks: Record<string, string> = {
  base10: 'base00',
  base11: 'base00',
  base12: 'base08',
  base13: 'base0A',
  base14: 'base0B',
  base15: 'base0C',
  base16: 'base0D',
  base17: 'base0E',
};
