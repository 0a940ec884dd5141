import { Refusal } from '../faults.js';
import { type DirectoryOptions, type HostRequest, ServerHost } from '../server/host.js';
import type { ServerProcess } from '../server/process.js';
import { CatalogDownload } from './catalog-download.js';
import type { Client } from './client.js';
import { Connection } from './connection.js';
import type { ServerEvent } from './events.js';
import { furnishHome, setShell, writeGlobalConfig } from './home.js';
import { LoadLog } from './load/log.js';
import { gatherLogins } from './logins.js';

export class Host extends ServerHost<Client, ServerEvent> {
  readonly loadLog = new LoadLog(this.problems);
  protected readonly serving = {
    args: ['--stdio', '--log-level=warn'],
    onLine: (line: string): void => this.loadLog.add(line),
  };
  readonly download = new CatalogDownload(this.environment, this.log);
  private readonly gathered = gatherLogins(this.request);
  readonly logins = this.gathered.usable;
  readonly expiredLogins = this.gathered.expired;
  private additions = '';

  constructor(request: HostRequest) {
    super(request, furnishHome(request));
  }

  override get secrets(): string[] {
    return [...super.secrets, ...this.gathered.secrets];
  }

  override addDirectory(directory: string, options: DirectoryOptions): void {
    const { folder } = this.request;
    const { shell, additions } = options;
    super.addDirectory(directory, options);
    setShell(folder, directory, shell);
    // They come from the settings, so they are the same for all workspaces, and the file is written once.
    if (!additions || JSON.stringify(additions) === this.additions) return;
    this.additions = JSON.stringify(additions);
    writeGlobalConfig(folder, additions);
  }

  override async removeDirectory(directory: string): Promise<void> {
    await super.removeDirectory(directory);
    setShell(this.request.folder, directory, undefined);
  }

  protected async connect(server: ServerProcess): Promise<Connection> {
    const connection = await Connection.open(server, this.password, this.request);
    await Promise.all([this.download.follow(connection.client), this.logIn(connection.client)]);
    return connection;
  }

  /** The server's database starts empty. */
  private async logIn(client: Client): Promise<void> {
    for (const [integrationID, value] of Object.entries(this.logins))
      await client.ask('POST /credential', { body: { integrationID, value } }).catch((error: unknown) => {
        if (!(error instanceof Refusal)) throw error;
        this.problems.note(`The login for ${integrationID} was refused: ${error.message}`);
      });
  }
}
