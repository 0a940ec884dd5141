import type { ModelVerdict } from './verdict.js';
/** The judge's own score where it agrees with its verdicts, else the share of them that are met. */
export declare function scoreFor({ pass, failsAnEntry, score, checks }: ModelVerdict, threshold: number): number;
