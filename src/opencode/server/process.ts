import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { InputError, messageOf } from '../../input/problem.js';
import { endTree, TREE_VARIABLE } from '../../process/tree.js';
import type { ServerLog } from './log.js';

const START_LIMIT_MS = 120_000;
/** How long what it started may keep its pipes open. */
const OUTPUT_WAIT_MS = 200;
const SERVE = ['serve', '--hostname=127.0.0.1', '--port=0', '--print-logs'];

export interface ServerRequest {
  binary: string;
  /** Besides those that every version takes. */
  args: string[];
  cwd: string;
  env: Record<string, string>;
  /** Marks the server and all that it starts. */
  mark: string;
  log: ServerLog;
  onLine(line: string): void;
}

/** One `opencode serve` on a free loopback port. */
export class ServerProcess {
  readonly url: Promise<string>;
  /** Resolves with how it ended. */
  readonly ended: Promise<string>;
  readonly pid: number | undefined;
  readonly log: ServerLog;
  /** The log also holds the lines of the servers before it. */
  private readonly firstLine: number;

  constructor(private readonly request: ServerRequest) {
    const { binary, log } = request;
    this.log = log;
    this.firstLine = log.count;
    const child = start(request);
    this.pid = child.pid;
    // With `--stdio` it ends when its input does. Without, a plugin that reads it must not wait.
    if (!request.args.includes('--stdio')) child.stdin.end();
    this.ended = new Promise((resolve) => {
      child.on('error', (error) => resolve(error.message));
      child.on('exit', (code, signal) => {
        const how = signal ? `signal ${signal}` : `exit code ${code}`;
        child.on('close', () => resolve(how));
        setTimeout(resolve, OUTPUT_WAIT_MS, how).unref();
      });
    });
    this.url = new Promise((resolve, reject) => {
      const fail = (cause: string): void => reject(startProblem(binary, cause, this.lastLines()));
      const timer = setTimeout(fail, START_LIMIT_MS, `no address after ${START_LIMIT_MS / 1000} s`).unref();
      const read = (line: string): void => {
        const address = /^(?:.*listening on |\{"url":")(http:\/\/127\.0\.0\.1:\d+)/.exec(line)?.[1];
        if (address) {
          clearTimeout(timer);
          resolve(address);
        } else log.add(line);
        request.onLine(line);
      };
      for (const stream of [child.stdout, child.stderr]) createInterface(stream).on('line', read);
      void this.ended.then(fail);
    });
  }

  lastLines(): string[] {
    return this.log.lastLines(this.firstLine);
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

function start({ binary, args, cwd, env, mark }: ServerRequest): ChildProcessWithoutNullStreams {
  const marked = { ...env, [TREE_VARIABLE]: mark };
  try {
    return spawn(binary, [...SERVE, ...args], { cwd, env: marked, detached: true });
  } catch (error) {
    // Node throws some failures, such as a binary for another processor on macOS, and emits the rest.
    throw startProblem(binary, messageOf(error), []);
  }
}

function startProblem(binary: string, cause: string, said: string[]): InputError {
  const cure = `Check that this file is OpenCode for ${process.platform} ${process.arch}, and that it runs with --version. To have it installed anew, leave out opencode-path, or delete it from the cache.`;
  return new InputError([`OpenCode (${binary}) did not start: ${cause}.`, ...said, cure].join('\n'));
}
