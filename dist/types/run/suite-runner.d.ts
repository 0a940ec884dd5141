import type { CaseResult, Results } from '../results/summary.js';
import type { Case } from '../suite/case.js';
import type { CaseIdentity } from '../verdict/case.js';
import type { Budget } from './budget.js';
import type { Engine } from './engine.js';
import type { Job } from './job.js';
export interface SuiteRequest {
    cases: Case[];
    folder: string;
    baseline: Results | undefined;
    resume: boolean;
    budget: Budget;
    /** The suite can run. Nothing is written before this. */
    onReady(): void;
    /** A result could not be saved. Paying for more of them would be waste. */
    onFault(error: unknown): void;
}
export declare function identityOf(testCase: Case, job: Pick<Job, 'agent' | 'model'>, fingerprint?: string): CaseIdentity;
/** Runs every case, and saves each as soon as it has ended. The results are in the suite's order. */
export declare function runCases(engine: Engine, request: SuiteRequest): Promise<{
    cases: CaseResult[];
    version: string;
}>;
