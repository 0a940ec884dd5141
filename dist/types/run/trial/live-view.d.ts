import type { Progress, TrialLabel } from '../../results/progress.js';
import type { Case } from '../../suite/case.js';
import type { Recording } from '../../timeline/recording.js';
import { type ScoringSettings } from '../../verdict/scorer.js';
import type { ModelReader } from '../reader/reader.js';
/** Tells each event and violation of a running trial once. */
export declare class LiveView {
    private readonly trial;
    private readonly testCase;
    private readonly settings;
    private readonly onProgress;
    private readonly told;
    private readonly inTurn;
    private violations;
    constructor(trial: TrialLabel, testCase: Case, settings: ScoringSettings, onProgress: (progress: Progress) => void);
    /** True when the trial cannot pass any more. A new violation may be a misreading, so it waits for the reader. */
    update(snapshot: () => Recording, reader?: ModelReader): Promise<boolean>;
}
