type Deletion = (signal: AbortSignal) => Promise<unknown>;
/** Deletes sessions that have ended, with no trial waiting for that where none must. */
export declare class Deletions {
    /** By directory. Each resolves when its deletion is done, and starts one that was put off. */
    private readonly pending;
    /** `leavesWork`: the deletion would end a program that the trial's checks may need, so it is put off. */
    add(directory: string, deletion: Deletion, { ms, isAwaited, leavesWork }: {
        ms: number;
        isAwaited: boolean;
        leavesWork: boolean;
    }): Promise<void>;
    finish(directory: string): Promise<void>;
}
export {};
