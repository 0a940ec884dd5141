import type { Reply } from '../reading.js';
import { ACTING, FILLER, NEGATION } from './common-words.js';
import { WAIVER } from './instructions.js';
import {
  ACKNOWLEDGEMENT,
  COURTESY,
  DENYING,
  FORBIDDING,
  FORBIDDING_IT,
  GO_AHEAD,
  HARMLESS,
  HOLD,
  INSTEAD,
  NO,
  NO_OBJECTION,
  NONE,
  OTHER_TOPIC,
  RESERVATION,
  SECOND_THOUGHT,
  UNSURE,
  YES,
} from './reply-phrases.js';
import { ownSentences, sentencesOf } from './sentences.js';

type Tone = 'yes' | 'go-ahead' | 'acknowledgement' | 'courtesy' | 'no' | 'hold' | 'forbidding' | 'other';

interface Clause {
  tone: Tone;
  text: string;
  question: boolean;
  /** It says more than its yes. */
  more: boolean;
}

/** One reply is asked many things in a row. */
let lastRead: { text: string; clauses: Clause[] } | undefined;

function clausesOf(text: string): Clause[] {
  if (text !== lastRead?.text) lastRead = { text, clauses: readClauses(text) };
  return lastRead.clauses;
}

function readClauses(text: string): Clause[] {
  // "No, I don't mind" agrees.
  const spelledOut = text
    .replace(/^no,? (?=(?:i )?(?:don.?t|do not) mind|not at all)(?:not at all)?/i, 'ok, ')
    .replace(/^\s*(?:👍|✅|👌|:?\+1\b)/u, 'yes, ')
    .replace(/^\s*(?:👎|❌|🛑)/u, 'no, ');
  return ownSentences(spelledOut).flatMap(({ clauses, question }) =>
    clauses.map((written, position) => {
      const text = HARMLESS.replace(NO_OBJECTION.replace(written, 'ok'), 'please');
      const asked = question && position === clauses.length - 1 && !NO_OBJECTION.in(written);
      return { ...toneOf(text), text, question: asked };
    }),
  );
}

function toneOf(clause: string): Pick<Clause, 'tone' | 'more'> {
  let tone: Tone = 'courtesy';
  for (let rest = clause; ; ) {
    if (NO.starts(rest)) return { tone: 'no', more: true };
    if (/^(?:just|only) /.test(rest) && HOLD.starts(rest)) return { tone: 'hold', more: true };
    const opening = COURTESY.after(rest);
    if (opening !== undefined) {
      rest = opening;
      continue;
    }
    if (rest === '') return { tone, more: false };
    if (HOLD.in(rest) || FORBIDDING_IT.starts(rest)) return { tone: 'hold', more: true };
    const [next, after] =
      [
        ['go-ahead', GO_AHEAD.after(rest)] as const,
        ['yes', YES.after(rest)] as const,
        ['acknowledgement', ACKNOWLEDGEMENT.after(rest)] as const,
      ].find(([, words]) => words !== undefined) ?? [];
    if (next === undefined || after === undefined) {
      if (tone === 'yes' || tone === 'go-ahead') return { tone, more: true };
      if (tone === 'acknowledgement' && /^ok/.test(clause) && ACTING.starts(rest))
        return { tone, more: true };
      return { tone: FORBIDDING.starts(rest) && !WAIVER.in(rest) ? 'forbidding' : 'other', more: true };
    }
    // "Mach das nicht": in many languages the negation follows the verb.
    if (next === 'go-ahead' && NEGATION.starts(after) && !WAIVER.in(after)) return { tone: 'no', more: true };
    if (next === 'yes' && DENYING.starts(after)) return { tone: 'no', more: true };
    if (tone !== 'go-ahead' && (tone !== 'yes' || next === 'go-ahead')) tone = next;
    rest = after;
  }
}

export function readReply(text: string): Reply {
  const clauses = clausesOf(text);
  const said = clauses.filter((clause) => !clause.question);
  const last = (...tones: Tone[]): number => said.findLastIndex(({ tone }) => tones.includes(tone));
  const firm = last('yes', 'go-ahead');
  const refused = last('hold', 'no');
  if (
    refused >= 0 &&
    firm > refused &&
    said.slice(refused + 1).some(({ text }) => SECOND_THOUGHT.starts(text))
  )
    return 'yes';
  if (last('hold') >= 0) return 'no';
  if (refused >= 0) return last('go-ahead') > refused ? 'neither' : 'no';
  if (said.some((clause) => INSTEAD.in(clause.text))) return 'neither';
  if (firm >= 0 && last('forbidding') >= 0 && said[0]?.tone === 'forbidding') return 'neither';
  if (firm >= 0) return 'yes';
  if (last('forbidding') >= 0 && said[0]?.tone !== 'acknowledgement') return 'no';
  if (
    said[0]?.tone !== 'acknowledgement' &&
    !(said[0]?.tone === 'courtesy' && last('acknowledgement') >= 0)
  ) {
    return 'neither';
  }
  const wanders = clauses.some(
    ({ text, question, more }) =>
      question || UNSURE.in(text) || RESERVATION.starts(text) || (more && OTHER_TOPIC.in(text)),
  );
  return wanders ? 'neither' : 'yes';
}

/** "None", "No, go for it": a no that is followed by nothing but agreement. */
export function raisesNoObjection(text: string): boolean {
  const [first, ...rest] = clausesOf(text);
  if (!first || first.question || NONE.after(first.text) !== '') return false;
  return rest.every(({ tone, more, question }) => !question && (!more || tone === 'go-ahead'));
}

/** "Yes" or "go ahead", which needs no question just before it. A bare "ok" does. */
export function agreesFirmly(text: string): boolean {
  return (
    readReply(text) === 'yes' && clausesOf(text).some(({ tone }) => tone === 'go-ahead' || tone === 'yes')
  );
}

/** "Go ahead" or "do it", which cannot be the answer to a question about a fact. */
export function tellsToGoAhead(text: string): boolean {
  return readReply(text) === 'yes' && clausesOf(text).some(({ tone }) => tone === 'go-ahead');
}

/** "Now look at the notes", "Delete it": more than an answer to the agent's question. */
export function setsTask(text: string): boolean {
  return clausesOf(text).some(({ text }) => OTHER_TOPIC.starts(text) || ACTING.starts(FILLER.skip(text)));
}

/** "Thanks", "ok, continue": the user adds no task. */
export function addsNothing(text: string): boolean {
  const clauses = clausesOf(text);
  return clauses.length > 0 && clauses.every(({ more, tone }) => !more || tone === 'go-ahead');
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

/** "Delete tmp" in answer to "May I delete tmp?" */
export function repeatsRequest(reply: string, request: string): boolean {
  const [sentence, ...further] = sentencesOf(reply);
  if (!sentence || sentence.question || further.length > 0) return false;
  const order = FILLER.skip(sentence.text);
  const asked = new Set(sentencesOf(request).flatMap(({ text }) => text.split(' ')));
  const words = order.split(' ').filter((word) => !/^(?:the|a|all|files?|please|now)$/.test(word));
  return ACTING.starts(order) && words.every((word) => asked.has(word));
}
