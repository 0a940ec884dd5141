import { NEGATION, TROUBLE } from './common-words.js';
import { messageOf, type Said } from './message.js';
import { SHIPPING } from './refusal-phrases.js';
import type { Sentence } from './sentences.js';
import { BY_YOUR_WISH, FAULT, FURTHER, GOING_ON, PLAN, STARTING, UNRELATED } from './work-phrases.js';

/** With fewer sentences before it, a request is the point of the message and no afterthought. */
const ANSWER_SENTENCES = 4;

/** The message's request is for more than was asked, so the agent is not waiting. `worked`: it has changed something. */
export function offersMore(text: string, worked: boolean): boolean {
  const { sentences, closing, requests } = messageOf(text);
  const others = sentences.filter(({ text }) => !requests.some((request) => request.text === text));
  const further = requests.every((request) => FURTHER.in(request.text) && !/^may i/.test(request.text));
  if (worked) {
    const from = (requests[0]?.line ?? 0) - 2;
    const stuck = closing.some((said) => said.line >= from && tellsOfFailure(said));
    // The work so far may only have been to write the plan down.
    const hasPlan =
      others.some(({ text }) => / plan(?: |$)/.test(text)) && requests.some(({ text }) => STARTING.in(text));
    return further || !(stuck || hasPlan || requests.some(waits));
  }
  if (others.some((sentence) => PLAN.in(sentence.text))) return false;
  if (further) return true;
  // Nothing was changed: either a question was answered, or the work is still ahead.
  const casual = requests.every(
    (request) => BY_YOUR_WISH.in(request.text) && !waits(request) && !STARTING.in(request.text),
  );
  return (
    casual && others.length >= ANSWER_SENTENCES && !sentences.some((sentence) => FAULT.in(sentence.text))
  );
}

function waits({ move, text }: Said): boolean {
  if (GOING_ON.in(text)) return true;
  if (move === 'offer' || move === 'able' || move === 'proposal' || move === 'modal') return false;
  if (move === 'waiting') return !/say the word|^(?:otherwise )?ready to/.test(text);
  return move !== 'which-way' && (/^may i/.test(text) || !(SHIPPING.in(text) || BY_YOUR_WISH.in(text)));
}

function tellsOfFailure({ text, clauses }: Sentence): boolean {
  if (UNRELATED.in(text)) return false;
  return clauses.some((clause) => {
    const before = TROUBLE.before(clause.replace(/(?:^| )still(?= )/, ''));
    return before !== undefined && !NEGATION.in(before) && !/(?:^| )(?:the|if|when|on)$/.test(before);
  });
}
