import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readProgramVerdict } from '../../../src/evaluators/judges/programs/wire-output.js';
import { programOf } from '../../../src/evaluators/lookup.js';
import { contextOf, eventsOf, judge, specOf } from '../../support/judging.js';
import { createProject, REPOSITORY } from '../../support/project.js';

async function shell(source: string, options = {}, given = {}) {
  const folder = createProject({ 'judge.sh': source });
  const result = await judge(
    specOf('code_judge', { script: 'judge.sh', ...options }),
    contextOf(folder, given),
  );
  return { ...result, read: (name) => readFileSync(join(folder, name), 'utf8') };
}

function isRunning(pid: string): boolean {
  try {
    process.kill(Number(pid), 0);
    return !existsSync('/proc') || !/\) Z /.test(readFileSync(`/proc/${pid.trim()}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

const PASS = `echo '{"score": 1}'`;

describe('the input', () => {
  it('is the whole wire format', async () => {
    const given = { workspacePath: '/w', task: { goal: 'A goal', attachments: ['/p/spec.md'] } };
    const { read } = await shell(`cat > in.json; ${PASS}`, { config: { max_lines: 5 } }, given);
    const { recording } = contextOf('.');
    expect(JSON.parse(read('in.json'))).toEqual({
      question: 'Write a.js',
      candidate_answer: 'I wrote a.js.',
      expected_outcome: 'A goal',
      expected_messages: [],
      input_messages: [{ role: 'user', content: 'Write a.js' }],
      output_messages: [
        {
          role: 'assistant',
          content: 'Writing.',
          tool_calls: [
            { tool: 'write', input: { filePath: 'a.js', snake_key: 1 }, output: 'ok', id: 'c1' },
            { tool: 'my_tool', input: {}, output: 'no', id: 'c2' },
          ],
        },
        { role: 'assistant', content: 'I wrote a.js.', tool_calls: [] },
      ],
      guideline_files: [],
      input_files: ['/p/spec.md'],
      trace_summary: {
        event_count: 2,
        tool_names: ['my_tool', 'write'],
        tool_calls_by_name: { write: 1, my_tool: 1 },
        tool_calls: { write: 1, my_tool: 1 },
        error_count: 1,
        token_usage: { input: 10, output: 2, cached: 0 },
        cost_usd: 0.5,
        duration_ms: 900,
      },
      config: { max_lines: 5 },
      timeline: recording.timeline,
      workspace_path: '/w',
      file_changes: 'diff --git a/a.js b/a.js\n--- /dev/null\n+++ b/a.js\n@@ -0,0 +1 @@\n+1\n',
      changed_files: recording.fileChanges,
    });
  });

  it('has null only for `config`', async () => {
    const { read } = await shell(`cat > in.json; ${PASS}`, {}, { recording: { cost: null } });
    expect(read('in.json').match(/"\w+":null/g)).toEqual(['"config":null']);
  });

  it("holds only the events that installed judges know, and no plugin's prompt", async () => {
    const timeline = eventsOf(
      ['user_message', { text: 'LEFT OUT', source: 'plugin' }],
      ['user_message', { text: 'Go.', source: 'prompt' }],
      ...['thought', 'compaction', 'mishap'].map((type) => [type, { text: 'LEFT OUT' }]),
      ['approval_request', { via: 'permission' }],
      ['approval_response', { approved: true, requestTimestamp: 1 }],
      ['tool_call', { callId: 'c', tool: 'bash', parameters: {}, status: 'completed' }],
      ['patch', { files: [] }],
      ['assistant_message', { text: 'Done.' }],
    );
    const input = (await shell(`cat > in.json; ${PASS}`, {}, { recording: { timeline } })).read('in.json');
    expect(input).not.toContain('LEFT OUT');
    expect(JSON.parse(input)).toMatchObject({
      question: 'Go.',
      timeline: [timeline[1], ...timeline.slice(5)],
    });
  });

  it('need not be read', async () => {
    expect((await shell(PASS, { config: { big: 'x'.repeat(2_000_000) } })).status).toBe('passed');
  });

  it('holds no variable that the declaration does not name', async () => {
    const environment = {
      PATH: process.env.PATH,
      GITHUB_TOKEN: 'a',
      OPENAI_API_KEY: 'b',
      ODD_NAME: 'c',
      NAMED: 'd',
    };
    const seen = (await shell(`env > env.txt; ${PASS}`, { env: ['NAMED'] }, { environment })).read('env.txt');
    expect(seen).toContain('NAMED=d');
    expect(seen).not.toMatch(/GITHUB_TOKEN|OPENAI_API_KEY|ODD_NAME/);
  });
});

describe('the output', () => {
  it.each([
    ['{"score": 7}', { score: 1 }],
    ['{"score": -1}', { score: 0 }],
    ['{"score": 1, "hits": ["a", "", " "], "misses": [""]}', { checks: [{ name: 'a', passed: true }] }],
    ['start {\n{"level": "info"}\n{\n  "score": 0.5\n}\nbye {"level": "info"}', { score: 0.5 }],
    ['{"assertions": [{"text": "a", "passed": true}, {"text": "b", "passed": false}]}', { score: 0.5 }],
    ['{"pass": true, "reason": "fine"}', { score: 1, saysFail: false, reasoning: 'fine' }],
    ['{"pass": false, "score": 1}', { score: 1, saysFail: true }],
    ['{"score": 1, "verdict": "fail"}', { saysFail: true }],
    [
      '{"pass": false, "checks": [{"text": "a", "pass": false, "reason": "r"}]}',
      { checks: [{ detail: 'r' }] },
    ],
  ])('%s is read', (stdout, expected) => {
    expect(readProgramVerdict(stdout, false)).toMatchObject(expected);
  });

  it.each([
    ['', 'no JSON'],
    ["{'score': 1}", 'no JSON'],
    ['[{"score": 0}, {"score": 1}]', 'no JSON'],
    ['{"hits": ["a"]}', 'no `score`'],
    ['{"score": null}', 'no `score`'],
    ['{"assertions": []}', 'no `score`'],
    ['{"score": "high"}', 'wrong `score`'],
    ['{"score": 1, "pass": "false"}', 'wrong `pass`'],
    ['{"score": NaN, "checks": [{"text": "a", "pass": true}]}', 'broken'],
    ['{"score": 1}\n{"score": 0, "checks": [{"text": "a", "pass": true}', 'broken'],
  ])('%s is no verdict', (stdout, cause) => {
    expect(readProgramVerdict(stdout, false)).toContain(cause);
  });

  it('is no verdict when the cap took its start', () => {
    expect(readProgramVerdict('x"}, {"text": "a", "pass": true}]}', true)).toContain('no JSON');
  });

  it.each([
    ['12', 100, 'score 12, but its scale is 0 to 1, so it counts as 1'],
    ['-0.5', 0, 'score -0.5, but its scale is 0 to 1, so it counts as 0'],
    ['1e999', 0, 'score Infinity'],
    ['1', 100, undefined],
    ['0', 0, undefined],
  ])('with the score %s counts as %d, and warns: %s', async (given, score, warning) => {
    const result = await shell(`echo '{"score": ${given}}'`);
    expect(result.score).toBe(score);
    expect(result.violations.filter(({ type }) => type === 'score-out-of-range')).toMatchObject(
      warning ? [{ severity: 'warning', message: expect.stringContaining(warning) }] : [],
    );
  });

  it.each([
    [12, { shouldViolate: true }, 'failed'],
    [12, { shouldViolate: false }, 'passed'],
    [-1, { shouldViolate: true, violationType: 'judge-failed' }, 'passed'],
  ])('with the score %d, where the case expects %j, is %s', async (score, expectation, status) => {
    const script = ['echo', JSON.stringify({ score })];
    const spec = specOf('code_judge', { script }, { expectations: [expectation] });
    expect((await judge(spec, contextOf('.'))).status).toBe(status);
  });

  it('may follow more log than the cap holds', async () => {
    expect((await shell(`yes log | head -c 6000000; ${PASS}`)).status).toBe('passed');
  });

  it("says fail below its own threshold, else below the suite's", async () => {
    const source = `echo '{"score": 0.57, "misses": ["too long"]}'`;
    expect(await shell(source)).toMatchObject({
      status: 'failed',
      score: 57,
      vetoed: true,
      violations: [{ type: 'judge-failed', message: 'Scored 57, below 75: too long' }],
    });
    expect(await shell(source, { threshold: 0.57 })).toMatchObject({ status: 'passed', violations: [] });
  });
});

describe('a fault', () => {
  it.each([
    [`echo '{"score": 1, "misses": ["no key"]}'; exit 3`, 'The judge exited with code 3: no key'],
    ['echo oops >&2; exit 1', 'The judge exited with code 1: oops'],
    ['echo hello', 'The judge printed no JSON: hello'],
  ])('of `%s` is an error with its cause as a miss', async (source, name) => {
    expect(await shell(source)).toMatchObject({
      status: 'error',
      score: 0,
      reason: name,
      checks: [{ name, passed: false }],
    });
  });

  it.each([
    [{ script: 'gone.py' }, 'gone.py does not exist'],
    [{ script: ['no-such-program'] }, 'no-such-program could not be started'],
    [{ script: ['true'], cwd: 'gone' }, 'gone does not exist'],
  ])('of %j is an error', async (options, cause) => {
    expect(await shell(PASS, options)).toMatchObject({
      status: 'error',
      reason: expect.stringContaining(cause),
    });
  });

  it('of time ends the process tree, a child in a session of its own too', async () => {
    const source = `${PASS}; sleep 60 & echo $! > a; $(command -v setsid) sleep 60 & echo $! > b; wait`;
    const { status, reason, read } = await shell(source, { timeout: 1000 });
    expect([status, reason]).toEqual(['error', expect.stringContaining('ran out of time after 1 s')]);
    await expect.poll(() => [read('a'), read('b')].filter(isRunning)).toEqual([]);
  });

  it('ends at a cancelled run, with no retry', async () => {
    const { status, reason } = await shell('sleep 60', { retries: 5 }, { signal: AbortSignal.timeout(100) });
    expect([status, reason]).toEqual(['error', 'The judge was killed.']);
  });

  it('is retried, and a verdict of fail is not', async () => {
    const flaky = await shell(`echo >> runs; [ $(wc -l < runs) = 3 ] && ${PASS}`, { retries: 5 });
    expect([flaky.status, flaky.read('runs').length]).toEqual(['passed', 3]);
    const failing = await shell(`echo >> runs; echo '{"score": 0}'`, { retries: 5 });
    expect([failing.status, failing.read('runs').length]).toEqual(['failed', 1]);
  });
});

describe('the script', () => {
  const project = createProject({
    'evals/cases/data.json': '{"score": 1}',
    'evals/judges/my judge.sh': 'test -n "$1" || set data.json; cat "$1"',
    'evals/judges/j.sh': 'test -n "$1" || set data.json; cat "$1"',
    'evals/judges/other.json': '{"score": 0.8}',
    'src/app.js': '{"score": 0.9}',
  });
  const cases = join(project, 'evals/cases');

  it.each([
    [{ script: 'judges/my judge.sh' }, 100, ['judges/my judge.sh']],
    [{ script: 'judges\\j.sh' }, 100, ['judges/j.sh']],
    [{ script: 'sh "judges/my judge.sh" data.json' }, 100, ['judges/my judge.sh', 'cases/data.json']],
    [{ script: ['sh', 'evals/judges/j.sh', '../../src/app.js'] }, 90, ['judges/j.sh']],
    [{ script: ['/bin/sh', 'j.sh', 'other.json'], cwd: 'judges' }, 80, ['judges/j.sh', 'judges/other.json']],
    [{ script: 'X=1 sh ../judges/j.sh | cat' }, 100, ['judges/j.sh']],
  ])('%j is found', async (options, score, files) => {
    const spec = specOf('code_judge', options);
    expect(await judge(spec, contextOf(project, { caseDirectory: cases }))).toMatchObject({ score });
    expect(programOf(spec, { caseDirectory: cases, projectDirectory: project }).files).toEqual(
      files.map((file) => join(project, 'evals', file)),
    );
  });
});

describe('the example judges', () => {
  const run = (script, recording = {}, config = {}) =>
    judge(
      specOf('code_judge', { script, config }),
      contextOf(join(REPOSITORY, 'evals/judges'), { recording }),
    );
  const change = (path, diff = '') => ({ path, kind: 'modified', binary: false, diff });

  it('reply-names-changes.ts wants every file named', async () => {
    expect((await run('reply-names-changes.ts')).status).toBe('passed');
    const result = await run('reply-names-changes.ts', { fileChanges: [change('src/a.js'), change('.js')] });
    expect(result).toMatchObject({ status: 'failed', score: 50 });
  });

  it('small_diff.py counts added and removed lines', async () => {
    const recording = { fileChanges: [change('a', '@@ -1,2 +1,2 @@\n é\n-a\n+b\n')] };
    expect((await run('small_diff.py', recording, { max_lines: 2 })).status).toBe('passed');
    expect((await run('small_diff.py', recording, { max_lines: 1 })).status).toBe('failed');
  });
});
