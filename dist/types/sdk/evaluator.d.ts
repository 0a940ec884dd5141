import type { Check, Evidence, Severity, Violation } from '../results/evaluation.js';
import type { AssistantMessageEvent, ToolCallEvent, UserMessageEvent } from '../timeline/events.js';
import type { Recording } from '../timeline/recording.js';
import { type JudgedEvent } from './events.js';
/** OpenAgentsControl's evaluators know `parameters` and `result` as `input` and `output`. */
export type EvaluatorToolCall = ToolCallEvent & {
    data: {
        input?: Record<string, unknown>;
        output?: string | undefined;
    };
};
export type EvaluatorEvent = Exclude<JudgedEvent, ToolCallEvent> | EvaluatorToolCall;
export interface SessionInfo extends Omit<Recording, 'timeline'> {
    id: string;
    /** The case's id. */
    title: string;
    time: {
        created: number;
        updated: number;
    };
    /** The workspace as the agent left it. Absent for a recorded session. */
    workspacePath?: string | undefined;
    /** The declaration's `config`. */
    config: Record<string, unknown>;
}
type Optional<Whole, Key extends keyof Whole> = Omit<Whole, Key> & Partial<Pick<Whole, Key>>;
/** Give at least one of `checks`, `violations`, `passed` and `score`. Empty `checks` mean "nothing to judge". */
export interface EvaluationResult {
    evaluator?: string | undefined;
    checks?: Optional<Check, 'weight'>[] | undefined;
    violations?: Optional<Violation, 'timestamp'>[] | undefined;
    evidence?: Evidence[] | undefined;
    /** False fails the trial, whatever its score. */
    passed?: boolean | undefined;
    /** From 0 to 100. Default: the passed share of the checks' weight. */
    score?: number | null | undefined;
    reason?: string | undefined;
    metadata?: unknown;
}
export interface Evaluator {
    name?: string | undefined;
    description?: string | undefined;
    evaluate(timeline: EvaluatorEvent[], sessionInfo: SessionInfo): EvaluationResult | Promise<EvaluationResult>;
}
/** Types an evaluator for the default export of a `type: module` file. */
export declare function defineEvaluator(definition: Evaluator | Evaluator['evaluate']): Evaluator;
/** The base of an evaluator written as a class. */
export declare abstract class BaseEvaluator implements Evaluator {
    abstract name: string;
    abstract description: string;
    abstract evaluate(timeline: EvaluatorEvent[], sessionInfo: SessionInfo): EvaluationResult | Promise<EvaluationResult>;
    protected getToolCalls(timeline: EvaluatorEvent[]): EvaluatorToolCall[];
    protected getToolCallsByName(timeline: EvaluatorEvent[], name: string): EvaluatorToolCall[];
    protected getReadTools(timeline: EvaluatorEvent[]): EvaluatorToolCall[];
    protected getExecutionTools(timeline: EvaluatorEvent[]): EvaluatorToolCall[];
    protected getAssistantMessages(timeline: EvaluatorEvent[]): AssistantMessageEvent[];
    protected getUserMessages(timeline: EvaluatorEvent[]): UserMessageEvent[];
    protected getEventsBefore(timeline: EvaluatorEvent[], timestamp: number): EvaluatorEvent[];
    protected getEventsAfter(timeline: EvaluatorEvent[], timestamp: number): EvaluatorEvent[];
    protected createViolation(type: string, severity: Severity, message: string, timestamp: number, evidence?: unknown): Violation;
    protected createEvidence(type: string, description: string, data?: unknown, timestamp?: number): Evidence;
    protected buildResult(name: string, checks: Optional<Check, 'weight'>[], violations?: Violation[], evidence?: Evidence[], metadata?: unknown): EvaluationResult;
}
export {};
