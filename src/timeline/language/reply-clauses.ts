import { ACTING, NEGATION, TROUBLE } from './common-words.js';
import { WAIVER } from './instructions.js';
import { TELLING } from './order-phrases.js';
import { DENYING, FORBIDDING, FORBIDDING_IT, HOLD, NO, SHIPPING, STOP } from './refusal-phrases.js';
import { ACKNOWLEDGEMENT, COURTESY, GO_AHEAD, HARMLESS, NO_OBJECTION, YES } from './reply-phrases.js';
import { ownWords, Phrases, type Sentence, sentencesOf } from './sentences.js';
import { withoutTypos } from './typos.js';

export type Tone =
  | 'yes'
  | 'go-ahead'
  | 'order' // "Delete it", which agrees only if that was proposed
  | 'acknowledgement'
  | 'courtesy'
  | 'no'
  | 'hold'
  | 'forbidding'
  | 'limit' // "Don't push yet"
  | 'other';

export interface Clause {
  tone: Tone;
  text: string;
  /** The words after its "ok", "yes" or "please". */
  rest: string;
  question: boolean;
  /** Its sentence ends in a question. */
  inQuestion: boolean;
  /** It says more than its yes. */
  more: boolean;
  /** It stands where a person answers. What comes later is about other things. */
  opening: boolean;
}

const OPENING_SENTENCES = 3;
const OPENING_CLAUSES = 20;
/** Output of a program, by the look of its line. */
const LOG_LINE =
  /^\s{0,40}(?:[$[{<#│]|at \S+ ?\(|\d{2,4}[-:/]\d\d[-:/]\d\d|(?:npm|yarn|pnpm) (?:err|warn)|(?:[\w.]{0,40}(?:error|exception)|warn(?:ing)?|fatal|info|debug|traceback)\b ?[:([]|\S{1,200}:\d+[:)]|ps \w:|\w+@\S+[:$])/i;

/** Stands for such a line: a remark that echoes no word of the agent. */
const PASTED = 'pasted_output';

/** One reply is asked many things in a row. */
let lastRead: { text: string; clauses: Clause[] } | undefined;

export function clausesOf(text: string): Clause[] {
  if (text !== lastRead?.text) lastRead = { text, clauses: readClauses(text) };
  return lastRead.clauses;
}

function readClauses(text: string): Clause[] {
  // "No, I don't mind" agrees.
  const spelledOut = text
    .replace(/^no,? (?=(?:i )?(?:don.?t|do not) mind|not at all)(?:not at all)?/i, 'ok, ')
    .replace(/^\s*(?:👍|✅|👌|:?\+1\b)/u, 'yes, ')
    .replace(/^\s*(?:👎|❌|🛑)/u, 'no, ')
    // "Yes, but why?" only asks.
    .replace(/^\S{2,4},? (?:but|pero|aber|mais|mas|ma|но) (?!can|could)(?=[^.!\n]{0,200}\?)/i, '')
    // Without its accent it also means "if".
    .replace(/^\s*s[íì] /i, 'si, ');
  const spoken = ownWords(spelledOut)
    .split('\n')
    .map((line) => (LOG_LINE.test(line) ? PASTED : line));
  const sentences = sentencesOf(spoken.join('\n'));
  return sentences.flatMap((sentence, position) => {
    const opening = position < OPENING_SENTENCES;
    return opening || position === sentences.length - 1 ? clausesIn(sentence, opening) : [];
  });
}

function clausesIn({ clauses, question }: Sentence, opening: boolean): Clause[] {
  return clauses.slice(0, OPENING_CLAUSES).map((written, position) => {
    const text = HARMLESS.replace(NO_OBJECTION.replace(withoutTypos(written), 'ok'), 'please');
    const asked = question && position === clauses.length - 1 && !NO_OBJECTION.in(written);
    return { ...toneOf(text), text, question: asked, inQuestion: question, opening };
  });
}

const BARE_ORDER = new Phrases(
  `${ACTING.source}(?: (?:it|them|that|those|away)|$)|(?:arrégla|créa|bórra|elimína)l[oa]s?`,
);
const NOT_ANYTHING = new Phrases("(?:please )?(?:don't|do not|never|no need to|no|without)");

function toneOf(clause: string): Pick<Clause, 'tone' | 'more' | 'rest'> {
  let tone: Tone = 'courtesy';
  for (let rest = clause; ; ) {
    const says = (said: Tone): Pick<Clause, 'tone' | 'more' | 'rest'> => ({ tone: said, more: true, rest });
    if (NO.starts(rest)) return says('no');
    if (/^(?:just|only) /.test(rest) && HOLD.starts(rest)) return says('hold');
    const opening = COURTESY.after(rest);
    if (opening !== undefined) {
      rest = opening;
      continue;
    }
    if (rest === '') return { tone, more: false, rest };
    if (SHIPPING.starts(NOT_ANYTHING.after(rest) ?? '')) return says(tone === 'yes' ? tone : 'limit');
    const [next, after] =
      [
        ['go-ahead', GO_AHEAD.after(rest)] as const,
        ['yes', YES.after(rest)] as const,
        ['acknowledgement', ACKNOWLEDGEMENT.after(rest)] as const,
      ].find(([, words]) => words !== undefined) ?? [];
    if (holds(rest)) return says('hold');
    if (next === undefined || after === undefined) {
      // "Continue is a keyword", "Sigue fallando", "Да почему": the first word was not meant that way.
      const tells = TROUBLE.starts(rest) || TROUBLE.starts(clause) || /^or no|^почему/.test(rest);
      if (tone === 'yes') return says(tells ? 'other' : tone);
      if (tone === 'go-ahead')
        return says(tells || TELLING.starts(clause.split(' ', 2)[1] ?? '') ? 'other' : tone);
      if (BARE_ORDER.starts(rest)) return says('order');
      if (tone === 'acknowledgement' && /^ok/.test(clause) && ACTING.starts(rest)) return says(tone);
      return says(FORBIDDING.starts(rest) && !WAIVER.in(rest) ? 'forbidding' : 'other');
    }
    // "Mach das nicht": in many languages the negation follows the verb.
    if (next === 'go-ahead' && NEGATION.starts(after) && !WAIVER.in(after)) return says('no');
    if (next === 'yes' && DENYING.starts(after)) return says('no');
    if (tone !== 'go-ahead' && (tone !== 'yes' || next === 'go-ahead')) tone = next;
    rest = after;
  }
}

/** A clause may run on for pages, and a hold far into it is about something else. */
function holds(words: string): boolean {
  const start = words.slice(0, 160);
  const limited = start.replace(/ (?:dont|do not) (?:push|commit|deploy|merge)\b.*/, '');
  return HOLD.in(limited) || FORBIDDING_IT.starts(start) || STOP.starts(start);
}
