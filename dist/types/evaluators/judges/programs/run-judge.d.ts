import type { EvaluationContext } from '../../context.js';
import { type Findings } from '../../findings.js';
import type { CodeJudgeOptions } from './options.js';
export { wireInput } from './wire-input.js';
/** Runs a code judge on any input: a trial's, or the results of a composite's members. */
export declare function runCodeJudge(options: CodeJudgeOptions, input: object, context: EvaluationContext): Promise<Findings<'judge-failed' | 'score-out-of-range'>>;
