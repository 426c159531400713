export const catppuccinAccents = [
  'rosewater',
  'flamingo',
  'pink',
  'mauve',
  'red',
  'maroon',
  'peach',
  'yellow',
  'green',
  'teal',
  'sky',
  'sapphire',
  'blue',
  'lavender',
] as const;

export const catppuccinNeutrals = [
  'text',
  'subtext1',
  'subtext0',
  'overlay2',
  'overlay1',
  'overlay0',
  'surface2',
  'surface1',
  'surface0',
  'base',
  'mantle',
  'crust',
] as const;

/** In Catppuccin's own order. */
export const catppuccinNames = [...catppuccinAccents, ...catppuccinNeutrals] as const;

export type CatppuccinAccent = (typeof catppuccinAccents)[number];
export type CatppuccinName = (typeof catppuccinNames)[number];

export const isCatppuccinName = (name: unknown): name is CatppuccinName => catppuccinNames.some((one) => one === name);
