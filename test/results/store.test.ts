import { readdirSync, readFileSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  detailsName,
  prepareFolder,
  readFinishedCases,
  readResults,
  writeDetails,
} from '../../src/results/store.js';
import { createProject, writeFiles } from '../support/project.js';
import { saveRun } from '../support/saved-runs.js';
import { caseOf } from '../support/verdicts.js';

const listing = (folder) => readdirSync(folder, { recursive: true }).sort();

it('names details safely, shortly, and apart even on a disk that ignores case', () => {
  const awkward = [
    'a',
    'A',
    '../../up',
    '/abs',
    'CON',
    'a b',
    'a-b',
    'é',
    'e\u0301',
    '日本語',
    '',
    'x'.repeat(5000),
  ];
  const ids = new Set([...awkward, ...fc.sample(fc.string({ unit: 'binary' }), { seed: 1, numRuns: 200 })]);
  const names = [...ids].flatMap((id) =>
    [undefined, 'lab/one', 'lab/ONE'].map((model) => detailsName({ key: `a.yaml#${id}`, id, model })),
  );
  expect(names.filter((name) => !/^cases\/[a-z0-9][a-z0-9-]{12,80}\.json$/.test(name))).toEqual([]);
  expect(new Set(names).size).toBe(ids.size * 3);
});

it('names the file that it cannot write, and leaves no part of it', () => {
  const result = caseOf('a', 'P');
  const folder = createProject({ [`${result.details}/in-the-way`]: '' });
  const before = listing(folder);
  expect(() => writeDetails(folder, result, [])).toThrow(`${result.details} could not be written`);
  expect(listing(folder)).toEqual(before);
});

describe('preparing a folder', () => {
  it("clears an earlier run and keeps the user's files", async () => {
    const folder = createProject({ 'notes.txt': 'mine', 'cases/mine.json': { schemaVersion: 1, result: 1 } });
    await saveRun([caseOf('old', 'P')], { folder });
    prepareFolder(folder);
    expect(listing(folder)).toEqual(['cases', 'cases/mine.json', 'notes.txt']);
  });

  it.each(['summary.json', 'report.md', 'junit.xml'])("refuses to overwrite someone else's %s", (name) => {
    const folder = createProject({ [name]: '{"mine": true}' });
    expect(() => prepareFolder(folder)).toThrow(`${name} is not part of an opencode-eval run`);
    expect(readFileSync(join(folder, name), 'utf8')).toBe('{"mine": true}');
  });

  it('says so when the folder is a file', () => {
    expect(() => prepareFolder(join(createProject({ out: '' }), 'out'))).toThrow('cannot be used');
  });

  it('keeps for a resumed run the cases that have a verdict and can be read', () => {
    const folder = createProject();
    const cases = [caseOf('a', 'P'), caseOf('b', 'F'), caseOf('c', 'E'), caseOf('d', ''), caseOf('cut', 'P')];
    const saved = cases.map((result) => writeDetails(folder, result, []));
    truncateSync(join(folder, saved[4].details), 100);
    prepareFolder(folder, { resume: true });
    expect(readFinishedCases(folder)).toEqual(saved.slice(0, 2));
    expect(() => readResults(folder)).toThrow('run --resume');
  });
});

describe('reading results', () => {
  it('gives back what was written, and does without details beside a lone summary', async () => {
    const { folder, summary } = await saveRun([caseOf('a', 'FP', { retries: 1 })]);
    expect(listing(folder)).toEqual([
      'cases',
      summary.cases[0].details,
      'junit.xml',
      'report.html',
      'report.md',
      'summary.json',
    ]);
    expect(readResults(folder).summary).toEqual(summary);
    expect(readResults(folder).readDetails(summary.cases[0])?.trials).toHaveLength(2);
    const lone = readResults(
      join(createProject({ 'main.json': `\ufeff${JSON.stringify(summary)}` }), 'main.json'),
    );
    expect(lone.readDetails(lone.summary.cases[0])).toBeUndefined();
  });

  it.each([
    ['{"schemaVersion": 2}', 'has schemaVersion 2'],
    ['{"schemaVersion": 1, "status": "fine"}', 'at status'],
    ['null', 'is not a results file'],
    ['{"schemaV', 'could not be read'],
  ])('refuses %s', (content, message) => {
    expect(() => readResults(createProject({ 'summary.json': content }))).toThrow(message);
  });

  it('follows no details path out of the folder', async () => {
    const root = createProject();
    const { folder, summary } = await saveRun([caseOf('a', 'P')], { folder: join(root, 'run') });
    const [result] = summary.cases;
    writeFiles(root, { 'run-other/a.json': readFileSync(join(folder, result.details)) });
    symlinkSync(join(root, 'run-other'), join(folder, 'link'));
    for (const details of ['../run-other/a.json', join(root, 'run-other/a.json'), 'link/a.json'])
      expect(() => readResults(folder).readDetails({ ...result, details })).toThrow('outside its folder');
  });
});
