export interface SandboxState {
    confined: boolean;
    reason?: string;
}
export declare const SEATBELT = "/usr/bin/sandbox-exec";
/** A read-only view of the machine, with no capabilities and no sight of other processes. */
export declare const BUBBLEWRAP_BASE: string[];
/** An installed sandbox can still be refused by the kernel, so only running it tells. */
export declare function probeSandbox(): Promise<SandboxState>;
