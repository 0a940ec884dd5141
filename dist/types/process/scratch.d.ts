/** A run's temporary folder and processes. Neither outlives the run, even when it is killed. */
export declare class Scratch {
    readonly folder: string;
    /** The start of every process's mark. */
    readonly mark: `${string}-${string}-${string}-${string}-${string}`;
    private readonly watchdog;
    constructor();
    watchGroup(pid: number): void;
    dispose(): Promise<void>;
}
