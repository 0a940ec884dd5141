import type { TrialLabel } from '../results/progress.js';
import type { Recording } from '../timeline/recording.js';
import type { Budget } from './budget.js';
import type { Engine } from './engine.js';
import { type Job } from './job.js';
import type { Site } from './site.js';
import { type User } from './strategy.js';
export interface RecordRequest {
    job: Job;
    site: Site;
    label: TrialLabel;
    engine: Engine;
    budget: Budget;
    simulatedUser: User | undefined;
}
/** Plays one trial in a site. What happened before a fault is recorded too. Nothing is redacted yet. */
export declare function recordTrial(request: RecordRequest): Promise<{
    recording: Recording;
    fault?: unknown;
}>;
