import * as Args from '@oclif/core/args';
import * as Flags from '@oclif/core/flags';
import { toHex } from '../../color/color.js';
import { asWarning, UsageError } from '../../diagnostics/diagnostic.js';
import { printable } from '../../diagnostics/frame.js';
import { STDIO } from '../../files/read.js';
import { isFolder } from '../../files/walk.js';
import type { Palette, PaletteOptions } from '../../palette/types.js';
import { paletteOf } from '../../schemes/saved.js';
import { startupErrors } from '../../slides/check/examine.js';
import { toDiagnostics } from '../../slides/check/report.js';
import { createSlideTheme, type SlideTheme } from '../../slides/create/files.js';
import { defaultThemeName } from '../../slides/create/name.js';
import { pinnedColors } from '../../slides/create/theme-colors.js';
import { configPath, mermaidPath, ThemeLibrary, themesFolder } from '../../slides/library.js';
import { refuseOverwriting } from '../../slides/update/overwriting.js';
import { keyText } from '../../slides/yaml/scalars.js';
import { shellWord } from '../../util/shell-quote.js';
import { defineCommand } from '../shared/command.js';
import { print, report, say, write } from '../shared/output.js';
import { paletteFlags, paletteOptions } from '../shared/palette-flags.js';
import { saveChanges } from '../shared/save-changes.js';
import { designFlags, designOptions } from './design-flags.js';
import { inMode, slidePalette, themeAsScheme } from './source.js';

function sayHowToUse(
  [first, second]: SlideTheme[],
  { install, flatten }: { install: boolean; flatten: boolean },
): void {
  if (second) {
    say(
      `To follow the terminal's background, ${install ? '' : 'install both and '}add this to ${printable(configPath())}:`,
    );
    print(`defaults:\n  theme:\n    dark: ${keyText(first!.name)}\n    light: ${keyText(second.name)}`);
  } else if (install) {
    say(`Present with: presenterm --theme${first!.name.startsWith('-') ? '=' : ' '}${shellWord(first!.name)} deck.md`);
  } else if (flatten) say("Point theme.path in a deck's front matter at it.");
  else say('presenterm finds it once it is installed (--install). For theme.path in a deck, use --flatten.');
}

/** Without a SOURCE, the colours grow from a pin or come from the base. A theme that only changes its base needs none. */
async function paletteFor(
  source: string | undefined,
  given: PaletteOptions,
  flags: { extends?: string; layout?: string; 'high-contrast'?: boolean },
): Promise<Palette | undefined> {
  if (source !== undefined) return slidePalette(source, given);
  if (flags.extends !== undefined) {
    const needsColors = Object.keys(given).length > 0 || flags.layout !== undefined || flags['high-contrast'];
    return needsColors ? paletteOf(await themeAsScheme(flags.extends), given) : undefined;
  }
  const pins = { ...pinnedColors(given, 'light'), ...pinnedColors(given, 'dark') };
  const seed = pins.primary ?? pins.secondary ?? Object.values(pins)[0];
  if (seed) return slidePalette(toHex(seed), given);
  throw new UsageError(
    'A theme needs a SOURCE of colours.',
    'Name one, or give --pin primary=COLOR or --extends BASE.',
  );
}

