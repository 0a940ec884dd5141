import { createHash } from 'node:crypto';
import { InputError } from '../input/problem.js';
import type { RunHeader } from '../results/summary.js';

/** Deals the cases out in the order of their keys, which no disk or locale changes. With no shard, takes all. */
export function takeShard<T extends { key: string }>(
  cases: readonly T[],
  written: string | undefined,
): { cases: T[]; shard: RunHeader['shard'] } {
  if (written === undefined) return { cases: [...cases], shard: undefined };
  const [index = 0, count = 0] = written.split('/').map(Number);
  if (!(index >= 1 && index <= count && Number.isSafeInteger(count)))
    throw new InputError(`The shard ${written} does not exist: write i/n, with i from 1 to n.`);
  const keys = [...new Set(cases.map(({ key }) => key))].sort();
  const own = new Set(keys.filter((_, position) => position % count === index - 1));
  const suite = createHash('sha256').update(JSON.stringify(keys)).digest('hex').slice(0, 16);
  return {
    cases: cases.filter(({ key }) => own.has(key)),
    shard: { index, count, suite, cases: keys.length },
  };
}
