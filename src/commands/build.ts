import * as Args from '@oclif/core/args';
import * as Flags from '@oclif/core/flags';
import { planBuild, type BuildOptions } from '../build/index.js';
import { builderTemplate } from '../build/template.js';
import { UsageError, type Diagnostic } from '../diagnostics/diagnostic.js';
import { printable } from '../diagnostics/frame.js';
import { encode } from '../files/encoding.js';
import { expandHome } from '../files/folders.js';
import { readText, STDIO } from '../files/read.js';
import { isFile } from '../files/walk.js';
import { loadSource } from '../generate/load-source.js';
import { flavorNames } from '../palette/catppuccin/flavors.js';
import type { PaletteOptions } from '../palette/types.js';
import { plural } from '../util/plural.js';
import { defineCommand, repeatable } from './shared/command.js';
import { print, report, say, write } from './shared/output.js';
import { saveChanges } from './shared/save-changes.js';
import { paletteFlags, paletteOptions } from './shared/palette-flags.js';
import { progressCounter } from './shared/progress.js';

const repositoryFlags = {
  'schemes-dir': Flags.string({
    char: 's',
    helpValue: 'FOLDER',
    summary: "The schemes to build (default: tinted-builder-rust's, else the bundled ones).",
  }),
  'data-dir': Flags.string({ char: 'd', helpValue: 'FOLDER', summary: 'Take the schemes from FOLDER/schemes.' }),
  ignore: Flags.string({
    char: 'i',
    ...repeatable,
    helpValue: 'GLOB',
    summary: 'Skip these scheme files or folders.',
  }),
  'dry-run': Flags.boolean({ summary: 'List the files, and write none.' }),
};

const renderingFlags = {
  from: Flags.option({
    options: ['mustache', 'flavours'] as const,
    summary: 'Render TEMPLATE as this builder does (default mustache).',
  })(),
  ...paletteFlags,
};

const portFlags = {
  flavor: Flags.option({ char: 'f', options: flavorNames, summary: 'Build only this flavour of a port.' })(),
  overrides: Flags.string({ helpValue: 'JSON|FILE', summary: "Values for a port's front matter and matrix." }),
  'color-overrides': Flags.string({ helpValue: 'JSON|FILE', summary: "Colours in place of Catppuccin's." }),
  check: Flags.boolean({ summary: "Compare a port's files, or one FILE, with what it gives; write nothing." }),
  'dry-run': repositoryFlags['dry-run'],
};

const flagsByForm = { REPOSITORY: repositoryFlags, 'SCHEME TEMPLATE': renderingFlags, 'PORT.tera': portFlags };

type Form = keyof typeof flagsByForm;

function formOf(source: string, template: string | undefined, check: boolean | undefined): Form {
  if (template === undefined)
    return source === STDIO || source.endsWith('.tera') || isFile(source) ? 'PORT.tera' : 'REPOSITORY';
  if (check) return 'PORT.tera';
  if (!template.endsWith('.tera')) return 'SCHEME TEMPLATE';
  throw new UsageError(
    'A Whiskers template is built with no SOURCE.',
    'For other colours, run "hueport convert" on it and render the result.',
  );
}

function checkFlags(form: Form, given: Record<string, unknown>): void {
  for (const [other, flags] of Object.entries(flagsByForm)) {
    const misplaced = Object.keys(flags).find((name) => given[name] !== undefined && !(name in flagsByForm[form]));
    if (misplaced)
      throw new UsageError(`--${misplaced} goes only with "hueport build ${other}".`, 'See "hueport build --help".');
  }
}

async function printRendering(
  source: string,
  path: string,
  from: 'mustache' | 'flavours',
  options: PaletteOptions,
): Promise<Diagnostic[]> {
  if (source === STDIO && path === STDIO)
    throw new UsageError('Standard input cannot be both the scheme and the template.');
  const file = readText(path);
  const template = builderTemplate(file, { from });
  const { palette } = await loadSource(source, options);
  const rendering = template.render(palette);
  // `flavours build` ends its output with a line end of its own.
  write(encode(from === 'flavours' ? `${rendering}\n` : rendering, file.encoding));
  return [...palette.warnings(), ...template.diagnostics];
}

async function buildRepository(
  repository: string,
  options: BuildOptions & { dryRun?: boolean; quiet?: boolean },
): Promise<void> {
  const onTemplate = options.quiet ? undefined : progressCounter('Building template');
  const { templates, diagnostics, schemesDir } = await planBuild(repository, { ...options, onTemplate });
  const changes = templates.flatMap((template) => template.changes);
  if (!options.quiet) report(diagnostics);
  if (options.dryRun) return changes.forEach(({ path }) => print(printable(path)));
  const { written } = await saveChanges('build', changes);
  if (options.quiet) return;
  const built = `${plural(changes.length, 'file')} from ${plural(templates.length, 'template')}`;
  say(`Built ${built} and the schemes in ${printable(schemesDir)}; ${written.length} changed.`);
}

export default defineCommand({
  description:
    'With a template repository, writes a file for each template and scheme, as its templates/config.yaml says. ' +
    'With a scheme and a template, prints that one rendering. ' +
    "With one of Catppuccin's ports, writes what Whiskers writes.",
  examples: [
    'hueport build . --schemes-dir ../schemes',
    "hueport build tinted-vim --ignore '**/base24/**' --dry-run",
    'hueport build nord templates/default.mustache',
    'hueport build wallpaper.jpg default.mustache --from flavours',
    'hueport build helix.tera',
    'hueport build helix.tera --flavor mocha --check',
  ],
  args: {
    source: Args.string({
      required: true,
      description: 'A template repository or a Whiskers template; or, with TEMPLATE, any SOURCE.',
    }),
    template: Args.string({ description: 'A mustache template, or - for standard input. With --check, the FILE.' }),
  },
  flags: {
    ...repositoryFlags,
    quiet: Flags.boolean({ char: 'q', summary: 'Print no warnings and no summary.' }),
    ...portFlags,
    ...renderingFlags,
  },

  async run({ args: { source, template }, flags }) {
    const form = formOf(source, template, flags.check);
    checkFlags(form, flags);
    const { ignore, quiet, 'dry-run': dryRun } = flags;
    if (form === 'PORT.tera') {
      // `--check FILE` may also stand before the port.
      const [port, example] = template?.endsWith('.tera') ? [template, source] : [source, template];
      const { flavor, overrides, check, 'color-overrides': colorOverrides } = flags;
      const { buildPort } = await import('./shared/port-build.js');
      return buildPort(port, { flavor, overrides, colorOverrides, check, example, dryRun, quiet });
    }
    if (template !== undefined) {
      const diagnostics = await printRendering(source, template, flags.from ?? 'mustache', paletteOptions(flags));
      return quiet ? undefined : report(diagnostics);
    }
    const [schemesDir, dataDir] = [flags['schemes-dir'], flags['data-dir']].map((path) => path && expandHome(path));
    return buildRepository(source, { schemesDir, dataDir, ignore, quiet, dryRun });
  },
});
