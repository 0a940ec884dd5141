export interface SandboxState {
    confined: boolean;
    reason?: string;
}
/** A read-only view of the machine, with no capabilities and no sight of other processes. */
export declare const BUBBLEWRAP_BASE: string[];
/** With every rule of a trial's profile, since one that this macOS does not know would fail each command. */
export declare function seatbeltProbe(): string[];
/** What to do about a probe that failed. */
export declare function sandboxCure(): string;
/** An installed sandbox can still be refused by the kernel, so only running it tells. */
export declare function probeSandbox(): Promise<SandboxState>;
