import { randomUUID } from 'node:crypto';
import { withPaths } from '../call-paths.js';
import type { DirectorySetup } from '../server/bridge.js';
import { MAX_OUTPUT, post } from '../server/hook-post.js';
import { inOurNames, inSecondNames, type NamedCall } from '../vocabulary.js';
import type { Context, EndedCall, ToolCall } from './plugin-context.js';

interface OpenCall {
  tool: string;
  input: unknown;
  callId: string;
  serial: string;
  hasPassed: boolean;
}

/** The calls under one id: one, or an `execute` and those that its code makes. */
interface Family {
  /** `made`: we wrote the code, for a script that names an MCP tool. */
  code: 'none' | 'written' | 'made';
  open: OpenCall[];
  count: number;
}

const DENIALS = ['Permission.BlockedError', 'Permission.CorrectedError'];

/** Tells the harness of the calls in one directory, in its names. Part of our plugin. */
export class PluginCalls {
  private readonly families = new Map<string, Family>();

  constructor(
    private readonly context: Context,
    readonly setup: DirectorySetup | undefined,
  ) {}

  async begin(call: ToolCall): Promise<void> {
    const known = this.families.get(keyOf(call));
    const isInner = known !== undefined && known.code !== 'none' && call.tool !== 'execute';
    const family = isInner ? known : { code: await this.codeOf(call), open: [], count: 0 };
    this.families.set(keyOf(call), family);
    if (family.code === 'made' && !isInner) return;
    const within = isInner && family.code === 'written' ? call.id : undefined;
    const callId = within === undefined ? call.id : `${within}/${++family.count}`;
    const serial = randomUUID();
    const written = namedCall(call);
    const { tool, args } = this.withHome(written);
    const about = { ...this.placeOf(call), callId, serial, within, messageId: call.messageID };
    await post({
      hook: 'before',
      ...about,
      tool,
      args,
      ...(args !== written.args && { written: written.args }),
    });
    family.open.push({ tool: call.tool, input: call.input, callId, serial, hasPassed: false });
  }

  /** Only here are paths changed, so that the project's guards see what the agent wrote. */
  async pass(call: ToolCall): Promise<void> {
    const entry = this.entryOf(call, false);
    if (!entry) {
      if (call.tool === 'execute' && this.families.get(keyOf(call))?.code === 'made') return;
      throw new Error('The harness has not seen this call.');
    }
    const written = namedCall(call);
    const { tool, args } = this.withHome(written);
    const { callId, serial } = entry;
    const changed = await post<object | null>({
      hook: 'passed',
      ...this.placeOf(call),
      callId,
      serial,
      tool,
      args,
    });
    if (changed || args !== written.args)
      call.input = inSecondNames({ tool, args: { ...args, ...changed } }).args;
    Object.assign(entry, { tool: call.tool, input: call.input, hasPassed: true });
  }

  async end(call: EndedCall): Promise<void> {
    const family = this.families.get(keyOf(call));
    const entry = this.entryOf(call, true);
    if (family?.code === 'none' || call.tool === 'execute') this.families.delete(keyOf(call));
    if (!family || !entry) return;
    family.open.splice(family.open.indexOf(entry), 1);
    const { result: { content, output, metadata = {} } = {}, error } = call;
    const text = typeof content === 'string' ? content : content?.map((item) => item.text ?? '').join('\n');
    const cause = error?.error;
    await post({
      hook: 'after',
      ...this.placeOf(call),
      callId: entry.callId,
      serial: entry.serial,
      output:
        `${error ? (cause?.feedback ?? (cause?.message || error.message)) : ((text || JSON.stringify(output)) ?? '')}`.slice(
          0,
          MAX_OUTPUT,
        ),
      metadata: { exit: metadata.exit, answers: metadata.answers, sessionId: metadata.sessionID },
      ...(error && { failure: DENIALS.includes(`${cause?._tag}`) ? 'denied' : 'failed' }),
    });
  }

  private entryOf(call: ToolCall, hasPassed: boolean): OpenCall | undefined {
    const family = this.families.get(keyOf(call));
    const open = family?.open.filter((entry) => entry.hasPassed === hasPassed) ?? [];
    // A plugin of the project may have given the call another input, or another tool.
    const same = family?.code === 'none' ? open : open.filter(({ tool }) => tool === call.tool);
    return same.find(({ input }) => input === call.input) ?? same[0];
  }

  /** A script calls an MCP tool by its name, as on OpenCode 1. A model would write the code that this does. */
  private async codeOf(call: ToolCall): Promise<Family['code']> {
    if (call.tool === 'execute') return 'written';
    const tools = this.setup?.scriptedAt ? await this.context.tool.list() : [];
    const { name, options = {} } = tools.find(({ id }) => id === call.tool) ?? {};
    if (name === undefined || options.codemode === false) return 'none';
    const path = [...(options.namespace?.split('.') ?? []), name.replace(/[^\w-]/g, '_')];
    const code = `return await tools${path.map((step) => JSON.stringify([step])).join('')}(${JSON.stringify(call.input)})`;
    Object.assign(call, { tool: 'execute', input: { code } });
    return 'made';
  }

  /** OpenCode would take `~` for its own home, which holds logins. */
  private withHome(call: NamedCall): NamedCall {
    const home = this.setup?.home ?? '/nonexistent';
    const changed = withPaths(call, (path) => path.replace(/^~(?=\/|$)/, () => home));
    return changed ? { tool: call.tool, args: { ...call.args, ...changed } } : call;
  }

  private placeOf({ sessionID }: ToolCall): { directory: string; sessionId: string } {
    return { directory: this.context.location.directory, sessionId: sessionID };
  }
}

function keyOf({ messageID, id }: ToolCall): string {
  return `${messageID} ${id}`;
}

function namedCall({ tool, input }: ToolCall): NamedCall {
  return inOurNames({ tool, args: typeof input === 'object' && input !== null ? { ...input } : {} });
}
