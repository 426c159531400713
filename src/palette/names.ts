export const spexRoles = [
  'background',
  'surface',
  'primary',
  'secondary',
  'accent',
  'accent2',
  'highlight',
  'text',
] as const;

/** Material's 49 roles and the seed, in byte order. */
export const materialRoles = [
  'background',
  'error',
  'error_container',
  'inverse_on_surface',
  'inverse_primary',
  'inverse_surface',
  'on_background',
  'on_error',
  'on_error_container',
  'on_primary',
  'on_primary_container',
  'on_primary_fixed',
  'on_primary_fixed_variant',
  'on_secondary',
  'on_secondary_container',
  'on_secondary_fixed',
  'on_secondary_fixed_variant',
  'on_surface',
  'on_surface_variant',
  'on_tertiary',
  'on_tertiary_container',
  'on_tertiary_fixed',
  'on_tertiary_fixed_variant',
  'outline',
  'outline_variant',
  'primary',
  'primary_container',
  'primary_fixed',
  'primary_fixed_dim',
  'scrim',
  'secondary',
  'secondary_container',
  'secondary_fixed',
  'secondary_fixed_dim',
  'shadow',
  'source_color',
  'surface',
  'surface_bright',
  'surface_container',
  'surface_container_high',
  'surface_container_highest',
  'surface_container_low',
  'surface_container_lowest',
  'surface_dim',
  'surface_tint',
  'surface_variant',
  'tertiary',
  'tertiary_container',
  'tertiary_fixed',
  'tertiary_fixed_dim',
] as const;

const otherRoles = [
  'foreground',
  'surface_high',
  'border',
  'selection',
  'cursor',
  'active',
  'inactive',
  'success',
  'warning',
  'info',
  'dominant',
] as const;

export type RoleName = (typeof spexRoles | typeof materialRoles | typeof otherRoles)[number];

/** The roles that every palette has. */
export const roleNames: readonly RoleName[] = [...new Set([...spexRoles, ...otherRoles, ...materialRoles])];

const roleSet = new Set<string>(roleNames);
export const isRoleName = (name: string): name is RoleName => roleSet.has(name);

const materialSet = new Set<string>(materialRoles);
export const isMaterialRole = (name: string): boolean => materialSet.has(name);

/** `base00` to `base0F` are base16; base24 adds `base10` to `base17`. */
export const slotNames: readonly string[] = Array.from(
  { length: 24 },
  (_, index) => `base${index.toString(16).toUpperCase().padStart(2, '0')}`,
);

export const base16Slots: readonly string[] = slotNames.slice(0, 16);

/** The same in lower case, as Matugen and the `base16` table of a template have them. */
export const base16Keys: readonly string[] = base16Slots.map((slot) => slot.toLowerCase());

export const tonalPaletteNames = ['error', 'neutral', 'neutral_variant', 'primary', 'secondary', 'tertiary'] as const;

/** The tones that Material publishes for a tonal palette. */
export const standardTones = [0, 5, 10, 15, 20, 25, 30, 35, 40, 50, 60, 70, 80, 90, 95, 98, 99, 100] as const;
