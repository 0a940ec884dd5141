import { randomBytes } from 'node:crypto';
import { mkdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { isInside } from '../../input/paths.js';
import { InputError } from '../../input/problem.js';
import { unlessAborted } from '../../process/abort.js';
import type { DriverRequest, InstanceOptions } from '../driver.js';
import { RetryPatience } from '../live/retry-patience.js';
import { Bridge, type DirectorySetup, type HookRequest } from '../server/bridge.js';
import { type HomeRequest, prepareHome, readLogins, secretsOfLogins } from '../server/home.js';
import { LoadProblems } from '../server/load-problems.js';
import { ServerLog } from '../server/log.js';
import { ServerProcess } from '../server/process.js';
import { ScriptedModel, scriptedModelFor, scriptedSetup } from '../server/scripted-model.js';
import type { SessionOptions } from '../session.js';
import { type Catalog, readCatalog, startMcpServers } from './catalog.js';
import { CatalogDownload } from './catalog-download.js';
import { answerOf, type Client } from './client.js';
import { Connection } from './connection.js';
import { FollowedSession } from './session.js';

export type HostRequest = HomeRequest & Omit<DriverRequest, 'npm'> & { binary: string; cache?: string };

type DirectoryOptions = Omit<DirectorySetup, 'scripted'> & Pick<InstanceOptions, 'scripted'>;

/** Loading a directory can include installing the project's plugins. */
const ANSWER_LIMIT_MS = 180_000;
const DELETION_LIMIT_MS = 10_000;
/** A shorter session takes little room, and deleting it would add a tenth to its time. */
const BRIEF_SESSION_MS = 1500;
const MAX_FAILED_RESTARTS = 3;

/** The server for the length of a run. One that dies is replaced at the next use. */
export class Host {
  readonly password = randomBytes(24).toString('hex');
  readonly environment: Record<string, string>;
  readonly logins: Record<string, unknown>;
  readonly log = new ServerLog();
  readonly download: CatalogDownload;
  private readonly problems: LoadProblems;
  private readonly directories = new Map<string, DirectoryOptions>();
  /** By directory, the deletions of sessions that no trial waited for. */
  private readonly deletions = new Map<string, Promise<void>>();
  private readonly model = new ScriptedModel();
  private readonly patience = new RetryPatience();
  private readonly bridge = new Bridge((request) => this.onHook(request), this.model);
  private readonly bridgeUrl: Promise<string>;
  private opening: Promise<Connection> | undefined;
  private current: Connection | undefined;
  private server: ServerProcess | undefined;
  private stopped = false;
  private failedRestarts: number | undefined;

  constructor(private readonly request: HostRequest) {
    this.problems = new LoadProblems(request.onProblem);
    const own = { OPENCODE_SERVER_PASSWORD: this.password, OPENCODE_EVAL_BRIDGE: '' };
    this.environment = { ...prepareHome(request), ...own };
    this.logins = readLogins(this.environment);
    this.download = new CatalogDownload(this.environment, request, () => this.current?.close());
    // Last, since nobody can stop a host whose constructor threw.
    this.bridgeUrl = this.bridge.listen();
  }

  get secrets(): string[] {
    return [this.password, this.bridge.token, ...secretsOfLogins(this.logins)];
  }

  /** Starts the server when none runs. */
  connection(): Promise<Connection> {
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
    await this.deletions.get(directory);
    this.deletions.delete(directory);
    this.problems.forget(directory);
    if (this.current?.warm.delete(directory))
      await this.current.client.instance.dispose({ directory }, { signal: AbortSignal.timeout(10_000) });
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

  /** Has OpenCode load all of a directory now, so that no trial waits for that. */
  async load(directory: string, runsPrograms: boolean): Promise<Catalog> {
    const catalog = await this.ask((client) => readCatalog(client, directory, this));
    if (runsPrograms)
      for (const failure of await this.ask((client) => startMcpServers(client, directory)))
        this.problems.note(failure);
    this.problems.requirePlugins();
    return catalog;
  }

  /** Lends a new session to `use`, and then stops it and, unless it was brief, deletes it. */
  async withSession<T>(
    directory: string,
    /** `awaitsDeletion` is for a project whose plugins may still write when they hear of the end. */
    options: SessionOptions & { awaitsDeletion?: boolean },
    use: (session: FollowedSession) => Promise<T>,
  ): Promise<T> {
    const connection = await this.connection();
    const { client } = connection;
    // With a title of its own, a session makes no model call for one.
    const { id } = await this.ask(() =>
      answerOf(client.session.create({ directory, title: 'opencode-eval' })),
    );
    if (!connection.warm.has(directory))
      throw new InputError(`OpenCode ${connection.version} did not load the plugin that confines the agent.`);
    const model = options.script && scriptedModelFor(options.script);
    const session = new FollowedSession(id, directory, client, this.patience, { ...options, model });
    connection.sessions.add(session);
    if (connection.lost) session.fail(connection.lost);
    if (options.script) this.model.play(id, options.script);
    const since = performance.now();
    try {
      return await use(session);
    } catch (error) {
      throw await connection.explain(error);
    } finally {
      if (connection.lost || !(await session.halt())) options.onStuck?.();
      connection.sessions.delete(session);
      for (const own of session.ids) this.model.forget(own);
      if (options.awaitsDeletion || performance.now() - since > BRIEF_SESSION_MS) {
        const signal = AbortSignal.timeout(DELETION_LIMIT_MS);
        const deletion = client.session.delete({ sessionID: id, directory }, { signal });
        if (options.awaitsDeletion) await deletion;
        else
          this.deletions.set(
            directory,
            Promise.allSettled([this.deletions.get(directory), deletion]).then(() => {}),
          );
      }
    }
  }

  async stop(): Promise<void> {
    if (!this.stopped) this.download.keep();
    this.stopped = true;
    await (this.current?.close() ?? this.server?.stop());
    await this.bridgeUrl.catch(() => {});
    this.bridge.close();
  }

  private async open(): Promise<Connection> {
    const { binary, mark, onSpawn } = this.request;
    await this.server?.stop();
    const env = { ...this.environment, OPENCODE_EVAL_BRIDGE: await this.bridgeUrl };
    if (this.stopped) throw new Error('The run has ended.');
    const cwd = `${this.environment.PWD}`;
    rmSync(cwd, { recursive: true, force: true });
    mkdirSync(cwd);
    const onProblem = (message: string): void => this.problems.note(message);
    this.server = new ServerProcess({
      binary,
      cwd,
      env,
      mark: `${mark}-server`,
      log: this.log,
      onProblem,
    });
    if (this.server.pid !== undefined) onSpawn(this.server.pid);
    this.current = await Connection.open(this.server, this.password, onProblem);
    this.failedRestarts = 0;
    this.download.noteStart();
    return this.current;
  }

  private async onHook(request: HookRequest): Promise<unknown> {
    if (request.hook === 'setup') return this.setupOf(request.directory);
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
    return { ...options, scripted: options.scripted ? scriptedSetup(await this.bridgeUrl) : undefined };
  }
}
