// Each target's real tool, and the palette that gives hueport the same colours.
import { readFileSync } from 'node:fs';
import type { ToolName } from '../../../src/convert/writers/tools/index.js';
import { packagePath } from '../../../src/files/folders.js';
import type { Palette } from '../../../src/palette/types.js';
import { loadPalette } from '../../../src/schemes/load.js';
import { slugOf } from '../../../src/template/scheme-facts.js';
import { writeRepository } from '../../conformance/base16-corpus.js';
import { createHome, fixture } from '../../support/home.js';
import { python, tool } from '../../support/real-tools.js';
import { realWallust } from '../jinja/real.js';
import { realMatugen, seedPalette } from '../matugen/real.js';

/** Nothing where the tool refuses a template. */
export type Outputs = (string | undefined)[];

/** Which of a tool's two sets of colours to use: one is dark and opaque, and the other is not. */
export type Setup = 0 | 1;

export const schemePath = (setup: Setup): string => fixture('writers', setup ? 'light.json' : 'dark.json');
const base16Path = (setup: Setup): string => fixture('mustache', setup ? 'base24.yaml' : 'base16.yaml');
const seeds = [
  { seed: '#6750a4', mode: 'dark' },
  { seed: '#d1862b', mode: 'light' },
];

const schemeOf = (path: string): { alpha: string } => JSON.parse(readFileSync(path, 'utf8'));

export function renderWithPywal(texts: string[], path: string): Outputs {
  const scheme = schemeOf(path);
  const run = createHome().exec(python('pywal'), [packagePath('test/conformance/pywal_driver.py'), 'pywal'], {
    input: JSON.stringify(texts.map((template) => ({ template, scheme }))),
  });
  if (run.status !== 0) throw new Error(run.stderr);
  return JSON.parse(run.stdout).map((output: string | null) => output ?? undefined);
}

export function renderWithWallust(texts: string[], path: string, isPywalMode: boolean[] = []): Outputs {
  const home = createHome(Object.fromEntries(texts.map((text, index) => [`templates/t${index}`, text])));
  const entries = texts.map((_, index) => ({ name: `t${index}`, pywal: isPywalMode[index] }));
  return realWallust(home, entries, path, Number(schemeOf(path).alpha));
}

/** One refusal fails a whole build, so that is halved. */
async function renderWithBuilder(texts: string[], setup: Setup): Promise<Outputs> {
  const home = createHome({ 'schemes/scheme.yaml': readFileSync(base16Path(setup)) });
  writeRepository(home, 'repo', texts);
  if (home.exec(tool('tinted-builder-rust'), ['build', 'repo', '-s', 'schemes', '--quiet']).status === 0) {
    const slug = slugOf(await loadPalette(base16Path(setup)));
    return texts.map((_, index) => home.read(`repo/out/${index}/${slug}`));
  }
  if (texts.length === 1) return [undefined];
  const half = texts.length >> 1;
  return [
    ...(await renderWithBuilder(texts.slice(0, half), setup)),
    ...(await renderWithBuilder(texts.slice(half), setup)),
  ];
}

export const realTools: Record<ToolName, (texts: string[], setup: Setup) => Outputs | Promise<Outputs>> = {
  pywal16: (texts, setup) => renderWithPywal(texts, schemePath(setup)),
  wallust: (texts, setup) => renderWithWallust(texts, schemePath(setup)),
  matugen: (texts, setup) => realMatugen('matugen', seeds[setup]).render(texts),
  mustache: renderWithBuilder,
};

export function paletteFor(target: ToolName, setup: Setup): Promise<Palette> {
  if (target === 'matugen') return seedPalette(seeds[setup]);
  return loadPalette(target === 'mustache' ? base16Path(setup) : schemePath(setup));
}

/** The same colours, read from Matugen's own dump: only a source that states a base16 slot counts as having it. */
export const statedPaletteFor = async (target: ToolName, setup: Setup): Promise<Palette> =>
  target === 'matugen' ? (await realMatugen('matugen', seeds[setup]).palettes()).dump : paletteFor(target, setup);

export const withoutHexCase = (text: string): string => text.replace(/[A-F]/g, (letter) => letter.toLowerCase());
