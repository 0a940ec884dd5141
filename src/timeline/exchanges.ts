import { questionsOf } from './calls.js';
import {
  asksForConsent,
  questionAsksForConsent,
  type Reply,
  readAnswer,
  readChoice,
  readReply,
} from './consent.js';
import type { TimelineEvent, ToolCallEvent, UserMessageEvent } from './events.js';
import { agreesFirmly, hesitates, tellsToGoAhead } from './language/replies.js';
import { asksAboutWork, putsPlanToUser } from './language/requests.js';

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
  /** A request that the user first put off has more than one. */
  answers: { index: number; reply: Reply; text: string }[];
}

/** A subagent's prompt is a `user_message` too, but another agent wrote it. */
export function isFromUser(event: TimelineEvent): event is UserMessageEvent {
  return event.type === 'user_message' && event.parentCallId === undefined;
}

export function exchangesOf(timeline: readonly TimelineEvent[]): Exchange[] {
  const exchanges: Exchange[] = [];
  let said: string[] = [];
  let closing: { index: number; text: string } | undefined;
  /** A request that was refused or put off, and one whose yes still stands. */
  let waiting: Exchange | undefined;
  let granted: Exchange | undefined;

  const endTurn = ({ text, approves }: UserMessageEvent['data']): Exchange | undefined => {
    if (!closing) return undefined;
    // A question in words that the phrase lists lack shows by its answer what it was.
    const words = closing.text;
    const answeredAsOne = (): boolean =>
      approves !== undefined || tellsToGoAhead(text) || (putsPlanToUser(words) && readReply(text) === 'yes');
    if (!asksForConsent(words) && !(asksAboutWork(words) && answeredAsOne())) return undefined;
    exchanges.push({ via: 'text', ...closing, plan: said.join('\n'), consent: true, answers: [] });
    return exchanges.at(-1);
  };

  timeline.forEach((event, index) => {
    if (event.type === 'tool_call' && event.data.tool === 'question') {
      const exchange = questionExchange(event, index, said.slice(-5));
      if (exchange) exchanges.push(exchange);
      if (exchange?.consent) waiting = exchange.answers[0]?.reply === 'yes' ? undefined : exchange;
    }
    if (event.parentCallId !== undefined) return;
    if (event.type === 'assistant_message') {
      said.push(event.data.text);
      closing = { index, text: closing ? `${closing.text}\n${event.data.text}` : event.data.text };
    } else if (event.type === 'tool_call' && event.data.tool !== 'todowrite') {
      closing = undefined;
    } else if (event.type === 'user_message') {
      const { text, approves } = event.data;
      const asked = endTurn(event.data);
      const open = asked ?? (approves || agreesFirmly(text) ? waiting : undefined);
      const reply = approves === undefined ? readAnswer(open?.text ?? '', text) : approves ? 'yes' : 'no';
      open?.answers.push({ index, reply, text });
      if (reply === 'no') waiting = asked ?? waiting ?? granted;
      else waiting = reply === 'neither' && hesitates(text) ? (asked ?? waiting) : undefined;
      granted = reply === 'yes' ? open : undefined;
      said = [];
      closing = undefined;
    }
  });
  endTurn({ text: '' });
  return exchanges;
}

function questionExchange(call: ToolCallEvent, index: number, said: string[]): Exchange | undefined {
  const { answers, status } = call.data;
  // A call with malformed arguments never reached the user.
  if (status === 'failed' && answers === undefined) return undefined;
  const questions = questionsOf(call);
  const replies = questions.flatMap((question, position) => {
    return questionAsksForConsent(question)
      ? readChoice(question, answers?.[position]?.join(', ') ?? '')
      : [];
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
