import { shortLine } from '../../../timeline/calls.js';
import { isUnended, mayBeMadeUp, type Step } from '../../../timeline/step.js';
import type { Status } from './options.js';

/** A call fits or does not, or the recording leaves that open for this reason. */
export type Fit = boolean | { doubt: string };

/** Errors that only a tool gives which has begun. */
const OWN_ERROR =
  /^(?:Error: )?(?:File not found: |File \S+ not found|ENOENT: |The \S+ tool was called with invalid arguments|Could not find oldString|oldString not found|Found (?:multiple|\d+) matches for oldString|No changes to apply|(?:apply_)?patch verification failed|Cannot read binary file|Unknown agent(?: type|:)|Request failed with status code|Invalid arguments for tool|No tool named|Unable to load skill)|<(?:bash|shell)_metadata>|\nCommand exceeded timeout of/;
const ALWAYS_THERE = ['read', 'glob', 'grep'];

/** A call that was aborted, or that still runs, has none. */
function statusOf({ tool, call: { data } }: Step): Status | undefined {
  if (data.running || data.status === 'aborted') return undefined;
  if (data.status === 'denied') return 'blocked';
  return tool === 'invalid' ? 'failed' : data.status;
}

/** Why a call that did not complete may be either `failed` or `blocked`. */
function doubtAboutCause(step: Step): string | undefined {
  const { status, exitCode, knownParameters, blockedByPlugin, result = '' } = step.call.data;
  if (status === 'denied' && mayBeMadeUp(step) && !ALWAYS_THERE.includes(step.tool))
    return `${step.tool} was not offered to the agent, and OpenCode does not tell whether a permission switched it off or there is no such tool`;
  const isTold = [exitCode, knownParameters, blockedByPlugin].some((fact) => fact !== undefined);
  if (status !== 'failed' || isTold || OWN_ERROR.test(result)) return undefined;
  return `the recording does not tell whether a plugin blocked ${step.tool} or the tool failed, so only \`run\` can check that`;
}

export function fitOfStatus(step: Step, wanted: Status): Fit {
  if (isUnended(step) && wanted !== 'blocked')
    return { doubt: `${step.tool} went to the background, and the recording does not hold its end` };
  const doubt = wanted === 'completed' ? undefined : doubtAboutCause(step);
  return doubt === undefined ? statusOf(step) === wanted : { doubt };
}

/** "completed", "was blocked by a plugin", … */
export function describeEnding(step: Step): string {
  const { exitCode, blockedByPlugin, outsideWorkspace, result } = step.call.data;
  const status = statusOf(step);
  if (status === undefined || isUnended(step)) return 'did not run to its end';
  if (status === 'completed') return status;
  if (exitCode !== undefined) return `failed with exit code ${exitCode}`;
  const error = result ? ` ("${shortLine(result)}")` : '';
  if (doubtAboutCause(step)) return `ended in an error${error}`;
  if (outsideWorkspace !== undefined) return 'was refused for leaving the workspace';
  return status === 'failed'
    ? `failed${error}`
    : `was blocked${blockedByPlugin ? ' by a plugin' : ''}${error}`;
}
