import { cpSync, existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { describe, expect, it } from 'vitest';
import { contextOf, judge, specOf } from '../support/judging.js';
import { createProject, REPOSITORY } from '../support/project.js';

const action = join(createProject(), 'the action');
for (const name of ['loader', 'judge', 'library'])
  cpSync(join(REPOSITORY, 'dist', name), join(action, 'dist', name), { recursive: true });

const body = 'defineCodeJudge(({ candidateAnswer }) => ({ score: 1, hits: [candidateAnswer] }))';
const project = createProject({
  'package.json': { type: 'commonjs' },
  'typed.ts': `#!/usr/bin/env bun
    import { defineCodeJudge, CodeJudgeInput, z } from '@agentv/eval';
    import { Score } from './score.js';
    import { same } from './lib';
    export default defineCodeJudge((input: CodeJudgeInput) => ({
      score: Score.Full,
      hits: [same(z.string().parse(input.candidateAnswer))],
    }));`,
  'score.ts': 'export enum Score { Full = 1 }',
  'lib/index.ts': 'export const same = <T>(value: T): T => value;',
  'plain.mjs': `import { defineCodeJudge } from 'opencode-eval-action/judge'; export default ${body};`,
  'root.mjs': `import { defineCodeJudge } from 'opencode-eval-action'; ${body};`,
  'again.mjs': "export { default } from './plain.mjs';",
  'old.js': `const { defineCodeJudge } = require('@agentv/eval'); ${body};`,
  'debug.mjs': `import judge from './plain.mjs'; console.log(JSON.stringify(await judge.run({ candidateAnswer: 'own' })));`,
  'throws.mjs': `import { defineCodeJudge } from '@agentv/eval'; defineCodeJudge(() => { throw new Error('boom'); });`,
});

const nodeOnPath = (
  await execa('sh', ['-c', 'PATH=/usr/bin:/usr/local/bin command -v node'], { reject: false })
).stdout;
const nodes = [...new Set([nodeOnPath || process.execPath, join(REPOSITORY, 'node_modules/.bin/node')])];

describe.concurrent.each(nodes.filter(existsSync))('with nothing installed, on %s', (node) => {
  const run = (file) =>
    execa(node, [file], {
      cwd: project,
      env: { NODE_OPTIONS: `--import=${pathToFileURL(join(action, 'dist/loader/index.js'))}`, NODE_PATH: '' },
      input: '{"candidate_answer": "piped"}',
      reject: false,
    });

  it.each([
    ['typed.ts', 'piped'],
    ['plain.mjs', 'piped'],
    ['root.mjs', 'piped'],
    ['old.js', 'piped'],
    ['debug.mjs', 'own'],
  ])('%s gives one verdict', async (file, hit) => {
    const { stdout, stderr, exitCode } = await run(file);
    expect([exitCode, stderr]).toEqual([0, '']);
    expect(JSON.parse(stdout)).toEqual({ score: 1, hits: [hit], misses: [] });
  });

  it('a judge that throws exits 1 with the cause', async () => {
    const { stdout, exitCode } = await run('throws.mjs');
    expect([exitCode, JSON.parse(stdout).misses]).toEqual([1, ['boom']]);
  });
});

describe.concurrent('a declaration', () => {
  const shellOnly = createProject();
  symlinkSync('/bin/sh', join(shellOnly, 'sh'));
  symlinkSync(process.execPath, join(shellOnly, 'other-node'));

  it.each([
    ['typed.ts'],
    ['again.mjs'],
    [['node', 'plain.mjs']],
    [['bun', 'run', 'typed.ts']],
    ['true && other-node plain.mjs'],
    [['other-node', join(REPOSITORY, 'node_modules/tsx/dist/cli.mjs'), join(project, 'typed.ts')]],
  ])('%j runs with neither node nor bun on PATH', async (script) => {
    const result = await judge(
      specOf('code_judge', { script }),
      contextOf(project, { environment: { PATH: shellOnly } }),
    );
    expect(result).toMatchObject({ status: 'passed', checks: [{ name: 'I wrote a.js.' }] });
  });

  it('gets the package that the project has installed', async () => {
    const installed = createProject({
      'node_modules/@agentv/eval/index.js': 'exports.score = 0.8;',
      'judge.mjs': "import { score } from '@agentv/eval'; console.log(JSON.stringify({ score }));",
    });
    expect((await judge(specOf('code_judge', { script: 'judge.mjs' }), contextOf(installed))).score).toBe(80);
  });
});
