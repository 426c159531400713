import { expect, test } from 'vitest';
import conversions from './conversions.suite.js';
import desktops from './desktops.suite.js';
import desktopFiles from './desktop-files.suite.js';
import { describeCase, makeCase, runCase } from './fuzz.js';
import setup from './setup.suite.js';
import slides from './slides.suite.js';
import sources from './sources.suite.js';
import templates from './templates.suite.js';

// `npm run fuzz` goes on for longer, repeats fragments and watches the time.
const withCount = (targets, count) => Object.entries(targets).map(([title, target]) => [title, target, count]);

test.each([
  ...withCount(templates, 100),
  ...withCount(sources, 40),
  ...withCount({ ...setup, ...slides, ...desktops, ...conversions }, 20),
  ...withCount(desktopFiles, 10),
])('%s: damaged input is read, or refused with a message', async (_, target, count) => {
  const results = [];
  for (let number = 0; number < count; number++) results.push(await runCase(target, makeCase(target, number, 0)));
  const faults = results.filter(({ outcome }) => outcome === 'fault');
  expect(faults.map(({ kind, sample }) => `${kind}: ${describeCase(sample)}`)).toEqual([]);
});
