import * as z from 'zod';
import type { DriverRequest } from '../driver.js';
import type { SessionMakings } from '../live/followed-session.js';
import { ServerConnection } from '../server/connection.js';
import type { ServerProcess } from '../server/process.js';
import { Client } from './client.js';
import { openEvents, type ServerEvent } from './events.js';
import { Session } from './session.js';
import { newSession } from './turn-request.js';

type Owner = Pick<DriverRequest, 'folder' | 'onProblem'>;

export class Connection extends ServerConnection<Client, ServerEvent> {
  private constructor(
    server: ServerProcess,
    client: Client,
    private readonly owner: Owner,
  ) {
    super(server, client);
  }

  static async open(server: ServerProcess, password: string, owner: Owner): Promise<Connection> {
    const client = new Client(await server.url, password, server.log);
    const connection = new Connection(server, client, owner);
    await connection.follow(
      (signal) => openEvents(client, signal),
      (event) => (event.type === 'session.created' ? event.parentID : event.sessionID),
    );
    connection.version = z.object({ version: z.string() }).parse(await client.ask('GET /info', {})).version;
    return connection;
  }

  async createSession(makings: SessionMakings): Promise<Session> {
    const location = { directory: makings.directory };
    // Creating a session loads nothing, and a server that replaces a lost one has not loaded the directory.
    if (!this.warm.has(location.directory)) await this.client.ask('GET /agent', { location });
    return new Session(await newSession(this.client, location.directory), makings, this.client, this.owner);
  }

  deleteSession(sessionID: string, _directory: string, signal: AbortSignal): Promise<unknown> {
    return this.client.ask('DELETE /session/{sessionID}', { sessionID }, signal).catch(() => {});
  }

  freeDirectory(directory: string, signal: AbortSignal): Promise<unknown> {
    return this.client.ask('DELETE /debug/location', { location: { directory } }, signal).catch(() => {});
  }

  protected isAnswering(signal: AbortSignal): Promise<boolean> {
    return this.client.ask('GET /info', {}, signal).then(
      () => true,
      () => false,
    );
  }
}
