export interface EventSource<Event> {
    /** One connection to the events of all directories. `undefined` stands for one that we have no use for. */
    open(signal: AbortSignal): AsyncIterable<Event | 'connected' | undefined>;
    onEvent(event: Event): void;
}
export interface StreamListener {
    /** The stream is open. After the first time, events may have been missed. */
    onConnected(): void;
    /** The stream cannot be opened or understood. */
    onBroken(cause: string): void;
}
/** Follows the events until `signal`, and reconnects when the stream drops. */
export declare function followEvents<Event>(source: EventSource<Event>, listener: StreamListener, signal: AbortSignal): Promise<void>;
