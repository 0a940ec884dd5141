/**
 * The Linux namespaces that all commands of one trial join. The outer user namespace owns the mounts, and the
 * commands run in one inside it, with no rights over those.
 */
export declare class ProcessTable {
    private readonly child;
    /** A process in the outer namespaces, and the table's first. */
    private readonly outer;
    private readonly first;
    private readonly ended;
    private constructor();
    /** `layers` holds the folders of `CacheLayers`. `view` are bubblewrap's words for what the first process sees. */
    static open(layers: string, view: string[], mark: string): Promise<ProcessTable>;
    get isOpen(): boolean;
    /** The start of a bubblewrap command that joins it, and the redirections that this needs. */
    get entry(): {
        words: string[];
        redirections: string;
    };
    /** Some process lives in it besides its own two. */
    get isInUse(): boolean;
    /** By their ids outside it. */
    members(): number[];
    /** The kernel ends every process in it with the first. */
    close(): Promise<void>;
}
