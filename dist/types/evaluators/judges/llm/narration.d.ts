import type { TimelineEvent } from '../../../timeline/events.js';
import { type Budget, Cuttable } from './budget.js';
/** The timeline for a model to read, one event a line. */
export declare class Narration {
    /** What it can add to a prompt beside what it takes from the budget. */
    static readonly NOTE: string;
    private readonly lines;
    private readonly shown;
    /** `below` is a message of the agent's that the prompt shows further on, so it is not paid for twice. */
    constructor(timeline: readonly TimelineEvent[], below?: string);
    /** Serves the user's words and the calls first. Returns all texts that it shows, to share what is left. */
    claim(budget: Budget): Cuttable[];
    toString(): string;
    /** From both ends towards the middle, twice as many from the end. */
    private admit;
}
