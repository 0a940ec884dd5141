import * as z from 'zod';
import type { ToolCallEvent } from '../../timeline/events.js';
import { currentToolName, WRITE_TOOLS } from '../../timeline/tools.js';
import { argumentsIn } from './lost-arguments.js';
import type { ToolPart } from './messages.js';

export type CallData = ToolCallEvent['data'];

const DENIED =
  /^(Error: )?The user (rejected permission|has specified a rule which prevents|dismissed this question)/;
const ABORTED = /^(Error: )?(Tool execution aborted|Task cancelled|Cancelled|Aborted)/i;
const answerList = z.array(z.array(z.string()));

export function isFinished({ state }: ToolPart): boolean {
  return state.status === 'completed' || state.status === 'error';
}

/** OpenCode calls a command that failed or was aborted `completed`. This tells what really happened. */
export function callData(part: ToolPart): CallData {
  const { input, output, error, metadata = {}, time } = part.state;
  const unavailable =
    part.tool === 'invalid' && typeof input.tool === 'string' ? meantTool(input.tool) : undefined;
  const answers = part.tool === 'question' ? answerList.safeParse(metadata.answers).data : undefined;
  const result = output ?? error;
  const isShell = currentToolName(part.tool) === 'bash';
  return {
    callId: part.callID,
    tool: unavailable ?? part.tool,
    ...(unavailable ? argumentsIn(`${input.error}`) : { parameters: input }),
    ...(result !== undefined && { result }),
    status: unavailable ? unavailableStatus(unavailable, `${input.error}`) : statusOf(part, isShell),
    ...(isShell && typeof metadata.exit === 'number' && { exitCode: metadata.exit }),
    ...(time?.end !== undefined && { durationMs: Math.max(0, time.end - time.start) }),
    ...(answers && { answers }),
    ...part.known,
  };
}

/** Some models leak their own syntax into the name, as in `functions.bash:0` or `bash<|channel|>commentary`. */
export function meantTool(name: string): string {
  return name.trim().replace(/^(?:functions|tools|default_api)[.:]|(?::\d+|\s*[<(].*)$/gs, '') || name;
}

/** A tool that the agent's permissions deny outright is not offered to the model. One that it misnamed is. */
function unavailableStatus(tool: string, error: string): CallData['status'] {
  const offered = /Available tools: (.*)\./.exec(error)?.[1]?.split(', ') ?? [];
  const name = currentToolName(tool);
  const isOffered = (WRITE_TOOLS.includes(name) ? WRITE_TOOLS : [name]).some((each) =>
    offered.includes(each),
  );
  return /^[^{]*unavailable tool/i.test(error) && !isOffered ? 'denied' : 'failed';
}

function statusOf(part: ToolPart, isShell: boolean): CallData['status'] {
  const { status, error = '', output = '', metadata = {} } = part.state;
  if (!isFinished(part)) return 'aborted';
  if (status === 'error') {
    if (DENIED.test(error)) return 'denied';
    return metadata.interrupted === true || ABORTED.test(error) ? 'aborted' : 'failed';
  }
  if (!isShell || metadata.exit === 0 || metadata.exit === undefined) return 'completed';
  return metadata.exit === null && output.includes('User aborted the command') ? 'aborted' : 'failed';
}
