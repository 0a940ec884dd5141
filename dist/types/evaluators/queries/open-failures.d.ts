import type { CheckRun } from './failures.js';
/** The checks that failed and have not passed since, in any spelling. */
export declare class OpenFailures {
    private open;
    private fixes;
    /** Runs in the background whose outcome the agent has not been told yet. */
    private awaited;
    get latest(): CheckRun | undefined;
    /** Something changed, so a check that fails again is a new failure. */
    noteFix(): void;
    note(run: CheckRun): void;
    /** Call it before each event. A run in the background counts as if it had been made when its outcome came. */
    advance(index: number, timestamp: number): void;
    private enter;
    /** With nothing changed in between, the same run or a narrower one shows a failure that is already known. */
    repeats({ reaches }: CheckRun): boolean;
    private end;
}
