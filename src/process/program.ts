import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import type { Readable } from 'node:stream';
import { endTree, TREE_VARIABLE } from './tree.js';

export interface ProgramRequest {
  command: string[];
  cwd: string;
  /** The program's whole environment. */
  env: Record<string, string>;
  input?: string | undefined;
  timeoutMs: number;
  /** For each of the two streams. Past it the start is dropped, since verdicts and errors come last. */
  maxOutputBytes: number;
  signal?: AbortSignal | undefined;
  /** When it exits by itself, its background jobs are the caller's to end. */
  leavesJobs?: boolean;
}

export interface ProgramResult {
  /** Null when the program was killed: by the timeout, by `signal` or from outside. */
  exitCode: number | null;
  stdout: string;
  stderr: string;
  timedOut: boolean;
  truncated: boolean;
}

/** How long a descendant that could not be ended may keep the pipes open. */
const PIPE_GRACE_MS = 1000;

const running = new Set<() => void>();

function endAll(): void {
  for (const end of running) end();
}

function collect(stream: Readable, limit: number): () => { text: string; truncated: boolean } {
  const chunks: Buffer[] = [];
  let kept = 0;
  let seen = 0;
  stream.on('data', (chunk: Buffer) => {
    chunks.push(chunk);
    kept += chunk.length;
    seen += chunk.length;
    while (kept - (chunks[0]?.length ?? 0) > limit) kept -= chunks.shift()?.length ?? 0;
  });
  return () => ({
    text: Buffer.concat(chunks).toString('utf8', Math.max(0, kept - limit)),
    truncated: seen > limit,
  });
}

/** Runs a program with no shell and leaves none of its processes behind. Rejects only when it cannot start. */
export function runProgram(request: ProgramRequest): Promise<ProgramResult> {
  const { cwd, env, input, timeoutMs, maxOutputBytes, signal } = request;
  if (signal?.aborted)
    return Promise.resolve({ exitCode: null, stdout: '', stderr: '', timedOut: false, truncated: false });

  return new Promise((resolve, reject) => {
    const [file = '', ...args] = request.command;
    const mark = randomUUID();
    const detached = process.platform !== 'win32';
    const child = spawn(file, args, { cwd, env: { ...env, [TREE_VARIABLE]: mark }, detached });
    child.on('error', (error) => reject(new Error(`${file} could not be started: ${error.message}`)));
    const { pid } = child;
    if (pid === undefined) return;

    const end = (): void => endTree(pid, mark);
    if (running.size === 0) process.on('exit', endAll);
    running.add(end);
    signal?.addEventListener('abort', end);
    let timedOut = false;
    let timer = setTimeout(() => {
      timedOut = true;
      end();
    }, timeoutMs);

    const stdout = collect(child.stdout, maxOutputBytes);
    const stderr = collect(child.stderr, maxOutputBytes);
    // A program need not read its input.
    child.stdin.on('error', () => {});
    child.stdin.end(input);

    child.on('exit', () => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', end);
      if (!request.leavesJobs) end();
      running.delete(end);
      if (running.size === 0) process.off('exit', endAll);
      timer = setTimeout(() => {
        // After one more turn of the loop, so that output which is already waiting is read.
        setImmediate(() => {
          for (const stream of child.stdio) stream?.destroy();
        });
      }, PIPE_GRACE_MS);
    });
    child.on('close', (exitCode) => {
      clearTimeout(timer);
      const [out, err] = [stdout(), stderr()];
      resolve({
        exitCode,
        stdout: out.text,
        stderr: err.text,
        timedOut,
        truncated: out.truncated || err.truncated,
      });
    });
  });
}
