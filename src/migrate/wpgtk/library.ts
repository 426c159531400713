// wpgtk's library: a link for each wallpaper, and a file with its colours. Changes are collected for one step of `undo`.
import { lstatSync, realpathSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { toHex, type Color } from '../../color/color.js';
import { HueportError } from '../../diagnostics/diagnostic.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import { removal, type Edit } from '../../files/changes.js';
import { readBytes } from '../../files/read.js';
import { isFile, isFolder, pathsIn } from '../../files/walk.js';
import { realTarget } from '../../files/write.js';
import { pywalBackends } from '../../palette/engines/pywal/settings.js';
import { autoAdjust } from '../../palette/engines/pywal/wpgtk.js';
import { checksumOf } from '../../palette/image/checksum.js';
import { keptColorsFile } from '../../palette/image/kept-colors.js';
import type { Host } from '../as/types.js';
import { swatchPng } from '../png.js';
import * as wal from '../pywal/colors-file.js';
import { cachedColors, chooseImage, imageColors, pywalChoices } from '../pywal/images.js';
import { pywalCache } from '../pywal/paths.js';
import { readRecord } from '../record.js';
import { wpgtkFolder } from './settings.js';

const SAMPLE_BLOCK = [60, 25] as const;

export interface ColorSettings {
  backend: string;
  alpha: string;
  light: boolean;
  adjusts: boolean;
  smartSort: boolean;
}

/** An edited scheme has the layout of pywal's `colors.json`. */
const editedText = (colors: wal.WalColors): string =>
  `${JSON.stringify(colors, undefined, 4).replace(/\n(?= {4}"special")/, '\n\n')}\n`;

export const filesIn = (folder: string): string[] =>
  pathsIn(wpgtkFolder(folder)).flatMap((path) => (isFolder(path) ? [] : basename(path)));

export class Library {
  private readonly changes = new Map<string, Edit>();
  /** The schemes and links that this run has made or removed. */
  private readonly schemes = new Map<string, wal.WalColors | undefined>();
  private readonly links = new Map<string, string>();
  /** The opacity that an edited scheme gets: that of the last colours read. */
  alpha = wal.OPAQUE;

  constructor(
    private readonly settings: ColorSettings,
    private readonly host: Host,
  ) {}

  get edits(): Edit[] {
    return [...this.changes.values()];
  }

  edit(change: Edit): void {
    this.changes.set(change.path, change);
  }

  /** pywal's notes of what it last used. */
  note(name: 'wal' | 'last_used_theme', content: string): void {
    this.edit({ path: join(pywalCache(), name), content, write: 'in-place' });
  }

  /** A name may also be an absolute path. */
  pathOf(name: string): string {
    return resolve(wpgtkFolder('wallpapers'), name);
  }

  private fileOf(path: string): string {
    const file = this.links.get(path) ?? path;
    if (isFile(file)) return file;
    const hint =
      didYouMean(basename(path), filesIn('wallpapers')) ?? 'Add it with "wpg -a FILE", or give its absolute path.';
    throw new HueportError({
      code: 'unknown-wallpaper',
      message: `The library has no wallpaper "${basename(path)}".`,
      hint,
    });
  }

  private keyOf(backend = this.settings.backend, light = false): wal.CacheKey {
    return { mode: light ? 'light' : 'dark', backend, saturate: '' };
  }

  private schemePath(image: string, key = this.keyOf()): string {
    return wal.cachedColorsPath(wpgtkFolder(), image, key, this.fileOf(image));
  }

  private samplePath(name: string, backend = this.settings.backend): string {
    return resolve(wpgtkFolder('samples'), `${name}_${backend}_sample.png`);
  }

  /** The image that a name stands for. Of a folder, a random one is taken. */
  imageOf(name: string): string {
    const path = isFolder(this.pathOf(name)) ? chooseImage(this.pathOf(name)) : this.pathOf(name);
    this.fileOf(path);
    this.note('wal', path);
    return path;
  }

  /** An image's stored colours, or else pywal's, which are then stored. */
  async colorsOf(image: string, light = false): Promise<wal.WalColors> {
    const key = this.keyOf(undefined, light);
    const [path, file] = [this.schemePath(image, key), this.fileOf(image)];
    let colors = this.schemes.has(path) ? this.schemes.get(path) : await cachedColors(path, file, this.settings.alpha);
    if (colors) this.note('last_used_theme', basename(path));
    else {
      colors = { ...(await imageColors(file, pywalChoices(key), this.settings.alpha, this.host)), wallpaper: image };
      this.edit({ path, content: wal.colorsText(colors) });
      this.schemes.set(path, colors);
    }
    this.alpha = colors.alpha;
    return colors;
  }

  adjusted(colors: readonly Color[]): Color[] {
    return autoAdjust(colors, this.settings);
  }

  /** The 16 colours of a wallpaper. Those of a new one are adjusted as the settings say, and saved. */
  async listOf(name: string): Promise<Color[]> {
    const path = this.schemePath(this.pathOf(name));
    const isNew = this.schemes.has(path) ? !this.schemes.get(path) : !isFile(path);
    const list = wal.parsedColors(await this.colorsOf(this.imageOf(name)));
    if (!isNew) return list;
    const colors = this.settings.adjusts || this.settings.light ? this.adjusted(list) : list;
    this.save(name, colors);
    return colors;
  }

  save(name: string, list: readonly Color[]): void {
    const [wallpaper, hexes] = [this.pathOf(name), list.map((color) => toHex(color, 'keep'))];
    const checksum = checksumOf(this.fileOf(wallpaper));
    const [path, colors] = [
      this.schemePath(wallpaper),
      wal.fromList(hexes, { checksum, wallpaper, alpha: this.alpha }),
    ];
    this.schemes.set(path, colors);
    this.edit({ path, content: editedText(colors) });
    this.edit({
      path: this.samplePath(name),
      content: swatchPng([hexes.slice(0, 8), hexes.slice(8)], ...SAMPLE_BLOCK),
    });
    // After a migration, "hueport IMAGE" gives the edited colours too.
    const added = readRecord('wpgtk')?.added;
    const settings = added?.groups?.wpgtk?.palette?.pywal ?? added?.palette?.pywal ?? {};
    if (added) this.edit(keptColorsFile('pywal', checksum, settings, wal.terminalColorsOf(colors)));
  }

  async add(file: string): Promise<void> {
    const real = realpathSync(file);
    const name = basename(real).replaceAll(' ', '_');
    // An image that lies in the library itself must not become a link to itself.
    if (real !== join(realTarget(wpgtkFolder('wallpapers')), name)) this.edit({ path: this.pathOf(name), link: real });
    this.links.set(this.pathOf(name), real);
    await this.listOf(name);
  }

  /** Its colours stay, and come back if it is added again. */
  remove(name: string): void {
    const path = this.pathOf(name);
    const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
    this.edit(removal(isLink ? path : this.fileOf(path)));
  }

  async reset(name: string): Promise<void> {
    for (const backend of pywalBackends) {
      const path = this.schemePath(this.pathOf(name), this.keyOf(backend));
      this.schemes.set(path, undefined);
      for (const old of [path, this.samplePath(name, backend)].filter(isFile)) this.edit(removal(old));
    }
    await this.listOf(name);
  }

  export(name: string, destination = '.'): void {
    const content = readBytes(this.schemePath(this.pathOf(name)));
    this.edit({ path: isFolder(destination) ? resolve(destination, `${name}.json`) : resolve(destination), content });
  }
}
