/** For work that cannot be interrupted: stops waiting for it, and rejects with the signal's reason. */
export declare function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T>;
