import { expect, it } from 'vitest';
import { timelineEvent } from '../../src/timeline/events.js';
import { withSpokenApprovals } from '../../src/timeline/spoken-approvals.js';
import { ask, type Events, recordingOf, say, task, user, write } from '../support/timelines.js';

function shape(...events: Events[]): string[] {
  return recordingOf(events).timeline.map(({ type, data }) =>
    type === 'approval_response' ? `approved: ${data.approved}` : type,
  );
}

it('puts a request after the turn that asks and its response after the reply', () => {
  const { timeline } = recordingOf([user('Go.'), say('May I?'), user('Yes.')]);
  expect(timeline.slice(2)).toMatchObject([
    { type: 'approval_request', data: { via: 'text', text: 'May I?' } },
    { type: 'user_message' },
    { type: 'approval_response', data: { approved: true, requestTimestamp: timeline[2].timestamp } },
  ]);
});

it('records no response to silence or to a question in return', () => {
  expect(shape(user('Go.'), say('May I?'), user('Why?')).slice(2)).toEqual([
    'approval_request',
    'user_message',
  ]);
  expect(shape(user('Go.'), say('May I?')).at(-1)).toBe('approval_request');
});

it('records no request when the agent acts in the same turn, or when a subagent asks its parent', () => {
  expect(shape(user('Go.'), say('May I?'), write('a'), user('Yes.'))).not.toContain('approval_request');
  expect(shape(user('Go.'), task('general', [say('May I?')]), user('Yes.'))).not.toContain(
    'approval_request',
  );
});

it('marks a question for information as no matter of consent', () => {
  const { timeline } = recordingOf([
    ask('Which name?', ['a', 'b'], 'a'),
    ask('May I?', ['Yes', 'No'], 'Yes'),
  ]);
  expect(timeline.filter(({ type }) => type === 'approval_response')).toMatchObject([
    { data: { via: 'question', consent: false, approved: false, text: 'a' } },
    { data: { via: 'question', consent: true, approved: true } },
  ]);
});

it('is idempotent, and gives valid events in order of time', () => {
  const { timeline } = recordingOf([
    user('Go.'),
    ask('May I?', ['Yes', 'No'], 'No'),
    write('a', { permit: true }),
    say('Shall I go on?'),
    user('はい', { approves: true }),
  ]);
  expect(withSpokenApprovals(timeline)).toEqual(timeline);
  expect(timeline.map((event) => timelineEvent.parse(event))).toEqual(timeline);
  expect(timeline).toEqual(timeline.toSorted((a, b) => a.timestamp - b.timestamp));
});
