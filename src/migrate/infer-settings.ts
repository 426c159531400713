// Infers from the old outputs what the old config does not say: the palette, its settings, each template's dialect.
import { fromInteger, toHex, type Color, type HexCase } from '../color/color.js';
import { deltaE } from '../color/lab.js';
import { shortPath } from '../config/paths.js';
import type { PaletteSettings } from '../config/palette-schema.js';
import { withoutEmpty } from '../config/toml.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Palette, Scheme } from '../palette/types.js';
import type { Draft, DraftTarget } from './draft-targets.js';
import { fitOf, fitsInAnyCase, FULL_FIT } from './output-match.js';
import { colorsInOutputs, loadGuess, paletteWith, rankGuesses, withFacts, type Candidate } from './palette-guesses.js';
import { unverified, type Comparison, type Prover } from './proof.js';
import type { Reading } from './templates.js';
import { ANY_COLOR } from './trial-render.js';
import type { OldSetup, OnTarget, Trial } from './types.js';

/** A palette that nothing records is believed when the outputs hold this part of its colours. */
const CONVINCING_SHARE = 0.5;
/** How many combinations of mode and scheme type get a close search for the seed. */
const SEED_READINGS = 2;
/** Two JPEG decoders may find one seed this far apart, in ΔE76. */
const SAME_SEED = 10;
const HEX_CASES: HexCase[] = ['lower', 'upper', 'keep'];
/** A flag adds to these settings, and does not replace them whole. */
const MERGED_TABLES = ['custom_colors', 'pywal', 'wallust'] as const;
const WALLPAPER_MARK = '/hueport-wallpaper-mark';

export interface Outcome extends Comparison {
  reading?: Reading;
}

interface Round {
  candidate: Candidate;
  trials: Trial[];
  palette: Palette;
  /** In the order of the draft's targets. */
  outcomes: Outcome[];
  /** The fit of the outputs, the tool's own counting before the borrowed. */
  score: number;
}

export interface Inference extends Pick<Round, 'candidate' | 'palette' | 'outcomes'> {
  /** False when the palette is only a stand-in. */
  isKnown: boolean;
  /** For the config. */
  settings: PaletteSettings;
  /** What the comparison decided, in words. */
  findings: string[];
  warnings: Diagnostic[];
}

const count = ({ outcomes }: Round, proof: Comparison['proof']): number =>
  outcomes.filter((one) => one.proof === proof).length;

function isConvincing({ candidate, outcomes }: Round): boolean {
  const compared = outcomes.filter(({ proof }) => proof !== 'unverified');
  return candidate.share >= CONVINCING_SHARE || compared.filter(fitOf).length > compared.length / 2;
}

const combinations = (questions: readonly Trial[][]): Trial[][] =>
  questions.reduce<Trial[][]>(
    (all, answers) => all.flatMap((chosen) => answers.map((answer) => [...chosen, answer])),
    [[]],
  );

/** If the outputs were made from another of the image's seeds than the settings give, that seed index is kept. */
function seedChoice({ seed: chosen, seeds = [] }: Scheme, { seed: found }: Scheme): Trial[] {
  if (!chosen || !found) return [];
  const nearest = (color: Color): number => {
    const distances = seeds.map((seed) => deltaE(seed, color));
    return distances.indexOf(Math.min(...distances));
  };
  const index = nearest(found);
  if (index === nearest(chosen) || deltaE(seeds[index]!, found) > SAME_SEED) return [];
  return [{ label: `the seed is the image's colour number ${index}, counted from 0`, palette: { seed_index: index } }];
}

export class SettingsSearch {
  private readonly questions: Trial[][];

  /** `flags` are the user's, and close the questions that they answer. */
  constructor(
    private readonly setup: OldSetup,
    private readonly draft: Draft,
    private readonly prover: Prover,
    private readonly flags: PaletteSettings,
    private readonly onTarget?: OnTarget,
  ) {
    const isOpen = ({ palette }: Trial): boolean => Object.keys(palette).every((key) => !Object.hasOwn(flags, key));
    this.questions = (setup.trials ?? []).filter((answers) => answers.every(isOpen));
  }

  private settings(trials: readonly Trial[], base = this.setup.palette ?? {}): PaletteSettings {
    const tables = MERGED_TABLES.map((key) => [key, { ...base[key], ...this.flags[key] }]);
    const chosen = trials.map(({ palette }) => palette);
    return withoutEmpty(Object.assign({}, base, ...chosen, this.flags, Object.fromEntries(tables)));
  }

