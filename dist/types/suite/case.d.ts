import type { EvaluatorSpec, Task } from '../evaluators/spec.js';
import type { ScriptStep } from '../opencode/script.js';
import type { Traits } from '../results/summary.js';
export interface Prompt {
    text: string;
    /** The text is a slash command with its arguments. */
    command?: boolean | undefined;
    approves?: boolean | undefined;
}
export interface ApprovalStrategy {
    type: 'auto-approve' | 'auto-deny' | 'smart' | 'simulated-user';
    allowedTools: string[];
    deniedTools: string[];
    approvePatterns: string[];
    denyPatterns: string[];
    maxApprovals?: number | undefined;
    defaultDecision?: boolean | undefined;
}
/** What every dialect becomes. Plain data, so that it can be hashed. */
export interface Case {
    /** `<file>#<id>` */
    key: string;
    id: string;
    /** From the project, with forward slashes. */
    file: string;
    line: number;
    /** The lines of keys that can only be checked once OpenCode runs. */
    lines: Partial<Record<'agent' | 'model' | 'command' | 'behavior' | 'setup', number | undefined>>;
    /** A hash of the case as it was read, whatever its layout, comments, line and checkout path. */
    definition: string;
    /** It has no id or name of its own. */
    unnamed?: Traits | undefined;
    description?: string | undefined;
    tags: string[];
    /** Its own, else its folder's or its config file's. The `agent` setting is not applied here. */
    agent?: string | undefined;
    model?: string | undefined;
    timeout?: number | undefined;
    /** Never empty. */
    prompts: Prompt[];
    task: Task;
    /** An absolute folder. */
    fixtures?: string | undefined;
    /** Paths inside the workspace, to their content. */
    files: Record<string, string>;
    /** Shell commands whose result is the starting state. */
    setup?: string[] | undefined;
    env?: Record<string, string> | undefined;
    /** Names of programs, to the shell scripts that take their place. */
    stubs?: Record<string, string> | undefined;
    /** Paths inside the workspace, to the absolute files and folders that are put there after the agent has ended. */
    hidden?: Record<string, string> | undefined;
    strategy: ApprovalStrategy;
    followUp: boolean;
    /** `followUp: true` is written, so every request and offer gets its answer. */
    answersOffers?: boolean | undefined;
    maxTurns: number;
    critical: boolean;
    /** `expected.pass: false`: the trial passes when its evaluators fail it. */
    expectFailure: boolean;
    /** Listed and implied ones. Never empty. */
    evaluators: EvaluatorSpec[];
    script?: ScriptStep[] | undefined;
}
