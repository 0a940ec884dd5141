import type { Command, Instance, Inventory } from '../opencode/driver.js';
import type { Case } from '../suite/case.js';
interface NamedParts {
    /** As OpenCode knows it. Undefined for its default agent. */
    agent: string | undefined;
    command: Command | undefined;
    /** Each with the key of the case that it is about. */
    problems: {
        key: keyof Case['lines'];
        message: string;
    }[];
}
/** Looks up the agent, command, skills and subagents that a case names among those that OpenCode has loaded. */
export declare function namedParts(testCase: Case, defaultAgent: string | undefined, loaded: Pick<Instance, 'agents' | 'skills'> & {
    commands: Command[];
    inventory: Inventory;
}): NamedParts;
export {};
