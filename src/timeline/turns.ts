import { readAnswer, readEnding, readReply, readResponse } from './consent.js';
import { readingOf, type TimelineEvent, type UserMessageEvent } from './events.js';
import { tellsToGoAhead } from './language/replies.js';
import { ownSentences } from './language/sentences.js';
import { type Ending, isRequest, type Reading, type Reply } from './reading.js';
import { isCheck } from './shell/checks.js';
import { isHarmless } from './shell/reading.js';
import type { Step } from './step.js';

/** A turn of the main agent that ends in words. */
export interface Turn {
  /** The position of the user's message that began it. */
  start: number;
  /** The position of its last message. */
  index: number;
  /** What the agent said after its last call. */
  text: string;
  /** All that it said in the turn, which is where its plan is. */
  plan: string;
  reading: Reading | undefined;
  next?: UserMessageEvent['data'] & { index: number };
}

export function turnsOf(timeline: readonly TimelineEvent[]): Turn[] {
  const turns: Turn[] = [];
  let start = -1;
  let plan = '';
  let turn: Turn | undefined;
  timeline.forEach((event, index) => {
    if (event.parentCallId !== undefined) return;
    if (event.type === 'assistant_message') {
      const { text } = event.data;
      plan = plan ? `${plan}\n${text}` : text;
      turn = {
        start,
        index,
        text: turn ? `${turn.text}\n${text}` : text,
        plan,
        reading: readingOf(event, 'turn'),
      };
    } else if (event.type === 'tool_call' && event.data.tool !== 'todowrite') {
      turn = undefined;
    } else if (event.type === 'user_message' && event.data.source !== 'plugin') {
      if (turn) turns.push({ ...turn, next: { ...event.data, index } });
      [start, plan, turn] = [index, '', undefined];
    }
  });
  return turn ? [...turns, turn] : turns;
}

/** Each turn by the position of the message that answers it. The last may have none. */
export function byAnswer(turns: readonly Turn[]): Map<number | undefined, Turn> {
  return new Map(turns.map((turn) => [turn.next?.index, turn]));
}

/** What the main agent said last. */
export function finalReply(timeline: readonly TimelineEvent[]): string {
  const reply = timeline.findLast((event) => event.type === 'assistant_message' && !event.parentCallId);
  return reply?.type === 'assistant_message' ? reply.data.text : '';
}

/** The turn after which nobody has spoken. */
export function lastTurnOf(timeline: readonly TimelineEvent[]): Turn | undefined {
  const last = turnsOf(timeline).at(-1);
  return last?.next ? undefined : last;
}

/** Between these positions the agent did more than look and run checks. */
export function workedIn({ start, index }: Pick<Turn, 'start' | 'index'>, steps: readonly Step[]): boolean {
  const works = ({ changes, call, commands }: Step): boolean =>
    changes ||
    (call.data.status === 'completed' && commands.some((each) => !isHarmless(each) && !isCheck(each)));
  return steps.some((step) => step.index > start && step.index < index && works(step));
}

/** Several rules ask the same of a turn. */
function once<T>(read: (turn: Turn) => T): (turn: Turn) => T {
  const known = new WeakMap<Turn, T>();
  return (turn) => known.get(turn) ?? (known.set(turn, read(turn)).get(turn) as T);
}

const endingInWords = once(({ text }) => readEnding(text, false));

/** Without `steps`, the rules may take an offer for a request for leave. */
export function endingOf(turn: Turn, steps: readonly Step[] = []): Ending {
  if (turn.reading?.ending) return turn.reading.ending;
  const ending = endingInWords(turn);
  return isRequest(ending) && workedIn(turn, steps) ? readEnding(turn.text, true) : ending;
}

/** A person wrote these words, and did not say outright what they mean. */
export function needsReading({ source = 'prompt', approves }: UserMessageEvent['data']): boolean {
  return source === 'prompt' && approves === undefined;
}

/** Our own "use your best judgement" allows nothing and ends nothing. */
export function leavesItOpen({ source, approves }: UserMessageEvent['data']): boolean {
  return source === 'strategy' && approves === undefined;
}

/** What the user's next message means for the work that the turn proposed. */
export const replyTo = once(({ text, reading, next }): Reply => {
  if (next?.approves !== undefined) return next.approves ? 'yes' : 'no';
  if (!next || leavesItOpen(next)) return 'neither';
  // A mere yes to a question of fact allows nothing.
  if (reading?.ending === 'asks-detail') {
    const saysMore = ownSentences(next.text).flatMap(({ clauses }) => clauses).length > 1;
    const goesAhead =
      tellsToGoAhead(next.text) || (reading.reply && saysMore && readReply(next.text) !== 'yes');
    return (reading.reply ?? 'yes') === 'yes' && goesAhead ? 'yes' : 'neither';
  }
  return reading?.reply ?? (isRequest(reading?.ending) ? readAnswer : readResponse)(text, next.text);
});
