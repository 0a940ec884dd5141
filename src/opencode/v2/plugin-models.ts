// Runs inside OpenCode: what its API does not tell or take about models.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { modelId, SCRIPTED } from '../model-name.js';
import type { DirectorySetup } from '../server/bridge.js';
import { atFirstPrompt, type Context } from './plugin-context.js';

export const MODELS_RPC = 'opencode-eval-models';
/** In `XDG_STATE_HOME`, a list of `provider/model`. */
export const FALLBACK_FILE = 'opencode-eval-models.json';
/** The key of a prompt's metadata that holds a helping model's system text. */
export const SYSTEM_KEY = 'opencode-eval.system';
export const NO_COMPACTION = 'OpenCode began to compact the session.';

/** A provider as a project's plugins left it, in the form in which OpenCode lists it. */
export interface ProviderCopy {
  provider: object;
  models: { id: string }[];
  env: string[];
}

interface ProviderRecord {
  provider: { id: string; integrationID?: string; settings?: { baseURL?: unknown } };
  models: ReadonlyMap<string, unknown>;
}

interface ModelRequest {
  system: { type: 'text'; text: string }[];
  messages: { role: string; metadata?: Record<string, unknown> }[];
  tools: Record<string, unknown>;
}

type Transform<Editor> = { transform(change: (editor: Editor) => void): Promise<unknown> };

interface ModelsContext {
  provider: Transform<{ list(): ProviderRecord[] }>;
  model: Transform<{
    provider: { list(): ProviderRecord[] };
    get(provider: string, id: string): unknown;
    list(): { providerID: string; id: string }[];
    remove(provider: string, id: string): void;
    default: { set(provider: string, id: string): void };
  }> & { reload(): Promise<void>; default(): Promise<unknown> };
  integration: Transform<{ method: { update(entry: object): void } }>;
  session: { hook(name: string, handle: (request: ModelRequest) => unknown): Promise<unknown> };
  rpc: { register(definition: object, handlers: Record<string, () => Promise<unknown>>): Promise<unknown> };
}

/** Call it before the project's plugins are set up. */
export async function attendToModels(given: Context, setup: DirectorySetup | undefined): Promise<void> {
  const context = given as unknown as ModelsContext;
  await tellProviders(context);
  if (setup?.providers)
    await addProviders(given, context, setup.providers as Record<string, ProviderCopy | null>);
  if (setup?.scriptedAt) await atFirstPrompt(given, () => dropOtherModels(context));
  await (setup?.neverCompacts ? askPlainly(context) : fallBack(context));
}

/** OpenCode lists neither the providers that lack a key, nor who has changed one. */
async function tellProviders({ provider, model, rpc }: ModelsContext): Promise<void> {
  const stateOf = (record: ProviderRecord) => ({
    json: JSON.stringify(record.provider),
    models: [...record.models.values()],
    baseURL: record.provider.settings?.baseURL,
  });
  let stock = new Map<string, ReturnType<typeof stateOf>>();
  let records: ProviderRecord[] = [];
  await provider.transform((editor) => {
    stock = new Map(editor.list().map((record) => [record.provider.id, stateOf(record)]));
  });
  // By now the project's plugins and its config have had their turn at the providers.
  await model.transform((editor) => {
    records = editor.provider.list();
  });
  const told = (record: ProviderRecord) => {
    const { id, integrationID = id } = record.provider;
    const [was, is] = [stock.get(id), stateOf(record)];
    const isChanged =
      was?.json !== is.json ||
      was.models.length !== is.models.length ||
      was.models.some((each, at) => each !== is.models[at]);
    const hasOwnAddress = was?.baseURL !== is.baseURL;
    return { id, integrationID, models: [...record.models.keys()], isChanged, hasOwnAddress };
  };
  const definition = { id: MODELS_RPC, methods: { providers: { input: {}, output: {} } }, events: {} };
  await rpc.register(definition, {
    async providers() {
      // Transforms run only when something is read.
      await model.default();
      return records.map(told);
    },
  });
}

async function addProviders(
  { provider }: Context,
  { integration }: ModelsContext,
  entries: Record<string, ProviderCopy | null>,
): Promise<void> {
  const copies = Object.entries(entries).flatMap(([id, copy]) => (copy ? { id, ...copy } : []));
  await integration.transform(({ method }) => {
    for (const { id, env } of copies)
      if (env.length > 0) method.update({ integrationID: id, method: { type: 'env', names: env } });
  });
  await provider.transform((editor) => {
    for (const { id, ...copy } of structuredClone(copies)) {
      editor.update(id, (entry) => Object.assign(entry, copy.provider));
      for (const model of copy.models)
        editor.models.update(id, model.id, (entry) => Object.assign(entry, model));
    }
  });
}

/** A plugin can call a model with no session, which no hook sees. Until the first prompt the run still asks for the list. */
function dropOtherModels({ model }: ModelsContext): Promise<unknown> {
  return model.transform((editor) => {
    for (const { providerID, id } of editor.list())
      if (providerID !== SCRIPTED) editor.remove(providerID, id);
  });
}

async function askPlainly({ session }: ModelsContext): Promise<void> {
  await session.hook('context', (request) => {
    const { messages, tools } = request;
    // OpenCode goes on by itself after a reply that was cut or broke off, which would be paid for and not read.
    if (messages.some(({ role }) => role === 'assistant')) throw new Error('A helping model replies once.');
    const text = messages.map(({ metadata }) => metadata?.[SYSTEM_KEY]).find((own) => own !== undefined);
    request.system.splice(0, Infinity, ...(text ? [{ type: 'text' as const, text: `${text}` }] : []));
    // `skill` is offered even to an agent that is denied everything.
    for (const name of Object.keys(tools)) delete tools[name];
  });
  await session.hook('compaction', () => {
    throw new Error(NO_COMPACTION);
  });
}

/** OpenCode's own default is the newest model, which may be a free one. The config's `model` is applied later, and wins. */
async function fallBack({ model, session }: ModelsContext): Promise<void> {
  let listed = '[]';
  await model.transform((editor) => {
    const ids = (JSON.parse(listed) as string[]).map(modelId);
    const first = ids.find(({ providerID, modelID }) => editor.get(providerID, modelID));
    if (first) editor.default.set(first.providerID, first.modelID);
  });
  // A directory may have been loaded before the run knew its models.
  await session.hook('prompt', async () => {
    const now = readFileSync(join(`${process.env.XDG_STATE_HOME}`, FALLBACK_FILE), 'utf8');
    if (now === listed) return;
    listed = now;
    await model.reload();
  });
}
