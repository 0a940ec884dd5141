/**
 * OpenCode starts with the catalog in its cache, else its built-in one, and downloads another meanwhile.
 * Only its next start uses that one. Its cache lasts for the run alone, so the file is kept in ours.
 */
export declare class CatalogDownload {
    private readonly stopServer;
    /** Once `wait` has seen the download, what was loaded before it is out of date. */
    generation: number;
    private readonly kept;
    private readonly served;
    private readonly isOn;
    private startedAt;
    private waiting;
    /** `environment` is the server's. */
    constructor(environment: Record<string, string>, { cache, binary }: {
        cache?: string;
        binary: string;
    }, stopServer: () => Promise<void> | undefined);
    /** The server is up, and with it the download. */
    noteStart(): void;
    /** Stops the server once the download is there. False when one was tried and did not come. */
    wait(): Promise<boolean>;
    /** Keeps what was downloaded for later runs. */
    keep(): void;
    private watch;
    private downloaded;
}
