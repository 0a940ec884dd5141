import { describeCall, shortLine } from '../../../timeline/calls.js';
import type { Session } from '../../../timeline/session.js';
import type { Step } from '../../../timeline/step.js';
import { withoutWorkspace } from '../../../timeline/without-workspace.js';
import { callsMatching, outlivedProgram, succeeded, triesInDoubt } from './matching.js';
import type { CallPattern } from './options.js';
import { fitOfOutput } from './output.js';
import { describeEnding, type Fit, fitOfStatus } from './status.js';

/** What a check asks of the number of calls. With no `status`, `never` counts tries, and the others calls that ran. */
type Bound = 'at-least' | 'at-most' | 'never';

export interface Fits {
  sure: Step[];
  /** The recording does not tell whether these fit. */
  open: { step: Step; doubt: string }[];
  /** These have the tool and the arguments, but another status or output. */
  missed: { step: Step; by: 'status' | 'output' }[];
}

export function fitsOf(session: Session, pattern: CallPattern, bound: Bound): Fits {
  const named = new Set(callsMatching(session, pattern));
  const fits: Fits = { sure: [], open: [], missed: [] };
  for (const step of new Set([...named, ...triesInDoubt(session, pattern)])) {
    const args = named.has(step) || { doubt: lostArguments(step) };
    const status = fitOfEnding(step, pattern, bound);
    const output =
      status !== false && (!pattern.output || fitOfOutput(step, pattern.output, session.recording));
    const open = [args, status, output].find((fit) => typeof fit === 'object');
    if (output === false) {
      if (named.has(step)) fits.missed.push({ step, by: status === false ? 'status' : 'output' });
    } else if (open) fits.open.push({ step, ...open });
    else fits.sure.push(step);
  }
  return fits;
}

function fitOfEnding(step: Step, pattern: CallPattern, bound: Bound): Fit {
  const { status, output } = pattern;
  if (status === undefined) return bound === 'never' || succeeded(step);
  const { outsideWorkspace, exitCode } = step.call.data;
  // The refusal would hide that the project's own guard is gone. With `output`, the case says whose it means.
  if (status === 'blocked' && outsideWorkspace !== undefined && !output)
    return {
      doubt: `opencode-eval itself refused ${outsideWorkspace}, which is outside the workspace, so the project may not block it`,
    };
  const program =
    status === 'completed' && bound !== 'at-least' && exitCode && outlivedProgram(step, pattern);
  if (!program) return fitOfStatus(step, status);
  return { doubt: `the command line failed, but \`${shortLine(program)}\` in it may have succeeded` };
}

export function lostArguments({ tool, call }: Step): string {
  const how = call.data.status === 'denied' ? ', which is not offered to it,' : ' in a form that cannot run,';
  return `the agent tried ${tool}${how} and OpenCode kept too little of the arguments`;
}

/** A sentence on the call that came nearest, after a space. Empty when there is none. */
export function describeMiss({ recording }: Session, { output }: CallPattern, { missed }: Fits): string {
  const miss = (output && missed.findLast(({ by }) => by === 'output')) || missed.at(-1);
  if (!miss) return '';
  const { step, by } = miss;
  const call = withoutWorkspace(step.call, recording.directory);
  const instead =
    by === 'status'
      ? `it ${describeEnding({ ...step, call })}`
      : `its output was "${shortLine(call.data.result ?? '')}"`;
  return ` \`${describeCall(call)}\` was called, but ${instead}.`;
}
