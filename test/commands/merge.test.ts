import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { mergeResults } from '../../src/commands/merge.js';
import { takeShard } from '../../src/run/shard.js';
import { settingsSchema } from '../../src/settings/schema.js';
import { createProject, runCli } from '../support/project.js';
import { saveRun, saveShards } from '../support/saved-runs.js';
import { caseOf, headerOf } from '../support/verdicts.js';

const cases = ['P', 'F', 'P', 'P', 'P'].map((letters, index) => caseOf(`c${index}`, letters));
const folders = (parts) => parts.map(({ folder }) => folder);
const merge = (paths, options = {}, output = createProject()) =>
  mergeResults(paths, settingsSchema.parse({ output }), options);

describe('sharding', () => {
  it('gives each case to one shard, evenly, in whatever order they were found', () => {
    const property = fc.property(
      fc.uniqueArray(fc.string()),
      fc.integer({ min: 1, max: 9 }),
      (keys, count) => {
        const split = (order) =>
          Array.from({ length: count }, (_, index) =>
            takeShard(
              order.map((key) => ({ key })),
              `${index + 1}/${count}`,
            )
              .cases.map(({ key }) => key)
              .sort(),
          );
        const shards = split(keys);
        expect(split(keys.toReversed())).toEqual(shards);
        expect(shards.flat().sort()).toEqual(keys.toSorted());
        expect(shards[0].length - shards.at(-1).length).toBeLessThanOrEqual(1);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 50 });
  });

  it.each(['0/3', '4/3', '1/0'])('refuses %s', (shard) => {
    expect(() => takeShard([], shard)).toThrow(`The shard ${shard} does not exist`);
  });
});

it('gives the verdict of one run, with empty shards too', async () => {
  const baseline = { results: await saveRun([caseOf('c1', 'P'), caseOf('gone', 'P')]), source: 'main' };
  const header = headerOf({ minPassRate: 0 });
  const whole = await saveRun(cases, { header, baseline });
  expect(whole.summary.reasons).toEqual(['1 case regressed: c1']);

  for (const count of [3, 7]) {
    const comparedLate = await merge(folders(await saveShards(cases, count, { header })).reverse(), {
      baseline,
    });
    const shards = await saveShards(cases, count, { header, baseline });
    expect(shards.flatMap(({ summary }) => summary.baseline?.removed)).toEqual([]);
    for (const merged of [comparedLate, await merge(folders(shards))]) {
      expect(merged.summary).toEqual(whole.summary);
      expect(merged.readDetails(merged.summary.cases[1])?.baseline?.result.status).toBe('passed');
      expect(readdirSync(join(merged.folder, 'cases'))).toHaveLength(5);
    }
  }
});

it('finds shards in a folder or by a glob, and applies limits given to it', async () => {
  const folder = createProject();
  await saveShards(cases, 3, { folder });
  const output = join(folder, 'merged');
  expect((await merge([folder], {}, output)).summary.status).toBe('failed');
  expect((await merge([folder], { limits: { minPassRate: 80 } }, output)).summary.status).toBe('passed');
  expect((await merge([`${folder}/shard-*`])).summary.totals.cases).toBe(5);
});

it('has no verdict when one shard was cancelled or all were empty', async () => {
  const [first] = await saveShards(cases, 2);
  const [, second] = await saveShards(cases, 2, { header: headerOf({}, { interrupted: 'cancelled' }) });
  expect((await merge(folders([first, second]))).summary.status).toBe('error');
  expect((await merge(folders(await saveShards([], 2)))).summary.reasons).toEqual(['There were no cases']);
});

it('refuses what is not every shard of one run, once', async () => {
  const [a, b, c] = await saveShards(cases, 3);
  const third = async (of, run = {}, count = 3) => (await saveShards(of, count, run))[2];
  const git = { revision: 'b'.repeat(40), dirty: false, directory: '' };
  const whole = await saveRun(cases);
  const emptied = await third(cases);
  writeFileSync(join(emptied.folder, 'summary.json'), JSON.stringify({ ...emptied.summary, cases: [] }));
  const refused = [
    [[a, c], 'Shard 2/3 is missing'],
    [[a, b, b, c], 'Shard 2/3 is given twice'],
    [[a, b, await third(cases, { header: headerOf({}, { git }) })], 'different commits'],
    [[a, b, await third(cases.slice(1))], 'different sets of cases'],
    [[a, b, await third(cases, { header: headerOf({ threshold: 10 }) })], 'different gate settings'],
    [[a, b, await third(cases, {}, 4)], 'different numbers of shards'],
    [[a, b, c, whole], 'not a shard'],
    [[a, b, emptied], 'hold 4 cases, but their suite has 5'],
    [[whole, whole], 'evals/c0.yaml#c0 is in both'],
    [[a, b, { folder: createProject() }], 'holds no summary.json'],
    [[], 'Name the results folders'],
  ] as const;
  for (const [parts, message] of refused) await expect(merge(folders(parts))).rejects.toThrow(message);
  await expect(merge(folders([a, b, c]), {}, a.folder)).rejects.toThrow('is one of those to merge');
  expect(a.readDetails(a.summary.cases[0])).toBeDefined();
});

it('warns of a flag that it cannot apply, and its summary renders into a new folder', async () => {
  const [{ folder }, cwd] = [await saveRun([caseOf('a', 'F')]), createProject()];
  const merged = await runCli(cwd, ['merge', folder, '--fail-on-violation', 'never', '--output', 'all']);
  expect(merged).toMatchObject({
    exitCode: 1,
    stderr: 'warning: --fail-on-violation has no effect on merge.',
  });
  await runCli(cwd, ['report', 'all', '--json', '--output', 'new/out.json']);
  expect(JSON.parse(readFileSync(join(cwd, 'new/out.json'), 'utf8')).status).toBe('failed');
});
