import type { ServerLog } from './log.js';
export interface ServerRequest {
    binary: string;
    /** Besides those that every version takes. */
    args: string[];
    cwd: string;
    env: Record<string, string>;
    /** Marks the server and all that it starts. */
    mark: string;
    log: ServerLog;
    onLine(line: string): void;
}
/** One `opencode serve` on a free loopback port. */
export declare class ServerProcess {
    private readonly request;
    readonly url: Promise<string>;
    /** Resolves with how it ended. */
    readonly ended: Promise<string>;
    readonly pid: number | undefined;
    readonly log: ServerLog;
    /** The log also holds the lines of the servers before it. */
    private readonly firstLine;
    constructor(request: ServerRequest);
    lastLines(): string[];
    /** Milliseconds that its main thread has run or waited for a core. Undefined where the system does not say. */
    busyMs(): number | undefined;
    stop(): Promise<void>;
}
