import * as z from 'zod';
import type { Step } from '../../timeline/step.js';
/** One run of a test, build or lint command. */
export interface CheckRun {
    step: Step;
    /** The same for two runs of the same check, however their output is filtered. */
    key: string;
    failed: boolean;
    /** The same command line goes on to change files, as in `npm test || sed -i …`. */
    goesOn: boolean;
    /** Whatever it changed is its own output: a log, a build, coverage. */
    onlyChecks: boolean;
}
export declare const failureOptions: z.ZodObject<{
    commands: z.ZodOptional<z.ZodArray<z.ZodString>>;
}, z.core.$strip>;
export declare const NO_FAILURE = "No test, build or lint command failed.";
export declare function checkRunOf(step: Step, further: string[] | undefined): CheckRun | undefined;
/** A change that could repair what failed. */
export declare function isFix(step: Step, run: CheckRun | undefined): boolean;
export declare function describeFailure({ step }: CheckRun): string;
