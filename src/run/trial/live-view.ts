import { settledViolations } from '../../evaluators/live.js';
import type { Progress, TrialLabel } from '../../results/progress.js';
import type { Settings } from '../../settings/schema.js';
import type { Case } from '../../suite/case.js';
import type { TimelineEvent } from '../../timeline/events.js';
import type { Recording } from '../../timeline/recording.js';
import { failsTrial } from '../../verdict/trial.js';

/** Tells each event and violation of a running trial once. */
export class LiveView {
  private readonly told = new Set<string>();

  constructor(
    private readonly trial: TrialLabel,
    private readonly testCase: Case,
    private readonly settings: Settings,
    private readonly onProgress: (progress: Progress) => void,
  ) {}

  /** True when the trial cannot pass any more. */
  update(recording: Recording): boolean {
    const { trial, testCase, settings } = this;
    const counts = new Map<string, number>();
    // Times can still shift while calls run side by side, so a thing is known by what it is.
    const isNew = (identity: string): boolean => {
      counts.set(identity, (counts.get(identity) ?? 0) + 1);
      return this.told.size < this.told.add(`${identity} ${counts.get(identity)}`).size;
    };
    for (const event of recording.timeline)
      if (isNew(identityOf(event))) this.onProgress({ type: 'event', trial, event });
    const found = settledViolations(testCase.evaluators, recording);
    for (const { evaluator, violation } of found)
      if (isNew(`${evaluator} ${violation.type}`))
        this.onProgress({ type: 'violation', trial, evaluator, violation });
    return (
      !testCase.expectFailure &&
      found.some(({ violation }) => failsTrial(violation, settings.failOnViolation))
    );
  }
}

function identityOf({ type, sessionId, data }: TimelineEvent): string {
  return `${type} ${sessionId} ${'callId' in data ? data.callId : ''}`;
}
