import { expect, it } from 'vitest';
import { exitCodeOf, stepExitCodeOf } from '../../src/verdict/exit-code.js';

const shard = { index: 1, count: 2, suite: 'x', cases: 2 };

it.each([
  [{ status: 'failed' }, 1, 1],
  [{ status: 'failed', shard }, 1, 0],
  [{ status: 'error', shard }, 2, 2],
  [{ status: 'error', shard, interrupted: 'cancelled' }, 130, 130],
] as const)('%j exits %i from the CLI and %i from a step', (ending, cli, step) => {
  expect([exitCodeOf(ending), stepExitCodeOf(ending)]).toEqual([cli, step]);
});
