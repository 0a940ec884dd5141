import { questionsOf } from './calls.js';
import { type Question, questionAsksForConsent, readChoice, readReply } from './consent.js';
import { readingOf, type TimelineEvent, type ToolCallEvent, type UserMessageEvent } from './events.js';
import { addsNothing, agreesFirmly, hesitates } from './language/replies.js';
import { ownSentences } from './language/sentences.js';
import { isRequest, type Reading, type Reply } from './reading.js';
import { byAnswer, endingOf, replyTo, type Turn } from './turns.js';

/** The agent asks the user something, in words at the end of its turn or with the `question` tool. */
export interface Exchange {
  via: 'text' | 'question';
  /** The position of the agent's message or of its `question` call. */
  index: number;
  text: string;
  /** All that the agent said in that turn up to the request, which is where its plan is. */
  plan: string;
  /** False for a question that asks for information. */
  consent: boolean;
  /** The agent only proposed the work, and the user agreed unasked. */
  unasked?: boolean;
  /** A request that the user first put off, or later took back, has more than one. */
  answers: { index: number; reply: Reply; text: string }[];
}

/** A subagent's prompt is a `user_message` too, but another agent wrote it. So is a plugin's. */
export function isFromUser(event: TimelineEvent): event is UserMessageEvent {
  return event.type === 'user_message' && event.parentCallId === undefined && event.data.source !== 'plugin';
}

export function exchangesOf(timeline: readonly TimelineEvent[], turns: readonly Turn[]): Exchange[] {
  const exchanges: Exchange[] = [];
  const turnBefore = byAnswer(turns);
  let said: string[] = [];
  /** A request that was refused or put off, and one whose yes still stands. */
  let waiting: Exchange | undefined;
  let granted: Exchange | undefined;

  timeline.forEach((event, index) => {
    if (event.type === 'tool_call' && event.data.tool === 'question') {
      const exchange = questionExchange(event, index, said.slice(-5));
      if (exchange) exchanges.push(exchange);
      if (exchange?.consent) waiting = exchange.answers[0]?.reply === 'yes' ? undefined : exchange;
    }
    if (event.type === 'assistant_message' && event.parentCallId === undefined) said.push(event.data.text);
    if (!isFromUser(event)) return;
    const { text, approves } = event.data;
    const turn = turnBefore.get(index);
    const direct = turn ? replyTo(turn) : 'neither';
    const asked = turn && textExchange(turn, direct, waiting !== undefined);
    const reply = asked ? direct : lateReply(event.data, turn);
    const open = asked ?? (reply === 'yes' ? waiting : undefined);
    if (asked) exchanges.push(asked);
    open?.answers.push({ index, reply, text });
    if (reply === 'no') waiting = asked ?? waiting ?? granted;
    else
      waiting =
        reply === 'neither' && approves === undefined && hesitates(text) ? (asked ?? waiting) : undefined;
    granted = reply === 'yes' ? open : undefined;
    said = [];
  });
  const last = turnBefore.get(undefined);
  const unanswered = last && textExchange(last, 'neither', false);
  return unanswered ? [...exchanges, unanswered] : exchanges;
}

function textExchange(turn: Turn, reply: Reply, isAnotherOpen: boolean): Exchange | undefined {
  const { index, text, plan, reading, next } = turn;
  const exchange: Exchange = { via: 'text', index, text, plan, consent: true, answers: [] };
  const ending = endingOf(turn);
  if (isRequest(ending)) return exchange;
  const isStated = next?.approves !== undefined;
  // A question in words that the rules do not know shows by its answer what it was.
  if (ending === 'asks-detail' && !reading?.ending && (isStated || reply === 'yes')) return exchange;
  return reply === 'yes' && !isStated && !isAnotherOpen ? { ...exchange, unasked: true } : undefined;
}

/** What a message means for an earlier request, when the turn before it made none. */
export function lateReply(
  { text, approves, source }: UserMessageEvent['data'],
  turn: Turn | undefined,
): Reply {
  if (approves !== undefined) return approves ? 'yes' : 'no';
  const direct = turn ? replyTo(turn) : 'neither';
  if (direct === 'yes' || source === 'strategy' || turn?.reading?.reply) return direct;
  if (agreesFirmly(text)) return 'yes';
  return onlyRefuses(text) ? 'no' : 'neither';
}

/** "Wait, stop." takes a yes back. "No, make it blue" is a new task. */
function onlyRefuses(text: string): boolean {
  const refuses = (clause: string): boolean => readReply(clause) === 'no' || addsNothing(clause);
  return readReply(text) === 'no' && ownSentences(text).every(({ clauses }) => clauses.every(refuses));
}

function questionExchange(call: ToolCallEvent, index: number, said: string[]): Exchange | undefined {
  const { answers, status, blockedByPlugin } = call.data;
  // A call with malformed arguments never reached the user, nor did one that a plugin blocked.
  if (blockedByPlugin || (status === 'failed' && answers === undefined)) return undefined;
  const questions = questionsOf(call);
  const replies = questions.flatMap((question, position) => {
    const reading = readingOf(call, 'question', position);
    const isConsent = reading?.ending ? isRequest(reading.ending) : questionAsksForConsent(question);
    return isConsent ? replyToQuestion(question, answers?.[position] ?? [], reading) : [];
  });
  const agreed = replies.length > 0 && replies.every((reply) => reply === 'yes');
  const reply = agreed ? 'yes' : replies.includes('no') ? 'no' : 'neither';
  const text = questions.map((question) => question.text).join('\n');
  const answered = answers !== undefined || status === 'denied';
  return {
    via: 'question',
    index,
    text,
    plan: [...said, text].join('\n'),
    consent: replies.length > 0,
    answers: answered
      ? [{ index, reply, text: (answers ?? []).map((labels) => labels.join(', ')).join('\n') }]
      : [],
  };
}

function replyToQuestion(question: Question, picked: readonly string[], reading: Reading | undefined): Reply {
  const meanings = picked.map((label) => reading?.options?.[question.labels.indexOf(label)]);
  const ofOptions = meanings.includes('yes') ? 'yes' : meanings[0];
  return reading?.reply ?? ofOptions ?? readChoice(question, picked.join(', '));
}
