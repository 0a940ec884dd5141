import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { stripVTControlCharacters } from 'node:util';
import { InputError } from '../../../input/problem.js';
import { endTree, TREE_VARIABLE } from '../../../process/tree.js';

const START_LIMIT_MS = 120_000;

export interface ServerRequest {
  binary: string;
  cwd: string;
  env: Record<string, string>;
  /** Marks the server and all that it starts. */
  mark: string;
  /** A plugin threw as it started, which OpenCode only logs. */
  onPluginFault(message: string): void;
}

/** One `opencode serve` on a free loopback port. */
export class ServerProcess {
  readonly url: Promise<string>;
  /** Resolves with how it ended. */
  readonly ended: Promise<string>;
  readonly pid: number | undefined;

  constructor(private readonly request: ServerRequest) {
    const { binary, cwd, env, mark } = request;
    const child = spawn(
      binary,
      ['serve', '--hostname=127.0.0.1', '--port=0', '--print-logs', '--log-level=ERROR'],
      {
        cwd,
        env: { ...env, [TREE_VARIABLE]: mark },
        detached: true,
        stdio: ['ignore', 'pipe', 'pipe'],
      },
    );
    this.pid = child.pid;
    let output = '';
    this.ended = new Promise((resolve) => {
      child.on('error', (error) => resolve(error.message));
      child.on('exit', (code, signal) =>
        setImmediate(resolve, signal ? `signal ${signal}` : `exit code ${code}`),
      );
    });
    this.url = new Promise((resolve, reject) => {
      const fail = (cause: string): void => {
        const said = stripVTControlCharacters(output).trim();
        reject(new InputError(`OpenCode (${binary}) did not start: ${cause}.${said && `\n${said}`}`));
      };
      const timer = setTimeout(fail, START_LIMIT_MS, `no address after ${START_LIMIT_MS / 1000} s`).unref();
      const read = (chunk: Buffer): void => {
        output = (output + chunk.toString()).slice(-2000);
        const address = /listening on (http:\/\/127\.0\.0\.1:\d+)\S*\s/.exec(output)?.[1];
        if (!address) return;
        clearTimeout(timer);
        resolve(address);
      };
      child.stdout.on('data', read);
      child.stderr.on('data', read);
      void this.ended.then(fail);
    });
    createInterface(child.stderr).on('line', (line) => {
      const [, path, cause] = /message="failed to load plugin" path=(.*?) error=(.*)/.exec(line) ?? [];
      if (path) request.onPluginFault(`Failed to load plugin ${path}: ${cause}`);
    });
  }

  /** Milliseconds that its main thread has run or waited for a core. Undefined where the system does not say. */
  busyMs(): number | undefined {
    try {
      const [running = 0, waiting = 0] = readFileSync(`/proc/${this.pid}/schedstat`, 'utf8')
        .split(' ')
        .map(Number);
      return (running + waiting) / 1e6;
    } catch {
      return undefined;
    }
  }

  async stop(): Promise<void> {
    if (this.pid !== undefined) endTree(this.pid, this.request.mark);
    await this.ended;
  }
}
