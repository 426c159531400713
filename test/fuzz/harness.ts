import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { Worker } from 'node:worker_threads';
import { createHome } from '../support/home.js';
import { cpuSeconds, describeCase, makeCase, MOST_CPU_SECONDS, runCase } from './fuzz.js';

const { FUZZ_SECONDS = 1, FUZZ_SEED = 1, FUZZ_CASE, FUZZ_PUMPED, FUZZ_KEEP, ONLY = '' } = process.env;
const HUNG_CPU_SECONDS = 30;
const SHOWN_SLOW_CASES = 4;

/** A case that never ends cannot report itself, so another thread names it and ends this process. */
function startWatchdog() {
  const code = `
    const { parentPort } = require('node:worker_threads');
    const cpu = () => process.cpuUsage().user / 1e6;
    let current, start;
    parentPort.on('message', (title) => ([current, start] = [title, cpu()]));
    setInterval(() => {
      if (!(cpu() - start > ${HUNG_CPU_SECONDS})) return;
      require('node:fs').writeSync(1, 'FAIL  ' + current + ' does not end\\n');
      process.kill(process.pid, 'SIGKILL');
    }, 1000);`;
  const watchdog = new Worker(code, { eval: true });
  watchdog.unref();
  return watchdog;
}

function report(tally, number, { sample, kind, detail = '' }) {
  console.log(`FAIL  ${tally.title}, case ${number}: ${kind} ${detail}\n        ${describeCase(sample)}`);
  if (!FUZZ_KEEP) return;
  mkdirSync(FUZZ_KEEP, { recursive: true });
  writeFileSync(join(resolve(FUZZ_KEEP), `${number}-${basename(sample.name)}`), sample.content);
}

async function step(tally, number) {
  const sample = makeCase(tally.target, number, FUZZ_PUMPED && Number(FUZZ_PUMPED));
  if (FUZZ_CASE) console.log(describeCase(sample));
  const result = await runCase(tally.target, sample);
  tally[result.outcome]++;
  if (result.kind && !tally.kinds.has(result.kind)) report(tally, number, result);
  tally.kinds.add(result.kind);
  if (result.seconds > MOST_CPU_SECONDS && ++tally.slow <= SHOWN_SLOW_CASES)
    report(tally, number, { ...result, kind: `took ${result.seconds.toFixed(1)} s of CPU` });
}

const totalCpu = (tallies) => tallies.reduce((sum, { cpu }) => sum + cpu, 0);
const leastBy = (items, measure) => items.reduce((least, one) => (measure(one) < measure(least) ? one : least));

/** The tallies of the chosen targets, in one list for each reader. */
async function talliesByReader(suites) {
  const tables = await Promise.all(Object.values(suites).map(async (load) => (await load()).default));
  const readers = new Map();
  for (const [title, target] of tables.flatMap(Object.entries)) {
    if (!new RegExp(ONLY).test(title)) continue;
    const [reader] = title.split(':');
    const tally = { title, target, accepted: 0, refused: 0, fault: 0, slow: 0, cpu: 0, kinds: new Set() };
    readers.set(reader, [...(readers.get(reader) ?? []), tally]);
  }
  if (readers.size === 0) throw new Error(`No target matches ${ONLY}.`);
  return [...readers.values()];
}

/**
 * A suite's default export maps titles, `reader` or `reader: part`, to targets. `seed(random)` gives a sound set of
 * files, and `run(case)` reads them after one was damaged. Readers take turns, and so do the parts of each.
 *
 * FUZZ_SECONDS  CPU time for each reader     FUZZ_SEED    another series of cases
 * FUZZ_CASE     one reported case again      FUZZ_PUMPED  the share of cases that repeat a fragment
 * FUZZ_KEEP     a folder for failing files   ONLY         a pattern for the titles to run
 */
export async function run(suites) {
  Object.assign(process.env, createHome().env);
  const readers = await talliesByReader(suites);
  const watchdog = startWatchdog();
  for (let number = Number(FUZZ_CASE ?? FUZZ_SEED * 10_000_000); ; number++) {
    const reader = leastBy(readers, totalCpu);
    if (totalCpu(reader) >= FUZZ_SECONDS) break;
    const tally = leastBy(reader, ({ cpu }) => cpu);
    const start = cpuSeconds();
    watchdog.postMessage(`${tally.title}, case ${number}`);
    await step(tally, number);
    tally.cpu += cpuSeconds() - start;
    if (FUZZ_CASE) break;
  }
  for (const { title, accepted, refused, fault, slow, cpu } of readers.flat()) {
    const counts = `${accepted + refused + fault} cases (${refused} refused, ${fault} faults, ${slow} slow)`;
    console.log(`${fault + slow > 0 ? 'FAIL' : 'ok  '}  ${title}: ${counts} in ${cpu.toFixed(1)} s of CPU`);
    if (fault + slow > 0) process.exitCode = 1;
  }
}
