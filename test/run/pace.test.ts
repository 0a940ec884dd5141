import { expect, test } from 'vitest';
import { RetryPatience } from '../../src/opencode/live/retry-patience.js';
import { defaultConcurrency, Pace } from '../../src/run/slots/pace.js';

const GIGABYTE = 2 ** 30;

test('the default concurrency follows cores and memory', () => {
  const machines = [
    [2, 7],
    [4, 16],
    [64, 256],
    [8, 2],
    [1, 0.5],
  ];
  expect(machines.map(([cores, memory]) => defaultConcurrency(cores, memory * GIGABYTE))).toEqual([
    8, 16, 16, 2, 1,
  ]);
});

test('a slot is opened only when trials wait on the model and enough of them are left', () => {
  const pace = new Pace(8);
  pace.opened(1000);
  pace.finished(3000);
  const load = { slots: 2, waiting: 18, busy: 0.1, longestMs: 500 };
  expect(pace.paysToOpen(load)).toBe(true);
  expect(pace.paysToOpen({ ...load, busy: 0.95 })).toBe(false);
  expect(pace.paysToOpen({ ...load, slots: 6, waiting: 1 })).toBe(false);
  expect(pace.paysToOpen({ ...load, slots: 6, waiting: 1, longestMs: 60_000 })).toBe(true);
  expect(pace.paysToOpen({ ...load, slots: 8, waiting: 1000 })).toBe(false);
});

test('a burst of rate limits halves the concurrency once, and finished trials raise it again', () => {
  const pace = new Pace(8);
  for (const now of [0, 10, 20]) pace.slowDown(8, now);
  expect(pace.limit).toBe(4);
  pace.slowDown(4, 6000);
  expect(pace.limit).toBe(2);
  for (let trial = 0; trial < 100; trial++) pace.finished(1);
  expect(pace.limit).toBe(8);
});

test('a provider gets five tries, and only two once it has been waited for in vain', () => {
  const patience = new RetryPatience();
  const tries = () =>
    [1, 2, 3, 4, 5].findIndex((attempt) =>
      patience.isExhausted({ attempt, message: '', next: attempt * 8000 }, 0, attempt * 6000),
    ) + 1;
  expect([tries(), tries()]).toEqual([5, 2]);
  patience.answered();
  expect(tries()).toBe(5);
});
