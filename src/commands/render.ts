import * as Args from '@oclif/core/args';
import * as Flags from '@oclif/core/flags';
import { diagnosticsOf, UsageError } from '../diagnostics/diagnostic.js';
import { listInputs, noFiles, outputPaths } from '../files/batch.js';
import type { FileChange } from '../files/changes.js';
import { encode } from '../files/encoding.js';
import { readText, STDIO } from '../files/read.js';
import { modeLike } from '../files/writable.js';
import { loadSource } from '../generate/load-source.js';
import { rendererFor } from '../template/render.js';
import { memoize } from '../util/lookup.js';
import { plural } from '../util/plural.js';
import { defineCommand } from './shared/command.js';
import { report, say, write } from './shared/output.js';
import { paletteFlags, paletteOptions } from './shared/palette-flags.js';
import { withProgress } from './shared/progress.js';
import { templateFlags, variablesFromFlags } from './shared/template-flags.js';

export default defineCommand({
  examples: [
    'hueport render kitty.conf --source wallpaper.jpg',
    'hueport render templates --source ~/.cache/wal/colors.json --hex-case keep --output out',
    "hueport render bar.css --source '#6750a4' --theme light --set font=Inter",
  ],
  args: {
    path: Args.string({ required: true, description: 'A template, a folder of them, or - for standard input.' }),
  },
  variadic: true,
  flags: {
    source: Flags.string({
      char: 's',
      required: true,
      helpValue: 'SOURCE',
      summary: 'An image, a colour, a scheme file or a scheme name.',
    }),
    output: Flags.string({
      char: 'o',
      helpValue: 'PATH',
      summary: 'A file or folder to write to, instead of standard output.',
    }),
    ...templateFlags,
    ...paletteFlags,
  },

  async run({ argv, flags }) {
    if (flags.source === STDIO && argv.includes(STDIO))
      throw new UsageError('Standard input cannot be both the template and the source.');
    const { output = STDIO, strict, 'hex-case': hexCase } = flags;
    const inputs = listInputs(argv, output);
    if (inputs.length === 0) throw noFiles(argv[0]);
    const destination = output === STDIO ? undefined : outputPaths(inputs, output, 'Choose another --output.');
    const { palette, variables: ofTheme } = await loadSource(flags.source, paletteOptions(flags));
    report(palette.warnings());
    const variables = await variablesFromFlags(flags, { ...palette.scheme.variables, ...ofTheme });
    const rendererIn = memoize((folder: string | undefined) =>
      rendererFor(palette, { hexCase, variables, strict, includeFolders: folder === undefined ? [] : [folder] }),
    );

    const changes: FileChange[] = [];
    let failed = false;
    for (const input of withProgress('Rendering', inputs)) {
      try {
        const file = readText(input.path);
        const path = destination?.(input);
        const rendering = rendererIn(input.path === STDIO ? '.' : input.folder)(file);
        report(rendering.diagnostics);
        const content = encode(rendering.output, file.encoding);
        if (path === undefined) write(content);
        else changes.push({ path, content, mode: modeLike(input.path) });
      } catch (error) {
        report(diagnosticsOf(error));
        failed = true;
      }
    }
    if (changes.length > 0) {
      await (await import('./shared/save-changes.js')).saveChanges('render', changes);
      say(`Rendered ${plural(changes.length, 'file')} to ${output}.`);
    }
    return failed ? 1 : 0;
  },
});
