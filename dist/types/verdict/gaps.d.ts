import type { Findings, Need } from '../evaluators/findings.js';
import type { Violation } from '../results/evaluation.js';
import type { Recording } from '../timeline/recording.js';
export declare const CANNOT_JUDGE = "cannot-judge";
export type Held = ReadonlySet<Need>;
export declare function heldBy(recording: Recording, besides?: readonly Need[]): Held;
/** What stands in for checks that cannot be made without one of these needs. Undefined when they can. */
export declare function gapFor(needs: readonly Need[], held: Held): Findings | undefined;
/** The findings as far as the recording bears them out, with each gap once. `needs` are their evaluator's. */
export declare function borneOut(found: readonly Findings[], needs: readonly Need[], held: Held): Findings[];
/** A pass on its other checks would hide that one of an evaluator's checks was never made. */
export declare function barsEvaluator({ lacks, severity }: Violation): boolean;
/** The case names something that nobody looked at, so no other evaluator can make its trial pass. */
export declare function barsTrial({ lacks }: Violation): boolean;
export declare function caveatsFor(needs: readonly Need[], held: Held): string[];
