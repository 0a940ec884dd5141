#!/usr/bin/env node
import { CommanderError } from 'commander';
import { InputError } from '../input/problem.js';
import { EXIT } from '../verdict/exit-code.js';
import { withSwitchValues } from './flags.js';
import { complain } from './output.js';
import { createProgram } from './program.js';

function exitCodeFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.passed : EXIT.error;
  if (error instanceof Error && error.name === 'AbortError') return EXIT.cancelled;
  const isExplained = error instanceof InputError || !(error instanceof Error) || 'syscall' in error;
  complain(`error: ${isExplained ? String(error).replace(/^\w*Error: /, '') : error.stack}`);
  return EXIT.error;
}

// Until a command gives a verdict there is none, however the process ends.
process.exitCode = EXIT.error;
process.on('uncaughtException', (error) => process.exit(exitCodeFor(error)));
// A reader such as `head` may close the pipe. The run and its exit code do not depend on being read.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

const exitWith = (code: number): void => {
  process.exitCode = code;
};
const args = withSwitchValues(process.argv.slice(2));
createProgram(args, exitWith)
  .parseAsync(args, { from: 'user' })
  .catch((error: unknown) => exitWith(exitCodeFor(error)))
  // Work that was given up, such as a large copy after a cancellation, must not keep the process.
  .finally(() => process.stdout.write('', () => setTimeout(() => process.exit(), 1000).unref()));
