import { expect, it } from 'vitest';
import { formatPercent } from '../../src/report/format.js';

it('rounds a rate to the nearest, but never up to 100%', () => {
  expect([200 / 3, 99.99, 100, 0, null].map(formatPercent)).toEqual(['66.7%', '99.9%', '100%', '0%', '–']);
});
