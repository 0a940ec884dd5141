import { type DirectoryOptions, type HostRequest, ServerHost } from '../server/host.js';
import type { ServerProcess } from '../server/process.js';
import type { Client } from './client.js';
import { Connection } from './connection.js';
import type { ServerEvent } from './events.js';
import { furnishHome, setShell, writeGlobalConfig } from './home.js';
import { LoadLog } from './load/log.js';

export class Host extends ServerHost<Client, ServerEvent> {
  readonly loadLog = new LoadLog(this.problems);
  protected readonly serving = {
    args: ['--stdio', '--log-level=warn'],
    onLine: (line: string): void => this.loadLog.add(line),
  };
  private additions = '';

  constructor(request: HostRequest) {
    super(request, furnishHome(request));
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

  protected connect(server: ServerProcess): Promise<Connection> {
    return Connection.open(server, this.password, this.request);
  }
}
