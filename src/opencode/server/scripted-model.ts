import type { IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';
import { PATCHING, SCRIPTED } from '../model-name.js';
import type { ScriptCall, ScriptStep } from '../script.js';
import { inOurNames, withoutPreface } from '../vocabulary.js';

interface Player {
  steps: ScriptStep[];
  /** `task` calls whose subagent has not called the model yet. */
  tasks: ScriptCall[];
}

export function scriptedModelFor(script: readonly ScriptStep[]): string {
  const patches = (steps: readonly ScriptStep[]): boolean =>
    steps.some(({ calls }) =>
      calls.some((call) => inOurNames(call).tool === 'apply_patch' || patches(call.script ?? [])),
    );
  return `${SCRIPTED}/${patches(script) ? PATCHING : SCRIPTED}`;
}

/** Plays a case's `script` in the wire format of OpenAI's chat completions, one step for each request. */
export class ScriptedModel {
  private readonly players = new Map<string, Player>();
  private calls = 0;

  play(sessionId: string, script: readonly ScriptStep[]): void {
    this.players.set(sessionId, { steps: [...script], tasks: [] });
  }

  forget(sessionId: string): void {
    this.players.delete(sessionId);
  }

  async reply(request: IncomingMessage): Promise<string> {
    const player = this.playerFor(request.headers, await text(request));
    const { say, calls } = player.steps.shift() ?? { say: 'Done.', calls: [] };
    // A subagent in the background may call the model after its parent's next step.
    player.tasks = [...calls.filter((call) => inOurNames(call).tool === 'task'), ...player.tasks];
    const toolCalls = calls.map(({ tool, args }, index) => ({
      index,
      id: `call_${++this.calls}`,
      type: 'function',
      function: { name: tool, arguments: JSON.stringify(args) },
    }));
    const chunks = [
      { delta: { role: 'assistant', content: say, ...(calls.length > 0 && { tool_calls: toolCalls }) } },
      { delta: {}, finish_reason: calls.length > 0 ? 'tool_calls' : 'stop' },
    ];
    const lines = chunks.map((choice) => JSON.stringify({ choices: [{ index: 0, ...choice }] }));
    return [...lines, '[DONE]'].map((line) => `data: ${line}\n\n`).join('');
  }

  private playerFor(headers: IncomingMessage['headers'], body: string): Player {
    const sessionId = String(headers['x-opencode-session-id']);
    const parent = this.players.get(String(headers['x-opencode-parent-session-id']));
    const last = parent ? JSON.parse(body).messages.at(-1) : undefined;
    if (parent && last.role === 'user') {
      // Our plugin may have put backticks round a mention.
      const plain = (value: unknown): string => `${value}`.replaceAll('`', '');
      const parts: { text?: string }[] =
        typeof last.content === 'string' ? [{ text: last.content }] : last.content;
      const said = parts.map(({ text = '' }) => plain(withoutPreface(text))).join('\n');
      const [task] = parent.tasks
        .filter(({ args }) => said.includes(plain(args.prompt)))
        .sort((a, b) => String(b.args.prompt).length - String(a.args.prompt).length);
      parent.tasks = parent.tasks.filter((other) => other !== task);
      // A slash command can start a subagent with no `task` step. That one goes on with the same script.
      const own = this.players.get(sessionId) ?? parent;
      this.players.set(sessionId, task ? { steps: [...(task.script ?? [])], tasks: [] } : own);
    }
    const player = this.players.get(sessionId);
    if (!player) throw new Error('The model `scripted` has no script for this session.');
    return player;
  }
}
