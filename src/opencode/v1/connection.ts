import type { SessionMakings } from '../live/followed-session.js';
import { ServerConnection } from '../server/connection.js';
import type { ServerProcess } from '../server/process.js';
import { answerOf, type Client, createClient } from './client.js';
import { openEvents, type ServerEvent } from './events.js';
import { Session } from './session.js';

export class Connection extends ServerConnection<Client, ServerEvent> {
  /** `onProblem` gets the errors that belong to no session, such as a skill that cannot be read. */
  static async open(
    server: ServerProcess,
    password: string,
    onProblem: (message: string) => void,
  ): Promise<Connection> {
    const client = await createClient(server.url, password, server.log);
    const connection = new Connection(server, client);
    await connection.follow(
      (signal) => openEvents(client, signal),
      (event) => {
        if (event.type === 'session.error' && event.error?.data?.message) {
          // OpenCode's own entry for this kind has no message.
          if (event.error.name === 'UnknownError')
            server.log.add(`session.error ${event.error.data.message}`);
          if (event.sessionID === undefined) onProblem(event.error.data.message);
        }
        return ownerOf(event);
      },
    );
    connection.version = (await answerOf(client.global.health())).version;
    return connection;
  }

  async createSession(makings: SessionMakings): Promise<Session> {
    const { directory } = makings;
    // With a title of its own, a session makes no model call for one.
    const { id } = await answerOf(this.client.session.create({ directory, title: 'opencode-eval' }));
    return new Session(id, makings, this.client);
  }

  deleteSession(sessionID: string, directory: string, signal: AbortSignal): Promise<unknown> {
    return this.client.session.delete({ sessionID, directory }, { signal });
  }

  freeDirectory(directory: string, signal: AbortSignal): Promise<unknown> {
    return this.client.instance.dispose({ directory }, { signal });
  }

  protected async isAnswering(signal: AbortSignal): Promise<boolean> {
    return (await this.client.global.health({ signal })).error === undefined;
  }
}

function ownerOf(event: ServerEvent): string | undefined {
  if (event.type === 'session.created') return event.info.parentID;
  if (event.type === 'message.updated') return event.info.sessionID;
  return event.type === 'message.part.updated' ? event.part.sessionID : event.sessionID;
}
