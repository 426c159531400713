import { createHome } from '../support/home.js';
import { Skip } from '../support/real-tools.js';

const SHOWN = Number(process.env.SHOW ?? 5);

export interface Tally {
  record(ok: boolean, detail: string | (() => string)): void;
  note(text: string): void;
}

/**
 * A suite's default export maps titles to checks. A check gets a tally: `record(ok, detail)` once for each
 * comparison, and `note(text)` for a figure. `ONLY=text` runs the checks whose title has that text.
 */
export async function run(suites) {
  Object.assign(process.env, createHome().env);
  const totals = { passed: 0, failed: 0, skipped: 0 };
  for (const [name, load] of Object.entries(suites)) {
    for (const [title, check] of Object.entries((await load()).default)) {
      if (title.includes(process.env.ONLY ?? '')) totals[await runCheck(`${name}: ${title}`, check)]++;
    }
  }
  console.log(`${totals.passed} passed, ${totals.failed} failed, ${totals.skipped} skipped`);
  if (totals.passed + totals.failed === 0) console.log('Nothing was compared, so this run fails.');
  if (totals.failed > 0 || totals.passed === 0) process.exitCode = 1;
}

async function runCheck(title, check) {
  const failures = [];
  const notes = [];
  let count = 0;
  const start = Date.now();
  try {
    await check({
      record(ok, detail) {
        count++;
        if (!ok) failures.push(typeof detail === 'function' ? detail() : detail);
      },
      note: (text) => notes.push(text),
    });
  } catch (error) {
    const skipped = error instanceof Skip;
    console.log(skipped ? `skip  ${title}: ${error.message}` : `FAIL  ${title}: ${error.stack}`);
    return skipped ? 'skipped' : 'failed';
  }
  const passed = count > 0 && failures.length === 0;
  const seconds = Math.round((Date.now() - start) / 1000);
  console.log(`${passed ? 'ok  ' : 'FAIL'}  ${title}: ${count - failures.length} of ${count}, in ${seconds} s`);
  for (const line of [...notes, ...failures.slice(0, SHOWN)]) console.log(`        ${line}`);
  return passed ? 'passed' : 'failed';
}
