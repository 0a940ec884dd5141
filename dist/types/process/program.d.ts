export interface ProgramRequest {
    command: string[];
    cwd: string;
    /** The program's whole environment. */
    env: Record<string, string>;
    input?: string | undefined;
    timeoutMs: number;
    /** For each of the two streams. Past it the start is dropped, since verdicts and errors come last. */
    maxOutputBytes: number;
    signal?: AbortSignal | undefined;
    /** When it exits by itself, its background jobs are the caller's to end. */
    leavesJobs?: boolean;
}
export interface ProgramResult {
    /** Null when the program was killed: by the timeout, by `signal` or from outside. */
    exitCode: number | null;
    stdout: string;
    stderr: string;
    timedOut: boolean;
    truncated: boolean;
}
/** Runs a program with no shell and leaves none of its processes behind. Rejects only when it cannot start. */
export declare function runProgram(request: ProgramRequest): Promise<ProgramResult>;
