export interface ServerRequest {
    binary: string;
    cwd: string;
    env: Record<string, string>;
    /** Marks the server and all that it starts. */
    mark: string;
    /** A plugin threw as it started, which OpenCode only logs. */
    onPluginFault(message: string): void;
}
/** One `opencode serve` on a free loopback port. */
export declare class ServerProcess {
    private readonly request;
    readonly url: Promise<string>;
    /** Resolves with how it ended. */
    readonly ended: Promise<string>;
    readonly pid: number | undefined;
    constructor(request: ServerRequest);
    /** Milliseconds that its main thread has run or waited for a core. Undefined where the system does not say. */
    busyMs(): number | undefined;
    stop(): Promise<void>;
}
