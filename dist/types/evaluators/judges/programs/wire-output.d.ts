import type { Check } from '../../../results/evaluation.js';
/** What a code judge printed, in whichever generation of the format. */
export interface ProgramVerdict {
    /** From 0 to 1. */
    score: number;
    /** Before it was clamped. */
    givenScore: number;
    saysFail: boolean;
    checks: Check[];
    reasoning: string | undefined;
    details: unknown;
}
/** The last verdict on standard output, or what is wrong with the output. */
export declare function readProgramVerdict(stdout: string, startIsLost: boolean): ProgramVerdict | string;