export default defineCommand({
  description: 'Writes NAME.yaml, and highlighting/NAME.tmTheme for code. All text is readable on its background.',
  examples: [
    'hueport slides new photo.jpg --name talk --install',
    'hueport slides new photo.jpg --layout editorial --theme both --footer-left "{title}" --install',
    'hueport slides new --pin primary=#e4002b --logo logo.svg --name acme --install',
    'hueport slides new --extends catppuccin-mocha --set code.line_numbers=true --name numbered --install',
    'hueport slides new "#6750a4" --name talk --flatten --high-contrast',
  ],
  args: {
    source: Args.string({
      description:
        'An image, a CSS colour, a scheme file, or the name of a scheme or theme. Optional with --pin or --extends.',
    }),
  },
  flags: {
    name: Flags.string({ summary: "The theme's name. Default: after the source.", helpValue: 'NAME' }),
    output: Flags.string({
      char: 'o',
      summary: 'The folder to write to, or "-" to print a flattened theme. Default: the current folder.',
      helpValue: 'DIR',
      exclusive: ['install'],
    }),
    install: Flags.boolean({ summary: "Write to presenterm's own themes folder." }),
    force: Flags.boolean({ summary: 'Replace files that hueport did not write, or that you edited.' }),
    'dry-run': Flags.boolean({ summary: 'Check everything and list the files, without writing them.' }),
    extends: Flags.string({
      summary: 'Write only what differs from a built-in or installed theme, and keep its layout.',
      helpValue: 'BASE',
    }),
    flatten: Flags.boolean({ summary: 'Write a theme that needs nothing installed, for theme.path in a deck.' }),
    ...designFlags,
    ...paletteFlags,
    theme: Flags.option({
      options: ['dark', 'light', 'auto', 'both'] as const,
      summary: "Mode of the theme; both writes NAME-dark and NAME-light. Default: a scheme's own, else dark.",
      helpGroup: 'PALETTE',
    })(),
  },
  async run({ args, flags }) {
    const piped = flags.output === STDIO;
    if (piped && flags.theme === 'both')
      throw new UsageError('Two themes cannot share standard output.', 'Give --output a folder.');
    if (flags.output && /\.ya?ml$/i.test(flags.output) && !isFolder(flags.output))
      throw new UsageError(
        '--output names a folder, not the theme file.',
        'Write --output DIR --name NAME for DIR/NAME.yaml.',
      );
    const given = paletteOptions({ ...flags, theme: flags.theme === 'both' ? 'dark' : flags.theme });
    const palette = await paletteFor(args.source, given, flags);
    const name = flags.name ?? (palette ? defaultThemeName(palette) : `${flags.extends}-custom`);
    const output = piped ? undefined : flags.output;
    const shared = {
      ...(await designOptions(flags)),
      folder: flags.install ? themesFolder() : (output ?? '.'),
      extends: flags.extends,
      // A printed theme comes without its highlighting, so it has to stand alone.
      flatten: flags.flatten || (piped && palette !== undefined),
    };
    const themes =
      palette && flags.theme === 'both'
        ? (['dark', 'light'] as const).map((mode) =>
            createSlideTheme(inMode(palette, mode), { ...shared, name: `${name}-${mode}` }),
          )
        : [createSlideTheme(palette, { ...shared, name })];
    const files = themes.flatMap((theme) => theme.files);
    if (piped && files.some(({ content }) => typeof content !== 'string'))
      throw new UsageError('A footer image cannot go to standard output with the theme.', 'Give --output a folder.');
    if (!flags.force && !piped) themes.forEach(refuseOverwriting);
    report(themes.flatMap(({ diagnostics }) => diagnostics));
    if (piped) return write(themes[0]!.theme.content);
    if (flags['dry-run']) return files.forEach(({ path }) => say(`Would write ${printable(path)}`));

    await saveChanges('slides new', files);
    for (const { path } of files) say(`Wrote ${printable(path)}`);
    if (palette?.scheme.seed && palette.scheme.format === 'color' && !given.pins)
      say(`For titles in exactly this colour, add: --pin 'primary=${toHex(palette.scheme.seed)}'`);
    const mermaid = mermaidPath(shared.folder, themes[0]!.name);
    if (flags.install && files.some(({ path }) => path === mermaid))
      say(`For diagrams in its colours, set mermaid.config_path in presenterm's config to ${printable(mermaid)}`);
    if (flags.install) report(toDiagnostics(startupErrors(new ThemeLibrary()).map(asWarning), ''));
    sayHowToUse(themes, flags);
  },
});
