import { runsProgram } from '../../timeline/tools.js';
import { withPaths } from '../call-paths.js';
import type { DirectorySetup, Hook } from '../server/bridge.js';
import { MAX_OUTPUT, nextSerial, post } from '../server/hook-post.js';
import { inOurNames, inSecondNames, type NamedCall } from '../vocabulary.js';
import { toolsCalledIn, toolsMissedIn } from './code-calls.js';
import type { Context, EndedCall, ToolCall } from './plugin-context.js';
import { codeOf, deniedTools } from './plugin-tools.js';

interface OpenCall {
  tool: string;
  input: unknown;
  callId: string;
  serial: string;
  /** Settles when the harness has answered to its beginning. */
  told: Promise<unknown>;
  /** `guarded`: it is with the project's plugins. */
  stage: 'held' | 'guarded' | 'passed' | 'over';
}

type Outcome = Pick<Hook<'after'>, 'output' | 'failure'> & Partial<Pick<Hook<'after'>, 'metadata'>>;

/** The calls under one id: one, or an `execute` and those that its code makes. */
interface Family {
  /** `made`: we wrote the code, for a script that names an MCP tool. */
  code: 'none' | 'written' | 'made';
  calls: OpenCall[];
}

const UNAWAITED = 'The code ended without waiting for this call.';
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
    const family = isInner ? known : { code: await this.asCode(call), calls: [] };
    this.families.set(keyOf(call), family);
    if (family.code === 'made' && !isInner) return;
    const within = isInner && family.code === 'written' ? call.id : undefined;
    const ids = { callId: within ? `${within}/${family.calls.length}` : call.id, serial: nextSerial() };
    const written = namedCall(call);
    const { tool, args } = this.withHome(written);
    const about = { ...this.placeOf(call), ...ids, within, messageId: call.messageID };
    const told = post({
      hook: 'before',
      ...about,
      tool,
      args,
      ...(args !== written.args && { written: written.args }),
    });
    const entry: OpenCall = { tool: call.tool, input: call.input, ...ids, told, stage: 'held' };
    family.calls.push(entry);
    await told.catch((refusal: unknown) => {
      entry.stage = 'over';
      throw refusal;
    });
    if (entry.stage === 'held') entry.stage = 'guarded';
  }

  /** Only here are paths changed, so that the project's guards see what the agent wrote. */
  async pass(call: ToolCall): Promise<void> {
    const family = this.families.get(keyOf(call));
    if (family?.code === 'made' && call.tool === 'execute') return;
    const entry = entryOf(family, call, 'guarded');
    if (!entry) throw new Error('The harness has not seen this call.');
    entry.stage = 'passed';
    const written = namedCall(call);
    const { tool, args } = this.withHome(written);
    const about = { ...this.placeOf(call), callId: entry.callId, serial: entry.serial };
    const changed = await post<object | null>({ hook: 'passed', ...about, tool, args }).catch(
      (refusal: unknown) => {
        entry.stage = 'over';
        throw refusal;
      },
    );
    if (changed || args !== written.args)
      call.input = inSecondNames({ tool, args: { ...args, ...changed } }).args;
    Object.assign(entry, { tool: call.tool, input: call.input });
    if (family?.code !== 'none' || !runsProgram(tool) || tool === 'bash') return;
    if ((await deniedTools(this.context, call.agent, [call.tool])).length > 0)
      await this.close(call, entry, { output: '', failure: 'denied' });
  }

  async end(call: EndedCall): Promise<void> {
    const family = this.families.get(keyOf(call));
    const entry = entryOf(family, call, 'passed');
    const outcome = outcomeOf(call);
    if (family?.code === 'none' || call.tool === 'execute') this.families.delete(keyOf(call));
    if (family?.code === 'written' && call.tool === 'execute')
      await this.endCode(
        call,
        family.calls.filter((each) => each !== entry),
        outcome.output,
      );
    if (entry) await this.close(call, entry, outcome);
  }

  /** No hook tells of a call that a guard blocked, that the code did not wait for, or whose tool is denied. */
  private async endCode(call: EndedCall, made: OpenCall[], output: string): Promise<void> {
    const left = made.filter(({ stage }) => stage !== 'over');
    // A guard's words went to the code, and so are at best in its output.
    await Promise.all(
      left.map((entry) =>
        this.close(
          call,
          entry,
          entry.stage === 'guarded'
            ? { output, failure: 'failed' }
            : { output: UNAWAITED, failure: 'aborted' },
        ),
      ),
    );
    const named = [...toolsCalledIn(`${namedCall(call).args.code}`), ...toolsMissedIn(output)];
    const unseen = named.filter((name) => !made.some(({ tool }) => tool === name));
    for (const tool of await deniedTools(this.context, call.agent, unseen))
      await post({ hook: 'tried', ...this.placeOf(call), tool, within: call.id });
  }

  private async close(
    call: ToolCall,
    entry: OpenCall,
    { output, metadata = {}, failure }: Outcome,
  ): Promise<void> {
    const { callId, serial, told } = entry;
    entry.stage = 'over';
    await told.catch(() => {});
    await post({ hook: 'after', ...this.placeOf(call), callId, serial, output, metadata, failure });
  }

  /** A script calls an MCP tool by its name, as on OpenCode 1. It then runs as the code that a model would write. */
  private async asCode(call: ToolCall): Promise<Family['code']> {
    if (call.tool === 'execute') return 'written';
    const code = this.setup?.scriptedAt ? await codeOf(this.context, call) : undefined;
    if (code === undefined) return 'none';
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

function entryOf(family: Family | undefined, call: ToolCall, stage: OpenCall['stage']): OpenCall | undefined {
  const open = family?.calls.filter((entry) => entry.stage === stage) ?? [];
  // A plugin of the project may have given the call another input, or another tool.
  const same = family?.code === 'none' ? open : open.filter(({ tool }) => tool === call.tool);
  return same.find(({ input }) => input === call.input) ?? same[0];
}

function outcomeOf({ result: { content, output, metadata = {} } = {}, error }: EndedCall): Outcome {
  if (error) {
    const { _tag = '', feedback, message } = error.error ?? {};
    const said = feedback ?? (message || error.message);
    return { output: said.slice(0, MAX_OUTPUT), failure: DENIALS.includes(_tag) ? 'denied' : 'failed' };
  }
  const text = typeof content === 'string' ? content : content?.map((item) => item.text ?? '').join('\n');
  return {
    output: (text || (JSON.stringify(output) ?? '')).slice(0, MAX_OUTPUT),
    metadata: { exit: metadata.exit, answers: metadata.answers, sessionId: metadata.sessionID },
  };
}

function keyOf({ messageID, id }: ToolCall): string {
  return `${messageID} ${id}`;
}

function namedCall({ tool, input }: ToolCall): NamedCall {
  return inOurNames({ tool, args: typeof input === 'object' && input !== null ? { ...input } : {} });
}
