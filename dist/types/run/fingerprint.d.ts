import type { Engine } from './engine.js';
import { type Job } from './job.js';
export declare function setupHalf(fingerprint: string | undefined): string | undefined;
export declare function isWhole(fingerprint: string): boolean;
/**
 * A fingerprint is `<setup>.<files>`. The setup is the case, the agent configuration, models, settings and
 * versions. The files are all else that a trial or its judges can read. Where those cannot be known, that half
 * is missing.
 */
export declare class Fingerprints {
    private readonly engine;
    private readonly opencodeVersion;
    private readonly hashes;
    constructor(engine: Engine, opencodeVersion: string);
    of(job: Job): Promise<string>;
    private setupOf;
    /** A judge can import any file of the project, other judges too. */
    private projectHash;
    private folderHash;
    private once;
}
