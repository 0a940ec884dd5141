import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { contextOf, judge, specOf } from '../../support/judging.js';
import { createProject } from '../../support/project.js';

const folder = createProject({ 'gate.sh': `cat > in.json; echo '{"score": 0.9, "reasoning": "fine"}'` });
const printing = (name, output, weight = 1) =>
  specOf('code_judge', { script: ['echo', JSON.stringify(output)] }, { name, weight });
const good = printing('good', { score: 1, hits: ['a'] });
const bad = printing('bad', { score: 0.2, misses: ['b'] });
const model = specOf('llm-judge', { expectations: ['x'] }, { name: 'model' });
const composite = (options, members) => specOf('composite', options, { members });
const judged = (options, members) => judge(composite(options, members), contextOf(folder));

describe('a composite', () => {
  it.each([
    [{}, 'failed', 60],
    [{ threshold: 0.6 }, 'passed', 60],
    [{ weights: { good: 3 } }, 'passed', 80],
    [{ aggregator: { type: 'weighted_average', weights: { good: 0.1, bad: 0.3 } } }, 'failed', 40],
    [{ aggregator: 'all', threshold: 0 }, 'failed', 20],
    [{ aggregator: { type: 'any' } }, 'passed', 100],
  ])('with %j is %s at %d', async (options, status, score) => {
    const result = await judged(options, [good, bad]);
    expect(result).toMatchObject({
      status,
      score,
      checks: [{ name: 'good' }, { name: 'bad', passed: false }],
    });
    expect(result.vetoed ?? false).toBe(status === 'failed');
    const member = result.violations.find(({ message }) => message.startsWith('bad: '));
    expect(member?.severity).toBe(status === 'failed' ? 'error' : 'info');
  });

  it("takes a member's own weight, and nests", async () => {
    const inner = { ...composite({ aggregator: 'any' }, [good, bad]), name: 'inner', weight: 7 };
    expect(await judged({}, [inner, bad])).toMatchObject({ status: 'passed', score: 90 });
  });

  it('keeps the warning of a score off the scale, from an outvoted member and from its aggregator', async () => {
    const aggregator = { type: 'code_judge', script: ['echo', '{"score": 5}'] };
    const { status, violations } = await judged({ aggregator }, [printing('low', { score: -2 })]);
    expect(status).toBe('passed');
    expect(violations.filter(({ severity }) => severity === 'warning').map(({ message }) => message)).toEqual(
      [expect.stringContaining('score 5,'), expect.stringMatching(/^low: .*score -2,/)],
    );
  });

  it('hands a code judge the results by name', async () => {
    const result = await judged({ aggregator: { type: 'code_judge', path: 'sh gate.sh' } }, [good, bad]);
    expect(result).toMatchObject({ status: 'passed', score: 90, reason: 'fine' });
    expect(JSON.parse(readFileSync(join(folder, 'in.json'), 'utf8')).results).toMatchObject({
      good: { score: 1, verdict: 'pass', hits: ['a'], misses: [] },
      bad: { score: 0.2, verdict: 'fail', hits: [], misses: ['b'] },
    });
  });

  it.each([
    [{ aggregator: 'any' }, [good, printing('mute', {})], 'mute: The judge printed no JSON'],
    [{}, [], 'needs `evaluators`'],
  ])('is an error, never outvoted (%#)', async (options, members, cause) => {
    expect(await judged(options, members)).toMatchObject({
      status: 'error',
      reason: expect.stringContaining(cause),
    });
  });

  it.each([
    ['weighted_average', good, 'skipped'],
    ['all', good, 'skipped'],
    ['all', bad, 'failed'],
    ['any', good, 'passed'],
    ['any', bad, 'skipped'],
  ])(
    'without a judge model, under %s, decides only what the others settle (%#)',
    async (aggregator, other, status) => {
      const result = await judged({ aggregator }, [other, model]);
      expect([result.status, result.needsJudgeModel ?? false]).toEqual([status, status === 'skipped']);
    },
  );
});
