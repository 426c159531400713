import { expect, test } from 'vitest';
import { convert } from '../../src/convert/convert.js';

test.each([
  ['{{ -(alpha / 200 | round) }}', 'guessed'],
  ['{{ alpha / 100 * -1 }}', 'guessed'],
  ['{{ -alpha }}', 'exact'],
  ['{{ alpha / 100 * 2 }}', 'exact'],
])('%s is %s, by whether wallust could print -0.0', (text, status) => {
  expect(convert(text, { from: 'wallust' }).tokens).toMatchObject([{ status }]);
});
