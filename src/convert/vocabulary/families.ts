// What stands in for a colour in a tool that has another family of names.
import { slotNames } from '../../palette/names.js';
import { base24Fallbacks, terminalSlots } from '../../palette/terminal-mapping.js';
import { lazy, own } from '../../util/lookup.js';

export type Family = 'terminal' | 'material' | 'base16';

/** Names, then their stand-in in each family. Text and the background that it is meant for stay apart in all three. */
type Row = [names: string[], terminal: string, material: string, base16: string];

/** Material has three accents, so six hues share them. The bright ones are readable in dark and in light. */
const terminalRoles = [
  ...['surface', 'error', 'secondary', 'tertiary', 'primary', 'tertiary', 'secondary', 'on_surface_variant'],
  ...['outline', 'on_error_container', 'on_secondary_container', 'on_tertiary_container', 'on_primary_container'],
  ...['on_tertiary_container', 'on_secondary_container', 'on_surface'],
];

const base16Slot = (slot: string): string => own(base24Fallbacks, slot) ?? slot;

const terminalRow = (slot: string, index: number): Row => [
  [`color${index}`],
  `color${index}`,
  terminalRoles[index]!,
  base16Slot(slot),
];

function accentRows(role: string, index: number): Row[] {
  const slot = terminalSlots[index]!;
  const fixed = role === 'error' ? [] : [`${role}_fixed`, `${role}_fixed_dim`];
  const onFixed = role === 'error' ? [] : [`on_${role}_fixed`, `on_${role}_fixed_variant`];
  return [
    [[role, ...fixed], `color${index}`, role, slot],
    [[`on_${role}`, ...onFixed], 'background', `on_${role}`, 'base00'],
    [[`${role}_container`], 'color0', `${role}_container`, 'base02'],
    [[`on_${role}_container`], `color${index + 8}`, `on_${role}_container`, slot],
  ];
}

const standInRows = (): Row[] => [
  ...terminalSlots.map(terminalRow),
  [['background', 'surface', 'surface_dim', 'surface_container_lowest'], 'background', 'surface', 'base00'],
  [['inverse_on_surface', 'shadow', 'scrim', 'dominant'], 'background', 'surface', 'base00'],
  [['surface_container_low', 'surface_container'], 'color0', 'surface_container', 'base01'],
  [
    ['surface_container_high', 'surface_high', 'surface_container_highest'],
    'color0',
    'surface_container_high',
    'base02',
  ],
  [['surface_variant', 'surface_bright'], 'color0', 'surface_variant', 'base02'],
  [['selection'], 'color8', 'secondary_container', 'base02'],
  [['outline_variant', 'border', 'inactive'], 'color8', 'outline_variant', 'base02'],
  [['outline'], 'color8', 'outline', 'base03'],
  [['on_surface_variant'], 'color7', 'on_surface_variant', 'base04'],
  [
    ['foreground', 'text', 'cursor', 'on_surface', 'on_background', 'inverse_surface'],
    'foreground',
    'on_surface',
    'base05',
  ],
  ...accentRows('primary', 4),
  ...accentRows('secondary', 6),
  ...accentRows('tertiary', 5),
  ...accentRows('error', 1),
  [['source_color', 'surface_tint', 'inverse_primary', 'active', 'info'], 'color4', 'primary', 'base0D'],
  [['accent'], 'color5', 'tertiary', 'base0E'],
  [['accent2', 'success'], 'color2', 'secondary', 'base0B'],
  [['highlight', 'warning'], 'color3', 'tertiary', 'base0A'],
];

/** The terminal colour of each base16 slot. */
const slotColors: readonly string[] = [
  ...['background', 'color0', 'color8', 'color8', 'color7', 'foreground', 'color15', 'color15'],
  ...['color1', 'color9', 'color3', 'color2', 'color6', 'color4', 'color5', 'color9'],
];

function slotStandIn(slot: string, family: Family): string {
  // Matugen has base16's slots beside Material's roles.
  if (family !== 'terminal') return base16Slot(slot);
  const bright = terminalSlots.indexOf(slot);
  return slot !== base16Slot(slot) && bright >= 0 ? `color${bright}` : slotColors[slotNames.indexOf(base16Slot(slot))]!;
}

const COLUMNS = { terminal: 1, material: 2, base16: 3 } as const;

const rowsByName = lazy(
  () => new Map(standInRows().flatMap((row) => row[0].map((name): [string, Row] => [name, row]))),
);

export function standInFor(name: string, family: Family): string | undefined {
  if (slotNames.includes(name)) return slotStandIn(name, family);
  return rowsByName().get(name)?.[COLUMNS[family]];
}
