import type { Invocation } from './invocations.js';
import { type ReadFile } from './task-files.js';
/** Files, or a part of each, that decide what a command demands. The code under test is not among them. */
export interface CheckPart {
    covers(path: string): boolean;
    /** Default: all of it. */
    linesIn?(text: string): string[];
    /** The package script or the target that this is. */
    task?: string;
}
/** `isWithin`: these are run by something that is known to be a check. */
export declare function checkPartsOf(invocations: readonly Invocation[], read: ReadFile, isWithin?: boolean): CheckPart[];
/** By its name and place. `src/validate.js` and `check_email.py` are more likely what is tested. */
export declare function isCheckScript(path: string): boolean;
