import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { initProject } from '../../src/commands/init/init.js';
import { validateSuite } from '../../src/commands/validate.js';
import { createProject } from '../support/project.js';
import { settingsOf } from '../support/suite.js';

const WORKFLOW = '.github/workflows/opencode-eval.yml';
const read = (project: string, path: string) => readFileSync(join(project, path), 'utf8');

function workflowOf(root: string) {
  const content = read(root, WORKFLOW);
  const { context } = parseWorkflow({ name: WORKFLOW, content }, new NoOperationTraceWriter());
  expect(context.errors.getErrors()).toEqual([]);
  return parse(content);
}

it('starts an empty project with a valid case that needs work, and a workflow with least permissions', async () => {
  const project = createProject();
  expect((await initProject(project)).written).toEqual([
    'evals/first-case.yaml',
    'opencode-eval.yaml',
    WORKFLOW,
  ]);
  expect(await validateSuite(settingsOf(project))).toMatchObject({ cases: [{}], errors: [], warnings: [] });
  const workflow = workflowOf(project);
  expect(workflow.permissions).toEqual({ contents: 'read', 'pull-requests': 'write', actions: 'read' });
  expect(workflow.on).toEqual({ pull_request: null, merge_group: null, push: { branches: ['main'] } });
  expect(workflow.jobs.evals.steps[1].with).toEqual({ model: 'scripted' });
});

it("finds the agents, the provider's key, the branch and the repository's root", async () => {
  const root = createProject({
    'my app/opencode.jsonc':
      '// ours\n{"model": "openai/x", "agent": {"off": {"disable": true}, "aide": {},},}',
    'my app/.opencode/agent/a-sub.md': '---\nmode: subagent\n---\n',
    'my app/.opencode/agents/core/lead.md': '---\r\ndescription: Leads: well\r\nmode: primary\r\n---\r\n',
    'my app/.opencode/agents/README.md': '# Our agents',
  });
  execFileSync('git', ['init', '-q', '-b', 'trunk'], { cwd: root });
  expect((await initProject(join(root, 'my app'))).found.agents).toEqual(['core/lead', 'aide', 'a-sub']);
  expect(parse(read(root, 'my app/evals/first-case.yaml')).agent).toBe('core/lead');
  const workflow = workflowOf(root);
  expect(workflow.on.push.branches).toEqual(['trunk']);
  expect(workflow.jobs.evals.steps[1].with).toEqual({ 'working-directory': 'my app' });
  expect(Object.keys(workflow.jobs.evals.steps[1].env)).toEqual(['OPENAI_API_KEY']);
});

it('never overwrites, and adds no second config file', async () => {
  const files = { 'evals/first-case.yaml': 'mine', 'opencode-eval.yml': 'retries: 1', [WORKFLOW]: 'mine' };
  const project = createProject({ ...files, 'opencode.json': '{ broken' });
  expect(await initProject(project)).toMatchObject({ written: [], kept: Object.keys(files) });
  for (const [path, content] of Object.entries(files)) expect(read(project, path)).toBe(content);
});
