import { NEGATION, WORKING } from './common-words.js';
import { NOT_ABOUT_WORK, OR } from './question-phrases.js';
import { Phrases, type Sentence } from './sentences.js';
import {
  ABLE,
  AWAITS_APPROVAL,
  AWAITS_CONFIRMATION,
  AWAITS_MODE,
  I_CAN,
  I_WILL,
  IF_YOU_WISH,
  NOT_BEGUN,
  RETELLING,
  TELL_ME,
  WANTS_FACT,
  YOU_CAN,
} from './statement-phrases.js';
import { ownVerbOpens } from './verb-endings.js';

export type StatementMove =
  | 'leave' // "Waiting for your approval."
  | 'offer' // "I can fix it if you like."
  | 'able' // "I can run this plan.", which as the last word is an offer
  | 'waiting' // "Once you confirm, I'll start.", which after questions waits for their answers
  | 'detail'; // "Paste the log."

const CONFIRMS_FACT = new Phrases(
  'confirm (?:which|what|where|(?:that |whether )?the (?!plan|above|approach)\\S+)|may i (?:ask|know)',
);
const IN_ORDER_TO = new Phrases(
  'to (?:apply|implement|proceed|execute|start|begin|make)|para|per|pour|чтобы',
);

/** How a sentence waits for the user without a question mark. */
export function statementMove(sentence: Sentence): StatementMove | undefined {
  const { text, clauses } = sentence;
  const fact = CONFIRMS_FACT.in(text);
  if (!fact && stated(sentence, AWAITS_APPROVAL)) return 'leave';
  if (offers(sentence)) return 'offer';
  const acts =
    I_WILL.in(text) ||
    text
      .split(/ [yeи] /)
      .slice(1)
      .some(ownVerbOpens);
  if (AWAITS_MODE.in(text) && (acts || IN_ORDER_TO.in(text))) return 'waiting';
  if (!fact && stated(sentence, AWAITS_CONFIRMATION)) return 'waiting';
  if (clauses.some((clause) => WANTS_FACT.in(clause))) return 'detail';
  if (stated(sentence, NOT_BEGUN) && (acts || !/^when\S* you/.test(text))) return 'waiting';
  return !sentence.question && !NOT_ABOUT_WORK.in(text) && clauses.some((clause) => ABLE.starts(clause))
    ? 'able'
    : undefined;
}

const UNABLE = new Phrases("i (?:can't|cannot|won't)|no puedo|não posso|non posso|не могу");
const ANYTHING = new Phrases(
  'any\\w*|more|help|changes|further|something|a different|another|to (?:know|see|discuss)|alg\\w+|ayuda|(?:de )?ajuda|otr[oa]',
);

const NEXT_STEP = new Phrases('next|siguiente|próximo|prossimo|prochaine|следующ\\S+');

/** A wish of the user, and the agent as the one who would meet it: "If you like, I can", not "you can". */
function offers({ text, clauses, leadsIn, question }: Sentence): boolean {
  if (NOT_ABOUT_WORK.in(OR.before(text) ?? text) || UNABLE.in(text)) return false;
  const at = clauses.findIndex((clause) => IF_YOU_WISH.in(clause));
  const wish = IF_YOU_WISH.around(clauses[at] ?? '');
  if (!wish) return !question && clauses.some((clause) => I_CAN.in(clause));
  const next = clauses[at + 1] ?? '';
  const main = clauses.slice(0, at + 4).filter((clause) => !/^(?:which|that|because|since) /.test(clause));
  if (main.some((clause) => I_WILL.in(clause))) return true;
  const verbs = [wish.after, next, ...text.split(/ [yeи] /).slice(1), wish.after === '' ? text : ''];
  if (verbs.some(ownVerbOpens) || /^ready (?:for|to) /.test(text)) return true;
  // "Tell me if you want to publish" leaves only the telling to the user.
  if (TELL_ME.in(text)) return !ANYTHING.starts(wish.after) && !/ you need /.test(text);
  if (wish.before !== '' || wish.after !== '' || YOU_CAN.starts(next) || WORKING.starts(next)) return false;
  return leadsIn || NEXT_STEP.in(next);
}

/** The phrase is said in the agent's own name, and not denied. */
function stated({ text, clauses }: Sentence, phrases: Phrases): boolean {
  const whole = /^(?:with|on|upon|after) /.test(text) ? [text] : [];
  return [...clauses, ...whole].some((clause) => {
    const before = phrases.before(clause);
    if (before === undefined || RETELLING.in(before)) return false;
    // "I won't start until you confirm" is a request in spite of its negation.
    return !NEGATION.in(before) || / until you /.test(clause);
  });
}
