import * as Args from '@oclif/core/args';
import * as Flags from '@oclif/core/flags';
import { UsageError } from '../../diagnostics/diagnostic.js';
import { printable } from '../../diagnostics/frame.js';
import { STDIO } from '../../files/read.js';
import { realTarget } from '../../files/write.js';
import type { PaletteOptions } from '../../palette/types.js';
import { deckMemory } from '../../slides/apply/apply.js';
import { isDeckFile } from '../../slides/deck/deck.js';
import type { Slide } from '../../slides/preview/page.js';
import { svgToPng } from '../../slides/preview/png.js';
import {
  isSlideTheme,
  previewPalette,
  previewTheme,
  type Preview,
  type PreviewOptions,
} from '../../slides/preview/preview.js';
import type { Run } from '../../slides/preview/runs.js';
import { slidesToSvg } from '../../slides/preview/svg.js';
import { terminalRows } from '../../slides/preview/terminal.js';
import { defineCommand } from '../shared/command.js';
import { colorLevel, print, report, say, write } from '../shared/output.js';
import { paletteFlags, paletteOptions } from '../shared/palette-flags.js';
import { colorEscape } from '../shared/palette-view.js';
import { terminal } from '../shared/streams.js';
import { designFlags, designOptions } from './design-flags.js';
import { slidePalette } from './source.js';

const NARROWEST = 40;

function styled(run: Run, slide: Slide): string {
  if (colorLevel() === 0) return run.text;
  const { foreground = slide.foreground, background = slide.background } = run;
  const escapes = [
    foreground && colorEscape('text', foreground),
    background && colorEscape('background', background),
    run.bold && '\x1b[1m',
    run.italics && '\x1b[3m',
    run.underlined && '\x1b[4m',
    run.struck && '\x1b[9m',
  ];
  return `${escapes.filter(Boolean).join('')}${run.text}\x1b[0m`;
}

async function printSlides({ slides, pictures }: Preview): Promise<void> {
  for (const [index, slide] of slides.entries()) {
    const rows = await terminalRows(slide, colorLevel() === 0 ? undefined : pictures);
    if (index > 0) print(colorLevel() === 0 ? '┄'.repeat(slide.columns) : '');
    print(
      rows
        .map((runs) =>
          runs
            .map((run) => styled(run, slide))
            .join('')
            .trimEnd(),
        )
        .join('\n'),
    );
  }
}

async function savePictures(
  { slides, pictures }: Preview,
  { svg, png }: { svg?: string; png?: string },
): Promise<void> {
  const drawing = await slidesToSvg(slides, pictures);
  const files: { path: string; content: string | Buffer }[] =
    svg === undefined ? [] : [{ path: svg, content: drawing }];
  if (png !== undefined) files.push({ path: png, content: await svgToPng(drawing) });
  for (const { path, content } of files) if (path === STDIO) write(content);
  const saved = files.filter(({ path }) => path !== STDIO);
  if (saved.length > 0) await (await import('../shared/save-changes.js')).saveChanges('slides preview', saved);
  for (const { path } of saved) say(`Wrote ${printable(path)}`);
}

function sizeOf(text: string | undefined): PreviewOptions['size'] {
  if (text === undefined) return undefined;
  const [columns = 0, rows = 0] = /^(\d{2,3})x(\d{2,3})$/i.exec(text)?.slice(1).map(Number) ?? [];
  if (columns >= 20 && rows >= 10) return { columns, rows };
  throw new UsageError(`--size cannot be "${text}".`, 'Give columns and rows, from 20x10 up, as in 100x35.');
}

/** A theme is drawn as it is, unless a flag asks for other colours or another layout. It is then a source of colours. */
async function previewOf(source: string | undefined, given: PaletteOptions, options: PreviewOptions): Promise<Preview> {
  const { deck, layout, highContrast } = options;
  const redesigns = Object.keys(given).length > 0 || layout !== undefined || highContrast !== undefined;
  if (!redesigns && (source === undefined || isSlideTheme(source))) return previewTheme((source ?? deck)!, options);
  const recipe = deck === undefined ? undefined : deckMemory(deck).made?.recipe;
  if (source === undefined && recipe?.colors === undefined)
    throw new UsageError(
      'These flags need a SOURCE to try on the deck.',
      'Write "hueport slides preview DECK SOURCE".',
    );
  return previewPalette(await slidePalette(source, given, recipe), options);
}

export default defineCommand({
  description:
    "Draws a deck's own slides, or four sample slides, in the terminal or as a contact sheet. " +
    'It changes nothing, never runs the code in a deck, and does not need presenterm.',
  examples: [
    'hueport slides preview deck.md --png sheet.png',
    'hueport slides preview deck.md photo.jpg --layout editorial --slide 3',
    'hueport slides preview photo.jpg',
    'hueport slides preview catppuccin-mocha --svg mocha.svg --title "My talk"',
  ],
  args: {
    target: Args.string({ required: true, description: 'A deck, a theme file or name, or any source of colours.' }),
    source: Args.string({ description: 'After a deck: a theme or a source of colours to try on it.' }),
  },
  flags: {
    png: Flags.string({ summary: 'Draw to a PNG file, or to "-".', helpValue: 'FILE' }),
    svg: Flags.string({ summary: 'Draw to an SVG file, or to "-".', helpValue: 'FILE' }),
    slide: Flags.integer({ summary: 'Draw only this slide, counted from 1.', helpValue: 'N' }),
    size: Flags.string({
      summary: "The size of a slide in cells. Default: that of presenterm's exports, else 100x35.",
      helpValue: 'COLUMNSxROWS',
    }),
    title: Flags.string({ summary: 'The title on the first slide.', helpValue: 'TEXT' }),
    ...designFlags,
    ...paletteFlags,
  },
  async run({ args, flags }) {
    const inputs = [args.target, args.source].filter((word) => word !== undefined);
    const deck = inputs.find(isDeckFile);
    const sources = inputs.filter((word) => !isDeckFile(word));
    if (args.source !== undefined && sources.length !== 1)
      throw new UsageError('Name one deck, and one SOURCE to try on it.', 'A deck is a file that ends in ".md".');
    const outputs = [flags.png, flags.svg].filter((path) => path !== undefined);
    if (new Set([...inputs, ...outputs].map(realTarget)).size < inputs.length + outputs.length) {
      throw new UsageError('Each picture needs a file of its own.', 'Do not name the source, or one file twice.');
    }
    const inTerminal = outputs.length === 0;
    const preview = await previewOf(sources[0], paletteOptions(flags), {
      ...(await designOptions(flags)),
      deck,
      slide: flags.slide,
      title: flags.title,
      size: sizeOf(flags.size),
      mostColumns: inTerminal ? Math.max(NARROWEST, terminal('stdout')?.columns || Infinity) : undefined,
      fontSizes: !inTerminal,
    });
    report(preview.diagnostics);
    return inTerminal ? printSlides(preview) : savePictures(preview, flags);
  },
});
