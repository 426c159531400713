// `add` on real outputs: the corpus's expected/ folders, and any folder of plain configs in HUEPORT_CONFIGS.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { contrast } from '../../src/color/contrast.js';
import { inferTemplate, loadKnownSchemes } from '../../src/convert/literals/auto.js';
import { mainColorsOf } from '../../src/convert/literals/infer/main-colors.js';
import { scanLiterals } from '../../src/convert/literals/scan/literals.js';
import { outlineOf } from '../../src/convert/literals/scan/outline.js';
import { pairsOf, usesOf } from '../../src/convert/literals/scan/pairs.js';
import { Source } from '../../src/diagnostics/source.js';
import { encode } from '../../src/files/encoding.js';
import { readText } from '../../src/files/read.js';
import { filesBelow } from '../../src/files/walk.js';
import { loadPalette } from '../../src/schemes/load.js';
import { readScheme } from '../../src/schemes/read.js';
import { paletteOf } from '../../src/schemes/saved.js';
import { writeScheme } from '../../src/schemes/write.js';
import { render } from '../../src/template/render.js';
import { lazy } from '../../src/util/lookup.js';
import { wallpapers } from '../palette/wallpapers.js';
import { corpus, Skip } from '../support/real-tools.js';

const SAMPLED_WALLPAPERS = 4;
const LEAST_TAGGED = 0.95;
const LEAST_READABLE = 0.99;

/** Counted without hueport's scanner. Digits alone are left out, since most of those are numbers. */
const SIX_DIGITS = /(?:#|\b0x)[\da-f]{6}(?!\w)|(?<![\w#.-])(?=\d*[a-f])(?=[a-f]*\d)[\da-f]{6}(?![\w.-])/gi;

const filesIn = (folder) => filesBelow(folder).map((name) => join(folder, name));
const percent = (part, whole) => `${part} of ${whole} (${((100 * part) / whole).toFixed(1)}%)`;

function corpusOutputs() {
  const folders = readdirSync(corpus()).map((name) => join(corpus(), name, 'expected'));
  return folders
    .filter(existsSync)
    .flatMap(filesIn)
    .filter((path) => !/README\.md$|SOURCES\.tsv$/.test(path));
}

function ownConfigs() {
  if (!process.env.HUEPORT_CONFIGS) throw new Skip('set HUEPORT_CONFIGS to a folder of plain configs');
  return filesIn(process.env.HUEPORT_CONFIGS);
}

/** The pairs are those that hueport itself finds, so one that it misses is not measured. */
function contrastsIn(source) {
  const scan = scanLiterals(source);
  const uses = usesOf(scan);
  return { scan, pairs: pairsOf(uses, scan.isStylesheet), main: mainColorsOf(uses, new Map()) };
}

/** Colours in comments are left on purpose unless they are also in use, and people's own configs have many. */
function checksFor(title, list, { countsComments }) {
  const converted = lazy(async () => {
    const schemes = await loadKnownSchemes();
    return list().map((path) => ({ path, file: readText(path), ...inferTemplate(readText(path), { schemes }) }));
  });

  return {
    async [`${title}: the saved palette gives back the original bytes`](tally) {
      for (const { path, file, output, palette, hexCase } of await converted()) {
        const saved = paletteOf(await readScheme(new Source(writeScheme(palette, 'hueport').text)));
        const rendered = render(output, saved, { hexCase, strict: true }).output;
        tally.record(encode(rendered, file.encoding).equals(readFileSync(path)), path);
      }
    },

    async [`${title}: six-digit colours become tags`](tally) {
      let [all, left] = [0, 0];
      for (const { path, file, output } of await converted()) {
        const counted = (text) => (countsComments ? text : outlineOf(new Source(text, path)).code);
        all += counted(file.text).match(SIX_DIGITS)?.length ?? 0;
        left += counted(output.replace(/\{\{.*?\}\}/g, '0')).match(SIX_DIGITS)?.length ?? 0;
      }
      tally.note(percent(all - left, all));
      tally.record(all - left >= LEAST_TAGGED * all, 'fewer than 95%');
    },

    async [`${title}: text that had a contrast of 4.5 keeps 3 with wallpapers, in both modes`](tally) {
      const images = wallpapers().filter((path) => path.endsWith('.jpg'));
      const sample = images.filter((_, index) => index % Math.ceil(images.length / SAMPLED_WALLPAPERS) === 0);
      const palettes = [];
      for (const image of sample)
        for (const theme of ['dark', 'light'] as const) palettes.push(await loadPalette(image, { theme }));
      const ratios = [];
      const worst = new Map();
      for (const { path, file, output, hexCase } of await converted()) {
        const before = contrastsIn(file);
        for (const palette of palettes) {
          const after = scanLiterals(new Source(render(output, palette, { hexCase, strict: true }).output, path));
          const [old, fresh] = [before.scan, after].map(({ literals }) => literals.filter(({ uses }) => uses.length));
          if (old.length !== fresh.length) {
            worst.set(`${path}: its colours could not be paired off`, 0);
            continue;
          }
          const now = new Map(old.map((literal, index) => [literal, fresh[index].color]));
          for (const { text, background } of before.pairs) {
            if (contrast(text?.color ?? before.main.text, background?.color ?? before.main.background) < 4.5) continue;
            const ratio = contrast(
              now.get(text) ?? palette.role('text'),
              now.get(background) ?? palette.role('background'),
            );
            ratios.push(ratio);
            if (ratio < 3) worst.set(`${path}:${file.position((text ?? background).start).line}`, ratio);
          }
        }
      }
      const count = (least) => ratios.filter((ratio) => ratio >= least).length;
      tally.note(`3 or more: ${percent(count(3), ratios.length)}; 4.5 or more: ${percent(count(4.5), ratios.length)}`);
      if (process.env.SHOW) for (const [place, ratio] of worst) tally.note(`${place} ${ratio.toFixed(1)}`);
      tally.record(ratios.length > 0 && count(3) >= LEAST_READABLE * ratios.length, 'fewer than 99%');
    },
  };
}

export default {
  ...checksFor('corpus', corpusOutputs, { countsComments: true }),
  ...checksFor('your configs', ownConfigs, { countsComments: false }),
};
