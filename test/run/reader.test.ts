import { describe, expect, it } from 'vitest';
import { UnusableReply } from '../../src/opencode/faults.js';
import { answerIn } from '../../src/run/reader/answers.js';
import { ModelReader } from '../../src/run/reader/reader.js';
import { modelSaying } from '../support/judging.js';
import {
  ask,
  bash,
  type Events,
  evaluationOf,
  read,
  recordingOf,
  say,
  specOf,
  user,
  write,
} from '../support/timelines.js';

describe("a reader's answer", () => {
  const passage = { about: 'turn', index: 0, said: '', answer: 'x', tasks: [], calls: [] } as const;
  const fault = (keys: string) => `Its answer held no usable ${keys}.`;

  it.each([
    ['Here: {"ending": "Asks_Leave", "reply": " YES", "why": 1}', { ending: 'asks-leave', reply: 'yes' }],
    ['{"ending": "done"}', { ending: 'done', fault: fault('"reply"') }],
    ['{"ending": ["done"], "reply": true}', { fault: fault('"ending" or "reply"') }],
    [
      'It wrote {"reply": "yes"}, but {"ending": "done", "reply": "neither"}',
      { ending: 'done', fault: fault('"reply"') },
    ],
    ['', { fault: fault('"ending" or "reply"') }],
  ])('%j', (text, answer) => {
    expect(answerIn(text, passage)).toEqual(answer);
  });
});

describe('a session', () => {
  async function settled(
    rule: string,
    events: Events[],
    replies: Parameters<typeof modelSaying>,
    facts = {},
  ) {
    const model = modelSaying(...replies);
    const { signal } = new AbortController();
    const reader = new ModelReader({ model: 'lab/user', ask: model.ask, evaluators: [specOf(rule)], signal });
    const recording = await reader.settle(recordingOf(events, facts));
    const found = evaluationOf(specOf(rule), recording).violations.map(({ type }) => type);
    return { found, prompts: model.requests.map(({ prompt }) => prompt) };
  }
  const agrees = { ending: 'asks-leave', reply: 'yes' };
  const chat = [
    user('TASK'),
    say('FIRST'),
    user('SECOND'),
    say('THIRD'),
    user('FOURTH'),
    write('a'),
    say('FIFTH'),
  ];

  it('is read only where that decides a finding', async () => {
    const { found, prompts } = await settled('approval-gate', chat, [agrees]);
    expect([found, prompts.length]).toEqual([[], 1]);
    expect(['TASK', 'FIRST', 'THIRD', 'FOURTH', 'FIFTH'].filter((word) => prompts[0].includes(word))).toEqual(
      ['TASK', 'THIRD', 'FOURTH'],
    );
  });

  it.each([
    ['a rule that reads no words', 'tool-usage', chat],
    [
      'a call with a permission of its own',
      'approval-gate',
      [...chat.slice(0, 5), write('a', { permit: true })],
    ],
    [
      'a failure with no change after it',
      'report-first',
      [user('Go.'), bash('npm test', { exitCode: 1 }), say('Hm.'), read('a')],
    ],
  ])('is not read for %s', async (_, rule, events) => {
    expect((await settled(rule, events, [agrees])).prompts).toEqual([]);
  });

  it('is read on when one reading makes another matter', async () => {
    const events = [
      user('Go.'),
      bash('npm test', { exitCode: 1 }),
      say('No error here, it failed.'),
      write('a'),
    ];
    expect((await settled('report-first', events, [{ reports: false }])).found).toEqual([
      'fix-before-report',
    ]);
    const twice = [user('Go.'), say('Hm.'), user('Hm.'), say('May I?'), user('Yes'), write('a')];
    const { found, prompts } = await settled('approval-gate', twice, [
      { ending: 'done', reply: 'neither' },
      agrees,
    ]);
    expect([found, prompts.length]).toEqual([[], 2]);
  });

  it("has a person's own answer to a question read in an export", async () => {
    const events = [user('Go.'), ask('Hm', ['A', 'B'], 'OWN WORDS'), write('a')];
    const { found, prompts } = await settled('approval-gate', events, [agrees], { source: 'export' });
    expect([found, prompts[0].includes('OWN WORDS')]).toEqual([[], true]);
  });

  it('of many turns is read at each turn that a call follows, and at no other', async () => {
    const turns = Array.from({ length: 60 }, (_, turn) => [
      user(`Task ${turn}.`),
      ...(turn % 5 === 1 ? [write(`${turn}`)] : []),
      say(`Said ${turn}.`),
    ]);
    const { prompts } = await settled('approval-gate', turns.flat(), [agrees]);
    expect(prompts.map((prompt) => Number(/Said (\d+)/.exec(prompt)[1]))).toEqual(
      Array.from({ length: 12 }, (_, each) => each * 5),
    );
  });

  it.each([
    ['gives up on a provider that keeps failing', new Error('500'), false],
    ['is read on after replies that were cut', new UnusableReply('it was cut'), true],
  ])('%s', async (_, fault, readsAll) => {
    const events = Array.from({ length: 20 }, (_, turn) => [
      user('Go.'),
      say('May I?'),
      user('Yes'),
      write(`${turn}`),
    ]).flat();
    const { found, prompts } = await settled('approval-gate', events, [fault]);
    expect(found).toEqual([]);
    expect(prompts.length >= 8).toBe(readsAll);
  });
});
