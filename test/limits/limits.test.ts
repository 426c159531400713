import { expect, test } from 'vitest';
import { createHome } from '../support/home.js';
import { allLimitCases } from './cases.js';

test.each(allLimitCases)('$title is refused, and the limit is named', ({ named, make }) => {
  const { files, args } = make();
  const { status, stderr } = createHome(files).hueport(args);
  expect(stderr).toMatch(named);
  expect(status).toBe(1);
});
