// Checks what lies outside the config: the apps' own configs, the wallpaper setter and the image library.
import { shortPath } from '../config/paths.js';
import type { Config, Target } from '../config/types.js';
import { catalogWarnings, loadCatalog } from '../desktop/apps/catalog.js';
import { Linker, linksOf, type Link } from '../desktop/apps/link.js';
import { appInUse, type App } from '../desktop/apps/resolve.js';
import { chooseSetter, isAuto, noSetter, setterProgram } from '../desktop/wallpaper.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { canRun } from '../files/programs.js';
import { requireSharp } from '../palette/image/require-sharp.js';
import { plural } from '../util/plural.js';
import type { Check } from './check-setup.js';
import { programsIn } from './hook-programs.js';

function notIncluded({ name, title }: App, link: Link, linker: Linker): Diagnostic {
  const { obstacle, line, isBlock } = linker.instructionFor(link);
  const byHand = isBlock || line === '' ? '' : ` The config needs: ${line.replaceAll('\n', ' ')}`;
  return {
    code: 'theme-not-included',
    severity: 'warning',
    file: link.system ?? link.file,
    message: `${title} does not read its theme: its config does not include it.`,
    hint: obstacle ? obstacle + byHand : `Run "hueport init --link ${name}".`,
  };
}

function appFaults(app: App, targets: Target[]): Diagnostic[] {
  const linker = new Linker();
  const links = linksOf(app);
  // A release that cannot include a file has the theme in a block of its config.
  const blocks = targets.filter(({ name, action }) => action.kind === 'block' && name.startsWith(app.name));
  const readsTheme = (link: Link): boolean =>
    blocks.some(({ outputs }) => outputs.includes(link.file)) || linker.isLinked(link);
  const unlinked = new Map(links.filter((link) => !readsTheme(link)).map((link) => [link.file, link]));
  const faults = [...unlinked.values()].map((link) => notIncluded(app, link, linker));
  if (app.warning === undefined) return faults;
  const hint = `The theme is ${shortPath(app.outputs[0] ?? app.name)}.`;
  return [...faults, { code: 'theme-hidden', severity: 'warning', file: links[0]?.file, message: app.warning, hint }];
}

export async function checkApps(config: Config, targets: Target[]): Promise<Check> {
  const catalog = await loadCatalog(config.path);
  const found = await Promise.all([...catalog.apps.values()].map((entry) => appInUse(entry, targets)));
  const apps = found.filter((app) => app !== undefined).filter(({ includes }) => includes.some(({ config }) => config));
  return {
    name: 'apps',
    summary: `the configs of ${plural(apps.length, 'app')}`,
    items: apps.map(({ name }) => name),
    diagnostics: [...catalogWarnings(catalog), ...apps.flatMap((app) => appFaults(app, targets))],
  };
}

/** Nothing for a config that sets no wallpaper. */
export async function checkWallpaper({ file, data }: Config): Promise<Check[]> {
  const setter = file.wallpaper?.setter;
  if (setter === undefined) return [];
  const at = ['wallpaper', 'setter'];
  const name = await chooseSetter(setter);
  // Another session, such as the graphical one, may have a setter.
  if (isAuto(setter) && !name)
    return [{ name: 'wallpaper', summary: 'auto', items: [], diagnostics: [data.diagnostic('warning', at, noSetter)] }];
  const programs = name ? [setterProgram(name)] : programsIn(setter).filter((program) => !program.includes('{'));
  const diagnostics = programs
    .filter((program) => !canRun(program))
    .map((program) =>
      data.diagnostic('error', at, {
        code: 'missing-program',
        message: `The program "${program}" is not installed.`,
        hint: 'Install it, or choose another setter.',
      }),
    );
  return [{ name: 'wallpaper', summary: `${name ?? 'a command'}, not run`, items: programs, diagnostics }];
}

/** sharp has a native part, which an install can leave out. Encoding one pixel shows that it works. */
export async function checkImageLibrary(load = requireSharp): Promise<Check> {
  try {
    const sharp = load();
    await sharp({ create: { width: 1, height: 1, channels: 3, background: 'black' } })
      .png()
      .toBuffer();
    return { name: 'images', summary: `sharp, with libvips ${sharp.versions.vips}`, items: [], diagnostics: [] };
  } catch (error) {
    const reason = String((error as Error).message).split('\n')[0];
    const fault: Diagnostic = {
      code: 'no-image-library',
      severity: 'error',
      message: `The image library, sharp, does not work, so no wallpaper can be read: ${reason}`,
      hint: 'Install hueport again with its dependencies: npm install --global --install-links GIT_URL',
    };
    return { name: 'images', summary: 'sharp cannot be used', items: [], diagnostics: [fault] };
  }
}
