import { setTimeout as delay } from 'node:timers/promises';
import { ServerLost } from '../faults.js';
import type { FollowedSession, SessionMakings } from '../live/followed-session.js';
import { type EventSource, followEvents } from './event-stream.js';
import type { ServerProcess } from './process.js';

/** A server that dies drops its connections before we hear how it ended. */
const END_WAIT_MS = 500;
const HEALTH_WAIT_MS = 10_000;

/** One life of the server: its client, its event stream and the sessions that run on it. */
export abstract class ServerConnection<Client, Event> {
  readonly sessions = new Set<FollowedSession<Event>>();
  /** Directories that have loaded our plugin. */
  readonly warm = new Set<string>();
  lost: ServerLost | undefined;
  version = '';
  private readonly following = new AbortController();

  protected constructor(
    readonly server: ServerProcess,
    readonly client: Client,
  ) {}

  abstract createSession(makings: SessionMakings): Promise<FollowedSession<Event>>;

  /** Neither of these two rejects. */
  abstract deleteSession(id: string, directory: string, signal: AbortSignal): Promise<unknown>;

  abstract freeDirectory(directory: string, signal: AbortSignal): Promise<unknown>;

  protected abstract isAnswering(signal: AbortSignal): Promise<boolean>;

  close(): Promise<void> {
    this.lose('it was stopped');
    return this.server.stop();
  }

  /** A request that failed on the wire is the server's loss when the server turns out to be gone. */
  async explain(error: unknown): Promise<unknown> {
    const isOnWire = /^E[A-Z]+$/.test(String((error as NodeJS.ErrnoException).code));
    if (!this.lost && isOnWire && !(await this.isAnswering(AbortSignal.timeout(HEALTH_WAIT_MS)))) {
      await Promise.race([this.server.ended, delay(END_WAIT_MS)]);
      this.lose('it does not answer');
    }
    return this.lost ?? error;
  }

  sessionOf(id: string | undefined): FollowedSession<Event> | undefined {
    for (const session of this.sessions) if (id !== undefined && session.ids.has(id)) return session;
    return undefined;
  }

  /** Resolves once the stream is open. `ownerOf` gives the id of the session that an event is for. */
  protected follow(
    open: EventSource<Event>['open'],
    ownerOf: (event: Event) => string | undefined,
  ): Promise<void> {
    return new Promise((resolve, reject) => {
      const onBroken = (cause: string): void => reject(this.lose(cause));
      const onConnected = (): void => {
        resolve();
        for (const session of this.sessions) session.catchUp().catch((error) => session.fail(error));
      };
      const onEvent = (event: Event): void => {
        const session = this.sessionOf(ownerOf(event));
        try {
          session?.handle(event);
        } catch (error) {
          session?.fail(error as Error);
        }
      };
      void this.server.ended.then((how) => onBroken(`it ended with ${how}`));
      void followEvents({ open, onEvent }, { onConnected, onBroken }, this.following.signal);
    });
  }

  private lose(cause: string): ServerLost {
    this.lost ??= new ServerLost(cause, this.server.lastLines());
    this.following.abort();
    for (const session of this.sessions) session.fail(this.lost);
    return this.lost;
  }
}
