import { type BehaviorOptions } from '../evaluators/rules/behavior/options.js';
import type { Agent, Command } from '../opencode/driver.js';
import type { Case } from '../suite/case.js';
export interface CommandRun {
    agent: Agent | undefined;
    /** The main session's model then only sums the result up. */
    isSubtask: boolean;
    /** Those that OpenCode looks up, each with who names it. The first one answers. */
    models: {
        model: string;
        owner: string;
    }[];
}
/** How OpenCode runs a command that is given to `addressed`. */
export declare function commandRun(command: Command, addressed: Agent | undefined, agents: Agent[]): CommandRun;
export interface ReachedSubagent {
    name: string;
    model: string;
    /** The case asks for it, so it would not merely be possible for the agent to choose it. */
    isWanted: boolean;
}
/** The subagents with a model of their own that the case can reach from `starts`. `template` is its command's. */
export declare function reachedSubagents(testCase: Case, template: string, starts: (Agent | undefined)[], agents: Agent[]): ReachedSubagent[];
export declare function behaviorChecksOf({ evaluators }: Case): BehaviorOptions[];
