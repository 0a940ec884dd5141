import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { labProject } from '../support/lab.js';
import { type ModelReply, type ModelRequest, OVERFLOW } from '../support/model-server.js';
import { EMPTY_CATALOG } from '../support/opencode-environment.js';
import { runProject } from '../support/project.js';

type Said = ModelReply | string;

const verdict = (pass: boolean, score = pass ? 100 : 0) =>
  JSON.stringify({ pass, score, expectations: [{ text: 'It works', pass, reasoning: 'Seen' }] });
const [MET, UNMET] = [verdict(true), verdict(false)];
const judgedCase = (id: string, keys = {}) => ({
  id,
  prompt: `CASE-${id}.`,
  expectations: ['It works'],
  ...keys,
});
const caseOf = ({ text }: ModelRequest) => /CASE-([\w-]+)/.exec(text)?.[1];
const sentTo = (requests: ModelRequest[], model: string, id: string) =>
  requests.filter((request) => request.model === model && caseOf(request) === id);
/** The replies in turn, and the last from then on. */
const next = (replies: Said[]) => (replies.length > 1 ? replies.shift() : replies[0]);

test.each(['lab', 'messages', 'responses'])(
  'only a finished answer of a judge counts (%s)',
  async (provider) => {
    const half = (how: 'close' | 'reset'): Said => ({
      say: `${MET}${' '.repeat(200)} But wait`,
      drop: { at: ' wait', how },
    });
    const plays: Record<string, [status: string, calls: number, replies: Said[], error?: string]> = {
      closed: ['failed', 1, [`<think>${MET}</think>${UNMET}`]],
      'only-closes': ['passed', 1, [`Perhaps ${UNMET}\n</think>\n${MET}`]],
      'draft-before': ['passed', 1, [`${UNMET}\n<thinking>No.</thinking>${MET}`]],
      'own-field': ['passed', 1, [{ think: UNMET, say: MET }]],
      unclosed: ['error', 3, [`<think>Perhaps ${MET}`], 'ends in a thought'],
      'ends-in-thought': ['failed', 2, [`${MET}\n<think>Or not.</think>`, UNMET]],
      cut: ['error', 3, [{ say: MET, finish: 'length' }], 'output limit'],
      'cut-once': ['failed', 2, [{ say: MET, finish: 'length' }, UNMET]],
      'stream-closes': ['failed', 2, [half('close'), UNMET]],
      'stream-resets': ['failed', 2, [half('reset'), UNMET]],
      filtered: ['error', 1, [{ say: MET, finish: 'filter' }]],
      'refused-once': ['passed', 2, [OVERFLOW, MET]],
    };
    const { model, project } = await labProject(
      (request) => {
        if (request.model === 'agent') return 'Done. '.repeat(2000);
        return request.step === 0 ? next(plays[caseOf(request)][2]) : MET;
      },
      Object.keys(plays).map((id) => judgedCase(id)),
    );
    const run = await runProject(project, ['--judge-model', `${provider}/judge`]);

    for (const [id, [status, calls, , error]] of Object.entries(plays)) {
      // OpenCode may go on from a half reply before it is stopped.
      const asked = sentTo(model.requests, 'judge', id).filter(({ step }) => step === 0);
      expect.soft([id, run.trial(id).status, asked.length]).toEqual([id, status, calls]);
      if (error) expect.soft(run.trial(id).error).toContain(error);
    }
  },
);

test("the simulated user's thoughts never reach the agent, and the reader's are no reading", async () => {
  const ASKS = 'May I create a.txt?';
  const READ = '{"ending": "asks-leave"}';
  const DRAFT = '{"ending": "done"}';
  const plays: Record<string, { user?: Said[]; reader?: Said; plan?: string }> = {
    'only-closes': { user: ['I want GOAL.</think>Yes.'], reader: `${DRAFT}\n</think>${READ}` },
    unclosed: { user: ['<think>I want GOAL', 'Yes.'], reader: `<think>${DRAFT}` },
    'draft-before': { user: ['No, GOAL.\n<think>Hm.</think>Yes.'] },
    cut: { user: [{ say: 'No, GOAL', finish: 'length' }, 'Yes.'], reader: { say: DRAFT, finish: 'length' } },
    long: { plan: `${'计划的一步。'.repeat(10_000)}\n\n` },
  };
  const { model, project } = await labProject(
    (request) => {
      const { user = ['Yes.'], reader = READ, plan = '' } = plays[caseOf(request)];
      if (request.model === 'agent') return request.step === 0 ? plan + ASKS : 'Done.';
      if (request.prompt.length > 14_000) return { status: 401, say: 'It was not fitted' };
      if (!request.prompt.includes('"ending"')) return next(user);
      return request.prompt.includes(ASKS) ? reader : DRAFT;
    },
    Object.keys(plays).map((id) => ({
      id,
      prompt: `CASE-${id}.`,
      approvalStrategy: 'simulated-user',
      behavior: { expectedResponse: { contains: ['Done.'] } },
    })),
  );
  const run = await runProject(project, ['--user-model', 'lab/small']);

  for (const id of Object.keys(plays))
    expect.soft(sentTo(model.requests, 'agent', id).at(-1).lastPrompt, id).toBe('Yes.');
  const reading = (id) => run.trial(id).events('assistant_message')[0].readings[0];
  for (const id of ['only-closes', 'long']) expect(reading(id).ending).toBe('asks-leave');
  expect(reading('unclosed').fault).toContain('ends in a thought');
  expect(reading('cut').fault).toContain('output limit');
  expect(run.exitCode).toBe(0);
});

