import { randomBytes } from 'node:crypto';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import * as z from 'zod';
import { messageOf } from '../../input/problem.js';
import type { InstanceOptions } from '../driver.js';
import type { ScriptedModel } from './scripted-model.js';

const record = z.record(z.string(), z.unknown());
const inSession = { directory: z.string(), sessionId: z.string() };
/** `serial` is the plugin's own name for a call, since a provider may give several the same id. */
const inCall = { ...inSession, callId: z.string(), serial: z.string().optional() };

const hookRequest = z.discriminatedUnion('hook', [
  z.object({ hook: z.literal('setup'), directory: z.string() }),
  z.object({ hook: z.literal('prompt'), ...inSession, messageId: z.string() }),
  z.object({ hook: z.literal('request'), ...inSession, model: z.string() }),
  z.object({ hook: z.literal('saved'), ...inSession, paths: z.array(z.string()) }),
  z.object({ hook: z.literal('tried'), ...inSession, tool: z.string(), within: z.string() }),
  z.object({ hook: z.literal('script'), ...inSession }),
  z.object({
    hook: z.literal('before'),
    ...inCall,
    tool: z.string(),
    args: record.catch({}),
    /** The agent's own arguments, where the plugin has changed them. */
    written: record.optional(),
    /** The id of the call whose code makes it. */
    within: z.string().optional(),
    messageId: z.string().optional(),
  }),
  z.object({ hook: z.literal('passed'), ...inCall, tool: z.string(), args: record.catch({}) }),
  z.object({
    hook: z.literal('after'),
    ...inCall,
    output: z.string(),
    metadata: record,
    /** `output` is then the error. */
    failure: z.enum(['failed', 'denied', 'aborted']).optional(),
  }),
]);

export type HookRequest = z.infer<typeof hookRequest>;
export type Hook<Name extends HookRequest['hook']> = Extract<HookRequest, { hook: Name }>;

/** What our plugin changes in a directory's configuration. */
export interface DirectorySetup {
  shell: string;
  tmp: string;
  /** The shell's. */
  home?: string;
  /** No summary may take a prompt's place. `OPENCODE_CONFIG_CONTENT` overrides a config file, but no plugin. */
  neverCompacts?: boolean;
  additions?: InstanceOptions['additions'];
  /** Entries that take the place of the config's own. */
  providers?: Record<string, unknown>;
  /** The address of the model `scripted`, which then takes the place of all others. */
  scriptedAt?: string | undefined;
}

/** The loopback server that OpenCode calls: our plugin for hooks, and its provider for the model `scripted`. */
export class Bridge {
  /** The agent's shell can reach loopback, so the address holds a secret. */
  readonly token = randomBytes(24).toString('hex');
  private readonly server: Server;

  /** What `onHook` throws is the error that the agent reads. */
  constructor(
    private readonly onHook: (request: HookRequest) => Promise<unknown>,
    private readonly model: ScriptedModel,
  ) {
    this.server = createServer({ keepAliveTimeout: 0, requestTimeout: 0 }, (request, response) => {
      this.answer(request, response).catch((error: unknown) => response.writeHead(400).end(messageOf(error)));
    });
  }

  async listen(): Promise<string> {
    await new Promise<void>((resolve, reject) =>
      this.server.on('error', reject).listen(0, '127.0.0.1', resolve),
    );
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}/${this.token}`;
  }

  close(): void {
    this.server.close();
    this.server.closeAllConnections();
  }

  private async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (request.url === `/${this.token}/hook`) {
      response.end(JSON.stringify((await this.onHook(hookRequest.parse(await json(request)))) ?? null));
    } else if (request.url === `/${this.token}/chat/completions`) {
      const reply = await this.model.reply(request);
      response.writeHead(200, { 'content-type': 'text/event-stream' }).end(reply);
    } else response.writeHead(404).end();
  }
}
