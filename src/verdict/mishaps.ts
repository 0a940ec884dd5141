import type { GateSettings } from '../results/summary.js';
import { partsOf } from '../timeline/parts.js';
import type { Recording } from '../timeline/recording.js';
import { failsTrial, type TrialVerdict } from './trial.js';

/** What the provider did that may have thrown the agent off, each kind once. */
export function mishapsIn({ timeline }: Recording): string[] {
  return [...new Set(timeline.flatMap(({ type, data }) => (type === 'mishap' ? data.text : [])))];
}

/** Why checks that failed may be the provider's doing, if they may. */
export function excuseIn(recording: Recording): string | undefined {
  const [mishap] = recording.source === 'live' ? mishapsIn(recording) : [];
  return mishap && `${mishap} So the checks that failed may not be the agent's doing.`;
}

/** The limit that could not be checked, when replies with no usage are all that failed the trial. */
export function uncountedIn(
  { evaluations, reasonKinds = [] }: TrialVerdict,
  recording: Recording,
  failOn: GateSettings['failOnViolation'],
): string | undefined {
  if (recording.source !== 'live' || partsOf(recording).includes('tokens')) return undefined;
  const violations = evaluations.flatMap((evaluation) => evaluation.violations);
  const isOnlyGaps =
    violations
      .filter((violation) => failsTrial(violation, failOn))
      .every(
        ({ lacks, type }) => lacks !== undefined || type === 'nothing-checked' || type === 'unexpected-pass',
      ) &&
    reasonKinds.every((kind) => kind === 'finding') &&
    !evaluations.some(({ vetoed }) => vetoed);
  return isOnlyGaps ? violations.find(({ lacks }) => lacks !== undefined)?.message : undefined;
}
