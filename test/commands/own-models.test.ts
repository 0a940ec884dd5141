import { expect, it } from 'vitest';
import { concludeRun } from '../../src/commands/conclude.js';
import { mergeResults } from '../../src/commands/merge.js';
import { writeDetails } from '../../src/results/store.js';
import { settingsSchema } from '../../src/settings/schema.js';
import { createProject } from '../support/project.js';
import { saveRun } from '../support/saved-runs.js';
import { caseOf, headerOf, recordingOf } from '../support/verdicts.js';

it("sees no change against a baseline that named the setting's models for a command's own", async () => {
  const folder = createProject();
  const models = ['lab/a', 'lab/b'];
  const cases = models.map((model) =>
    writeDetails(folder, caseOf('own', 'P', { model }), [{ ...recordingOf(), model: 'lab/own' }]),
  );
  const results = await concludeRun({ folder, cases, header: headerOf({}, { models }) });
  const { summary } = await saveRun([caseOf('own', 'P', { model: 'lab/own' })], {
    baseline: { results, source: 'main' },
  });
  expect(summary.cases[0].change).toBe('same');
  expect(summary.cases[0].baseline?.model).toBeUndefined();
  expect(summary.baseline).toMatchObject({ models: ['lab/own'], removed: [] });
});

it('merges runs of different models that each played a case on its own model, and keeps its failure', async () => {
  const run = async (model: string, letter: string) => {
    const cases = [caseOf('plain', 'P', { model }), caseOf('own', letter, { model: 'lab/own' })];
    return (await saveRun(cases, { header: headerOf({}, { rerunFlags: ['--model', model] }) })).folder;
  };
  const merge = (paths: string[]) => mergeResults(paths, settingsSchema.parse({ output: createProject() }));
  const [a, b] = [await run('lab/a', 'P'), await run('lab/b', 'F')];
  const { summary } = await merge([a, b]);
  expect(summary.cases.map(({ id, status }) => `${id} ${status}`)).toEqual([
    'own failed',
    'plain passed',
    'plain passed',
  ]);
  await expect(merge([a, await run('lab/a', 'P')])).rejects.toThrow('is in both');
});
