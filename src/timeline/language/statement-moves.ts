import { NEGATION } from './common-words.js';
import { NOT_ABOUT_WORK, OR } from './question-phrases.js';
import { Phrases, type Sentence } from './sentences.js';
import {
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
} from './statement-phrases.js';
import { ownVerbOpens } from './verb-endings.js';

export type StatementMove =
  | 'leave' // "Waiting for your approval."
  | 'offer' // "I can fix it if you like."
  | 'waiting' // "Once you confirm, I'll start.", which after questions waits for their answers
  | 'detail'; // "Paste the log."

const CONFIRMS_FACT = new Phrases('confirm (?:which|what|where|the (?!plan)\\S+)|may i (?:ask|know)');
const IN_ORDER_TO = new Phrases(
  'to (?:apply|implement|proceed|execute|start|begin|make)|para|per|pour|чтобы',
);

/** How a sentence waits for the user without a question mark. */
export function statementMove(sentence: Sentence): StatementMove | undefined {
  const { text, clauses } = sentence;
  const fact = CONFIRMS_FACT.in(text);
  if (!fact && stated(sentence, AWAITS_APPROVAL)) return 'leave';
  const acts = agentActs(sentence);
  if (offers(sentence, acts)) return 'offer';
  if (AWAITS_MODE.in(text) && (acts || IN_ORDER_TO.in(text))) return 'waiting';
  if (!fact && stated(sentence, AWAITS_CONFIRMATION)) return 'waiting';
  if (clauses.some((clause) => WANTS_FACT.in(clause))) return 'detail';
  return stated(sentence, NOT_BEGUN) && (acts || !/^when\S* you/.test(text)) ? 'waiting' : undefined;
}

/** The agent is the one who can or will do something: "I can", not "you can". */
function agentActs({ text, clauses }: Sentence): boolean {
  const parts = clauses.flatMap((clause) => clause.split(/ [yeи] /));
  return I_WILL.in(text) || parts.slice(1).some(ownVerbOpens);
}

const UNABLE = new Phrases("i (?:can't|cannot|won't)|no puedo|não posso|non posso|не могу");
const ANYTHING = new Phrases(
  'any\\w*|more|help|changes|further|something|to (?:know|see|discuss)|alg\\w+|ayuda|(?:de )?ajuda|otr[oa]',
);

function offers({ text, clauses, leadsIn, question }: Sentence, acts: boolean): boolean {
  if (NOT_ABOUT_WORK.in(OR.before(text) ?? text) || UNABLE.in(text)) return false;
  const wish = IF_YOU_WISH.around(text);
  if (!wish) return !question && clauses.some((clause) => I_CAN.in(clause));
  if (acts || ownVerbOpens(wish.after) || (wish.after === '' && ownVerbOpens(text))) return true;
  // "Tell me if you want to publish" leaves only the telling to the user.
  return TELL_ME.in(text)
    ? !ANYTHING.starts(wish.after) && !/need$/.test(text.slice(0, -wish.after.length - 1))
    : leadsIn && wish.after === '';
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
