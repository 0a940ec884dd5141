// Runs inside OpenCode: what it knows of the tools that MCP servers and plugins add.
import { codeFor } from './code-calls.js';
import type { Context, ToolCall } from './plugin-context.js';

/** Those of `names` that exist, and that the agent's rules deny outright. OpenCode then says that they do not exist. */
export async function deniedTools(
  { tool, agent }: Context,
  agentID: string,
  names: string[],
): Promise<string[]> {
  const tools = names.length > 0 ? (await tool.list()).filter(({ id }) => names.includes(id)) : [];
  if (tools.length === 0) return [];
  const { permissions } = (await agent.get({ agentID })).data;
  return tools.flatMap(({ id, options }) => {
    const rule = permissions.findLast(({ action }) => matches(action, options?.permission ?? id));
    return rule?.resource === '*' && rule.effect === 'deny' ? id : [];
  });
}

/** The code that a model would write for this call. Undefined for a tool that is called directly. */
export async function codeOf({ tool }: Context, call: ToolCall): Promise<string | undefined> {
  const { name, options = {} } = (await tool.list()).find(({ id }) => id === call.tool) ?? {};
  if (name === undefined || options.codemode === false) return undefined;
  return codeFor([...(options.namespace?.split('.') ?? []), name.replace(/[^\w-]/g, '_')], call.input);
}

function matches(pattern: string, name: string): boolean {
  const source = pattern
    .replace(/[^\w*?]/g, '\\$&')
    .replaceAll('*', '.*')
    .replaceAll('?', '.');
  return new RegExp(`^${source}$`).test(name);
}
