import type { CaseResult, GateSettings, TrialResult } from '../results/summary.js';
type Plan = Pick<GateSettings, 'retries' | 'repeat'>;
type Outcome = Pick<TrialResult, 'status' | 'errorKind'>;
export type CaseIdentity = Pick<CaseResult, 'key' | 'id' | 'file' | 'line' | 'description' | 'agent' | 'model' | 'variant' | 'critical' | 'definition' | 'unnamed' | 'fingerprint'>;
export declare function hasPassed({ status }: Pick<CaseResult, 'status'>): boolean;
export declare function countOf<T extends {
    status: string;
}>(items: readonly T[], status: T['status']): number;
/** A critical case is tried again after a fault, but never after a failure or what may have been one. */
export declare function wantsAnotherTrial(trials: readonly Outcome[], plan: Plan, critical: boolean): boolean;
/** A case that still wants a trial has no verdict. `notRun` says why that trial was not played. */
export declare function judgeCase(identity: CaseIdentity, trials: TrialResult[], plan: Plan, notRun?: string): CaseResult;
export {};
