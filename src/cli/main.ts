#!/usr/bin/env node
import { CommanderError } from 'commander';
import { describeFailure, nodeProblem, traceOf } from '../process/failure.js';
import { EXIT } from '../verdict/exit-code.js';
import { withSwitchValues } from './flags.js';
import { complain } from './output.js';
import { createProgram } from './program.js';

const args = withSwitchValues(process.argv.slice(2));

function exitCodeFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.passed : EXIT.error;
  if (error instanceof Error && error.name === 'AbortError') return EXIT.cancelled;
  complain(`error: ${describeFailure(error, 'Run again with --verbose for the trace')}`);
  const trace = traceOf(error);
  if (
    trace &&
    (args.some((arg) => /^--verbose(=(true|yes|on|1))?$/i.test(arg)) || process.env.RUNNER_DEBUG === '1')
  )
    complain(trace);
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
// An early Node 20 may do, and is named only when something fails.
if (Number.parseInt(process.versions.node, 10) < 20) {
  complain(`error: ${nodeProblem()}`);
  process.exit();
}
createProgram(args, exitWith)
  .parseAsync(args, { from: 'user' })
  .catch((error: unknown) => exitWith(exitCodeFor(error)))
  // Work that was given up, such as a large copy after a cancellation, must not keep the process.
  .finally(() => process.stdout.write('', () => setTimeout(() => process.exit(), 1000).unref()));
