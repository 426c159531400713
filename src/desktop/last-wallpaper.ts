import { ownPath } from '../files/folders.js';

/** Holds the path of the last image that was set, where the setter loses it on a reload. The setter writes it. */
export const lastWallpaperPath = (): string => ownPath('state', 'last-wallpaper');
