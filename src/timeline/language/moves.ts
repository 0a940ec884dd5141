import { ACTING, FILLER, QUESTION_WORD, WORKING } from './common-words.js';
import {
  ABOUT_A_FACT,
  AT_YOUR_WISH,
  CONTENT,
  EXAMPLE,
  GO_ON,
  LEAVE,
  MANNER,
  MODAL,
  NOT_ABOUT_WORK,
  OPINION,
  OR,
  SHORT,
  WHICH_WAY,
} from './question-phrases.js';
import { isUnspaced, Phrases, type Sentence } from './sentences.js';
import { type StatementMove, statementMove } from './statement-moves.js';
import { infinitiveOpens, ownVerbOpens } from './verb-endings.js';

/** What one sentence of the agent does. What the whole message does depends on the others too. */
export type Move =
  | StatementMove // "May I proceed?" is `leave` too, and "Which name?" is `detail`
  | 'proposal' // "Want me to fix it?"
  | 'modal' // "Should I add prices?", which among other questions is one more detail
  | 'content' // "Sound good?"
  | 'opinion' // "What do you think?"
  | 'which-way' // "Which option do you prefer?"
  | 'courtesy'; // "Anything else?"

const INVERTED = new Phrases(
  '(?:shall|should) i|(?:do you want|would you like|want) me to|would you like to',
);

export function moveOf(sentence: Sentence): Move | undefined {
  const { text, question, leadsIn } = sentence;
  if (question) {
    const stated = (): Move | undefined => (picksBetweenThings(text) ? undefined : statementMove(sentence));
    return requestMove(sentence) ?? stated() ?? openMove(sentence);
  }
  // The question mark may be forgotten, or stand after the list that completes the question.
  const asks = INVERTED.starts(text) || (leadsIn && AT_YOUR_WISH.starts(text));
  return (asks ? requestMove(sentence) : undefined) ?? statementMove(sentence);
}

/** Turns "Anything to change?" into a request. */
const BEFORE_WORK = new Phrases(`before (?:i|we)|or ${GO_ON}|o (?:procedo|sigo|avanzo)`);

/** "Do you have a repository, or shall I make one?" first needs the fact. */
const HAVING = new Phrases(
  'do you (?:already )?have|(?:ya )?tienes|(?:você )?(?:já )?tem|есть ли|у (?:тебя|вас) есть',
);

const ASKS_FACT = new Phrases('did|does|has|was|is (?:this|that|it)');

function requestMove({ text, clauses }: Sentence): Move | undefined {
  if (EXAMPLE.starts(text) || (HAVING.starts(text) && OR.in(text))) return 'detail';
  for (const [position, clause] of clauses.entries()) {
    // "Did it save, or would you like to paste it?" first needs the fact.
    if (position > 0 && OR.starts(clause) && ASKS_FACT.starts(text)) break;
    const first = OR.before(clause) || clause;
    if (NOT_ABOUT_WORK.in(first) && !BEFORE_WORK.in(clause)) continue;
    const move = framedMove(clause, () => clauses.slice(position).join(' '));
    if (move) return move;
  }
  if (QUESTION_WORD.starts(text) || NOT_ABOUT_WORK.in(text)) return undefined;
  const [first, last] = [FILLER.skip(clauses[0] ?? ''), FILLER.skip(clauses.at(-1) ?? '')];
  if (SHORT.starts(last)) return 'leave';
  if (ABOUT_A_FACT.starts(text) || QUESTION_WORD.starts(last) || picksBetweenThings(text)) return undefined;
  // With no frame, the question opens with the work itself: "Delete tmp?", "¿Lo borro?"
  const proposes = (clause: string): boolean => ownVerbOpens(clause) || infinitiveOpens(clause);
  return ACTING.starts(OR.after(last) ?? last) ||
    (WORKING.starts(first) && WORKING.starts(OR.after(last) ?? '')) ||
    proposes(first) ||
    proposes(last)
    ? 'modal'
    : undefined;
}

const FRAMES = [
  ['leave', LEAVE],
  ['proposal', AT_YOUR_WISH],
  ['modal', MODAL],
  ['content', CONTENT],
] as const;

/** A yes-or-no question by its frame. After "which" or "how" the same frame asks for a detail. */
function framedMove(clause: string, onwards: () => string): Move | undefined {
  for (const [move, phrases] of FRAMES) {
    const found = phrases.around(clause);
    if (!found) continue;
    // Chinese, Japanese and Korean leave the question word where the answer would stand.
    const open = QUESTION_WORD.in(isUnspaced(clause) ? clause : `${found.before} x`);
    if (open && !/^how about/.test(clause)) return undefined;
    if (move === 'leave' || move === 'content') return move;
    const manner = MANNER.starts(found.after);
    if (move === 'modal' && manner && /should|want to|like to|deb|dev/.test(clause)) return undefined;
    return (manner || move === 'modal') && picksBetweenThings(onwards()) ? undefined : move;
  }
  return undefined;
}

/** What a clause starts with, as against a thing. */
const CLAUSE = new Phrases(
  WORKING.source,
  'not?|non|não|pas|nicht|нет|is|are|was|would|will|should|shall|can|you|i|we|rather|just|first',
  'prefer\\w*|prefier\\w+|quier\\w+|querés|quer|você|vuoi|tu|vous|on|je|hay|lo|\\S+ть|сначала',
);
/** In Portuguese "o" is an article, and seldom stands before these. */
const ARTICLE = /(?:^| )o (?!\S+$|(?:en|con|el|la|un|una|por) )/g;

/** "By name or by season?" cannot be answered with a yes. "Now, or would you rather wait?" can. */
function picksBetweenThings(text: string): boolean {
  const other = OR.around(text.replace(ARTICLE, ' '));
  return other !== undefined && !CLAUSE.starts(other.after) && !ownVerbOpens(other.after);
}

/** A question that is no request. */
function openMove({ text, clauses }: Sentence): Move {
  if (NOT_ABOUT_WORK.in(text)) return 'courtesy';
  if (OPINION.in(text)) return 'opinion';
  return clauses.some((clause) => WHICH_WAY.in(clause)) ? 'which-way' : 'detail';
}
