import type { Observed } from '../attribution.js';
import type { Ledger } from './ledger.js';
import type { Operation } from './operations.js';
export interface Evidence {
    /** What the workspace showed of the call. An export has none. */
    seen: Observed | undefined;
    snapshots: boolean;
    /** The call also runs a program, which may make a file that the call then removes. */
    runsMore: boolean;
    /** A script has run by now, and nothing tells which files it made. */
    afterScript: boolean;
    root: string | undefined;
}
/** Enters what a call's words say into the ledger, as far as the evidence bears it out. */
export declare class Replay {
    private readonly ledger;
    private readonly evidence;
    /** It removed something, and nothing tells whose that was. */
    isUnsure: boolean;
    private readonly seenPlaces;
    constructor(ledger: Ledger, evidence: Evidence);
    enter(operation: Operation): void;
    /** The known files at a path. In a run, one that the workspace shows untouched was not reached. */
    private reached;
    private remove;
    private carry;
    private isFolder;
}
