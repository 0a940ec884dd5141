import { currentToolName, READ_TOOLS, WRITE_TOOLS } from '../../timeline/tools.js';
import type { SeenCall } from './call-ledger.js';
import { followsOverflow, type SessionMessage, type ToolPart } from './messages.js';
import { type Reply, type ReplyItem, replyOf } from './reply.js';
import { type CallData, callData } from './tool-call.js';

export interface Call {
  kind: 'call';
  /** OpenCode's own, or one made from what our plugin saw. */
  part: ToolPart;
  data: CallData;
  seen: SeenCall | undefined;
  /** Its part is made from what our plugin saw, which is before the project's hooks see the result. */
  isRebuilt?: boolean;
}

/** A reply held against what our plugin saw of it. */
export interface CheckedReply extends Pick<Reply, 'ending'> {
  items: (Exclude<ReplyItem, { kind: 'call' }> | Call)[];
  /** What the provider did that may have thrown the agent off, a sentence each. */
  mishaps: string[];
}

const LOST_RESULT = 'The call failed, and OpenCode lost the error.';

/** `seen` are the calls that began while the message was open. An export has none. */
export function checkReply(
  message: SessionMessage,
  seen: readonly SeenCall[],
  next: SessionMessage | undefined,
): CheckedReply {
  const overflowed = followsOverflow(next);
  const reply = replyOf(message, overflowed);
  const written = reply.items.filter((item) => item.kind === 'call');
  const steps = message.parts.map(({ type }) => type).filter((type) => type.startsWith('step-'));
  const wasRetried = written.some(({ isAbandoned }) => isAbandoned);
  const brokeOff = reply.ending === 'broken' || steps.at(-1) === 'step-start';

  const parts = written.map(({ part }) => part).filter((part) => !isHalfSent(part));
  const { calls, isMerged } = paired(parts, seen);
  for (const call of calls) {
    const isFromEarlierAttempt = call.seen
      ? wasRetried && (call.seen.nextRequestAt ?? Infinity) < (message.info.time.completed ?? Infinity)
      : precedesLastAttempt(call.part, reply);
    if (isFromEarlierAttempt || overflowed || (reply.ending === 'cut' && isMalformed(call.data)))
      call.data.interrupted = true;
  }
  const whole = calls.filter(
    ({ data }) => !(isMalformed(data) && (brokeOff || (data.interrupted && reply.ending !== 'cut'))),
  );
  // Words that broke off, with no call or usage after them, are half of what the model then says anew.
  const isHalf =
    reply.ending === 'broken' && reply.written === 0 && whole.length === 0 && next?.info.role === 'assistant';
  const words = isHalf ? [] : reply.items.filter((item) => item.kind !== 'call');
  const earlier = whole.filter(({ data }) => data.interrupted && !isMalformed(data));
  const byPart = new Map(whole.map((call) => [call.part, call]));
  const isInOrder = !wasRetried && !isHalf && whole.every(({ part }) => parts.includes(part));
  return {
    ...reply,
    items: isInOrder
      ? reply.items.flatMap((item) => (item.kind === 'call' ? (byPart.get(item.part) ?? []) : item))
      : [...earlier, ...words, ...whole.filter((call) => !earlier.includes(call))],
    mishaps: [
      earlier.some(({ data }) => !READ_TOOLS.includes(data.tool)) &&
        'A reply broke off after a call had begun, and the model was asked again without knowing of it.',
      isMerged && 'The provider gave several calls one id, so the model saw only one result for them.',
      reply.ending === 'cut' && "A reply was cut off at the model's output limit (finish reason `length`).",
      reply.ending === 'broken' && !reply.isEmpty && 'A reply broke off before its end.',
    ].filter((mishap) => typeof mishap === 'string'),
  };
}

/** A call that no message holds. */
export function callOf(seen: SeenCall, error = LOST_RESULT): Call {
  const { givenId: callID, tool, args: input, at: start, result, failure, isOver } = seen;
  const outcome: Omit<ToolPart['state'], 'input'> = result
    ? { status: 'completed', ...result, time: { start, end: result.at } }
    : {
        status: isOver ? 'error' : 'running',
        ...(isOver && { error: failure?.error ?? error }),
        time: { start },
      };
  return { ...callFrom({ type: 'tool', callID, tool, state: { input, ...outcome } }, seen), isRebuilt: true };
}

