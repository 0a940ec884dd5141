import type { Reader } from '../input/reader.js';
import type { ScriptCall, ScriptStep } from '../opencode/script.js';
import { asScripted, toolsMeantBy } from '../opencode/vocabulary.js';
import type { ApprovalStrategy, Prompt } from './case.js';
import { commandPrompt } from './dialects/c3.js';
import type { CaseKeys, WrittenCall, WrittenStep } from './schema.js';

// The two sides of a case's conversation: what the user says and answers, and what the scripted model replies.

export function promptsOf(keys: CaseKeys, reader: Reader): Prompt[] {
  const { prompt, prompts = [], command } = keys;
  const [first, second] = (['prompt', 'prompts', 'command'] as const).filter((key) => keys[key]?.length);
  if (second) {
    const message = `The case has both "${first}" and "${second}". Keep one; "prompts" takes several turns.`;
    reader.error(reader.lineOf(keys, second), message);
  }
  if (prompt === undefined && command !== undefined) return [commandPrompt(command)];
  return (prompt === undefined ? prompts : [prompt]).map((turn) =>
    typeof turn === 'string'
      ? { text: turn }
      : { text: turn.text, ...(turn.approves !== undefined && { approves: turn.approves }) },
  );
}

export function strategyOf(keys: CaseKeys, reader: Reader): ApprovalStrategy {
  const given = keys.approvalStrategy ?? (keys.goal ? 'simulated-user' : 'auto-approve');
  const { type, config, maxTurns: _turns, ...beside } = typeof given === 'string' ? { type: given } : given;
  const rules = { ...beside, ...config };
  if (type !== 'smart' && Object.keys(rules).length > 0) {
    const message = `Only the strategy "smart" has rules: with "${type}" they have no effect.`;
    reader.warn(reader.lineOf(keys, 'approvalStrategy'), message);
  }
  const none = { allowedTools: [], deniedTools: [], approvePatterns: [], denyPatterns: [] };
  const strategy = { type, ...none, ...(type === 'smart' && (rules as Partial<ApprovalStrategy>)) };
  const meant = (tools: string[]): string[] => [...new Set(tools.flatMap(toolsMeantBy))];
  return {
    ...strategy,
    allowedTools: meant(strategy.allowedTools),
    deniedTools: meant(strategy.deniedTools),
  };
}

export function scriptOf(steps: (string | WrittenStep)[], reader: Reader): ScriptStep[] {
  return steps.map((step, position) => {
    if (typeof step === 'string') return { say: step, calls: [] };
    const { say, tool, args, script, calls = [] } = step;
    const line = reader.lineOf(steps, position);
    if (tool === undefined && (args || script)) reader.error(line, 'This step needs the key "tool".');
    else if (tool === undefined && say === undefined && calls.length === 0) {
      reader.error(line, 'A step needs "say", "tool" or "calls".');
    }
    const all = tool === undefined ? calls : [{ tool, args, script }, ...calls];
    return { ...(say !== undefined && { say }), calls: all.map((call) => callOf(call, line, reader)) };
  });
}

function callOf({ tool, args = {}, script }: WrittenCall, line: number, reader: Reader): ScriptCall {
  const call = asScripted({ tool, args }, script !== undefined);
  if (script && call.tool !== 'task')
    reader.error(line, 'Only a call of "task" or "subagent" has a "script" of its own.');
  return { ...call, ...(script && { script: scriptOf(script, reader) }) };
}
