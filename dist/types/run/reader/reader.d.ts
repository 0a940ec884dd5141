import type { AskModel } from '../../evaluators/context.js';
import type { EvaluatorSpec } from '../../evaluators/spec.js';
import { type TimelineEvent } from '../../timeline/events.js';
import type { Passage } from '../../timeline/passages.js';
import type { Reading } from '../../timeline/reading.js';
import type { Recording } from '../../timeline/recording.js';
interface ReaderRequest {
    model: string;
    ask: AskModel;
    evaluators: readonly EvaluatorSpec[];
    signal: AbortSignal;
}
/** Has a model read the words of one session, each passage once. */
export declare class ModelReader {
    private readonly request;
    /** A timeline that still grows is built anew each time, so a message is known by its turn and its words. */
    private readonly readings;
    private readonly calls;
    private faults;
    constructor(request: ReaderRequest);
    /** A new snapshot of the session with the readings so far, and with the approvals that follow from them. */
    annotate(recording: Recording): Recording;
    /** The recording with all read that decides a rule's findings. One reading can make another matter. */
    settle(recording: Recording, { midTurn }?: {
        midTurn?: boolean | undefined;
    }): Promise<Recording>;
    /** Rejects only when the run has ended. Any other fault is the reading's `fault`. */
    read(passage: Passage, timeline: readonly TimelineEvent[]): Promise<Reading>;
    private answerTo;
}
/** What a report says of the readings that fell back to the rules. */
export declare function fallbacksIn({ timeline }: Recording): string[];
export {};
