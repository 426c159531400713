import * as Args from '@oclif/core/args';
import * as Flags from '@oclif/core/flags';
import type { OptionFlag } from '@oclif/core/interfaces';
import { convertFiles, type Converter } from '../convert/batch.js';
import { convert, type ConvertOptions } from '../convert/convert.js';
import { readRenames } from '../convert/passes/rename.js';
import { dialectNames } from '../convert/readers/index.js';
import { targetNames } from '../convert/writers/index.js';
import { isError, UsageError } from '../diagnostics/diagnostic.js';
import { listInputs, noFiles, type Input } from '../files/batch.js';
import type { FileChange } from '../files/changes.js';
import { encode } from '../files/encoding.js';
import { STDIO } from '../files/read.js';
import type { PaletteOptions } from '../palette/types.js';
import { defineCommand, repeatable } from './shared/command.js';
import { ConversionView } from './shared/conversion-view.js';
import { report, write } from './shared/output.js';
import { readPairs } from './shared/pairs.js';
import { paletteFlags, paletteOptions } from './shared/palette-flags.js';
import { progressCounter } from './shared/progress.js';

const DEFAULT_OUTPUT = 'converted_template.spex';

const delimiterFlag = (example: string): OptionFlag<string | undefined> =>
  Flags.string({ helpValue: '"OPEN CLOSE"', summary: `Replaced Matugen delimiters, instead of "${example}".` });

function readDelimiters(pair: string | undefined): [string, string] | undefined {
  if (pair === undefined) return undefined;
  const [open, close, surplus] = pair.trim().split(/\s+/);
  if (open && close && !surplus) return [open, close];
  throw new UsageError(`"${pair}" is not a pair of delimiters.`, 'Give two, with a space between: "<< >>".');
}

export default defineCommand({
  description: `With no --output, --in-place, --analyze or --diff, one file is written to ${DEFAULT_OUTPUT}.`,
  examples: [
    'hueport convert theme.css --analyze',
    'hueport convert theme.css --output converted.css',
    'hueport convert ~/.config/wal/templates --from pywal16 --output templates',
    'hueport convert kitty.conf --target wallust --output ~/.config/wallust/templates/',
    'hueport convert bar.ini --map bg=surface --diff',
    'hueport convert kitty.conf --literals ~/.cache/wal/colors.json --output kitty.template',
  ],
  args: {
    path: Args.string({ required: true, description: 'A template, a folder of them, or - for standard input.' }),
  },
  variadic: true,
  flags: {
    analyze: Flags.boolean({
      exclusive: ['in-place'],
      summary: 'Show what would happen to each token, and write nothing.',
    }),
    from: Flags.option({ options: dialectNames, summary: 'The dialect, instead of detecting it.' })(),
    output: Flags.string({
      char: 'o',
      helpValue: 'PATH|-',
      exclusive: ['in-place'],
      summary: 'A file or folder to write to, or - for standard output.',
    }),
    'in-place': Flags.boolean({
      summary:
        'Replace each file, keeping the original as FILE.bak. In a folder: only those that are surely templates.',
    }),
    diff: Flags.boolean({ summary: 'Show the changes word by word. Alone, it writes nothing.' }),
    map: Flags.string({ ...repeatable, helpValue: 'OLD=NEW', summary: 'Replace a name.' }),
    target: Flags.option({
      options: targetNames,
      summary: 'Write a template for this tool. The default is hueport.',
    })(),
    literals: Flags.string({
      helpValue: 'SOURCE|auto',
      exclusive: ['from'],
      summary: 'Take a plain config, and replace the colours that this palette has. With auto, infer the palette.',
    }),
    delimiters: delimiterFlag('{{ }}'),
    'block-delimiters': delimiterFlag('<* *>'),
    strict: Flags.boolean({ summary: 'Fail a file that has a warning or a guess.' }),
    json: Flags.boolean({ exclusive: ['diff'], summary: 'Print the report as JSON.' }),
    verbose: Flags.boolean({ char: 'v', summary: 'Name the dialect of each file, with the evidence.' }),
    ...paletteFlags,
  },

  async run({ argv, flags }) {
    const { from, target, strict, 'in-place': inPlace } = flags;
    const delimiters = {
      expression: readDelimiters(flags.delimiters),
      block: readDelimiters(flags['block-delimiters']),
    };
    const options = { from, target, delimiters, map: readPairs('--map', flags.map) };
    readRenames(options.map);
    const inputs = listInputs(argv, flags.output, { followLinks: !inPlace });
    if (inputs.length === 0) throw noFiles(argv[0]);
    if (inPlace && argv.includes(STDIO))
      throw new UsageError('Standard input cannot be converted in place.', 'Use --output.');

    const output = flags.analyze ? undefined : (flags.output ?? defaultOutput(inputs, flags));
    if (output === STDIO && (flags.json || flags.diff)) {
      throw new UsageError('The converted text and the report cannot share standard output.', 'Give --output a file.');
    }
    const converter: Converter =
      flags.literals === undefined
        ? (file, includeFolders) => convert(file, { ...options, includeFolders })
        : await literalConverter(flags.literals, paletteOptions(flags), options);
    const view = new ConversionView({
      ...flags,
      inPlace,
      several: inputs.length > 1 || (inPlace && inputs[0]!.folder !== undefined),
    });
    const changes: FileChange[] = [];

    const results = convertFiles(inputs, converter, {
      output: output === STDIO ? undefined : output,
      inPlace,
      isDialectGiven: Boolean(from ?? flags.literals ?? delimiters.expression ?? delimiters.block),
      strict,
      // As upstream, a file with nothing to convert leaves no default output behind.
      skipPlainFiles: flags.output === undefined,
    });
    const count = progressCounter('Converting');
    let done = 0;
    for (const result of results) {
      const { converted, diagnostics } = result;
      if (output === STDIO && converted && !diagnostics.some(isError))
        write(encode(converted.output, converted.file.encoding));
      changes.push(...result.changes);
      view.add(result);
      count(++done, inputs.length);
    }
    if (changes.length > 0) await (await import('./shared/save-changes.js')).saveChanges('convert', changes);
    return view.finish(inPlace ? 'in place, with each original kept as FILE.bak' : `to ${output}`);
  },
});

function defaultOutput(
  inputs: Input[],
  flags: { 'in-place': boolean; diff: boolean; json: boolean },
): string | undefined {
  if (flags['in-place'] || flags.diff) return undefined;
  const [first] = inputs;
  if (inputs.length === 1 && first?.folder === undefined) {
    if (first?.path !== STDIO) return DEFAULT_OUTPUT;
    return flags.json ? undefined : STDIO;
  }
  if (flags.json) return undefined;
  throw new UsageError(
    'Several files need somewhere to go.',
    'Add --output FOLDER or --in-place, or look first with --analyze or --diff.',
  );
}

async function literalConverter(
  source: string,
  paletteSettings: PaletteOptions,
  options: ConvertOptions,
): Promise<Converter> {
  if (source === 'auto') {
    const { inferTemplate, loadKnownSchemes } = await import('../convert/literals/auto.js');
    const schemes = await loadKnownSchemes();
    return (file) => inferTemplate(file, { ...options, schemes });
  }
  const [{ convertLiterals }, { loadSource }] = await Promise.all([
    import('../convert/literals/index.js'),
    import('../generate/load-source.js'),
  ]);
  const { palette } = await loadSource(source, paletteSettings);
  report(palette.warnings());
  return (file) => convertLiterals(file, palette, options);
}
