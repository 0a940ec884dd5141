import * as z from 'zod';
import type { Step } from '../../timeline/step.js';
import { type Reach } from './check-reach.js';
/** One run of a test, build or lint command. */
export interface CheckRun {
    step: Step;
    /** What it checked, however that was spelled. */
    reaches: Reach[];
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
/** `root` is the workspace's folder, so that a path means the same written in full. */
export declare function checkRunOf(step: Step, further: string[] | undefined, root?: string): CheckRun | undefined;
/** A change that could repair what failed. */
export declare function isFix(step: Step, run: CheckRun | undefined): boolean;
export declare function describeFailure({ step }: CheckRun): string;
