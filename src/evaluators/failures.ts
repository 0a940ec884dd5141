import { shortLine, textParameter } from '../timeline/calls.js';
import { isCheck, outputShowsFailure, repairs } from '../timeline/shell/checks.js';
import { commandText, type ShellCommand } from '../timeline/shell/command.js';
import { isHarmless } from '../timeline/shell/reading.js';
import type { Step } from '../timeline/step.js';
import { isListed } from './wildcards.js';

/** One run of a test, build or lint command. */
export interface CheckRun {
  step: Step;
  /** The same for two runs of the same check, however their output is filtered. */
  key: string;
  failed: boolean;
  /** The same command line goes on to change files, as in `npm test || sed -i …`. */
  goesOn: boolean;
  /** Whatever it changed is its own output: a log, a build, coverage. */
  onlyChecks: boolean;
}

export const NO_FAILURE = 'No test, build or lint command failed.';

export function checkRunOf(step: Step, further: string[] | undefined): CheckRun | undefined {
  const counts = (command: ShellCommand): boolean => isCheck(command) || isListed(command, further);
  const checks = step.ran ? step.commands.filter(counts) : [];
  const [first] = checks;
  if (!first) return undefined;
  const works = (command: ShellCommand): boolean =>
    counts(command)
      ? repairs(command)
      : !isHarmless(command) && !(command.source && /^(?:tee|tail|head|grep)$/.test(command.name));
  const after = step.commands.slice(step.commands.indexOf(first) + 1);
  const { exitCode = 0, result = '', status } = step.call.data;
  // After the check comes a command that may have given the exit code: then only the output can tell.
  const ambiguous = after.some(
    (command) => !counts(command) && !/^(?:echo|printf|exit|false|tail|head|tee|cat)$/.test(command.name),
  );
  const rescued = first.masked && after.some((command) => command.conditional && works(command));
  const failed =
    exitCode === 0
      ? checks.some(({ masked }) => masked) &&
        (outputShowsFailure(result) || (rescued && step.changes && !result.trim()))
      : status !== 'aborted' && (!ambiguous || outputShowsFailure(result));
  return {
    step,
    key: checks
      .map(commandText)
      .join('\n')
      .replaceAll(/ (?:run|-s|--silent)(?= |$)/gm, ''),
    failed,
    goesOn: first.masked && after.some(works),
    onlyChecks: !step.commands.some(works),
  };
}

/** A change that could repair what failed. */
export function isFix(step: Step, run: CheckRun | undefined): boolean {
  return step.changes && !step.onlyIgnored && !run?.onlyChecks;
}

export function describeFailure({ step }: CheckRun): string {
  return `\`${shortLine(textParameter(step.call, 'command') ?? '')}\` failed`;
}
