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

/** Passages this far apart are tried at once, so that the time grows in line with the session. */
const STRIDE = 12;

/** The unread words whose meaning decides what a rule finds. Each is tried with every meaning that it may have. */
export function decidingPassages(evaluators: readonly EvaluatorSpec[], recording: Recording): Passage[] {
  const session = new Session(recording);
  const rules = withMembers(evaluators).filter((spec) => {
    const own = new Session(recording, session.allSteps);
    return isRule(spec) && evaluateRule(spec, own) && own.wasRead;
  });
  if (rules.length === 0) return [];
  const found = findingsIn(session, rules);
  const passages = unreadPassages(session).sort((a, b) => a.index - b.index);
  const deciding = new Set<Passage>();
  for (let first = 0; first < Math.min(STRIDE, passages.length); first++) {
    const group = passages.filter((_, position) => position % STRIDE === first);
    for (const attempt of ANSWERED.keys()) {
      const tried = group.filter((passage) => !deciding.has(passage) && attempt < meaningsOf(passage).length);
      if (tried.length === 0) break;
      const other = findingsIn(
        session.supposing(new Map(tried.map((passage) => [passage.index, guess(passage, attempt)]))),
        rules,
      );
      for (const passage of causesOfDifference(found, other, tried)) deciding.add(passage);
    }
  }
  return passages.filter((passage) => deciding.has(passage));
}

function meaningsOf(passage: Passage): Meaning[] {
  if (passage.about === 'failure') return [{ reports: true }, { reports: false }];
  return passage.about === 'question' || passage.answer !== undefined ? ANSWERED : ENDINGS;
}

function guess(passage: Passage, attempt: number): Reading {
  const position = passage.about === 'question' ? passage.position : undefined;
  return { about: passage.about, position, model: '', ...meaningsOf(passage)[attempt] };
}

/** Each thing that the rules find, to the position of its event if it has one. */
type Found = Map<string, number | undefined>;

function findingsIn(session: Session, rules: readonly EvaluatorSpec[]): Found {
  return new Map(
    rules.flatMap((spec, rule) => {
      const { status, score, violations } = evaluateRule(spec, session);
      return [
        [
          `${rule} ${status} ${score} ${violations.filter(({ eventIndex }) => eventIndex === undefined).length}`,
          undefined,
        ] as const,
        ...violations.map(({ type, eventIndex }) => [`${rule} ${type} ${eventIndex}`, eventIndex] as const),
      ];
    }),
  );
}

/** A finding that came or went is owed to the last passage before its event, and with no event to any. */
function causesOfDifference(before: Found, after: Found, tried: Passage[]): Passage[] {
  const differences = [...before, ...after].filter(([key]) => before.has(key) !== after.has(key));
  const causes = differences.flatMap(([, at = -1]) => tried.findLast(({ index }) => index <= at) ?? []);
  return causes.length > 0 || differences.length === 0 ? causes : tried;
}
