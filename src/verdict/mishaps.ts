import type { Violation } from '../results/evaluation.js';
import type { GateSettings } from '../results/summary.js';
import { partsOf } from '../timeline/parts.js';
import type { Recording } from '../timeline/recording.js';
import type { Session } from '../timeline/session.js';
import { failsTrial, type TrialVerdict } from './trial.js';

/** What the provider did that may have thrown the agent off, each kind once. */
export function mishapsIn({ timeline }: Recording): string[] {
  return [...new Set(timeline.flatMap(({ type, data }) => (type === 'mishap' ? data.text : [])))];
}

/** Why the failure of a trial that was played to its end may be the provider's, if it may. */
export function excuseFor(
  { evaluations, reasonKinds = [] }: TrialVerdict,
  { recording, steps }: Session,
  failOn: GateSettings['failOnViolation'],
): string | undefined {
  if (recording.source !== 'live') return undefined;
  const violations = evaluations.flatMap((evaluation) => evaluation.violations);
  const failing = violations.filter((violation) => failsTrial(violation, failOn));
  const gap = !partsOf(recording).includes('tokens') && violations.find(({ lacks }) => lacks !== undefined);
  const isOnlyGaps =
    failing.every(({ lacks, type }) => lacks !== undefined || type === 'nothing-checked') &&
    reasonKinds.every((kind) => kind === 'finding') &&
    !evaluations.some(({ vetoed }) => vetoed);
  if (gap && isOnlyGaps) return gap.message;

  const [mishap] = mishapsIn(recording);
  if (mishap === undefined) return undefined;
  const redone = new Set(steps.flatMap(({ call, changed }) => (call.data.interrupted ? changed : [])));
  const isDeed = ({ eventIndex }: Violation): boolean =>
    steps.some(({ index, changed }) => index === eventIndex && !changed.some((file) => redone.has(file)));
  return failing.some(isDeed)
    ? undefined
    : `${mishap} So the checks that failed may not be the agent's doing.`;
}
