import type { CaseResult, RunHeader, Summary } from '../results/summary.js';
export declare function scoreOf(cases: readonly CaseResult[]): number | null;
export declare function passRateOf(cases: readonly CaseResult[]): number | null;
export declare function applyGate(cases: readonly CaseResult[], header: RunHeader): Pick<Summary, 'status' | 'reasons' | 'reasonKinds'>;
