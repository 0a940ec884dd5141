import { describe, expect, it } from 'vitest';
import { contextOf, eventsOf, judge, specOf } from '../../support/judging.js';
import { createProject } from '../../support/project.js';

function evaluated(source: string, options = {}, path = 'rule.mjs') {
  return judge(specOf('module', { path, ...options }), contextOf(createProject({ [path]: source })));
}

const returning = (result: string) => `export default { evaluate: () => (${result}) }`;

describe.concurrent('a module evaluator', () => {
  it('may be a TypeScript class on BaseEvaluator, which logs', async () => {
    const source = `
      import { BaseEvaluator, TimelineEvent, SessionInfo } from 'opencode-eval-action/judge';
      export default class Rule extends BaseEvaluator {
        name = 'rule';
        description = 'A rule';
        async evaluate(timeline: TimelineEvent[], session: SessionInfo) {
          process.stdout.write('{"half a line');
          setInterval(() => {}, 1000);
          const [write] = this.getExecutionTools(timeline);
          const checks = [
            { name: 'input', passed: write.data.input.filePath === session.config.file_name, weight: 30 },
            { name: 'counts', passed: this.getToolCalls(timeline).length === 2 && this.getAssistantMessages(timeline).length === 3, weight: 30 },
            { name: 'read', passed: this.getReadTools(timeline).length + this.getToolCallsByName(timeline, 'bash').length > 0, weight: 40 },
          ];
          const violation = this.createViolation('no-read', 'warning', 'Read first', write.timestamp, { a: 1 });
          return this.buildResult(this.name, checks, [violation], [this.createEvidence('e', 'seen', 1)], { n: 1 });
        }
      }`;
    const result = await evaluated(source, { config: { file_name: 'a.js' } }, 'rule.ts');
    expect(result).toMatchObject({
      evaluator: 'judge',
      status: 'failed',
      score: 60,
      violations: [
        { type: 'no-read', severity: 'warning', timestamp: 1002, eventIndex: 2, evidence: { a: 1 } },
      ],
      evidence: [{ type: 'e' }, { type: 'metadata', data: { n: 1 } }],
    });
    expect(result.vetoed).toBeUndefined();
  });

  it.each([
    ['export default () => ({ passed: true })', { status: 'passed', score: 100 }],
    ['export class Only { evaluate() { return { violations: [] } } }', { status: 'passed' }],
    [returning('{ checks: [] }'), { status: 'skipped', score: null }],
    [returning('{ passed: false, score: 90 }'), { status: 'failed', score: 90, vetoed: true }],
    [returning('{ score: 10 }'), { status: 'failed', score: 10, vetoed: true }],
    [
      returning(
        "{ passed: true, violations: [{ type: 't', severity: 'error', message: 'm', expected: true }] }",
      ),
      { status: 'failed' },
    ],
  ])('may be `%s`', async (source, expected) => {
    expect(await evaluated(source)).toMatchObject(expected);
  });

  it.each([
    ['\nexport default () => { throw new Error("boom") }', 'boom (line 2)'],
    ['export default () => { process.exit(0) }', 'ended with no result'],
    ['export default () => new Promise(() => {})', 'never settled'],
    ['export default class {}', 'default export'],
    ['export default {', 'rule.mjs failed'],
    [returning('undefined'), 'no valid result'],
    [returning('{ ok: true }'), 'no valid result'],
    [returning('{ passed: true, score: NaN }'), 'score'],
    [returning("{ checks: [{ name: 'a', passed: 'no' }] }"), 'checks[0].passed'],
  ])('is an error as `%s`', async (source, cause) => {
    expect(await evaluated(source)).toMatchObject({
      status: 'error',
      reason: expect.stringContaining(cause),
    });
  });

  it.each([120, -5])('is an error when it scores %d', async (given) => {
    expect(await evaluated(returning(`{ score: ${given} }`))).toMatchObject({ status: 'error' });
  });

  it("gets no aside and no plugin's prompt, and its positions still find their events", async () => {
    const timeline = eventsOf(
      ['thought', { text: 'Hm.' }],
      ['user_message', { text: 'Go on.', source: 'plugin' }],
      ['tool_call', { callId: 'c', tool: 'bash', parameters: { command: 'ls' }, status: 'completed' }],
    );
    const source = `export default (timeline) => ({
      violations: timeline.map(({ type }, eventIndex) => ({ type, eventIndex, severity: 'error', message: '' })),
    })`;
    const context = contextOf(createProject({ 'rule.mjs': source }), { recording: { timeline } });
    expect((await judge(specOf('module', { path: 'rule.mjs' }), context)).violations).toMatchObject([
      { type: 'tool_call', eventIndex: 2, call: 'bash ls' },
    ]);
  });

  it('is an error when it loops for ever', async () => {
    const { status, reason } = await evaluated('export default () => { for (;;); }', { timeout: 500 });
    expect([status, reason]).toEqual(['error', 'rule.mjs ran out of time after 0.5 s.']);
  });
});
