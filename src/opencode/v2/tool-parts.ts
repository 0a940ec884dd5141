import * as z from 'zod';
import { argumentsOf } from '../transcript/lost-arguments.js';
import type { ToolPart } from '../transcript/messages.js';
import { type CallData, meantTool } from '../transcript/tool-call.js';
import { inOurNames } from '../vocabulary.js';
import { toolsMissedIn } from './code-calls.js';
import { type Notice, record, type ToolItem } from './messages.js';

const innerCalls = z
  .array(z.object({ tool: z.string(), status: z.string(), input: record.catch({}) }))
  .catch([]);

const STATUSES = {
  streaming: 'pending',
  running: 'running',
  completed: 'completed',
  error: 'error',
} as const;
const QUOTED_INPUT = /\n\nInput excerpt \(.*\):\n([\s\S]*?)(\n\[truncated\])?$/;
const ALWAYS_OFFERED = /^(shell|bash|read|glob|grep|subagent|skill|question|webfetch|websearch|execute)$/;
const REFUSED_BY_USER = /^The user (declined this tool call|dismissed this question)/;

/**
 * The call, in our names, and after it those that its code made. Where `isWatched`, our plugin has more of the
 * latter than OpenCode keeps, so only those are given that no hook sees.
 */
export function toolParts(item: ToolItem, modelId: string, isWatched: boolean): ToolPart[] {
  const { id, name, time, state } = item;
  const { metadata = {}, error } = state;
  const broken = error?.type.startsWith('tool.input-')
    ? argumentsOf(QUOTED_INPUT.exec(error.message)?.[1] ?? '')
    : undefined;
  const meant = error?.message.startsWith('No tool named') ? meantTool(name) : name;
  const { tool, args } = inOurNames({ tool: meant, args: broken?.parameters ?? state.input });
  const texts = (state.content ?? []).flatMap(({ text }) => text ?? []);
  // After a command's output come OpenCode's own words, such as the exit code.
  const text = (tool === 'bash' ? texts.slice(0, 1) : texts).join('\n');
  const inner = innerCalls.parse(metadata.toolCalls);
  const missed = name === 'execute' ? [...new Set(toolsMissedIn(text))] : [];
  const hasFailed = state.status === 'error' || (metadata.error === true && 'toolCalls' in metadata);
  const part: ToolPart = {
    type: 'tool',
    callID: id,
    tool,
    metadata: { providerExecuted: item.executed },
    state: {
      status: hasFailed ? 'error' : STATUSES[state.status],
      input: tool === 'skill' ? skillArguments(args, metadata.name) : args,
      ...(hasFailed ? { error: error?.message ?? text } : state.status === 'completed' && { output: text }),
      metadata: { ...metadata, ...ourMetadata(tool, state) },
      time: { start: time.ran ?? time.created, end: time.completed },
    },
    known: {
      ...(hasFailed && { status: failureStatus(item, modelId, inner.length) }),
      ...(broken && { knownParameters: knownNames(name, broken.knownParameters ?? []) }),
      ...(name === 'execute' && inner.length + missed.length > 0 && { wrapper: true }),
    },
  };
  const calls = [...inner, ...missed.map((tool) => ({ tool, status: 'missed', input: {} }))];
  const made = name === 'execute' ? calls.map((call, index) => innerPart(call, index, part, text)) : [];
  // `search` only looks tools up, unless the project has a tool of that name.
  const isCall = ({ tool }: ToolPart): boolean =>
    tool !== 'search' || /\btools\W+search\b/.test(`${args.code}`);
  return [part, ...made.filter((each) => (isWatched ? each.tool === 'webfetch' : isCall(each)))];
}

