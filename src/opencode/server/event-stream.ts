import { setTimeout as delay } from 'node:timers/promises';
import * as z from 'zod';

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

/** The server sends a heartbeat several times as often. */
const SILENCE_MS = 60_000;
const MAX_FAILED_CONNECTIONS = 8;

/** Follows the events until `signal`, and reconnects when the stream drops. */
export async function followEvents<Event>(
  source: EventSource<Event>,
  listener: StreamListener,
  signal: AbortSignal,
): Promise<void> {
  for (let failures = 0; !signal.aborted; failures += 1) {
    if (failures === MAX_FAILED_CONNECTIONS) return listener.onBroken('its event stream cannot be opened');
    if (failures > 0) await delay(25 * 2 ** failures, undefined, { ref: false });
    const silent = new AbortController();
    const silence = setTimeout(() => silent.abort(), SILENCE_MS).unref();
    try {
      for await (const event of source.open(AbortSignal.any([signal, silent.signal]))) {
        silence.refresh();
        failures = 0;
        if (event === 'connected') listener.onConnected();
        else if (event !== undefined) source.onEvent(event);
      }
    } catch (error) {
      if (error instanceof z.ZodError)
        return listener.onBroken(`it sent an event of an unknown form: ${error.message}`);
    } finally {
      clearTimeout(silence);
    }
  }
}
