import type { CaseResult } from '../../results/summary.js';
import { type Context } from './context.js';
/** Why a case did not pass, the events that led there, and how to run it again. */
export declare function explainCase(context: Context, result: CaseResult): string;
/** The warnings and the judges' reasoning of a case that passed. Empty when it has none. */
export declare function passingNotes(context: Context, result: CaseResult): string;
