import { randomBytes } from 'node:crypto';
import { mkdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { isInside } from '../../input/paths.js';
import { InputError } from '../../input/problem.js';
import { unlessAborted } from '../../process/abort.js';
import type { DriverRequest, InstanceOptions } from '../driver.js';
import type { FollowedSession } from '../live/followed-session.js';
import { RetryPatience } from '../live/retry-patience.js';
import type { SessionOptions } from '../session.js';
import { Bridge, type DirectorySetup, type HookRequest } from './bridge.js';
import type { ServerConnection } from './connection.js';
import { Deletions } from './deletions.js';
import type { HomeRequest } from './home.js';
import { LoadProblems } from './load-problems.js';
import { ServerLog } from './log.js';
import { ServerProcess, type ServerRequest } from './process.js';
import { ScriptedModel, scriptedModelFor } from './scripted-model.js';

export type HostRequest = HomeRequest & Omit<DriverRequest, 'npm'> & { binary: string; cache?: string };

export type DirectoryOptions = Omit<DirectorySetup, 'scriptedAt'> & Pick<InstanceOptions, 'scripted'>;

/** Loading a directory can include installing the project's plugins. */
const ANSWER_LIMIT_MS = 180_000;
const FREEING_LIMIT_MS = 10_000;
const MAX_FAILED_RESTARTS = 3;

/** The server for the length of a run. One that dies is replaced at the next use. */
export abstract class ServerHost<Client, Event> {
  readonly password = randomBytes(24).toString('hex');
  readonly environment: Record<string, string>;
  readonly log = new ServerLog();
  protected readonly problems: LoadProblems;
  protected current: ServerConnection<Client, Event> | undefined;
  protected stopped = false;
  /** The arguments that start the server, and who reads what it prints. */
  protected abstract readonly serving: Pick<ServerRequest, 'args' | 'onLine'>;
  private readonly directories = new Map<string, DirectoryOptions>();
  private readonly deletions = new Deletions();
  /** What a trial left in the background can wake its session, and must not reach a model or the next trial. */
  private readonly ended = new Set<string>();
  private readonly model = new ScriptedModel();
  private readonly patience = new RetryPatience();
  private readonly bridge = new Bridge((request) => this.onHook(request), this.model);
  private bridgeUrl: Promise<string> | undefined;
  private opening: Promise<ServerConnection<Client, Event>> | undefined;
  private server: ServerProcess | undefined;
  private failedRestarts: number | undefined;

  protected constructor(
    protected readonly request: HostRequest,
    environment: Record<string, string>,
  ) {
    this.problems = new LoadProblems(request.onProblem);
    this.environment = { ...environment, OPENCODE_SERVER_PASSWORD: this.password, OPENCODE_EVAL_BRIDGE: '' };
  }

  protected abstract connect(server: ServerProcess): Promise<ServerConnection<Client, Event>>;

  get secrets(): string[] {
    return [this.password, this.bridge.token];
  }

  /** Starts the server when none runs. */
  connection(): Promise<ServerConnection<Client, Event>> {
    if (this.current?.lost) this.current = this.opening = undefined;
    this.opening ??= this.open().catch((error: unknown) => {
      // A server that never started will not, but one that did deserves another try.
      if (this.failedRestarts !== undefined && ++this.failedRestarts < MAX_FAILED_RESTARTS)
        this.opening = undefined;
      throw error;
    });
    return this.opening;
  }

  busyMs(): number | undefined {
    return this.server?.busyMs();
  }

  /** Call it before the directory's first use. */
  addDirectory(directory: string, options: DirectoryOptions): void {
    this.directories.set(directory, options);
    this.problems.follow(directory);
  }

  /** Frees what OpenCode holds for the directory, its MCP servers included. */
  async removeDirectory(directory: string): Promise<void> {
    // A request that comes after the disposal makes OpenCode load the directory again.
    await this.deletions.finish(directory);
    this.problems.forget(directory);
    if (this.current?.warm.delete(directory))
      await this.current.freeDirectory(directory, AbortSignal.timeout(FREEING_LIMIT_MS));
    this.directories.delete(directory);
  }

  async ask<T>(request: (client: Client) => Promise<T>): Promise<T> {
    const connection = await this.connection();
    const overdue = new AbortController();
    const cause = `OpenCode gave no answer in ${ANSWER_LIMIT_MS / 1000} s. A plugin or an MCP server may hang.`;
    const timer = setTimeout(() => overdue.abort(new InputError(cause)), ANSWER_LIMIT_MS).unref();
    try {
      return await unlessAborted(request(connection.client), overdue.signal);
    } catch (error) {
      throw await connection.explain(error);
    } finally {
      clearTimeout(timer);
    }
  }

  /** Lends a new session to `use`, and then stops it and, unless it was brief, deletes it. */
  async withSession<T>(
    directory: string,
    /** `awaitsDeletion` is for a project whose plugins may still write when they hear of the end. */
    options: SessionOptions & { awaitsDeletion?: boolean },
    use: (session: FollowedSession<Event>) => Promise<T>,
  ): Promise<T> {
    const connection = await this.connection();
    const model = options.script && scriptedModelFor(options.script);
    const makings = { ...options, directory, model, patience: this.patience };
    const session = await this.ask(() => connection.createSession(makings));
    if (!connection.warm.has(directory))
      throw new InputError(`OpenCode ${connection.version} did not load the plugin that confines the agent.`);
    connection.sessions.add(session);
    if (connection.lost) session.fail(connection.lost);
    if (options.script) this.model.play(session.id, options.script);
    const since = performance.now();
    try {
      return await use(session);
    } catch (error) {
      throw await connection.explain(error);
    } finally {
      if (connection.lost || !(await session.halt())) options.onStuck?.();
      connection.sessions.delete(session);
      for (const own of session.ids) {
        this.model.forget(own);
        this.ended.add(own);
      }
      await this.deletions.add(
        directory,
        (signal) => connection.deleteSession(session.id, directory, signal),
        {
          ms: performance.now() - since,
          isAwaited: options.awaitsDeletion === true,
          leavesWork: session.leavesWork,
        },
      );
    }
  }

  async stop(): Promise<void> {
    this.stopped = true;
    await (this.current?.close() ?? this.server?.stop());
    await this.bridgeUrl?.catch(() => {});
    this.bridge.close();
  }

  private async open(): Promise<ServerConnection<Client, Event>> {
    const { binary, mark, onSpawn } = this.request;
    if (!this.stopped) this.bridgeUrl ??= this.bridge.listen();
    await this.server?.stop();
    const env = { ...this.environment, OPENCODE_EVAL_BRIDGE: (await this.bridgeUrl) ?? '' };
    if (this.stopped) throw new Error('The run has ended.');
    const cwd = `${this.environment.PWD}`;
    rmSync(cwd, { recursive: true, force: true });
    mkdirSync(cwd);
    this.server = new ServerProcess({
      ...this.serving,
      binary,
      cwd,
      env,
      mark: `${mark}-server`,
      log: this.log,
    });
    if (this.server.pid !== undefined) onSpawn(this.server.pid);
    this.current = await this.connect(this.server);
    this.failedRestarts = 0;
    return this.current;
  }

  private async onHook(request: HookRequest): Promise<unknown> {
    if (request.hook === 'setup') return this.setupOf(request.directory);
    if (this.ended.has(request.sessionId)) throw new Error('The session has ended.');
    // A subagent's first call can come before the event that announces it, and a plugin's session has no parent.
    const session =
      this.current?.sessionOf(request.sessionId) ??
      [...(this.current?.sessions ?? [])].find(
        ({ directory, listener }) => directory === request.directory && listener.beforeCall,
      );
    if (request.hook === 'before' && !session?.listener.beforeCall)
      throw new Error('No tools are available.');
    // A tool of the project's can name any file as its saved output.
    const isOurs = (path: unknown): boolean => isInside(this.request.folder, resolve(`${path}`));
    if (request.hook === 'after' && !isOurs(request.metadata.outputPath)) delete request.metadata.outputPath;
    if (request.hook === 'saved') request.paths = request.paths.filter(isOurs);
    return session?.onHook(request);
  }

  private async setupOf(directory: string): Promise<DirectorySetup> {
    const options = this.directories.get(directory);
    if (!options) throw new Error(`${directory} is no workspace.`);
    this.current?.warm.add(directory);
    return { ...options, scriptedAt: options.scripted ? await this.bridgeUrl : undefined };
  }
}
