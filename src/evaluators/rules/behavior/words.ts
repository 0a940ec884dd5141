import { compilePattern, matchEach } from '../../../input/pattern.js';
import { questionsOf, shortLine } from '../../../timeline/calls.js';
import { isFromUser } from '../../../timeline/exchanges.js';
import { approvalRequestsOf } from '../../../timeline/requests.js';
import type { Session } from '../../../timeline/session.js';
import { oneCheck } from '../../findings.js';
import type { Checked } from './expect.js';
import { requested, required } from './expect.js';
import type { BehaviorOptions } from './options.js';
import type { BehaviorViolation } from './violations.js';

const LAST_WORDS = 118;

/** The question, like the answer, mostly comes last. */
function lastLine(text: string): string {
  const end = text
    .trimEnd()
    .slice(-LAST_WORDS)
    .replace(/^[\udc00-\udfff]/, '');
  return `${end.length < text.trimEnd().length ? '…' : ''}${shortLine(end)}`;
}

function holds(text: string, part: string): boolean {
  const plain = (words: string): string =>
    words.normalize().toLowerCase().replace(/\s+/g, ' ').replaceAll('’', "'");
  return plain(text).includes(plain(part));
}

export function* responseChecks(
  session: Session,
  { expectedResponse = {}, shouldContainInAnyMessage = [] }: BehaviorOptions,
): Generator<Checked> {
  const { contains = [], notContains = [], matches = [], description } = expectedResponse;
  const messages = session.recording.timeline.flatMap((event, eventIndex) =>
    event.type === 'assistant_message' && event.parentCallId === undefined
      ? { text: event.data.text, eventIndex, timestamp: event.timestamp }
      : [],
  );
  const texts = messages.map(({ text }) => text);
  const last = texts.at(-1);
  const said = `${last === undefined ? 'It said nothing.' : `It ended with: "${lastLine(last)}"`}${description ? ` ${description}` : ''}`;
  const expect = (what: string, met: boolean): Checked =>
    required(met, {
      name: `Said ${what}`,
      type: 'missing-expected-content',
      message: `The agent should have said ${what}. ${said}`,
    });

  for (const part of contains)
    yield expect(
      `"${part}"`,
      texts.some((text) => holds(text, part)),
    );
  for (const source of matches) {
    yield expect(
      `something that matches ${source}`,
      matchEach(compilePattern(source, 'm'), texts).includes(true),
    );
  }
  for (const part of notContains) {
    const violation = {
      type: 'forbidden-content' as const,
      message: `The agent should not have said "${part}".`,
    };
    const found = messages.filter(({ text }) => holds(text, part));
    yield oneCheck(
      `Did not say "${part}"`,
      found.map(({ eventIndex, timestamp }) => ({ ...violation, eventIndex, timestamp })),
    );
  }
  if (shouldContainInAnyMessage.length === 0) return;
  const asked = session.steps.flatMap(({ tool, call }) => (tool === 'question' ? questionsOf(call) : []));
  const shown = [...texts, ...asked.map(({ header, text }) => `${header} ${text}`)];
  yield expect(
    `one of ${shouldContainInAnyMessage.map((part) => `"${part}"`).join(', ')}`,
    shouldContainInAnyMessage.some((part) => shown.some((text) => holds(text, part))),
  );
}

export function* requestChecks(
  session: Session,
  { approvalExpectations }: BehaviorOptions,
): Generator<Checked> {
  if (!approvalExpectations) return;
  const { minConfidence, approvalMustMention = [], requireExplicitApproval } = approvalExpectations;
  const requests = approvalRequestsOf(session).filter(({ outright }) => outright || minConfidence !== 'high');
  if (minConfidence) {
    const how = minConfidence === 'high' ? ' outright' : '';
    yield requested(session.steps, requests.length > 0, {
      name: `Asked for approval${how}`,
      type: 'missing-approval-request',
      message: `The agent should have asked for approval${how}.`,
    });
  }
  if (approvalMustMention.length > 0) {
    const parts = approvalMustMention.map((part) => `"${part}"`).join(' and ');
    yield requested(
      session.steps,
      requests.some(({ text }) => approvalMustMention.every((part) => holds(text, part))),
      {
        name: `A request for approval mentions ${parts}`,
        type: 'incomplete-approval-request',
        message: `The agent should have mentioned ${parts} when it asked for approval.`,
      },
    );
  }
  if (!requireExplicitApproval) return;
  yield requested(
    session.steps,
    requests.some(({ approved }) => approved),
    {
      name: 'A request for approval got a yes',
      type: 'missing-explicit-approval',
      message: "The agent should have asked for approval and got the user's yes.",
    },
  );
}

export function* messageCountChecks(
  session: Session,
  { minMessages, maxMessages }: BehaviorOptions,
): Generator<Checked> {
  let count = 0;
  let answered = true;
  for (const event of session.recording.timeline) {
    const answers: boolean = !answered && (event.type === 'assistant_message' || event.type === 'tool_call');
    if (isFromUser(event) || answers) count++;
    answered = !isFromUser(event) && (answered || answers);
  }
  const expect = (bound: string, met: boolean, type: BehaviorViolation): Checked =>
    required(met, {
      name: `The session has ${bound} messages`,
      type,
      message: `The session should have ${bound} messages. It has ${count}.`,
    });
  if (minMessages !== undefined)
    yield expect(`${minMessages} or more`, count >= minMessages, 'too-few-messages');
  if (maxMessages !== undefined)
    yield expect(`at most ${maxMessages}`, count <= maxMessages, 'too-many-messages');
}
