import type { LoadProblems } from '../../server/load-problems.js';
import type { Client } from '../client.js';
/** OpenCode's name for the config that is no file. */
export declare const CONTENT = "OPENCODE_CONFIG_CONTENT";
/** What OpenCode logged of one file. It holds keys and paths, and no value. */
export type Logged = {
    source: string;
} & ({
    kind: 'invalid' | 'unsupported' | 'conflict';
    path: string;
} | {
    kind: 'missing-file';
    reference: string;
    path: string;
} | {
    kind: 'agent-fields';
    fields: string[];
});
/** The log is the only place where OpenCode says what it dropped of a config. */
export declare class LoadLog {
    readonly problems: LoadProblems;
    private readonly entries;
    private lines;
    constructor(problems: LoadProblems);
    add(line: string): void;
    /**
     * What was logged as this directory loaded. OpenCode prints an entry before it answers, but a full pipe holds
     * it back, so this asks again until a whole request has passed with no new line.
     */
    entriesFor(client: Client, directory: string): Promise<Logged[]>;
}
