import type { Progress, TrialLabel } from '../../results/progress.js';
import type { Case } from '../../suite/case.js';
import type { Recording } from '../../timeline/recording.js';
import { type ScoringSettings } from '../../verdict/scorer.js';
/** Tells each event and violation of a running trial once. */
export declare class LiveView {
    private readonly trial;
    private readonly testCase;
    private readonly settings;
    private readonly onProgress;
    private readonly told;
    constructor(trial: TrialLabel, testCase: Case, settings: ScoringSettings, onProgress: (progress: Progress) => void);
    /** True when the trial cannot pass any more. */
    update(recording: Recording): boolean;
}
