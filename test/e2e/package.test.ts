import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { createProject, openResults, REPOSITORY, runProject, writeFiles } from '../support/project.js';

const shell = (cwd: string, script: string, env = {}) =>
  execa('sh', ['-ec', script], {
    cwd,
    reject: false,
    all: true,
    env: { NO_COLOR: '1', npm_config_audit: 'false', npm_config_prefer_offline: 'true', ...env },
  });

test("the README's steps, in an empty folder with the package from a git URL, go from red to green", async () => {
  const clone = createProject();
  for (const path of ['package.json', 'dist', 'schema'])
    cpSync(join(REPOSITORY, path), join(clone, path), { recursive: true });
  await shell(
    clone,
    'git init -q; git add .; git -c user.name=T -c user.email=t@example.invalid commit -qm Clone',
  );
  const section =
    /^## From red to green.*?^## /ms.exec(readFileSync(join(REPOSITORY, 'README.md'), 'utf8'))?.[0] ?? '';
  const [setUp, red, green] = [...section.matchAll(/^```sh\n(.*?)^```/gms)].map(([, script]) => script);
  const folder = createProject();

  expect(await shell(folder, setUp, { OPENCODE_EVAL: `git+file://${clone}` })).toMatchObject({ exitCode: 0 });
  expect(await shell(folder, red)).toMatchObject({
    exitCode: 1,
    all: expect.stringContaining('missing-approval'),
  });
  const { timeline, evaluations } = openResults(join(folder, 'eval-results/red')).trial('asks-first');
  const { eventIndex } = evaluations
    .flatMap(({ violations }) => violations)
    .find(({ type }) => type === 'missing-approval');
  expect(timeline[eventIndex].data).toMatchObject({ tool: 'write', parameters: { filePath: 'test.js' } });
  expect(existsSync(join(folder, 'eval-results/red/report.html'))).toBe(true);
  expect(await shell(folder, green)).toMatchObject({ exitCode: 0 });
});

test('from `npm pack`, the command works and the library runs a suite with its types', async () => {
  const folder = createProject();
  writeFiles(folder, {
    'package.json': { type: 'module' },
    'evals/a.yaml': {
      prompt: 'Write',
      evaluators: ['approval-gate'],
      script: [{ tool: 'write', args: { filePath: 'a', content: '' } }],
    },
    'main.ts': `
      import { BaseEvaluator, defineEvaluator, evaluateTimeline, InputError, loadSuite, runSuite } from 'opencode-eval-action';
      import { type CodeJudgeResult, defineCodeJudge } from 'opencode-eval-action/judge';
      export const read = ({ score, misses }: CodeJudgeResult): [number | undefined, string[] | undefined] => [score, misses];
      const results = await runSuite({ model: 'scripted' });
      const [result] = results.summary.cases;
      const timeline = (result && results.readDetails(result)?.trials[0]?.timeline) ?? [];
      const lenient = await evaluateTimeline(timeline, { evaluators: [{ name: 'delegation', maxFiles: 5 }] });
      const strict = await evaluateTimeline(timeline, { behavior: { mustNotUseTools: ['write'] } });
      // @ts-expect-error
      const refused = await runSuite({ treshold: 5 }).catch((error) => error instanceof InputError);
      const helpers = [BaseEvaluator, defineEvaluator, defineCodeJudge].map((helper) => typeof helper);
      console.log(loadSuite().cases[0]?.id, results.summary.status, lenient.status, strict.status, refused, ...helpers);`,
  });
  const tools = join(REPOSITORY, 'node_modules');
  const { stdout, all } = await shell(
    folder,
    `npm install --silent "./$(npm pack --silent "${REPOSITORY}")"
    npx opencode-eval run --list
    "${tools}/.bin/tsc" main.ts --strict --module nodenext --target es2023 --types node --typeRoots "${tools}/@types"
    node main.js
    head -c 0 node_modules/opencode-eval-action/dist/cli/licenses.txt`,
  );
  expect(all).toBe(stdout);
  expect(stdout).toBe('evals/a.yaml#a\na failed passed failed true function function function');
});

test.each([
  ['1.19', []],
  ['2.2', ['--opencode-version=2']],
])("the README's command passes the example suite on OpenCode %s", async (version, flags) => {
  const { exitCode, summary } = await runProject(REPOSITORY, ['--model', 'scripted', ...flags]);
  expect(summary.versions.opencode).toContain(version);
  expect({ exitCode, ...summary.totals }).toMatchObject({ exitCode: 0, passed: 7, skipped: 1 });
});
