import { isJudged } from '../../../sdk/events.js';
import type { ToolCallEvent } from '../../../timeline/events.js';
import type { FileChange, Recording } from '../../../timeline/recording.js';
import { finalReply } from '../../../timeline/turns.js';
import type { EvaluationContext } from '../../context.js';

interface OutputMessage {
  role: 'assistant';
  content: string;
  tool_calls: { tool: string; input: unknown; output: string; id: string }[];
}

/** One message for each thing that the agent said, with the calls that followed it, subagents' too. */
function outputMessages({ timeline }: Recording): OutputMessage[] {
  const messages: OutputMessage[] = [];
  const start = (content: string): OutputMessage => {
    const message: OutputMessage = { role: 'assistant', content, tool_calls: [] };
    messages.push(message);
    return message;
  };
  let current: OutputMessage | undefined;
  for (const event of timeline) {
    if (event.type === 'tool_call') {
      const { tool, parameters, result = '', callId, wrapper } = event.data;
      if (wrapper) continue;
      current ??= start('');
      current.tool_calls.push({ tool, input: parameters, output: result, id: callId });
    } else if (event.parentCallId === undefined) {
      if (event.type === 'assistant_message') current = start(event.data.text);
      if (event.type === 'user_message') current = undefined;
    }
  }
  return messages;
}

function traceSummary({ timeline, tokens, cost, durationMs }: Recording): object {
  const calls = timeline.filter(
    (event): event is ToolCallEvent => event.type === 'tool_call' && !event.data.wrapper,
  );
  const counts = new Map<string, number>();
  for (const { data } of calls) counts.set(data.tool, (counts.get(data.tool) ?? 0) + 1);
  return {
    // AgentV's judges read this as the number of tool calls.
    event_count: calls.length,
    tool_names: [...counts.keys()].sort(),
    tool_calls_by_name: Object.fromEntries(counts),
    tool_calls: Object.fromEntries(counts),
    error_count: calls.filter(({ data }) => data.status === 'failed').length,
    token_usage: { input: tokens.input, output: tokens.output, cached: tokens.cacheRead },
    cost_usd: cost ?? undefined,
    duration_ms: durationMs,
  };
}

function unifiedDiff({ path, kind, binary, diff }: FileChange): string {
  const before = kind === 'added' ? '/dev/null' : `a/${path}`;
  const after = kind === 'deleted' ? '/dev/null' : `b/${path}`;
  const header = `diff --git a/${path} b/${path}\n`;
  if (binary) return `${header}Binary files ${before} and ${after} differ\n`;
  return diff ? `${header}--- ${before}\n+++ ${after}\n${diff.replace(/\n?$/, '\n')}` : header;
}

/** What a code judge reads. An unknown value is left out, since existing judges refuse null. */
export function wireInput(
  recording: Recording,
  { task, workspacePath }: Pick<EvaluationContext, 'task' | 'workspacePath'>,
  config: Record<string, unknown> | undefined,
): object {
  const timeline = recording.timeline.filter(isJudged);
  const prompts = timeline.flatMap((event) =>
    event.type === 'user_message' && event.parentCallId === undefined ? [event.data.text] : [],
  );
  return {
    question: prompts[0] ?? '',
    candidate_answer: finalReply(recording.timeline),
    expected_outcome: task.expectedOutcome ?? task.goal ?? '',
    expected_messages: task.expectedMessages,
    reference_answer: task.referenceAnswer,
    input_messages: prompts.map((content) => ({ role: 'user', content })),
    output_messages: outputMessages(recording),
    guideline_files: [],
    input_files: task.attachments,
    trace_summary: traceSummary(recording),
    config: config ?? null,
    timeline,
    workspace_path: workspacePath,
    // Text, as in AgentV, whose SDK refuses anything else under this key.
    file_changes: recording.fileChanges.map(unifiedDiff).join(''),
    changed_files: recording.fileChanges,
  };
}
