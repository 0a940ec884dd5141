import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { EVALUATORS } from '../../src/evaluators/lookup.js';
import { createProject, REPOSITORY, runProject } from '../support/project.js';

/** The examples of the rules' pages, as case files. An id that ends in `-fails` must fail. */
function documentedExamples(): Record<string, string> {
  const pages = ['evaluators', 'consent'].map((page) =>
    readFileSync(join(REPOSITORY, `docs/${page}.md`), 'utf8'),
  );
  const blocks = [...pages.join('\n').matchAll(/^```yaml\n(.*?)^```/gms)];
  return Object.fromEntries(blocks.map(([, yaml], index) => [`evals/documented/${index}.yaml`, yaml]));
}

it.each([1, 2])(
  'the rules agree with every labelled scenario and documented example on OpenCode %i',
  async (major) => {
    const project = createProject(documentedExamples());
    cpSync(join(REPOSITORY, 'test/scenarios'), project, { recursive: true });
    const { output, summary } = await runProject(project, [
      '--model',
      'scripted',
      `--opencode-version=${major}`,
    ]);
    expect(summary, output).toBeDefined();

    const disagreements = summary.cases
      .filter(({ id, status }) => status !== (id.endsWith('-fails') ? 'failed' : 'passed'))
      .map(({ id, status, trials }) => [id, status, trials[0]?.error, trials[0]?.reasons]);
    expect(disagreements).toEqual([]);

    const rulesThatFailed = summary.cases
      .filter(({ status }) => status === 'failed')
      .flatMap(({ trials }) => trials[0].evaluations.filter(({ status }) => status === 'failed'))
      .map(({ evaluator }) => evaluator);
    expect(rulesThatFailed.toSorted()).toEqual(
      EVALUATORS.flatMap(({ kind, name }) => (kind === 'rule' ? name : [])),
    );
    expect(summary.cases.filter(({ file }) => !file.includes('documented')).length).toBeGreaterThanOrEqual(
      94,
    );
  },
  300_000,
);
