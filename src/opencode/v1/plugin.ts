// Runs inside OpenCode, once for each directory. It decides nothing: the harness does, through the bridge.
import { request } from 'node:http';
import type { HookCall } from '../session.js';
import type { DirectorySetup, HookRequest } from './bridge.js';

interface Config {
  shell?: string;
  model?: string;
  small_model?: string;
  snapshot?: boolean;
  share?: string;
  provider?: Record<string, unknown>;
  enabled_providers?: string[];
  agent?: Record<string, { model?: string }>;
  command?: Record<string, { model?: string }>;
}

interface Call {
  tool: string;
  sessionID: string;
  callID: string;
}

function post<Answer>(message: HookRequest): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const outgoing = request(`${process.env.OPENCODE_EVAL_BRIDGE}/hook`, { method: 'POST' }, (response) => {
      response.toArray().then((chunks) => {
        const text = Buffer.concat(chunks).toString();
        if (response.statusCode === 200) resolve(JSON.parse(text));
        else reject(new Error(text));
      }, reject);
    });
    outgoing.on('error', reject).end(JSON.stringify(message));
  });
}

/** No agent or command may keep a model of its own, or a run with no key would call it. */
function useScriptedModel(
  config: Config,
  { provider, model }: NonNullable<DirectorySetup['scripted']>,
): void {
  Object.assign(config, { provider, enabled_providers: Object.keys(provider), model, small_model: model });
  for (const entry of Object.values({ ...config.agent })) delete entry.model;
  for (const entry of Object.values({ ...config.command })) delete entry.model;
}

export default async function harness({ directory }: { directory: string }): Promise<object> {
  const setup = await post<DirectorySetup>({ hook: 'setup', directory });
  const callOf = ({ tool, sessionID, callID }: Call, args: unknown): HookCall => ({
    tool,
    sessionId: sessionID,
    callId: callID,
    // What a call writes can be large, and only its paths matter.
    args: { ...(args as object), content: undefined, oldString: undefined, newString: undefined },
  });
  return {
    config(config: Config): void {
      Object.assign(config, { shell: setup.shell, snapshot: false, share: 'disabled' });
      if (setup.scripted) useScriptedModel(config, setup.scripted);
    },
    'tool.definition'(_: unknown, definition: { description: string }): void {
      // OpenCode offers the agent a temporary folder that all trials would share.
      definition.description = definition.description.replaceAll(`${process.env.TMPDIR}/opencode`, setup.tmp);
    },
    'tool.execute.before'(call: Call, { args }: { args: unknown }): Promise<unknown> {
      return post({ hook: 'before', directory, call: callOf(call, args) });
    },
    'tool.execute.after'(call: Call, result?: { metadata?: { outputPath?: unknown } }): Promise<unknown> {
      const path = result?.metadata?.outputPath;
      return post({
        hook: 'after',
        directory,
        call: callOf(call, {}),
        savedOutput: path ? `${path}` : undefined,
      });
    },
  };
}
