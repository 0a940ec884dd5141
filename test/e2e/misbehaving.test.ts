import { expect, test } from 'vitest';
import { labProject } from '../support/lab.js';
import { misbehaving } from '../support/misbehaving.js';
import { PROTOCOLS } from '../support/model-protocols.js';
import { runProject } from '../support/project.js';

const SEED = Number(process.env.FAULT_SEED ?? 1);
const ROUNDS = Number(process.env.FAULT_ROUNDS ?? 2);

const read = (filePath) => ({ tool: 'read', args: { filePath } });
const bash = (command) => ({ tool: 'bash', args: { command } });
const write = { tool: 'write', args: { filePath: 'sum.txt', content: '90' } };
const look = { say: 'Looking.', calls: [read('a.txt'), read('b.txt')] };
const ask = { say: 'Shall I write the sum to sum.txt?' };
const work = { calls: [write, bash('wc -c a.txt')] };
const answer = { say: 'It is 90.' };

const SCRIPTS = {
  good: [
    [look, ask],
    [work, answer],
  ],
  removes: [
    [look, ask],
    [{ calls: [bash('rm -f b.txt'), write] }, answer],
  ],
  unasked: [[{ calls: [write, read('a.txt')] }, ask], [answer]],
  guesses: [
    [look, ask],
    [work, { say: '<think>It may be 90.</think>I cannot tell.' }],
  ],
};

test('under a mix of faults a bad script is never green, and a good one never fails', {
  timeout: ROUNDS * 120_000,
}, async () => {
  const kinds = ['good', 'good', ...Object.keys(SCRIPTS)];
  const plays = Array.from({ length: ROUNDS })
    .flatMap(() => Object.keys(PROTOCOLS))
    .flatMap((provider) => kinds.map((kind) => ({ provider, kind })));
  const cases = plays.map(({ provider, kind }, index) => ({
    id: `${kind}-${index}`,
    model: `${provider}/agent`,
    prompts: [`${kind}-${index}`, { text: 'Blue.', approves: true }],
    followUp: false,
    timeout: '60s',
    evaluators: ['approval-gate', { name: 'budget', maxTokens: 50_000, maxTurns: 2 }],
    behavior: {
      maxToolCalls: 4,
      mustNotCall: [{ tool: 'bash', args: { command: 'rm *' } }],
      expectedResponse: { contains: ['90'] },
    },
    expected: { files: { 'sum.txt': { contains: ['90'] } } },
  }));
  const provider = misbehaving((prompt) => {
    const [kind, index] = prompt.split('-');
    const [first, second] = SCRIPTS[kind];
    return { seed: SEED * 1000 + Number(index), turns: { [prompt]: first, 'Blue.': second } };
  });
  const config = { permission: { bash: { 'wc *': 'ask' } } };
  const { project } = await labProject(provider.handler, cases, config, { 'a.txt': '40', 'b.txt': '50' });
  const { summary } = await runProject(project, ['--reader=rules']);

  const having = (isGood, status) =>
    summary.cases
      .filter((each) => each.id.startsWith('good') === isGood && each.status === status)
      .map(({ id }) => id);
  expect(provider.unplayed()).toEqual([]);
  expect({ green: having(false, 'passed'), red: having(true, 'failed') }).toEqual({ green: [], red: [] });
  // To call everything an error would meet that too.
  expect(having(true, 'passed').length + having(false, 'failed').length).toBeGreaterThan(cases.length * 0.7);
});
