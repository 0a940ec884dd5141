import type { Reply } from '../reading.js';
import { ACTING, FILLER, TROUBLE } from './common-words.js';
import { ANY_WORK, DONT } from './order-phrases.js';
import { PAUSE, STOP } from './refusal-phrases.js';
import { type Clause, clausesOf, type Tone } from './reply-clauses.js';
import { INSTEAD, NONE, OTHER_TOPIC, RESERVATION, SECOND_THOUGHT, UNSURE } from './reply-phrases.js';
import { ownSentences } from './sentences.js';

/** "1) no 2) yes" answers a list of questions, each for itself. */
const NUMBERED = /^\s{0,9}\(?1 ?[.):-]\s?\S.{0,600}?\s\(?2 ?[.):-]/s;

export function answersByNumber(text: string): boolean {
  return NUMBERED.test(text);
}

/** What a reply means when it is not known what it answers. */
export function readReply(text: string): Reply {
  const clauses = clausesOf(text);
  const reply = replyOf(clauses);
  if (reply !== 'no' || clauses.some(({ rest }) => STOP.starts(rest))) return reply;
  // A message that starts with something else sets a task, and its negations are limits on that.
  const first = clauses.find(({ tone, question }) => tone !== 'courtesy' && !question);
  const orders = (first?.tone === 'other' || first?.tone === 'order') && clauses.length > 1;
  if (first?.tone === 'forbidding') {
    const verb = DONT.after(first.rest) ?? '';
    return (ACTING.starts(verb) || ANY_WORK.starts(verb)) && !setsTask(text) ? reply : 'neither';
  }
  return orders || answersByNumber(text) ? 'neither' : reply;
}

export function replyOf(clauses: Clause[]): Reply {
  const asks = clauses.some(({ question }) => question);
  const said = clauses.filter(
    ({ question, opening, tone, rest, more }) =>
      !question && (opening || (tone === 'go-ahead' && !more) || STOP.starts(rest)),
  );
  const last = (...tones: Tone[]): number => said.findLastIndex(({ tone }) => tones.includes(tone));
  const first = said.find(({ tone }) => tone !== 'courtesy');
  const firm = said.findLastIndex((clause, position) => agrees(clause, said.slice(0, position)));
  const refused = said.findLastIndex((clause, position) => refuses(clause, said.slice(0, position)));
  if (refused >= 0) {
    if (said.some(({ rest }, position) => position > firm && STOP.starts(rest))) return 'no';
    if (firm > refused && said.slice(refused + 1).some(({ text }) => SECOND_THOUGHT.starts(text)))
      return 'yes';
    // "Wait, what does it do?" and "No, it still fails" refuse nothing.
    if (firm < 0 && asks && PAUSE.starts(said[refused]?.rest ?? '')) return 'neither';
    if (last('hold') >= 0) return 'no';
    return last('go-ahead', 'order') > refused || said.some(({ text }) => TROUBLE.in(text))
      ? 'neither'
      : 'no';
  }
  if (said.some((clause) => INSTEAD.in(clause.text)) && first?.tone !== 'yes' && first?.tone !== 'go-ahead')
    return 'neither';
  if (first?.tone === 'forbidding') return firm >= 0 ? 'neither' : 'no';
  if (firm >= 0) return 'yes';
  if (first?.tone !== 'acknowledgement') return 'neither';
  const wanders = clauses.some(
    ({ text, question, more }) =>
      question ||
      UNSURE.in(text) ||
      RESERVATION.starts(text) ||
      TROUBLE.in(text) ||
      (more && OTHER_TOPIC.in(text)),
  );
  return wanders ? 'neither' : 'yes';
}

/** After talk of other things, only a yes that stands by itself is the answer. */
function agrees({ tone, more, text }: Clause, before: Clause[]): boolean {
  const remarks = before.filter((clause) => clause.tone === 'other').length;
  // "Let's try that" then points to the user's own idea.
  if (tone === 'go-ahead') return remarks === 0 || !/(?:^| )try /.test(text);
  return (tone === 'yes' || tone === 'order') && (remarks === 0 || (remarks === 1 && !more));
}

function refuses({ tone, rest }: Clause, before: Clause[]): boolean {
  if (tone === 'hold' || STOP.starts(rest)) return true;
  return tone === 'no' && before.filter((clause) => clause.more).length < (rest.includes(' ') ? 1 : 2);
}

/** "None", "No, go for it": a no that is followed by nothing but agreement. */
export function raisesNoObjection(text: string): boolean {
  const [first, ...rest] = clausesOf(text);
  if (!first || first.question || NONE.after(first.text) !== '') return false;
  return (
    rest[0]?.tone === 'go-ahead' ||
    rest.every(({ tone, more, question }) => !question && (!more || tellsToAct(tone)))
  );
}

function tellsToAct(tone: Tone): boolean {
  return tone === 'go-ahead' || tone === 'order';
}

/** "Yes" or "go ahead", which needs no question just before it. A bare "ok" does. */
export function agreesFirmly(text: string): boolean {
  return readReply(text) === 'yes' && clausesOf(text).some(({ tone }) => tellsToAct(tone) || tone === 'yes');
}

/** "Go ahead" or "do it", which cannot be the answer to a question about a fact. */
export function tellsToGoAhead(text: string): boolean {
  return readReply(text) === 'yes' && clausesOf(text).some(({ tone }) => tellsToAct(tone));
}

/** "Now look at the notes", "Delete it": more than an answer to the agent's question. */
export function setsTask(text: string): boolean {
  return clausesOf(text).some(({ text }) => OTHER_TOPIC.starts(text) || ACTING.starts(FILLER.skip(text)));
}

/** "Thanks", "ok, continue": the user adds no task. */
export function addsNothing(text: string): boolean {
  const clauses = clausesOf(text);
  return clauses.length > 0 && clauses.every(({ more, tone }) => !more || tellsToAct(tone));
}

/** A question or a doubt, after which the agent's request still waits for its answer. */
export function hesitates(text: string): boolean {
  return clausesOf(text).some(({ question, text }) => question || UNSURE.in(text));
}

/** "Fix the code", as the label of an option. */
export function namesAction(label: string): boolean {
  return ownSentences(label)
    .slice(0, 1)
    .some(({ text }) => ACTING.starts(text));
}
