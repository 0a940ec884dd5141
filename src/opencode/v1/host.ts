import { readLogins, secretsOfLogins } from '../server/home.js';
import { type HostRequest, ServerHost } from '../server/host.js';
import type { ServerProcess } from '../server/process.js';
import { type Catalog, readCatalog, startMcpServers } from './catalog.js';
import { CatalogDownload } from './catalog-download.js';
import type { Client } from './client.js';
import { Connection } from './connection.js';
import type { ServerEvent } from './events.js';
import { furnishHome } from './home.js';

export class Host extends ServerHost<Client, ServerEvent> {
  readonly logins = readLogins(this.environment);
  readonly download = new CatalogDownload(this.environment, this.request, () => this.current?.close());
  protected readonly serving = {
    args: ['--log-level=WARN'],
    onLine: (line: string): void => this.noteLine(line),
  };

  constructor(request: HostRequest) {
    super(request, furnishHome(request));
  }

  override get secrets(): string[] {
    return [...super.secrets, ...secretsOfLogins(this.logins)];
  }

  /** Has OpenCode load all of a directory now, so that no trial waits for that. */
  async load(directory: string, runsPrograms: boolean): Promise<Catalog> {
    const catalog = await this.ask((client) => readCatalog(client, directory, this));
    if (runsPrograms)
      for (const failure of await this.ask((client) => startMcpServers(client, directory)))
        this.problems.note(failure);
    this.problems.requirePlugins();
    return catalog;
  }

  override stop(): Promise<void> {
    if (!this.stopped) this.download.keep();
    return super.stop();
  }

  protected async connect(server: ServerProcess): Promise<Connection> {
    const connection = await Connection.open(server, this.password, (message) => this.problems.note(message));
    this.download.noteStart();
    return connection;
  }

  /** A plugin that throws as it starts is only logged. */
  private noteLine(line: string): void {
    const [, path, cause] = /message="failed to load plugin" path=(.*?) error=(.*)/.exec(line) ?? [];
    if (path) this.problems.note(`Failed to load plugin ${path}: ${cause}`);
    const ofHook = /message="plugin config hook failed" error=(.*)/.exec(line)?.[1];
    if (ofHook) this.problems.note(`Failed to load plugin settings: a \`config\` hook threw ${ofHook}`);
  }
}
