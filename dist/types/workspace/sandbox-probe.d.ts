export interface SandboxState {
    confined: boolean;
    reason?: string;
}
/** With every rule of a trial's profile, since one that this macOS does not know would fail each command. */
export declare function seatbeltProbe(): string[];
/** What to do about a probe that failed. */
export declare function sandboxCure(): string;
/** An installed sandbox can still be refused by the kernel, so only running it tells. */
export declare function probeSandbox(): Promise<SandboxState>;
/** Why commands cannot share a process table here, if they cannot. `folder` is that of a `CacheLayers`. */
export declare function probeTable(folder: string, mark: string): Promise<string | undefined>;
