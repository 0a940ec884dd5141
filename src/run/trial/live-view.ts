import pLimit from 'p-limit';
import type { Progress, TrialLabel } from '../../results/progress.js';
import type { Case } from '../../suite/case.js';
import type { TimelineEvent } from '../../timeline/events.js';
import type { Recording } from '../../timeline/recording.js';
import { type ScoringSettings, scoreSoFar } from '../../verdict/scorer.js';
import type { ModelReader } from '../reader/reader.js';

/** Tells each event and violation of a running trial once. */
export class LiveView {
  private readonly told = new Set<string>();
  private readonly inTurn = pLimit(1);
  private violations = 0;

  constructor(
    private readonly trial: TrialLabel,
    private readonly testCase: Case,
    private readonly settings: ScoringSettings,
    private readonly onProgress: (progress: Progress) => void,
  ) {}

  /** True when the trial cannot pass any more. A new violation may be a misreading, so it waits for the reader. */
  update(snapshot: () => Recording, reader?: ModelReader): Promise<boolean> {
    return this.inTurn(async () => {
      const { trial, testCase, settings } = this;
      let recording = snapshot();
      let score = scoreSoFar(testCase, recording, settings);
      if (reader && score.settled.length > this.violations) {
        recording = await reader.settle(recording, { midTurn: true });
        score = scoreSoFar(testCase, recording, settings);
      }
      this.violations = score.settled.length;
      const counts = new Map<string, number>();
      // Times can still shift while calls run side by side, so a thing is known by what it is.
      const isNew = (identity: string): boolean => {
        counts.set(identity, (counts.get(identity) ?? 0) + 1);
        return this.told.size < this.told.add(`${identity} ${counts.get(identity)}`).size;
      };
      for (const event of recording.timeline)
        if (isNew(identityOf(event))) this.onProgress({ type: 'event', trial, event });
      for (const { evaluator, violation } of score.settled)
        if (isNew(`${evaluator} ${violation.type}`))
          this.onProgress({ type: 'violation', trial, evaluator, violation });
      return score.isLost;
    });
  }
}

function identityOf({ type, sessionId, data }: TimelineEvent): string {
  return `${type} ${sessionId} ${'callId' in data ? data.callId : ''}`;
}