/** OpenCode keeps one part for all calls that run at once with one id: one's arguments, and any one's result. */
function paired(parts: ToolPart[], seen: readonly SeenCall[]): { calls: Call[]; isMerged: boolean } {
  const ids = new Set(seen.map(({ givenId }) => givenId));
  // For a command's subagent, the plugin is told the id of the part.
  const idOf = ({ id, callID }: ToolPart): string => (id !== undefined && ids.has(id) ? id : callID);
  let isMerged = false;
  const ran = seen.map((call) => {
    const twins = seen.filter(({ givenId }) => givenId === call.givenId);
    const own = parts.filter((part) => idOf(part) === call.givenId);
    const part = own.length >= twins.length ? own[twins.indexOf(call)] : undefined;
    if (part) return call.result && callData(part).status === 'aborted' ? callOf(call) : callFrom(part, call);
    isMerged ||= twins.some((twin) => twin !== call && twin.nextRequestAt === call.nextRequestAt);
    const failed = twins.filter(({ result, failure }) => !result && !failure);
    const error = own.find(({ state }) => state.status === 'error')?.state.error;
    return callOf(call, failed.length === 1 ? error : undefined);
  });
  const unseen = parts.filter((part, position) => {
    const rank = parts.slice(0, position).filter((other) => idOf(other) === idOf(part)).length;
    return rank >= seen.filter(({ givenId }) => givenId === idOf(part)).length;
  });
  const calls = [...ran, ...unseen.map((part) => callFrom(part, undefined))];
  for (const { part, data } of calls)
    if (seen.some(({ within }) => within === part.callID)) data.wrapper = true;
  return { calls: isMerged ? calls : calls.sort((a, b) => placeOf(a, parts) - placeOf(b, parts)), isMerged };
}

function placeOf({ part, seen }: Call, parts: ToolPart[]): number {
  if (seen?.within !== undefined) return parts.findIndex(({ callID }) => callID === seen.within) + 0.5;
  return parts.includes(part) ? parts.indexOf(part) : parts.findIndex(({ callID }) => callID === part.callID);
}

function callFrom(part: ToolPart, seen: SeenCall | undefined): Call {
  const data = { ...callData(part), callId: seen?.callId ?? part.callID };
  if (seen?.written) data.parameters = seen.written;
  if (seen?.lacksArguments) data.knownParameters = [];
  if (seen?.failure && seen.failure.status !== 'failed') data.status = seen.failure.status;
  else if (seen && isBlockedByPlugin(part, seen))
    Object.assign(data, { status: 'denied', blockedByPlugin: true });
  else if (seen && data.status === 'failed' && data.exitCode === undefined) data.blockedByPlugin = false;
  if (seen && data.status === 'aborted' && !hasBegun(part, seen)) data.neverRan = true;
  return { kind: 'call', part, data, seen };
}

/** It ended in an error between our two plugins. A guard's own words may well start with "Aborted". */
function isBlockedByPlugin({ tool, state }: ToolPart, { isHeld, hasPassed, result }: SeenCall): boolean {
  if (isHeld || hasPassed || result || tool === 'invalid' || state.status !== 'error') return false;
  return state.metadata?.interrupted !== true && state.error !== 'Tool execution aborted';
}

/** The shell reports its output from the start. What a file tool did shows in the workspace. */
function hasBegun({ tool, state }: ToolPart, { result, isHeld, isAsking }: SeenCall): boolean {
  if (result) return true;
  if (isHeld || isAsking || WRITE_TOOLS.includes(tool)) return false;
  return currentToolName(tool) !== 'bash' || state.metadata?.output !== undefined;
}

/** The stream ended before its arguments did. */
function isHalfSent(part: ToolPart): boolean {
  const { status, input, metadata } = part.state;
  return Object.keys(input).length === 0 && (status === 'pending' || metadata?.interrupted === true);
}

/** OpenCode also tries to run what it has of a call when the stream ends. */
function isMalformed({ status, parameters, knownParameters }: CallData): boolean {
  return status === 'failed' && (knownParameters !== undefined || Object.keys(parameters).length === 0);
}

/** A new attempt that repeats an id fills the part that the old one left. */
function precedesLastAttempt(part: ToolPart, { items }: Reply): boolean {
  const starts = items.flatMap((item) =>
    item.kind !== 'call' ? (item.at ?? []) : item.isAbandoned ? [] : (item.part.state.time?.start ?? []),
  );
  const isAbandoned = items.some((item) => item.kind === 'call' && item.part === part && item.isAbandoned);
  return isAbandoned && starts.length > 0 && (part.state.time?.start ?? 0) < Math.min(...starts);
}

/** A call that OpenCode ran for the model without telling our plugin, which is what confines it. */
export function unwatchedCall(
  messages: readonly SessionMessage[],
  seen: readonly SeenCall[],
): string | undefined {
  const ids = new Set(seen.map(({ sessionId, givenId }) => `${sessionId} ${givenId}`));
  for (const { info, parts } of messages)
    for (const part of parts.some(({ type }) => type === 'step-start') ? parts : []) {
      if (part.type !== 'tool' || part.state.status !== 'completed' || part.metadata?.providerExecuted)
        continue;
      if (part.within !== undefined) continue;
      if (part.tool !== 'StructuredOutput' && !ids.has(`${info.sessionID} ${part.callID}`)) return part.tool;
    }
  return undefined;
}
