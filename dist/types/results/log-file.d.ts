import { InputError } from '../input/problem.js';
/** A run that stopped before any result, and left OpenCode's log. */
export declare class LoggedFailure extends InputError {
    readonly logFile: string;
    constructor({ message, problems }: InputError, logFile: string);
}
/** Saves OpenCode's redacted log, and returns where. No verdict or error depends on it, so it never throws. */
export declare function saveLog(folder: string, log: string, { resume }: {
    resume: boolean;
}): string | undefined;
