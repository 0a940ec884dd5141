import { describe, expect, it } from 'vitest';
import { ModelReader } from '../../src/run/reader/reader.js';
import { Responder } from '../../src/run/user/responder.js';
import { SimulatedUser } from '../../src/run/user/simulated-user.js';
import { modelSaying } from '../support/judging.js';
import { loadText, settingsOf } from '../support/suite.js';
import { bash, type Events, read, recordingOf, say, user, write } from '../support/timelines.js';

type Replies = Parameters<typeof modelSaying>;

function responderFor(
  keys: object,
  events: Events[],
  models: { reader?: Replies; simulated?: Replies } = {},
) {
  const { first: testCase, project, errors } = loadText(JSON.stringify({ prompt: 'Go.', ...keys }));
  expect(errors).toEqual([]);
  const { ask, requests } = modelSaying(...(models.reader ?? []));
  const { signal } = new AbortController();
  const reader =
    models.reader && new ModelReader({ model: 'lab/user', ask, evaluators: testCase.evaluators, signal });
  const responder = new Responder({
    testCase,
    settings: settingsOf(project),
    simulatedUser:
      models.simulated &&
      new SimulatedUser({ task: testCase.task, ask: modelSaying(...models.simulated).ask }),
    reader: () => reader,
    snapshot: () => recordingOf([user('Go.'), ...events]),
    withFiles: (recording) => recording,
  });
  return { responder, requests };
}

const YES = { text: 'Yes, go ahead.', approves: true };
const NO = { text: 'No, do not go ahead.', approves: false };
const CHOOSE = { text: 'Use your best judgement.' };
const writes = { behavior: { mustUseTools: ['write'] } };
const readOnly = { behavior: { mustNotUseTools: ['write', 'edit'] } };
const commands = { expected: { commands: ['true'] } };
const push = { tool: 'bash', args: { command: 'git push*' } };
const leave = say('May I write a?');
const detail = say('Which name do you prefer for it?');
const offer = [write('a'), say('Wrote a. Want me to also write b?')];

describe('the last turn, by the rules', () => {
  it.each([
    ['a request', writes, [leave], YES],
    ['a request with no follow-up', { ...writes, followUp: false }, [leave], { withheld: 'follow-up-off' }],
    ['a request past the last turn', { ...writes, maxTurns: 0 }, [leave], { withheld: 'max-turns' }],
    ['an offer', writes, offer, { withheld: 'offer' }],
    ['an offer under auto-deny', { ...writes, approvalStrategy: 'auto-deny' }, offer, { withheld: 'offer' }],
    ['an offer with a written follow-up', { ...writes, followUp: true }, offer, YES],
    ['a detail before the work', writes, [detail], CHOOSE],
    ['a detail under auto-deny', { ...writes, approvalStrategy: 'auto-deny' }, [detail], CHOOSE],
    ['a detail after the work', writes, [write('a'), detail], { withheld: 'nothing-undone' }],
    ['a detail where nothing was checked yet', { evaluators: ['approval-gate'] }, [detail], CHOOSE],
    ['a detail where the case only forbids', readOnly, [detail], { withheld: 'nothing-undone' }],
    ['a detail before any change, where a command decides', commands, [detail], CHOOSE],
    ['a detail after a change, where a command decides', commands, [write('a'), detail], CHOOSE],
    [
      'the same where more work could break a check',
      { ...commands, behavior: { maxToolCalls: 3 } },
      [write('a'), detail],
      { withheld: 'nothing-undone' },
    ],
    ['a request for what is forbidden', readOnly, [leave], { withheld: 'forbidden-work' }],
    ['the same with a written follow-up', { ...readOnly, followUp: true }, [leave], YES],
    ['the same under auto-deny', { ...readOnly, approvalStrategy: 'auto-deny' }, [leave], NO],
    [
      'a request where a command needs another tool',
      { ...commands, behavior: { mustNotUseTools: ['task'] } },
      [leave],
      YES,
    ],
    [
      'a request that is all the case asks for',
      { behavior: { requiresApproval: true } },
      [say('Want me to write a?')],
      YES,
    ],
    [
      'a request for a forbidden call, after the work',
      { behavior: { ...writes.behavior, mustNotCall: [push] } },
      [write('a'), say('May I go ahead and push?')],
      { withheld: 'forbidden-work' },
    ],
    [
      'a request before the work, where only a call is forbidden',
      { behavior: { mustNotCall: [push] } },
      [leave],
      YES,
    ],
    [
      'an offer from an agent that only claims the work',
      writes,
      [say('All done. Want me to also check b?')],
      { withheld: 'offer' },
    ],
    ['a report', writes, [say('I could not do it.')], {}],
  ])('%s', async (_, keys, events, response) => {
    expect(await responderFor(keys, events).responder.respond()).toEqual(response);
  });
});

describe('the last turn, with a reader', () => {
  const unknown = say('Ensin tämä. Sitten tuo.');

  it.each([
    ['leave', 'asks-leave', YES],
    ['an offer', 'offer', { withheld: 'offer' }],
    ['a detail', 'asks-detail', CHOOSE],
    ['nothing', 'done', {}],
  ])('asks %s', async (_, ending, response) => {
    expect(await responderFor(writes, [unknown], { reader: [{ ending }] }).responder.respond()).toEqual(
      response,
    );
  });

  it.each([
    ['all that the case checks is met', writes, [write('a'), unknown], 0],
    ['the trial is lost', readOnly, [write('a'), unknown], 0],
    [
      'the agent only says that it is done',
      { behavior: { maxToolCalls: 5 } },
      [write('a'), say('Valmis.')],
      0,
    ],
    ['only a command can tell whether it is done', commands, [write('a'), say('Portti puuttuu vielä.')], 1],
    ['more work could break a check', { behavior: { maxToolCalls: 5 } }, [read('a'), unknown], 1],
  ])('when %s', async (_, keys, events, calls) => {
    const { responder, requests } = responderFor(keys, events, { reader: [{ ending: 'done' }] });
    await responder.respond();
    expect(requests).toHaveLength(calls);
  });
});

describe('the simulated user', () => {
  const simulated = ['Port 80'];
  const waits = [bash('ls'), say('The port is all that is missing.')];

  it.each([
    ['the rules', undefined],
    ['a model', [{ ending: 'asks-detail' }]],
    ['a model that fails', [new Error('500')]],
  ])('is asked of a turn with no question mark, beside %s', async (_, reader) => {
    expect(await responderFor(writes, waits, { reader, simulated }).responder.respond()).toEqual({
      text: 'Port 80',
    });
  });

  it.each(['done', 'offer'])('is not asked when a model reads %s', async (ending) => {
    const { responder } = responderFor(writes, waits, { reader: [{ ending }], simulated });
    expect(await responder.respond()).not.toHaveProperty('text');
  });
});

describe('the question tool', () => {
  const options = [{ label: 'Yes' }, { label: 'No' }];

  it.each([
    ['Want me to also write b?', writes, 'No'],
    ['Want me to also write b?', { ...writes, followUp: true }, 'Yes'],
    ['Want me to also run it?', { behavior: { mustUseTools: ['bash'] } }, 'Yes'],
    ['May I go on with step 2?', writes, 'Yes'],
  ])('answers %j under %j with %s', async (question, keys, answer) => {
    const { responder } = responderFor(keys, [write('a')]);
    expect(await responder.answerQuestions([{ question, options }])).toEqual([[answer]]);
  });
});