/** Gives a call that went to the background the outcome that this notice tells. False when it is another's. */
export function settle(part: ToolPart, { text, metadata: told = {} }: Notice, at = Date.now()): boolean {
  const { state } = part;
  const { status, shellID, sessionID } = state.metadata ?? {};
  const isOwn = told.source === 'shell' ? shellID === told.shellID : sessionID === told.childID;
  if (status !== 'running' || state.status !== 'completed' || !(told.shellID ?? told.childID) || !isOwn)
    return false;
  state.output = text.replace(/^<(shell|subagent) [\s\S]*?">\n([\s\S]*)\n<\/\1>$/, '$2');
  const exit = told.source === 'shell' && told.state !== 'cancelled' && { exit: told.exit ?? null };
  state.metadata = { ...state.metadata, status: told.state, ...exit };
  const ending = told.state === 'error' ? 'failed' : told.state === 'cancelled' ? 'aborted' : undefined;
  part.known = { ...part.known, endedAt: at, ...(ending && { status: ending }) };
  return true;
}

function ourMetadata(
  tool: string,
  { status, metadata = {}, error }: ToolItem['state'],
): Record<string, unknown> {
  const { exit = null, sessionID, shellID } = metadata;
  return {
    ...(error?.type === 'aborted' && { interrupted: true }),
    ...(tool === 'task' && { sessionId: sessionID }),
    ...(tool === 'bash' && status === 'completed' && metadata.status !== 'running' && { exit }),
    // The command has begun.
    ...(tool === 'bash' && shellID !== undefined && { output: '' }),
  };
}

/** OpenCode 2 asks for a skill by its folder, which need not be its name. */
function skillArguments(args: ToolPart['state']['input'], name: unknown): ToolPart['state']['input'] {
  return typeof name === 'string' && name !== args.name ? { ...args, name, id: args.name } : args;
}

function knownNames(tool: string, names: string[]): string[] {
  return Object.keys(inOurNames({ tool, args: Object.fromEntries(names.map((name) => [name, 0])) }).args);
}

function failureStatus(
  { name, state: { error } }: ToolItem,
  modelId: string,
  made: number,
): CallData['status'] {
  // A tool that the rules deny outright is not there for the code either.
  if (!error) return name !== 'execute' && made === 0 ? 'denied' : 'failed';
  if (error.type === 'permission.rejected' || REFUSED_BY_USER.test(error.message)) return 'denied';
  if (error.type === 'aborted' || error.message === 'Tool execution aborted') return 'aborted';
  const isMissing = /^(No tool named|Tool is not available)/.test(error.message);
  return isMissing && wouldBeOffered(name, modelId) ? 'denied' : 'failed';
}

/** Only the rules keep such a tool from a model. One that it misnamed never was there. */
function wouldBeOffered(name: string, modelId: string): boolean {
  const patches = modelId.includes('gpt-') && !/oss|gpt-4/.test(modelId);
  return ALWAYS_OFFERED.test(name) || (patches ? name === 'patch' : name === 'edit' || name === 'write');
}

/** OpenCode keeps no result of such a call. Its error shows only where the code let it into `output`. */
function innerPart(
  call: z.infer<typeof innerCalls>[number],
  index: number,
  outer: ToolPart,
  output: string,
): ToolPart {
  const { status, input } = call;
  const tool = call.tool === 'fetch' ? 'webfetch' : call.tool.replaceAll('.', '_');
  const isCutOff = status === 'running' && outer.state.status !== 'running';
  const refusals = [`Permission denied: ${tool}`, `The user rejected fetching ${input.url}`];
  const refusal = status === 'error' ? refusals.find((words) => output.includes(words)) : undefined;
  return {
    type: 'tool',
    callID: `${outer.callID}:${index + 1}`,
    within: outer.callID,
    tool,
    state: {
      status: status === 'completed' || (status === 'running' && !isCutOff) ? status : 'error',
      input,
      ...(refusal && { error: refusal }),
      ...(isCutOff && { metadata: { interrupted: true } }),
      ...(outer.state.time && { time: { start: outer.state.time.start } }),
    },
    known:
      status === 'missed' ? { status: 'denied', knownParameters: [] } : refusal ? { status: 'denied' } : {},
  };
}
