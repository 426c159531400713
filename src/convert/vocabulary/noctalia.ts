// Noctalia's roles beyond Material's.
import { ansiNames } from '../../color/terminal-names.js';

/** Other names for one of our colours. */
export const noctaliaAliases = (): Record<string, string> => ({
  hover: 'surface_container_high',
  on_hover: 'on_surface',
  ...Object.fromEntries(
    ansiNames.flatMap((hue, index) => [
      [`terminal_normal_${hue}`, `color${index}`],
      [`terminal_bright_${hue}`, `color${index + ansiNames.length}`],
    ]),
  ),
});

/** Colours that Noctalia's schemes state, and the role that stands in for each with any other source. */
export const noctaliaStandIns: Record<string, string> = {
  terminal_foreground: 'foreground',
  terminal_background: 'background',
  terminal_cursor: 'cursor',
  terminal_cursor_text: 'background',
  terminal_selection_fg: 'foreground',
  terminal_selection_bg: 'selection',
};
