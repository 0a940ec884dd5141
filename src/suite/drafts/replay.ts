import { isDeepStrictEqual } from 'node:util';
import type { TimelineEvent, ToolCallEvent } from '../../timeline/events.js';
import { currentToolName } from '../../timeline/tools.js';
import { withWorkspacePaths } from '../../timeline/without-workspace.js';
import type { WrittenCall, WrittenStep } from '../schema.js';

const PATH_ARGUMENTS = /^(file_?path|path|workdir)$/i;
/** What the agent wrote into a file stays as it is, whatever paths it mentions. */
const CONTENT_ARGUMENTS = /^(content|oldString|newString)$/;

/** The model's replies in a timeline, one step each, with the subagents' under their `task` calls. */
export function replayScript(
  timeline: readonly TimelineEvent[],
  directory: string | undefined,
  parentCallId?: string,
): WrittenStep[] {
  const replies: { say: string[]; calls: ToolCallEvent[] }[] = [];
  let open: (typeof replies)[number] | undefined;
  const startReply = (): (typeof replies)[number] => {
    const reply = { say: [], calls: [] };
    replies.push(reply);
    return reply;
  };
  const events = timeline.filter((candidate) => candidate.parentCallId === parentCallId);
  const wakings = events.flatMap((event) => (event.type === 'tool_call' ? (event.data.endedAt ?? []) : []));
  let saidAt = 0;
  for (const event of events) {
    // Those words ended a turn, and the end of work in the background began the next.
    if (open?.calls.length === 0 && wakings.some((at) => at > saidAt && at <= event.timestamp))
      open = undefined;
    if (event.type === 'user_message') {
      // The model is called again after any call, so a turn that was cut short needs a last reply.
      if (open?.calls.length) startReply().say.push('Done.');
      open = undefined;
    } else if (event.type === 'assistant_message') {
      if (!open || open.calls.length > 0) open = startReply();
      open.say.push(event.data.text);
      saidAt = event.timestamp;
    } else if (event.type === 'tool_call' && !event.data.wrapper && !isRepeated(event, timeline)) {
      const previous = open?.calls.at(-1)?.data;
      if (!open || (previous && (!previous.messageId || previous.messageId !== event.data.messageId))) {
        open = startReply();
      }
      open.calls.push(event);
    }
  }
  return replies.map(({ say, calls }) => {
    const written = calls.map((call) => replayCall(call, timeline, directory));
    return {
      ...(say.length > 0 && { say: say.join('\n\n') }),
      ...(written.length > 1 ? { calls: written } : written[0]),
    };
  });
}

/** The agent made it again only because of the provider, which a script does not play. */
function isRepeated({ data }: ToolCallEvent, timeline: readonly TimelineEvent[]): boolean {
  const isTwin = (other: TimelineEvent): boolean =>
    other.type === 'tool_call' &&
    !other.data.interrupted &&
    other.data.tool === data.tool &&
    isDeepStrictEqual(other.data.parameters, data.parameters);
  return data.interrupted === true && timeline.some(isTwin);
}

export function replayArguments(
  { data }: ToolCallEvent,
  directory: string | undefined,
): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(data.parameters).map(([key, value]) => {
      if (typeof value !== 'string' || CONTENT_ARGUMENTS.test(key)) return [key, value];
      const relative = withWorkspacePaths(value, directory);
      return [key, PATH_ARGUMENTS.test(key) ? relative.replaceAll('\\', '/') : relative];
    }),
  );
}

function replayCall(
  call: ToolCallEvent,
  timeline: readonly TimelineEvent[],
  directory?: string,
): WrittenCall {
  const { tool, callId, result, status } = call.data;
  const written = {
    tool: tool === 'shell' ? currentToolName(tool) : tool,
    args: replayArguments(call, directory),
  };
  // Either version finds a skill by its name.
  if (tool === 'skill' && 'name' in written.args) delete written.args.id;
  if (tool !== 'task') return written;
  const script = replayScript(timeline, directory, callId);
  // An export holds only the subagent's last words.
  const answer =
    /(?:<task_result|^<subagent [^>]*)>([\s\S]*)<\/(?:task_result|subagent)>/.exec(result ?? '')?.[1] ??
    result;
  if (script.length === 0 && status === 'completed' && answer?.trim()) script.push({ say: answer.trim() });
  return script.length > 0 ? { ...written, script } : written;
}