  /** The first reading that gives the old bytes, else the one that fits best, else the likeliest. */
  private async outcomeOf({ old, target, readings }: DraftTarget, palette: Palette, theme?: string): Promise<Outcome> {
    const compare = async (reading: Reading): Promise<Outcome> => {
      const text = target.text && { ...target.text, text: reading.text };
      const context = { config: this.draft.config, palette, theme, pending: reading.files };
      return { ...(await this.prover.compare({ ...target, text, hexCase: reading.hexCase }, context)), reading };
    };
    // What is in a scratch file says nothing of the template that was written there first.
    if (old.isScratch) return { ...(await compare(readings[0]!)), proof: 'unverified', texts: undefined };
    let likeliest: Outcome | undefined;
    for (const reading of readings) {
      const outcomes = [await compare(reading)];
      if (fitsInAnyCase(outcomes[0]!)) {
        for (const hexCase of HEX_CASES) outcomes.push(await compare({ ...reading, hexCase }));
      }
      for (const outcome of outcomes) {
        if (outcome.proof === 'identical') return outcome;
        if (!likeliest || fitOf(outcome) > fitOf(likeliest) || (likeliest.hasFailed && !outcome.hasFailed))
          likeliest = outcome;
      }
    }
    return likeliest ?? unverified('it has no template');
  }

  private paletteOf({ scheme }: Candidate, trials: readonly Trial[]): Palette {
    // A tool's light setting shapes new palettes; a stored one has its own mode.
    const isStored = scheme.format !== 'image' && scheme.format !== 'color';
    const base = { ...this.setup.palette, ...(isStored && { theme: undefined }) };
    return paletteWith(scheme, this.settings(trials, base), this.draft.config);
  }

  private async round(candidate: Candidate, trials: Trial[]): Promise<Round> {
    const palette = this.paletteOf(candidate, trials);
    const { targets } = this.draft;
    const outcomes: Outcome[] = [];
    let score = 0;
    for (const target of targets) {
      this.onTarget?.(outcomes.length, targets.length);
      outcomes.push(await this.outcomeOf(target, palette, candidate.theme));
      score += fitOf(outcomes.at(-1)!) * (target.old.isBorrowed ? 1 : FULL_FIT * targets.length);
    }
    return { candidate, trials, palette, outcomes, score };
  }

  /** Reads the wallpaper's path from an output that prints it, and keeps it if the outputs then fit better. */
  private async withWallpaper(round: Round): Promise<{ round: Round; finding?: string }> {
    const { candidate, trials } = round;
    const { scheme } = candidate;
    if (!this.setup.forgetsWallpaper || count(round, 'different') === 0) return { round };
    const tryPath = (wallpaper: string): Promise<Round> =>
      this.round({ ...candidate, scheme: withFacts(scheme, { wallpaper }) }, trials);
    for (const [index, { texts }] of (await tryPath(WALLPAPER_MARK)).outcomes.entries()) {
      const path = texts && textAtMark(texts.old, texts.new);
      const tried = path ? await tryPath(path) : round;
      if (tried.score <= round.score) continue;
      const output = shortPath(this.draft.targets[index]!.old.output!);
      return { round: tried, finding: `the wallpaper is ${shortPath(path!)}, as ${output} says` };
    }
    return { round };
  }

  /** Looks for the seed that a Material tool took from the image, and keeps one that the outputs fit better. */
  private async withSeed(round: Round): Promise<{ round: Round; finding?: string }> {
    const { candidate } = round;
    const { seed: own, seeds = [], swatches = [] } = candidate.scheme;
    if (!own || this.setup.palette?.engine !== 'material' || count(round, 'different') === 0) return { round };
    const withSeed = (seed: Color): Candidate => ({ ...candidate, scheme: { ...candidate.scheme, seed } });
    const listed = await this.search(seeds.map(withSeed), round);
    if (listed !== round && count(listed!, 'different') === 0) return { round: listed! };
    const { SeedSearch } = await import('./seed-search.js');
    const inOutputs = [...colorsInOutputs(this.draft)].map((hex) => fromInteger(parseInt(hex, 16)));
    const search = new SeedSearch(
      own,
      swatches.map(({ color }) => color),
      inOutputs,
    );
    const readings = combinations(this.questions).map((trials) => {
      const like = this.paletteOf(candidate, trials);
      return { trials, like, ...search.rough(like) };
    });
    // The default reading is always tried, and first: few outputs may fit several.
    const likeliest = new Set([
      readings[0]!,
      ...readings.toSorted((a, b) => b.score - a.score).slice(0, SEED_READINGS),
    ]);
    let best = listed!;
    for (const { trials, like, seed: start } of likeliest) {
      for (const seed of search.refine(start, like)) {
        const seeded = withSeed(seed);
        if (!(await this.mayBeat(best, seeded, trials))) continue;
        const tried = await this.round(seeded, trials);
        if (tried.score > best.score) best = tried;
      }
      if (count(best, 'different') === 0) break;
    }
    if (best === listed) return { round: best };
    const seed = toHex(best.candidate.scheme.seed!, 'lower');
    return {
      round: best,
      finding: `the old colours were made from ${seed}, where hueport takes ${toHex(own, 'lower')} from this image`,
    };
  }

