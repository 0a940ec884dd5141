import * as z from 'zod';
import { texts } from '../../input/fields.js';
import { shortLine, textParameter } from '../../timeline/calls.js';
import { outputShowsFailure } from '../../timeline/shell/check-output.js';
import { isCheck, repairs } from '../../timeline/shell/checks.js';
import type { ShellCommand } from '../../timeline/shell/command.js';
import { isHarmless } from '../../timeline/shell/reading.js';
import type { Step } from '../../timeline/step.js';
import { type Reach, reachesOf } from './check-reach.js';
import { isListed } from './wildcards.js';

/** One run of a test, build or lint command. */
export interface CheckRun {
  step: Step;
  /** What it checked, however that was spelled. */
  reaches: Reach[];
  failed: boolean;
  /** The same command line goes on to change files, as in `npm test || sed -i …`. */
  goesOn: boolean;
  /** Whatever it changed is its own output: a log, a build, coverage. */
  onlyChecks: boolean;
}

export const failureOptions = z.object({
  commands: texts.optional().describe('Further commands that count as a test, build or lint. Globs.'),
});

export const NO_FAILURE = 'No test, build or lint command failed.';

/** `root` is the workspace's folder, so that a path means the same written in full. */
export function checkRunOf(step: Step, further: string[] | undefined, root?: string): CheckRun | undefined {
  const counts = (command: ShellCommand): boolean => isCheck(command) || isListed(command, further);
  const checks = step.ran ? step.commands.filter(counts) : [];
  const [first] = checks;
  if (!first) return undefined;
  const works = (command: ShellCommand): boolean =>
    counts(command)
      ? repairs(command)
      : !isHarmless(command) && !(command.source && /^(?:tee|tail|head|grep)$/.test(command.name));
  const after = step.commands.slice(step.commands.indexOf(first) + 1);
  return {
    step,
    reaches: reachesOf(checks, step.call.data.result ?? '', root),
    failed: hasFailed(
      step,
      checks,
      after.filter((command) => !counts(command)),
    ),
    goesOn: first.masked && after.some(works),
    onlyChecks: !step.commands.some(works),
  };
}

/** `others` are the commands after the first check. Where one may have set the exit code, the output decides. */
function hasFailed({ call }: Step, checks: ShellCommand[], others: ShellCommand[]): boolean {
  const { exitCode = 0, result = '', status } = call.data;
  const masked = checks.some((check) => check.masked);
  if (status === 'aborted' || (exitCode === 0 && !masked)) return false;
  const mayFail = (command: ShellCommand): boolean =>
    !/^(?:echo|printf|exit|false)$/.test(command.name) &&
    !(command.source && /^(?:tail|head|tee|cat)$/.test(command.name)) &&
    (masked || isHarmless(command));
  if (exitCode !== 0 && !others.some(mayFail)) return true;
  const printsCode = others.at(-1)?.args.at(-1)?.endsWith('$?');
  return outputShowsFailure(result) || (printsCode === true && /[1-9]0?$/.test(result.trimEnd().slice(-2)));
}

/** A change that could repair what failed. */
export function isFix(step: Step, run: CheckRun | undefined): boolean {
  return step.changes && !step.onlyIgnored && !run?.onlyChecks;
}

export function describeFailure({ step }: CheckRun): string {
  return `\`${shortLine(textParameter(step.call, 'command') ?? '')}\` failed`;
}
