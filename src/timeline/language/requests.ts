import { QUESTION_WORD } from './common-words.js';
import { messageOf } from './message.js';
import { ABOUT_A_FACT, OR } from './question-phrases.js';
import { Phrases } from './sentences.js';
import { INTENTION } from './work-phrases.js';

/** An `offer` leaves the choice to the user without asking outright: "I can fix it if you like." */
export type RequestKind = 'outright' | 'offer';

export function requestKind(text: string): RequestKind | undefined {
  const { requests } = messageOf(text);
  if (requests.length === 0) return undefined;
  return requests.every(({ move }) => move === 'offer' || move === 'able' || move === 'opinion')
    ? 'offer'
    : 'outright';
}

const OBJECTION = new Phrases(
  'any (?:objections?|concerns|(?:changes|adjustments) before)|(?:do|would) you (?:mind|object)|^mind if',
);

/** The only question is one that "no" agrees to: "Do you mind if I delete it?" */
export function asksForObjection(text: string): boolean {
  const questions = messageOf(text).closing.filter(({ question }) => question);
  return questions.length > 0 && questions.every(({ text }) => OBJECTION.in(text) && !OR.in(text));
}

const OR_OTHERWISE = new Phrases(
  'or (?:(?:would|do) you|is there)|o (?:prefieres|quieres|preferisci|vuoi)|ou (?:prefere|quer|tu)',
);

/** "Shall I start, or do you want changes?" A no may answer its second half. */
export function offersAlternative(text: string): boolean {
  return messageOf(text).closing.some(
    ({ text, question }) => question && (OR_OTHERWISE.in(text) || OBJECTION.in(text)),
  );
}

/** The message ends on a question about the work in hand. "Anything else?" and "What next?" invite a new task. */
export function asksAboutWork(text: string): boolean {
  const { closing, requests } = messageOf(text);
  return closing.some((said) => {
    if (requests.includes(said)) return said.question;
    if (!said.question) return said.move === 'detail';
    return said.move !== undefined && !['courtesy', 'opinion', 'content'].includes(said.move);
  });
}

/** "I will create a.txt. Makes sense?" says what the agent means to do and then asks for a yes or a no. */
export function putsPlanToUser(text: string): boolean {
  const { sentences } = messageOf(text);
  const last = sentences.at(-1);
  if (!last?.question || OR.in(last.text) || isAboutFact(last.text)) return false;
  return sentences.some((sentence) => INTENTION.in(sentence.text));
}

function isAboutFact(question: string): boolean {
  return ABOUT_A_FACT.starts(question) || QUESTION_WORD.starts(question);
}

/** "Is this a TypeScript project?" may be answered yes, and allows nothing. */
export function asksForFact(text: string): boolean {
  return messageOf(text).closing.some(({ text, question }) => question && isAboutFact(text));
}
