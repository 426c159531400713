// Needs pywal16, wallust 3, Matugen 4 and tinted-builder-rust. RECORD=1 writes the outputs that the tests hold.
import { readFileSync, writeFileSync } from 'node:fs';
import type { ToolName } from '../../src/convert/writers/tools/index.js';
import { filesBelow } from '../../src/files/walk.js';
import { cases, RECORDED, type Recorded } from '../convert/writers/cases.js';
import { isAllExact, meaningOf, writeFor } from '../convert/writers/compare.js';
import { randomSource, type Template } from '../convert/writers/random-templates.js';
import {
  statedPaletteFor,
  realTools,
  renderWithPywal,
  renderWithWallust,
  withoutHexCase,
  type Outputs,
} from '../convert/writers/real.js';
import { createHome } from '../support/home.js';
import { createRandom } from '../support/random.js';
import { corpus } from '../support/real-tools.js';
import { firstDifference } from '../support/templates.js';
import type { Tally } from './harness.js';

const COUNT = Number(process.env.COUNT ?? 2000);
const SEED = Number(process.env.SEED ?? 13);
const TARGETS = Object.keys(realTools) as ToolName[];
const SINGLE_BRACES = /durcor.*(gmmk|tridactyl\.css|gtk[^/]*\.base)$/;

function corpusTemplates(folder: string): Template[] {
  const names = filesBelow(corpus(folder, 'templates')).filter(
    (name) => folder !== 'base16' || name.endsWith('.mustache'),
  );
  return names.map((name) => {
    const path = corpus(folder, 'templates', name);
    const wallustDialect = SINGLE_BRACES.test(name) ? 'wallust-pywal' : 'wallust';
    const from = ({ pywal: 'pywal16', wallust: wallustDialect } as const)[folder];
    return { name, path, from, text: readFileSync(path, 'utf8') };
  });
}

/** The tool takes every file that needs no variable, and prints what hueport renders for each that is all exact. */
async function judge(tally: Tally, target: ToolName, templates: Template[]): Promise<void> {
  const written = templates.flatMap((template) => {
    const conversion = writeFor(target, template);
    // A file in the target's own dialect stays as it is, so it would not test the writer.
    const isJudged = conversion && (conversion.dialect !== target || conversion.output !== template.text);
    return isJudged ? [{ template, conversion }] : [];
  });
  const judged = written.filter(
    ({ conversion }) => !conversion.diagnostics.some(({ code }) => code === 'needs-variable'),
  );
  for (const setup of [0, 1] as const) {
    const palette = await statedPaletteFor(target, setup);
    const outputs = await realTools[target](
      judged.map(({ conversion }) => conversion.output),
      setup,
    );
    for (const [index, { template, conversion }] of judged.entries()) {
      const theirs = outputs[index];
      const about = `${template.name}\n          as ${JSON.stringify(conversion.output.slice(0, 600))}`;
      if (theirs === undefined || !isAllExact(conversion)) {
        tally.record(theirs !== undefined, `refused: ${about}`);
        continue;
      }
      const ours = meaningOf(template, palette);
      tally.record(
        ours === withoutHexCase(theirs),
        () => `${about}\n          ${firstDifference(ours, withoutHexCase(theirs))}`,
      );
    }
  }
  const exact = judged.filter(({ conversion }) => isAllExact(conversion)).length;
  tally.note(`of ${templates.length} templates, ${judged.length} were given to the tool and ${exact} are all exact`);
}

function randomTemplates(target: ToolName): Template[] {
  const random = createRandom(SEED);
  return Array.from({ length: COUNT }, () => randomSource(random, target));
}

const writtenTexts = (target: ToolName, templates: Template[]): string[] =>
  templates.map((template) => writeFor(target, template)!.output);

/** Whether two texts differ only in hex colours, and in each channel by one level at most. */
function isWithinALevel(a: string, b: string): boolean {
  const HEX = /[\da-f]{6}/g;
  if (a.replace(HEX, '#') !== b.replace(HEX, '#')) return false;
  const bytes = (text: string): Buffer => Buffer.from(text.match(HEX)?.join('') ?? '', 'hex');
  const theirs = bytes(b);
  return bytes(a).every((byte, index) => Math.abs(byte - theirs[index]!) <= 1);
}

