export const colorNames: readonly string[] = [
  ...Array.from({ length: 16 }, (_, index) => `color${index}`),
  'background',
  'foreground',
  'cursor',
];

/** Keys of wallust's config, which are variables here. */
export const settingNames: readonly string[] = ['backend', 'colorspace', 'palette'];

export const wallustNames: readonly string[] = [
  ...colorNames,
  ...settingNames,
  'colors',
  'alpha',
  'alpha_dec',
  'wallpaper',
];
