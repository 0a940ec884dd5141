import { concludeRun, type FinishedRun } from '../../src/commands/conclude.js';
import { writeDetails } from '../../src/results/store.js';
import type { CaseResult } from '../../src/results/summary.js';
import { takeShard } from '../../src/run/shard.js';
import { settingsFor } from '../../src/settings/roles.js';
import { createProject } from './project.js';
import { headerOf, recordingOf } from './verdicts.js';

/** A results folder as a run leaves it. A trial that passed read a file; any other went on to write one. */
export function saveRun(cases: CaseResult[], run: Partial<FinishedRun> = {}) {
  const { folder = createProject() } = run;
  const recordings = ({ trials }: CaseResult) =>
    trials.map(({ status }) =>
      recordingOf(['read a.js', ...(status === 'passed' ? [] : ['write b.js'])], folder),
    );
  const saved = cases.map((result) => writeDetails(folder, result, recordings(result)));
  const selection = run.settings && settingsFor(run.settings, 'selection');
  return concludeRun({ ...run, header: { selection, ...(run.header ?? headerOf()) }, folder, cases: saved });
}

export function saveShards(cases: CaseResult[], count: number, run: Partial<FinishedRun> = {}) {
  return Promise.all(
    Array.from({ length: count }, (_, index) => {
      const { cases: own, shard } = takeShard(cases, `${index + 1}/${count}`);
      const folder = run.folder && `${run.folder}/shard-${index + 1}`;
      return saveRun(own, { ...run, folder, header: { ...(run.header ?? headerOf()), shard } });
    }),
  );
}