/** Both real tools, with one scheme. Its `wallpaper` is its own path, which is what wallust prints. */
function betweenRealTools(tally: Tally, from: 'pywal' | 'wallust'): void {
  const templates = corpusTemplates(from);
  const texts = templates.map(({ text }) => text);
  for (const mode of ['dark', 'light']) {
    const home = createHome();
    const scheme = JSON.parse(readFileSync(corpus('pywal', 'palettes', `${mode}.json`), 'utf8'));
    const path = home.write('scheme.json', JSON.stringify({ ...scheme, wallpaper: home.path('scheme.json') }));
    const [before, after]: Outputs[] =
      from === 'pywal'
        ? [renderWithPywal(texts, path), renderWithWallust(writtenTexts('wallust', templates), path)]
        : [
            renderWithWallust(
              texts,
              path,
              templates.map(({ name }) => SINGLE_BRACES.test(name)),
            ),
            renderWithPywal(writtenTexts('pywal16', templates), path),
          ];
    const pairs = templates.map(({ name }, index) => ({ name, a: before![index], b: after![index] }));
    const agree = (test: (a: string, b: string) => boolean): typeof pairs =>
      pairs.filter(({ a, b }) => a !== undefined && b !== undefined && test(withoutHexCase(a), withoutHexCase(b)));
    const [same, near] = [agree((a, b) => a === b), agree(isWithinALevel)];
    const others = pairs.filter((pair) => !near.includes(pair)).map(({ name }) => name);
    tally.note(
      `${mode}: ${same.length} of ${pairs.length} the same, ${near.length} within one level; not: ${others.join(', ')}`,
    );
    // pywal16 cannot round to the nearest level, as wallust's `darken` and `lighten` do.
    const counted = from === 'pywal' ? same : near;
    tally.record(counted.length >= 0.9 * pairs.length, `${mode}: only ${counted.length} of ${pairs.length}`);
  }
}

async function accepted(tally: Tally, target: ToolName): Promise<void> {
  for (const from of ['pywal', 'wallust']) {
    const outputs = await realTools[target](writtenTexts(target, corpusTemplates(from)), 0);
    const count = outputs.filter((output) => output !== undefined).length;
    tally.note(`${from}: ${count} of ${outputs.length}`);
    tally.record(count >= 0.9 * outputs.length, `${from}: only ${count} of ${outputs.length}`);
  }
}

async function recordings(tally: Tally): Promise<void> {
  const fresh: Recorded = {};
  for (const target of TARGETS) {
    const own = cases.filter((one) => one.target === target);
    const texts = writtenTexts(target, own);
    const outputs = [await realTools[target](texts, 0), await realTools[target](texts, 1)];
    own.forEach(
      ({ name }, index) =>
        (fresh[`${target}: ${name}`] = { written: texts[index]!, outputs: outputs.map((all) => all[index] ?? null) }),
    );
  }
  if (process.env.RECORD) writeFileSync(RECORDED, `${JSON.stringify(fresh, null, 2)}\n`);
  const held: Recorded = JSON.parse(readFileSync(RECORDED, 'utf8'));
  for (const [name, one] of Object.entries(fresh))
    tally.record(JSON.stringify(one) === JSON.stringify(held[name]), name);
}

const perTarget = TARGETS.flatMap((target) => [
  [
    `${target}: the corpus`,
    (tally: Tally) =>
      judge(tally, target, ['pywal', 'wallust', 'matugen', 'base16', 'wpgtk', 'spex', 'tera'].flatMap(corpusTemplates)),
  ],
  [`${target}: ${COUNT} random templates`, (tally: Tally) => judge(tally, target, randomTemplates(target))],
]);

export default {
  'the outputs that the tests hold': recordings,
  "real wallust renders pywal's templates as real pywal16 does": (tally: Tally) => betweenRealTools(tally, 'pywal'),
  "real pywal16 renders wallust's templates as real wallust does, to within one level": (tally: Tally) =>
    betweenRealTools(tally, 'wallust'),
  'real Matugen accepts them': (tally: Tally) => accepted(tally, 'matugen'),
  'real tinted-builder-rust accepts them': (tally: Tally) => accepted(tally, 'mustache'),
  ...Object.fromEntries(perTarget),
};
