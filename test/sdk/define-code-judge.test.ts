import { expect, it } from 'vitest';
import { wireInput } from '../../src/evaluators/judges/programs/wire-input.js';
import { readProgramVerdict } from '../../src/evaluators/judges/programs/wire-output.js';
import { defineCodeJudge } from '../../src/sdk/index.js';
import { contextOf } from '../support/judging.js';

async function inputSeen(given) {
  const judge = defineCodeJudge((input) => ({ score: 1, details: input }));
  return (await judge.run(given)).details;
}

it("hands over camelCase, and keeps the spelling of the user's keys", async () => {
  const piped = JSON.parse(
    JSON.stringify(wireInput(contextOf('.').recording, contextOf('.'), { max_lines: { deep_key: 1 } })),
  );
  expect(await inputSeen(piped)).toMatchObject({
    candidateAnswer: 'I wrote a.js.',
    config: { max_lines: { deep_key: 1 } },
    outputMessages: [{ toolCalls: [{ input: { snake_key: 1 } }, { tool: 'my_tool' }] }, {}],
    traceSummary: {
      toolCallsByName: { my_tool: 1 },
      toolCalls: { my_tool: 1 },
      tokenUsage: { input: 10 },
      costUsd: 0.5,
    },
    timeline: piped.timeline,
    changedFiles: [{ path: 'a.js' }],
  });
});

it("serves as a composite's aggregator", async () => {
  expect(await inputSeen({ results: { my_judge: { score: 1 } } })).toMatchObject({
    results: { my_judge: { score: 1 } },
  });
});

it.each([{}, { candidate_answer: 5 }, null])('refuses the input %j', async (input) => {
  await expect(inputSeen(input)).rejects.toThrow('input is not valid');
});

it.each([
  [
    { score: 1.5, hits: ['a', ''] },
    { score: 1, hits: ['a'], misses: [] },
  ],
  [{ score: -1 }, { score: 0, hits: [], misses: [] }],
  [{ score: Number.NaN }, { score: 0, hits: [], misses: [] }],
])('clamps %j', async (result, expected) => {
  expect(await defineCodeJudge(async () => result).run({ candidateAnswer: '' })).toEqual(expected);
});

it.each([undefined, {}, { score: '1' }])('refuses the result %j', async (result) => {
  await expect(defineCodeJudge(() => result).run({ candidateAnswer: '' })).rejects.toThrow(
    'result is not valid',
  );
});

it.each([
  [{ score: 1, passed: false }, { saysFail: true }],
  [{ pass: true, passed: false }, { saysFail: true }],
  [{ passed: true }, { score: 1, saysFail: false }],
  [{ score: 0.5, reasoning: null, hits: ['a', 3] }, { checks: [{ name: 'a' }] }],
  [
    { assertions: [{ name: 'a', pass: false, reason: 'why' }] },
    { score: 0, checks: [{ name: 'a', detail: 'why' }] },
  ],
  [{ checks: [{ text: 'a', passed: true }] }, { score: 1 }],
])('means by %j what a judge that prints it means', async (result, expected) => {
  const returned = await defineCodeJudge(() => result).run({ candidateAnswer: '' });
  const [through, bare] = [returned, result].map((each) => readProgramVerdict(JSON.stringify(each), false));
  expect(through).toEqual(bare);
  expect(bare).toMatchObject(expected);
});

it("takes no line of a test runner's log for the verdict", () => {
  expect(readProgramVerdict('{"score": 0}\n{"test": "a", "passed": true}', false)).toMatchObject({
    score: 0,
  });
});
