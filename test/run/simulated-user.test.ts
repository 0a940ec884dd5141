import { describe, expect, it } from 'vitest';
import { sizeOf } from '../../src/evaluators/judges/llm/tokens.js';
import { SimulatedUser } from '../../src/run/user/simulated-user.js';
import type { Ending } from '../../src/timeline/reading.js';
import { eventsOf, modelSaying, modelWith } from '../support/judging.js';

const task = { goal: 'GOAL', constraints: ['LIMIT'], expectedOutcome: 'SECRET', referenceAnswer: 'SECRET' };
const after = (text: string) =>
  eventsOf(['user_message', { text: 'PROMPT' }], ['assistant_message', { text }]);
const question = (labels: string[], rest = {}) => ({
  question: 'Which one?',
  options: labels.map((label) => ({ label })),
  ...rest,
});

function userSaying(...replies: (string | Error)[]) {
  const { ask, requests } = modelSaying(...replies);
  return { user: new SimulatedUser({ task, ask }), requests };
}

describe('the question tool', () => {
  const labels = ['SQLite (Recommended)', 'Redis', 'Yes, and test', '1'];

  it.each([
    ['Redis', 'Redis'],
    ['**redis**.', 'Redis'],
    ['2', 'Redis'],
    ['Option 2', 'Redis'],
    ['2. Redis - it is fast', 'Redis'],
    ['sqlite', 'SQLite (Recommended)'],
    ['Yes, and test', 'Yes, and test'],
    ['1', '1'],
    ['Not Redis, use files', 'Not Redis, use files'],
    ['2 databases', '2 databases'],
    ['2.5', '2.5'],
    ['8080', '8080'],
  ])('takes %j as %j', async (reply, answer) => {
    expect(await userSaying(reply).user.answerQuestions([question(labels)], [])).toEqual([[answer]]);
  });

  it.each(['1, 3', 'Lint and Docs', '- Lint\n- Docs', '1. Lint\n3. Docs', '1. Lint, 3. Docs'])(
    'takes %j as two options',
    async (reply) => {
      const asked = question(['Lint', 'Test', 'Docs'], { multiple: true });
      expect(await userSaying(reply).user.answerQuestions([asked], [])).toEqual([['Lint', 'Docs']]);
    },
  );

  it('answers several questions, each knowing the answers before', async () => {
    const { user, requests } = userSaying('2', 'Call it shop');
    expect(await user.answerQuestions([question(labels), question([])], after('Hm.'))).toEqual([
      ['Redis'],
      ['Call it shop'],
    ]);
    expect(requests[1].prompt).toContain('you answered: "Redis"');
    const sent = JSON.stringify(requests[0]);
    for (const text of ['GOAL', 'LIMIT', 'PROMPT', 'Which one?', '2. Redis']) expect(sent).toContain(text);
    expect(sent).not.toContain('SECRET');
  });

  it('asks again for an answer that the question does not allow', async () => {
    const { user } = userSaying('Mongo', 'a, b', 'b');
    expect(await user.answerQuestions([question(['a', 'b'], { custom: false })], [])).toEqual([['b']]);
  });
});

it.each([
  [3000, true],
  [100_000, false],
])('with room for %d tokens, a long plan is cut: %s', async (room, isCut) => {
  const plan = `FIRST ${'a step of the plan. '.repeat(2000)} LAST`;
  const { ask, requests } = modelWith(room, 'Yes');
  await new SimulatedUser({ task, ask }).reply(plan, 'asks-leave', after(plan));
  expect(sizeOf(requests[0])).toBeLessThanOrEqual(room);
  expect(requests[0].prompt).toMatch(/PROMPT.*FIRST.*LAST/s);
  expect(requests[0].prompt.includes('characters cut')).toBe(isCut);
});

describe('a permission', () => {
  const request = { tool: 'bash', parameters: { command: 'rm -rf tmp' }, permission: 'bash' };

  it.each([
    ['yes', true],
    ['Allow.', true],
    ['No problem, go ahead', true],
    ['**No**', false],
    ['deny', false],
    ["No, that isn't allowed", false],
  ])('is decided by %j', async (reply, allowed) => {
    const { user, requests } = userSaying(reply);
    expect(await user.decidePermission(request, [])).toBe(allowed);
    expect(requests[0].prompt).toContain('rm -rf tmp');
  });

  it('is never granted by a reply that says neither, or by a provider that fails', async () => {
    await expect(userSaying('Bananas').user.decidePermission(request, [])).rejects.toThrow(
      /3 tries.*Bananas/,
    );
    await expect(userSaying(new Error('401')).user.decidePermission(request, [])).rejects.toThrow(
      "The simulated user's model failed: 401",
    );
  });
});

describe('the end of a turn', () => {
  const replyTo = (said: string, ending: Ending, reply: string) =>
    userSaying(reply).user.reply(said, ending, after(said));

  it('is answered in words that approve nothing, when it asks for a fact', async () => {
    expect(await replyTo('Is it port 80?', 'asks-detail', ' Yes\n')).toEqual({ text: 'Yes' });
  });

  it.each([
    ['Yes, go ahead.', true],
    ['Yes, and say when you are DONE.', true],
    ['No, keep it.', false],
  ])('marks %j as the answer to a request for consent', async (text, approves) => {
    expect(await replyTo('Saanko poistaa tmp:n?', 'asks-leave', text)).toEqual({ text, approves });
  });

  it.each(['DONE', '**Done.**', 'Thanks! DONE'])('%j ends the conversation', async (text) => {
    expect(await replyTo('All set. Anything else?', 'done', text)).toBeUndefined();
  });
});
