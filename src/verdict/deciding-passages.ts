import { isRule } from '../evaluators/lookup.js';
import { type EvaluatorSpec, withMembers } from '../evaluators/spec.js';
import { type Passage, unreadPassages } from '../timeline/passages.js';
import type { Reading } from '../timeline/reading.js';
import type { Recording } from '../timeline/recording.js';
import { Session } from '../timeline/session.js';
import { evaluateRule } from './evaluation.js';

type Meaning = Omit<Reading, 'about' | 'model'>;

const ENDINGS: Meaning[] = [
  { ending: 'done' },
  { ending: 'asks-leave' },
  { ending: 'offer' },
  { ending: 'asks-detail' },
];
const ANSWERED: Meaning[] = [
  { ending: 'asks-leave', reply: 'yes' },
  { ending: 'asks-leave', reply: 'no' },
  ...ENDINGS.map((meaning): Meaning => ({ ...meaning, reply: 'neither' })),
];

/** The unread words whose meaning decides what a rule finds. Each is tried with every meaning that it may have. */
export function decidingPassages(evaluators: readonly EvaluatorSpec[], recording: Recording): Passage[] {
  const session = new Session(recording);
  const rules = withMembers(evaluators).filter((spec) => {
    const own = new Session(recording, session.steps);
    return isRule(spec) && evaluateRule(spec, own) && own.wasRead;
  });
  if (rules.length === 0) return [];
  const found = findingsIn(session, rules);
  return unreadPassages(session).filter((passage) => {
    const { about, index } = passage;
    const position = about === 'question' ? passage.position : undefined;
    return meaningsOf(passage).some(
      (meaning) =>
        findingsIn(session.supposing(index, { about, position, model: '', ...meaning }), rules) !== found,
    );
  });
}

function meaningsOf(passage: Passage): Meaning[] {
  if (passage.about === 'failure') return [{ reports: true }, { reports: false }];
  return passage.about === 'question' || passage.answer !== undefined ? ANSWERED : ENDINGS;
}

function findingsIn(session: Session, rules: readonly EvaluatorSpec[]): string {
  const evaluations = rules.map((spec) => evaluateRule(spec, session));
  return evaluations
    .map(({ status, score, violations }) => [
      status,
      score,
      violations.map(({ type, eventIndex }) => [type, eventIndex]),
    ])
    .join('\n');
}
