import type { Check } from '../../../results/evaluation.js';
export interface ModelVerdict {
    pass: boolean;
    /** Also true for an expectation that the judge added of its own. */
    failsAnEntry: boolean;
    /** From 0 to 100. */
    score: number | undefined;
    /** One for each expectation, in the case's order and words. */
    checks: Check[];
    summary: string | undefined;
}
/** The verdict in a judge's reply, or what is wrong with the reply. */
export declare function readModelVerdict(reply: string, expectations: string[]): ModelVerdict | string;
