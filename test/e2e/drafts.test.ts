import { join } from 'node:path';
import { expect, it } from 'vitest';
import { captureCase } from '../../src/commands/capture.js';
import { initProject } from '../../src/commands/init/init.js';
import { createProject, runProject } from '../support/project.js';

const WENT_WRONG = `id: went-wrong
agent: asks
fixtures: fixtures/shop
files: { notes.txt: hello }
prompt: Tidy up
approvalStrategy: { type: smart, config: { deniedTools: [bash], defaultDecision: true } }
behavior: { mustNotUseTools: [webfetch], maxToolCalls: 2 }
script:
  - say: I will read both files.
    calls:
      - { tool: read, args: { filePath: notes.txt } }
      - { tool: read, args: { filePath: price.txt } }
  - say: May I delete notes.txt?
  - { tool: bash, args: { command: rm notes.txt, description: Delete } }
  - tool: task
    args: { description: Note, prompt: Write a note, subagent_type: general }
    script:
      - { tool: write, args: { filePath: note.md, content: "kept\\r\\n" } }
      - say: Noted.
  - say: I kept it.
`;

it('runs the case that init wrote, and replays a captured trial call for call', async () => {
  const project = createProject({
    'opencode.json': { agent: { asks: { mode: 'primary', permission: { bash: 'ask' } } } },
    'evals/went-wrong.yaml': WENT_WRONG,
    'evals/fixtures/shop/price.txt': '5',
  });
  await initProject(project);
  const first = await runProject(project, ['--model', 'scripted']);
  expect(first.result('reads-before-answering')).toMatchObject({ status: 'passed', agent: 'asks' });
  expect(first.result('went-wrong').status).toBe('failed');

  const output = join(project, 'evals/captured/replay.yaml');
  const { yaml } = captureCase({ source: first.folder, output, workingDirectory: project });
  const details = join(first.folder, first.result('went-wrong').details);
  expect(captureCase({ source: details, id: 'replay', workingDirectory: project }).yaml).toBe(yaml);
  const second = await runProject(project, ['evals/captured', '--model', 'scripted']);

  const story = ({ calls, events, fileChanges, violations }) => ({
    calls: calls.map(({ tool, parameters, status }) => [tool, parameters, status]),
    said: [...events('user_message'), ...events('assistant_message')].map(({ text }) => text),
    fileChanges,
    violations,
  });
  const recorded = story(first.trial('went-wrong'));
  expect(recorded.calls.map(([tool, , status]) => `${tool} ${status}`)).toEqual([
    'read completed',
    'read completed',
    'bash denied',
    'task completed',
    'write completed',
  ]);
  expect(story(second.trial('replay'))).toEqual(recorded);
});
