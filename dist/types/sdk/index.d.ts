export * as z from 'zod';
export type { Check, Evidence, Severity, Violation } from '../results/evaluation.js';
export type { FileChange } from '../timeline/recording.js';
export { type CodeJudge, type CodeJudgeHandler, defineCodeJudge } from './code-judge.js';
export { BaseEvaluator, defineEvaluator, type EvaluationResult, type Evaluator, type EvaluatorEvent, type EvaluatorEvent as TimelineEvent, type EvaluatorToolCall, type SessionInfo, } from './evaluator.js';
export { type CodeJudgeResult, CodeJudgeResultSchema, type CodeJudgeVerdict } from './result.js';
export { type CodeJudgeInput, CodeJudgeInputSchema, type OutputMessage, type ToolCall, type TraceSummary, } from './schemas.js';