  /** Only what makes some output fit better can beat `best`, which is quicker to find out than a whole round. */
  private async mayBeat(best: Round, candidate: Candidate, trials: Trial[]): Promise<boolean> {
    const palette = this.paletteOf(candidate, trials);
    for (const [index, known] of best.outcomes.entries()) {
      if (known.proof !== 'different' && !known.hasFailed) continue;
      const outcome = await this.outcomeOf(this.draft.targets[index]!, palette, candidate.theme);
      if (fitOf(outcome) > fitOf(known)) return true;
    }
    return false;
  }

  private async search(candidates: readonly Candidate[], best?: Round): Promise<Round | undefined> {
    for (const candidate of candidates) {
      for (const trials of combinations(this.questions)) {
        if (best && !(await this.mayBeat(best, candidate, trials))) continue;
        const round = await this.round(candidate, trials);
        if (!best || round.score > best.score) best = round;
      }
    }
    return best;
  }

  /** An answer is a finding only if another answer would have done worse. */
  private async findings({ candidate, trials, score }: Round): Promise<string[]> {
    const findings: string[] = [];
    for (const [index, chosen] of trials.entries()) {
      for (const other of this.questions[index]!.filter((answer) => answer !== chosen)) {
        if ((await this.round(candidate, trials.with(index, other))).score >= score) continue;
        findings.push(chosen.label);
        break;
      }
    }
    return findings.filter(Boolean);
  }

  private async candidates(source: string | undefined): Promise<{ candidates: Candidate[]; warnings: Diagnostic[] }> {
    const settings = this.settings(this.questions.map((answers) => answers[0]!));
    if (source === undefined) return rankGuesses(this.setup.current, settings, this.draft);
    const guesses = this.setup.given?.length ? this.setup.given : [{ source }];
    const loading = guesses.map((guess) => loadGuess({ ...guess, isStated: true }, settings, this.draft.config));
    return { candidates: await Promise.all(loading), warnings: [] };
  }

  async infer(source: string | undefined): Promise<Inference> {
    const { candidates, warnings } = await this.candidates(source);
    const best = await this.search(candidates);
    const isImage = best?.candidate.scheme.format === 'image';
    const { round, finding } = best ? await (isImage ? this.withSeed(best) : this.withWallpaper(best)) : {};
    if (round && (round.candidate.isStated || isConvincing(round))) {
      const seed = seedChoice(best!.candidate.scheme, round.candidate.scheme);
      const findings = [
        ...(await this.findings(round)),
        ...seed.map(({ label }) => label),
        ...(finding ? [finding] : []),
      ];
      const trials = [...round.trials, ...seed];
      const palette = this.paletteOf(round.candidate, trials);
      return { ...round, palette, isKnown: true, settings: this.settings(trials), findings, warnings };
    }
    const defaults = this.questions.map((answers) => answers[0]!);
    // Rendering with any palette still finds the templates that cannot be rendered at all.
    const standIn = round?.candidate ?? (await loadGuess({ source: ANY_COLOR }, {}, this.draft.config));
    return {
      ...(await this.round(standIn, defaults)),
      isKnown: false,
      settings: this.settings(defaults),
      findings: [],
      warnings,
    };
  }
}

/** What `old` has in the place where `marked` has the mark. */
function textAtMark(old: string, marked: string): string | undefined {
  const lines = marked.split('\n');
  const index = lines.findIndex((line) => line.split(WALLPAPER_MARK).length === 2);
  const [before = '', after = ''] = lines[index]?.split(WALLPAPER_MARK) ?? [];
  const line = old.split('\n')[index];
  return line?.startsWith(before) && line.endsWith(after)
    ? line.slice(before.length, line.length - after.length)
    : undefined;
}
