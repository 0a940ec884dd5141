import type { Settings } from '../../settings/schema.js';
import { type PlannedCase } from '../planned-case.js';
import type { Templates } from '../slots/templates.js';
interface FingerprintsRequest {
    settings: Settings;
    templates: Templates;
    privatePaths: string[];
    confined: boolean;
    /** OpenCode's. */
    version: string;
    signal: AbortSignal;
}
export declare function setupHalf(fingerprint: string | undefined): string | undefined;
export declare function isWhole(fingerprint: string): boolean;
/**
 * A fingerprint is `<setup>.<files>`. The setup is the case with its hidden files, the agent configuration, models,
 * settings and versions. The files are all else that a trial or its judges can read. Where those cannot be known,
 * that half is missing.
 */
export declare class Fingerprints {
    private readonly request;
    private readonly hashes;
    constructor(request: FingerprintsRequest);
    of(planned: PlannedCase): Promise<string>;
    private setupOf;
    private placedHash;
    /** A judge can import any file of the project, other judges too. */
    private projectHash;
    private folderHash;
    private once;
}
export {};
