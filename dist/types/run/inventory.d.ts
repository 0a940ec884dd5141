import type { Inventory } from '../opencode/driver.js';
import type { Loaded } from '../results/summary.js';
import type { Case } from '../suite/case.js';
import type { Slot } from './slots/slot.js';
import type { AgentTemplate, Templates } from './slots/templates.js';
/** What OpenCode has loaded of the project, in all the workspaces that the run will use. */
export declare class Inventories {
    private readonly loaded;
    private readonly writtenAgents;
    private readonly unoffered;
    private isTaken;
    take({ instance, workspace: { root, directory } }: Slot, { sourceOf }: AgentTemplate): Promise<Inventory>;
    get names(): Loaded;
    /** Of the owner's work that no case can reach. */
    warnings(templates: Templates, cases: readonly Case[]): Promise<string[]>;
}
