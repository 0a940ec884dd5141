import { type Step } from './step.js';
/** Each path or command of a denied call, to that call. */
export declare class RefusedEnds {
    private readonly calls;
    add(denied: Step): void;
    /** For a call that plugins blocked or let through. They often ask for another try, and then give way. */
    notePlugins(step: Step): void;
    /** The denied call whose end this one reaches. A plugin may ask for another tool, so only the shell evades it. */
    twinOf(step: Step): Step | undefined;
    clear(): void;
}
