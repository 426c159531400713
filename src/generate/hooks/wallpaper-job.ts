import { hookDefaults } from '../../config/resolve.js';
import { lastWallpaperPath } from '../../desktop/last-wallpaper.js';
import { chooseSetter, isAuto, isLostOnReload, noSetter, setterCommand } from '../../desktop/wallpaper.js';
import { attempt } from '../../diagnostics/diagnostic.js';
import { readBytes } from '../../files/read.js';
import { isFile } from '../../files/walk.js';
import { shortPath } from '../../config/paths.js';
import type { TargetRenderer } from '../target-renderer.js';
import { environmentOf, hookJobOrRefusal } from './hook-job.js';
import type { Job } from './run-job.js';

/** For a source without an image: the last wallpaper, if a hook that reloads the desktop would take it away. */
export async function wallpaperToKeep(setter: string): Promise<string | undefined> {
  const name = await chooseSetter(setter);
  const image = name && isLostOnReload(name) ? attempt(() => readBytes(lastWallpaperPath()).toString()) : undefined;
  return image && isFile(image) ? image : undefined;
}

/** The job that makes an image the wallpaper. Where there can be none, the renderer gets a warning. */
export async function wallpaperJob(setter: string, image: string, renderer: TargetRenderer): Promise<Job | undefined> {
  const { config } = renderer.context;
  const at = ['wallpaper', 'setter'];
  const warn = (problem: typeof noSetter): undefined =>
    void renderer.diagnostics.push(
      config.wallpaperSetter ? config.data.diagnostic('warning', at, problem) : { ...problem, severity: 'warning' },
    );
  if (!isFile(image))
    return warn({
      code: 'missing-wallpaper',
      message: `The wallpaper is not set, because ${shortPath(image)} is not there.`,
      hint: 'Apply another image, or add --no-wallpaper.',
    });
  const settings = hookDefaults(at, config.timeout);
  const name = await chooseSetter(setter);
  if (name) {
    const command = await setterCommand(name, image);
    return { ...settings, ...command, kind: 'wallpaper', env: environmentOf(renderer) };
  }
  if (isAuto(setter)) return warn(noSetter);
  // A command that does not say where the image goes takes it as its last argument.
  const text = /\{\{|\$\{?HUEPORT_/.test(setter) ? setter : `${setter.trimEnd()} "$HUEPORT_WALLPAPER"`;
  return { ...hookJobOrRefusal({ ...settings, text }, renderer), kind: 'wallpaper' };
}
