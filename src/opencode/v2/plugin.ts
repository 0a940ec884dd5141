// Runs inside OpenCode, once for each directory. It decides nothing: the harness does, through the bridge.
import { withTmpTwin } from '../call-paths.js';
import { PATCHING, SCRIPTED, SCRIPTED_LIMIT } from '../model-name.js';
import type { DirectorySetup } from '../server/bridge.js';
import { post } from '../server/hook-post.js';
import { PluginCalls } from './plugin-calls.js';
import { atFirstPrompt, type Context } from './plugin-context.js';
import { attendToModels } from './plugin-models.js';

// OpenCode loads this file anew for each of the two plugins.
const shared = globalThis as { opencodeEvalCalls?: Map<string, PluginCalls> };
shared.opencodeEvalCalls ??= new Map();
/** By directory. */
const watched = shared.opencodeEvalCalls;

/** It is loaded before the project's plugins, so it sees each call as the agent made it. */
export const first = {
  id: 'opencode-eval.first',
  async setup(context: Context): Promise<() => void> {
    const { directory } = context.location;
    // Were this to throw, OpenCode would go on with no plugin of ours. Without a set-up the last one refuses all.
    const setup = await post<DirectorySetup>({ hook: 'setup', directory }).catch(() => undefined);
    const calls = new PluginCalls(context, setup);
    watched.set(directory, calls);
    await context.tool.hook('execute.before', (call) => calls.begin(call));
    await attendToModels(context, setup);
    return () => void (watched.get(directory) === calls && watched.delete(directory));
  },
};

/** It is loaded after them: a call that gets this far was blocked by none of them. */
export const last = {
  id: 'opencode-eval.last',
  async setup(context: Context): Promise<void> {
    const { directory } = context.location;
    const calls = watched.get(directory) ?? new PluginCalls(context, undefined);
    const { setup } = calls;
    await context.tool.hook('execute.before', (call) => calls.pass(call));
    await context.tool.hook('execute.after', (call) => calls.end(call));
    await context.shell.hook('create.before', (command) => {
      command.shell = setup?.shell ?? '/bin/false';
    });
    await context.session.hook('context', ({ system }) => {
      // OpenCode offers the agent a temporary folder that all trials would share.
      for (const part of system)
        part.text = part.text.replaceAll(`${process.env.TMPDIR}/opencode`, `${setup?.tmp}`);
    });
    await context.session.hook('model.request', async ({ sessionID, model, kind }) => {
      const name = `${model.providerID}/${model.id}`;
      if (!setup) throw new Error('The plugin that confines the agent is not set up for this directory.');
      if (setup.scriptedAt && model.providerID !== SCRIPTED)
        throw new Error(`A run with the model \`${SCRIPTED}\` calls no other, and ${name} was asked for.`);
      // A title is asked for beside the session's own requests.
      if (kind !== 'title') await post({ hook: 'request', directory, sessionId: sessionID, model: name });
    });
    if (setup) await atFirstPrompt(context, () => extendTmpRules(context, setup.tmp));
    if (setup?.scriptedAt) await useScriptedModel(context, setup.scriptedAt);
  },
};

function extendTmpRules({ agent }: Context, tmp: string): Promise<unknown> {
  return agent.transform((agents) => {
    for (const { id } of agents.list())
      agents.update(id, (entry) => {
        entry.permissions = entry.permissions.flatMap((rule) =>
          rule.action === 'external_directory'
            ? withTmpTwin(rule.resource, tmp).map((resource) => ({ ...rule, resource }))
            : rule,
        );
      });
  });
}

async function useScriptedModel({ provider, session, location }: Context, baseURL: string): Promise<void> {
  const capabilities = { tools: true, input: ['text', 'image', 'pdf'], output: ['text'] };
  await provider.transform((providers) => {
    const settings = { baseURL, apiKey: 'none' };
    providers.update(SCRIPTED, (entry) =>
      Object.assign(entry, { activation: 'enabled', package: 'aisdk:@ai-sdk/openai-compatible', settings }),
    );
    for (const id of [SCRIPTED, PATCHING])
      providers.models.update(SCRIPTED, id, (entry) =>
        Object.assign(entry, { limit: SCRIPTED_LIMIT, capabilities }),
      );
  });
  // A command or a subagent with a model of its own has just been given it.
  await session.hook('prompt', async ({ sessionID }) => {
    const { model } = await session.get({ sessionID });
    if (model?.providerID === SCRIPTED) return;
    const id = await post<string | null>({
      hook: 'script',
      directory: location.directory,
      sessionId: sessionID,
    });
    await session.switchModel({ sessionID, model: { providerID: SCRIPTED, id: id ?? SCRIPTED } });
  });
}
