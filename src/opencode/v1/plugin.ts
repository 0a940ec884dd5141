// Runs inside OpenCode, once for each directory. It decides nothing: the harness does, through the bridge.
import { fileURLToPath } from 'node:url';
import { withTmpTwin } from '../call-paths.js';
import { mentionedFile, withSafeMentions } from '../mentioned-file.js';
import { PATCHING, SCRIPTED, SCRIPTED_LIMIT } from '../model-name.js';
import type { DirectorySetup } from '../server/bridge.js';
import { MAX_OUTPUT, nextSerial, post } from '../server/hook-post.js';

type Permissions = string | { external_directory?: string | Record<string, string> };

interface Config {
  shell?: string;
  model?: string;
  small_model?: string;
  snapshot?: boolean;
  share?: string;
  permission?: Permissions;
  instructions?: string[];
  skills?: { paths?: string[] };
  provider?: Record<string, unknown>;
  enabled_providers?: string[];
  agent?: Record<string, { model?: string; permission?: Permissions }>;
  command?: Record<string, { model?: string }>;
}

interface Call {
  tool: string;
  sessionID: string;
  callID: string;
}

interface ModelCall {
  sessionID: string;
  agent: string;
  model: { providerID: string; id: string };
}

/** An MCP tool's has `content`, and is not yet cut to a size. */
interface Result {
  output?: unknown;
  content?: { text?: string }[];
  metadata?: Record<string, unknown>;
}

interface Part {
  sessionID: string;
  state?: Pick<Result, 'metadata'>;
}

const serials = new WeakMap<object, string>();
/** The very object that the tool will get, whatever a hook puts in its place. */
const argumentsOf = new WeakMap<Call, Record<string, unknown>>();

/** No agent or command may keep a model of its own, or a run with no key would call it. */
function useScriptedModel(config: Config, baseURL: string): void {
  const described = { tool_call: true, attachment: true, limit: SCRIPTED_LIMIT };
  const provider = {
    npm: '@ai-sdk/openai-compatible',
    options: { baseURL, apiKey: 'none' },
    models: { [SCRIPTED]: described, [PATCHING]: { ...described } },
  };
  const model = `${SCRIPTED}/${SCRIPTED}`;
  // The project's providers stay in the config, from which a judge gets them.
  config.provider = { ...config.provider, [SCRIPTED]: provider };
  Object.assign(config, { enabled_providers: [SCRIPTED], model, small_model: model });
  for (const entry of Object.values({ ...config.agent })) delete entry.model;
  for (const entry of Object.values({ ...config.command })) delete entry.model;
}

function extendTmpRules(config: Config, tmp: string): void {
  for (const { permission } of [config, ...Object.values({ ...config.agent })]) {
    if (typeof permission !== 'object' || typeof permission.external_directory !== 'object') continue;
    const rules = Object.entries(permission.external_directory).flatMap(([pattern, action]) =>
      withTmpTwin(pattern, tmp).map((each) => [each, action]),
    );
    permission.external_directory = Object.fromEntries(rules);
  }
}

export default async function harness({
  directory,
  worktree,
}: Record<'directory' | 'worktree', string>): Promise<object> {
  const setup = await post<DirectorySetup>({ hook: 'setup', directory });
  const saved = new Set<unknown>();
  return {
    config(config: Config): void {
      Object.assign(config, { shell: setup.shell, snapshot: false, share: 'disabled' });
      const { skills = [], instructions = [] } = setup.additions ?? {};
      if (skills.length > 0)
        config.skills = { ...config.skills, paths: [...(config.skills?.paths ?? []), ...skills] };
      if (instructions.length > 0) config.instructions = [...instructions, ...(config.instructions ?? [])];
      extendTmpRules(config, setup.tmp);
      if (setup.neverCompacts) Object.assign(config, { compaction: { auto: false } });
      if (setup.providers) config.provider = { ...config.provider, ...setup.providers };
      if (setup.scriptedAt) useScriptedModel(config, setup.scriptedAt);
    },
    'tool.definition'(_: unknown, definition: { description: string }): void {
      // OpenCode offers the agent a temporary folder that all trials would share.
      definition.description = definition.description.replaceAll(`${process.env.TMPDIR}/opencode`, setup.tmp);
    },
    'chat.message'({ sessionID }: { sessionID: string }, { message }: { message: { id: string } }) {
      return post({ hook: 'prompt', directory, sessionId: sessionID, messageId: message.id });
    },
    async 'chat.params'({ sessionID, agent, model }: ModelCall): Promise<void> {
      // A title is asked for beside the session's own requests.
      if (agent === 'title') return;
      await post({
        hook: 'request',
        directory,
        sessionId: sessionID,
        model: `${model.providerID}/${model.id}`,
      });
    },
    // OpenCode itself resolves the mentions in a command and in a task's prompt, wherever they lead.
    'command.execute.before'(_: unknown, { parts }: { parts: { url?: string }[] }): void {
      const kept = parts.filter(
        ({ url }) => !url?.startsWith('file:') || mentionedFile(fileURLToPath(url), directory),
      );
      parts.splice(0, parts.length, ...kept);
    },
    // An MCP tool's output is cut and saved after its last hook.
    async 'experimental.chat.messages.transform'(
      _: unknown,
      { messages }: { messages: { parts: Part[] }[] },
    ) {
      const parts = messages.flatMap((message) => message.parts);
      const paths = parts
        .flatMap(({ state }) => state?.metadata?.outputPath ?? [])
        .filter((path) => !saved.has(path));
      for (const path of paths) saved.add(path);
      if (paths.length > 0)
        await post({
          hook: 'saved',
          directory,
          sessionId: `${parts[0]?.sessionID}`,
          paths: paths.map(String),
        });
    },
    'tool.execute.before'(call: Call, { args }: { args: Record<string, unknown> }) {
      const { tool, sessionID, callID } = call;
      if (tool === 'task' && typeof args?.prompt === 'string')
        args.prompt = withSafeMentions(args.prompt, worktree, directory);
      const serial = nextSerial();
      serials.set(Object(args), serial);
      argumentsOf.set(call, Object(args));
      return post({ hook: 'before', directory, sessionId: sessionID, callId: callID, serial, tool, args });
    },
    'tool.execute.after'({ sessionID, callID, args }: Call & { args?: object }, result: Result = {}) {
      const { exit, answers, sessionId, outputPath } = result.metadata ?? {};
      const output = result.output ?? result.content?.map(({ text }) => text).join('\n') ?? '';
      return post({
        hook: 'after',
        directory,
        sessionId: sessionID,
        callId: callID,
        serial: serials.get(Object(args)),
        output: `${output}`.slice(0, MAX_OUTPUT),
        metadata: { exit, answers, sessionId, outputPath },
      });
    },
  };
}

/** A second plugin, loaded after the project's: a call that gets this far was blocked by none of them. */
harness.last = async ({ directory }: { directory: string }): Promise<object> => ({
  // Only here are paths changed, so that the project's guards see what the agent wrote.
  async 'tool.execute.before'(call: Call): Promise<void> {
    const { tool, sessionID: sessionId, callID: callId } = call;
    const args = argumentsOf.get(call) ?? {};
    const serial = serials.get(args);
    const changed = await post<object | null>({
      hook: 'passed',
      directory,
      sessionId,
      callId,
      serial,
      tool,
      args,
    });
    Object.assign(args, changed);
  },
});
