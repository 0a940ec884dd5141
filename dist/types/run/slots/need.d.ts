import type { Case } from '../../suite/case.js';
import type { Placements } from '../../workspace/put-files.js';
import type { AgentTemplate } from './templates.js';
/** What a trial needs of a slot. Trials with the same `key` can follow each other in one. */
export interface SlotNeed extends Pick<Case, 'files' | 'env' | 'stubs'> {
    key: string;
    /** Equal for needs in which OpenCode loads the same configuration. */
    configKey: string;
    template: AgentTemplate;
    scripted: boolean;
    /** Its `files` change what OpenCode loads. */
    configures: boolean;
    /** Needs with the same `key` share one run of it. `place` is its file and line. */
    setup: {
        key: string;
        commands: string[];
        lent: Placements;
        place: string;
    } | undefined;
}
export declare function slotNeed(template: AgentTemplate, testCase: Case, lent: Placements, scripted: boolean): SlotNeed;
