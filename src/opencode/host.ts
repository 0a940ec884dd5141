import { randomBytes } from 'node:crypto';
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../input/problem.js';
import { Bridge, type DirectorySetup, type HookRequest } from './bridge.js';
import { answerOf, type Client } from './client.js';
import { Connection } from './connection.js';
import { RetryPatience } from './retry-patience.js';
import { ScriptedModel, type ScriptStep, scriptedSetup } from './scripted-model.js';
import { ServerProcess } from './server.js';
import { type HomeRequest, prepareHome } from './server-home.js';
import { Session, type SessionListener } from './session.js';

export interface HostRequest extends HomeRequest {
  binary: string;
  /** Marks every process of the run. */
  mark: string;
  onSpawn(pid: number): void;
}

export interface DirectoryOptions {
  shell: string;
  tmp: string;
  scripted: boolean;
}

/** OpenCode for the length of a run. A server that dies is replaced at the next use. */
export class Host {
  readonly password = randomBytes(24).toString('hex');
  readonly environment: Record<string, string>;
  private readonly directories = new Map<string, DirectoryOptions>();
  private readonly model = new ScriptedModel();
  private readonly patience = new RetryPatience();
  private readonly bridge = new Bridge((request) => this.onHook(request), this.model);
  private readonly bridgeUrl = this.bridge.listen();
  private opening: Promise<Connection> | undefined;
  private current: Connection | undefined;
  private server: ServerProcess | undefined;
  private stopped = false;

  constructor(private readonly request: HostRequest) {
    const own = { OPENCODE_SERVER_PASSWORD: this.password, OPENCODE_EVAL_BRIDGE: '' };
    this.environment = { ...prepareHome(request), ...own };
  }

  get secrets(): string[] {
    return [this.password, this.bridge.token];
  }

  /** Starts the server when none runs. */
  connection(): Promise<Connection> {
    if (this.current?.lost) this.current = this.opening = undefined;
    this.opening ??= this.open();
    return this.opening;
  }

  busyMs(): number | undefined {
    return this.server?.busyMs();
  }

  /** Call it before the directory's first use. */
  addDirectory(directory: string, options: DirectoryOptions): void {
    this.directories.set(directory, options);
  }

  /** Frees what OpenCode holds for the directory, its MCP servers included. */
  async removeDirectory(directory: string): Promise<void> {
    if (this.current?.warm.delete(directory))
      await this.current.client.instance.dispose({ directory }, { signal: AbortSignal.timeout(10_000) });
    this.directories.delete(directory);
  }

  async ask<T>(request: (client: Client) => Promise<T>): Promise<T> {
    const connection = await this.connection();
    return request(connection.client).catch(async (error: unknown) => {
      throw await connection.explain(error);
    });
  }

  /**
   * Lends a new session to `use`, and then stops and deletes it. `onStuck` is called when OpenCode does not
   * confirm the stop, so that something may still work in the directory.
   */
  async withSession<T>(
    directory: string,
    options: { listener: SessionListener; script?: ScriptStep[] | undefined; onStuck?(): void },
    use: (session: Session) => Promise<T>,
  ): Promise<T> {
    const connection = await this.connection();
    const { client } = connection;
    // With a title of its own, a session makes no model call for one.
    const { id } = await this.ask(() =>
      answerOf(client.session.create({ directory, title: 'opencode-eval' })),
    );
    if (!connection.warm.has(directory))
      throw new InputError(`OpenCode ${connection.version} did not load the plugin that confines the agent.`);
    const session = new Session(id, directory, client, this.patience, options.listener);
    connection.sessions.add(session);
    if (connection.lost) session.fail(connection.lost);
    if (options.script) this.model.play(id, options.script);
    try {
      return await use(session);
    } catch (error) {
      throw await connection.explain(error);
    } finally {
      if (connection.lost || !(await session.halt())) options.onStuck?.();
      connection.sessions.delete(session);
      for (const own of session.ids) this.model.forget(own);
      void client.session.delete({ sessionID: id, directory });
    }
  }

  async stop(): Promise<void> {
    this.stopped = true;
    await (this.current?.close() ?? this.server?.stop());
    await this.bridgeUrl.catch(() => {});
    this.bridge.close();
  }

  private async open(): Promise<Connection> {
    const { binary, folder, mark, onSpawn } = this.request;
    await this.server?.stop();
    const env = { ...this.environment, OPENCODE_EVAL_BRIDGE: await this.bridgeUrl };
    if (this.stopped) throw new Error('The run has ended.');
    const cwd = join(folder, 'start');
    rmSync(cwd, { recursive: true, force: true });
    mkdirSync(cwd);
    this.server = new ServerProcess({ binary, cwd, env, mark: `${mark}-server` });
    if (this.server.pid !== undefined) onSpawn(this.server.pid);
    this.current = await Connection.open(this.server, this.password);
    return this.current;
  }

  private async onHook(request: HookRequest): Promise<unknown> {
    if (request.hook === 'setup') return this.setupOf(request.directory);
    // A subagent's first call can come before the event that announces the subagent.
    const sessions = [...(this.current?.sessions ?? [])];
    const listener = sessions.find(({ directory }) => directory === request.directory)?.listener;
    if (!listener?.beforeCall) throw new Error('No tools are available.');
    if (request.hook === 'before') return listener.beforeCall(request.call);
    const { call, savedOutput } = request;
    return listener.afterCall?.(
      call,
      savedOutput?.startsWith(`${this.request.folder}/`) ? savedOutput : undefined,
    );
  }

  private async setupOf(directory: string): Promise<DirectorySetup> {
    const options = this.directories.get(directory);
    if (!options) throw new Error(`${directory} is no workspace.`);
    this.current?.warm.add(directory);
    return { ...options, scripted: options.scripted ? scriptedSetup(await this.bridgeUrl) : undefined };
  }
}
