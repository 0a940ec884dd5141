import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundlePath } from '../../../distribution.js';
import { harmlessEnvironment } from '../../../process/environment.js';
import { type ProgramResult, runProgram } from '../../../process/program.js';
import type { EvaluationContext } from '../../context.js';

export interface Launch {
  words: string[];
  cwd: string;
  input: unknown;
  timeout: number;
  /** Names of further variables that it may see. */
  env: string[];
}

const MAX_OUTPUT_BYTES = 4 * 1024 * 1024;
const NODE_FILE = /\.[cm]?[jt]s$/i;
/** Node with the loader stands in for these where they are not installed. */
const TYPESCRIPT_RUNNER = /^(bun|bun run|tsx|ts-node)$/;

function isOnPath(name: string, path = ''): boolean {
  return path
    .split(delimiter)
    .some((folder) => ['', '.exe'].some((end) => existsSync(join(folder, name + end))));
}

function withInterpreter(words: string[], path: string | undefined): string[] {
  const [first = '', ...rest] = words;
  const python = (): string => (isOnPath('python3', path) ? 'python3' : 'python');
  if (NODE_FILE.test(first)) return [process.execPath, ...words];
  if (/\.py$/i.test(first)) return [python(), ...words];
  if (/\.sh$/i.test(first)) return ['bash', ...words];
  if (isAbsolute(first) || isOnPath(first, path)) return words;
  if (first === 'node') return [process.execPath, ...rest];
  if (first === 'python') return [python(), ...rest];
  const file = words.findIndex((word) => NODE_FILE.test(word));
  const standsIn = file > 0 && TYPESCRIPT_RUNNER.test(words.slice(0, file).join(' '));
  return standsIn ? [process.execPath, ...words.slice(file)] : words;
}

/** Runs a user's judge or evaluator, with no secrets but those that it names. Rejects when it cannot start. */
export function launch(request: Launch, context: EvaluationContext): Promise<ProgramResult> {
  const { cwd } = request;
  if (!existsSync(cwd)) return Promise.reject(new Error(`The folder ${cwd} does not exist.`));
  const env: Record<string, string> = {
    ...harmlessEnvironment(context.environment, request.env),
    PYTHONUTF8: '1',
    PYTHONDONTWRITEBYTECODE: '1',
  };
  const command = withInterpreter(request.words, env.PATH ?? env.Path);
  const loader = `--import=${pathToFileURL(bundlePath('loader')).href}`;
  // As an argument the loader stays out of what the judge itself starts, such as the project's tests.
  if (command[0] === process.execPath || command[0] === 'node') command.splice(1, 0, loader);
  else if (!/python[\d.]*$/.test(command[0] ?? ''))
    env.NODE_OPTIONS = `${env.NODE_OPTIONS ?? ''} ${loader}`.trim();
  return runProgram({
    command,
    cwd,
    env,
    input: JSON.stringify(request.input),
    timeoutMs: request.timeout,
    maxOutputBytes: MAX_OUTPUT_BYTES,
    signal: context.signal,
  });
}

/** Why a program's output does not count. Undefined when it ended well. */
export function failureOf({ timedOut, exitCode }: ProgramResult, timeout: number): string | undefined {
  if (timedOut) return `ran out of time after ${timeout / 1000} s`;
  if (exitCode === null) return 'was killed';
  return exitCode === 0 ? undefined : `exited with code ${exitCode}`;
}
