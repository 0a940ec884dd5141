import type { Activity } from '../live/activity.js';
import type { ToolPart } from '../transcript/messages.js';
import type { Notice } from './messages.js';
import { settle } from './tool-parts.js';

/** The shell commands and subagents that outlive their call. The end of each starts another turn. */
export class Background {
  /** By the id of its shell or its session, the calls that wait for a job. */
  private readonly jobs = new Map<string, ToolPart[]>();
  /** A job can end before its call is reported. */
  private readonly early = new Map<string, Notice>();
  private readonly seen = new Set<string>();
  /** Commands that no turn waits for any more. */
  private readonly abandoned = new Set<string>();

  /** A subagent counts as work in `activity`. A command does not, since a server never ends. */
  constructor(private readonly activity: Activity) {}

  get isEmpty(): boolean {
    return this.jobs.size === 0;
  }

  get awaitedCommands(): string[] {
    return [...this.jobs].flatMap(([id, [part]]) =>
      part?.tool === 'bash' && !this.abandoned.has(id) ? `${part.state.input.command}` : [],
    );
  }

  abandonCommands(): void {
    for (const id of this.jobs.keys()) this.abandoned.add(id);
  }

  /** `key` names the call. */
  noteCall(key: string, part: ToolPart): void {
    const { status, shellID, sessionID } = part.state.metadata ?? {};
    const id = part.tool === 'bash' ? shellID : part.tool === 'task' && sessionID;
    if (
      typeof id !== 'string' ||
      part.state.status !== 'completed' ||
      status !== 'running' ||
      this.seen.has(key)
    )
      return;
    this.seen.add(key);
    this.jobs.set(id, [...(this.jobs.get(id) ?? []), part]);
    if (part.tool === 'task') this.activity.set(`job ${id}`, true);
    const notice = this.early.get(id);
    if (notice) this.noteEnd(notice);
  }

  noteEnd(notice: Notice): void {
    const id = `${jobOf(notice)}`;
    const parts = this.jobs.get(id);
    if (!parts) return void this.early.set(id, notice);
    for (const part of parts) settle(part, notice);
    this.early.delete(id);
    this.jobs.delete(id);
    this.activity.set(`job ${id}`, false);
  }
}

/** The job whose end a notice tells. */
export function jobOf({ metadata = {} }: Notice): string | undefined {
  const { source, shellID, childID } = metadata;
  return source === 'shell' ? shellID : source === 'subagent' ? childID : undefined;
}