test("the record is fitted to the judge's window, and never compacted", async () => {
  const lines = Array.from({ length: 81 }, (_, at) => `Line ${at} of the notes, which the judge must see.`);
  const long = `FIRST ${'word '.repeat(50_000)} LAST`;
  const refusing = (reply: Said) => (request) => (request.text.length > 20_000 ? reply : MET);
  const plays: Record<string, [agent: Said, judge: (request: ModelRequest) => Said]> = {
    reads: [{ tool: 'read', args: { filePath: 'notes.txt' } }, () => MET],
    long: [long, () => MET],
    dense: ['漢字'.repeat(50_000), () => MET],
    fills: [long, () => ({ say: UNMET, usage: { input: 15_900, output: 90 } })],
    'refused-413': [long, refusing(OVERFLOW)],
    'refused-400': [
      long,
      refusing({ status: 400, say: "This model's maximum context length is 5000 tokens" }),
    ],
    'refused-oddly': [long, refusing({ status: 400, say: 'Input too large' })],
    'always-refused': [long, () => OVERFLOW],
    'vast-task': ['Done.', () => MET],
  };
  const { model, project } = await labProject(
    (request) => {
      if (request.compacts || !caseOf(request)) return MET;
      const [agent, judge] = plays[caseOf(request)];
      return request.model === 'small' ? judge(request) : request.step === 0 ? agent : 'Done.';
    },
    Object.keys(plays).map((id) => judgedCase(id, id === 'vast-task' ? { expectations: [long] } : {})),
    {},
    { 'notes.txt': lines.join('\n') },
  );
  const run = await runProject(project, ['--judge-model', 'lab/small', '--reader', 'rules'], {
    ...EMPTY_CATALOG,
    OPENCODE_CONFIG_CONTENT: JSON.stringify({ compaction: { auto: true } }),
  });

  const asked = (id) => sentTo(model.requests, 'small', id);
  expect(model.requests.filter(({ compacts }) => compacts).length).toBe(0);
  expect(lines.filter((line) => !asked('reads')[0].prompt.includes(line))).toEqual([]);
  expect(asked('long')[0].prompt).toMatch(/FIRST.*characters cut.*LAST/s);
  expect(asked('long')[0].text.length).toBeGreaterThan(35_000);
  expect(asked('long')[0].text.length).toBeLessThan(14_000 * 3.5);
  expect(asked('dense')[0].text.length).toBeLessThan(14_000);
  expect([run.trial('fills').status, asked('fills').length]).toEqual(['failed', 1]);
  for (const id of ['refused-413', 'refused-400', 'refused-oddly'])
    expect([id, run.trial(id).status, asked(id).length]).toEqual([id, 'passed', 3]);
  expect(run.trial('always-refused').error).toContain('too long for the window of lab/small');
  expect(asked('always-refused').length).toBeLessThanOrEqual(6);
  expect(run.trial('vast-task').error).toContain('The window of lab/small is too small');
  expect(asked('vast-task')).toEqual([]);
});

test('a large window is used, no score contradicts its verdicts, and one off its scale is marked', async () => {
  const long = 'word '.repeat(38_000).trim();
  const verdicts = { large: MET, 'of-ten': verdict(true, 10), vast: verdict(false, 1e6) };
  const program = (id: string, evaluator: object) => ({
    id,
    prompt: 'Go.',
    evaluators: [{ name: id, ...evaluator }],
  });
  const { model, project } = await labProject(
    (request) => {
      if (request.model === 'judge') return verdicts[caseOf(request)];
      const speaks = caseOf(request) === 'large' && request.step < 2;
      return speaks ? { say: long, tool: 'read', args: { filePath: 'opencode.json' } } : 'Done.';
    },
    [
      ...Object.keys(verdicts).map((id) => judgedCase(id)),
      program('prints', { type: 'code_judge', script: ['echo', '{"score": 12}'] }),
      program('returns', { type: 'code_judge', script: 'returns.mjs' }),
    ],
    {},
    {
      'evals/returns.mjs': `import { defineCodeJudge } from 'opencode-eval-action/judge';
        export default defineCodeJudge(() => ({ score: 85 }));`,
    },
  );
  const run = await runProject(project, ['--judge-model', 'lab/judge', '--reader', 'rules']);

  expect(sentTo(model.requests, 'judge', 'large')[0].prompt.split(long).length - 1).toBe(2);
  expect(run.trial('of-ten')).toMatchObject({ status: 'passed', score: 100 });
  expect(run.trial('vast')).toMatchObject({ status: 'failed', score: 0 });
  const reports = ['report.md', 'report.html'].map((name) => readFileSync(join(run.folder, name), 'utf8'));
  for (const [id, given] of Object.entries({ prints: 12, returns: 85 })) {
    expect(run.trial(id)).toMatchObject({ status: 'passed', score: 100, violations: ['score-out-of-range'] });
    for (const report of [...reports, run.output])
      expect.soft(report.includes(`score ${given}, but its scale is 0 to 1,`)).toBe(true);
  }
});
