/** One evaluator of a case, as the suite loader hands it on. Plain data, so that it can be hashed. */
export interface EvaluatorSpec {
    /** Its name in reports. */
    name: string;
    /** The name of its descriptor. */
    type: string;
    weight: number;
    /** Checked against the option schema of its type. */
    options: Record<string, unknown>;
    /** Options that must hold as well, where the case gave one of them two values. */
    further?: Record<string, unknown>[];
    /** A composite's members. */
    members?: EvaluatorSpec[];
    /** The case's `expectedViolations` entries for this evaluator. */
    expectations?: ViolationExpectation[];
}
export declare function optionSetsOf({ options, further }: EvaluatorSpec): Record<string, unknown>[];
export declare function withMembers(specs: readonly EvaluatorSpec[]): EvaluatorSpec[];
export interface ViolationExpectation {
    shouldViolate: boolean;
    severity?: 'error' | 'warning' | 'info' | undefined;
    violationType?: string | undefined;
}
/** What the case asked of the agent, for judges. */
export interface Task {
    id: string;
    goal?: string | undefined;
    constraints: string[];
    expectedOutcome?: string | undefined;
    referenceAnswer?: string | undefined;
    expectedMessages: unknown[];
    /** Absolute paths. */
    attachments: string[];
}
