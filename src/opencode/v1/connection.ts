import { setTimeout as delay } from 'node:timers/promises';
import { ServerLost } from '../faults.js';
import type { ServerProcess } from '../server/process.js';
import { answerOf, type Client, createClient } from './client.js';
import { followEvents, type ServerEvent } from './events.js';
import type { FollowedSession } from './session.js';

/** A server that dies drops its connections before we hear how it ended. */
const END_WAIT_MS = 500;

/** One life of the server: its client, its event stream and the sessions that run on it. */
export class Connection {
  readonly sessions = new Set<FollowedSession>();
  /** Directories that have loaded our plugin. */
  readonly warm = new Set<string>();
  lost: ServerLost | undefined;
  version = '';
  private readonly following = new AbortController();

  private constructor(
    readonly server: ServerProcess,
    readonly client: Client,
    private readonly onProblem: (message: string) => void,
  ) {}

  /** `onProblem` gets the errors that belong to no session, such as a skill that cannot be read. */
  static async open(
    server: ServerProcess,
    password: string,
    onProblem: (message: string) => void,
  ): Promise<Connection> {
    const connection = new Connection(
      server,
      await createClient(server.url, password, server.log),
      onProblem,
    );
    await connection.follow();
    connection.version = (await answerOf(connection.client.global.health())).version;
    return connection;
  }

  close(): Promise<void> {
    this.lose('it was stopped');
    return this.server.stop();
  }

  /** A request that failed on the wire is the server's loss when the server turns out to be gone. */
  async explain(error: unknown): Promise<unknown> {
    if (!this.lost && /^E[A-Z]+$/.test(String((error as NodeJS.ErrnoException).code))) {
      const { error: unhealthy } = await this.client.global.health({ signal: AbortSignal.timeout(10_000) });
      if (unhealthy !== undefined) {
        await Promise.race([this.server.ended, delay(END_WAIT_MS)]);
        this.lose('it does not answer');
      }
    }
    return this.lost ?? error;
  }

  sessionOf(id: string | undefined): FollowedSession | undefined {
    for (const session of this.sessions) if (id !== undefined && session.ids.has(id)) return session;
    return undefined;
  }

  private follow(): Promise<void> {
    return new Promise((resolve, reject) => {
      const onBroken = (cause: string): void => reject(this.lose(cause));
      const onConnected = (): void => {
        resolve();
        for (const session of this.sessions) session.catchUp().catch((error) => session.fail(error));
      };
      const onEvent = (event: ServerEvent): void => {
        if (event.type === 'session.error' && event.error?.data?.message) {
          // OpenCode's own entry for this kind has no message.
          if (event.error.name === 'UnknownError')
            this.server.log.add(`session.error ${event.error.data.message}`);
          if (event.sessionID === undefined) this.onProblem(event.error.data.message);
        }
        const session = this.sessionOf(ownerOf(event));
        try {
          session?.handle(event);
        } catch (error) {
          session?.fail(error as Error);
        }
      };
      void this.server.ended.then((how) => onBroken(`it ended with ${how}`));
      void followEvents(this.client, { onEvent, onConnected, onBroken }, this.following.signal);
    });
  }

  private lose(cause: string): ServerLost {
    this.lost ??= new ServerLost(cause, this.server.lastLines());
    this.following.abort();
    for (const session of this.sessions) session.fail(this.lost);
    return this.lost;
  }
}

function ownerOf(event: ServerEvent): string | undefined {
  if (event.type === 'session.created') return event.info.parentID;
  if (event.type === 'message.updated') return event.info.sessionID;
  return event.type === 'message.part.updated' ? event.part.sessionID : event.sessionID;
}
