/** One evaluator of a case, as the suite loader hands it on. Plain data, so that it can be hashed. */
export interface EvaluatorSpec {
    /** Its name in reports. */
    name: string;
    /** A built-in rule's name, or `llm-judge`, `code_judge`, `module` or `composite`. */
    type: string;
    weight: number;
    /** Checked against the option schema of its type. */
    options: Record<string, unknown>;
    /** A composite's members. */
    members?: EvaluatorSpec[];
    /** The case's `expectedViolations` entries for this evaluator. */
    expectations?: ViolationExpectation[];
}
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
