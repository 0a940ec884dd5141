/** What the servers of one run printed, bounded in size. It is not redacted. */
export declare class ServerLog {
    private readonly head;
    private readonly tail;
    private readonly additions;
    private headSize;
    private tailSize;
    private dropped;
    get count(): number;
    get text(): string;
    add(printed: string): void;
    /** The cause of the failure that a request was given this reference for. Its entry can come after the answer. */
    causeOf(reference: string): Promise<string | undefined>;
    /** The end of what came after the first `since` lines, without stack traces. */
    lastLines(since: number): string[];
}
