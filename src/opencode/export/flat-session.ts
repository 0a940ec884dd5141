import { posix } from 'node:path';
import { workspacePath } from '../../timeline/paths.js';
import { withPaths } from '../call-paths.js';
import type { SessionMessage, ToolPart } from '../transcript/messages.js';
import { jobOf } from '../v2/background.js';
import { subtaskMessages } from '../v2/subtask.js';
import { settle } from '../v2/tool-parts.js';
import { type Translated, translated } from '../v2/translation.js';
import type { FlatMessage, Place } from './flat-messages.js';

type Flat<Type> = Extract<FlatMessage, { type: Type }>;

/** An OpenCode 2 export, in the form that transcripts are made from. */
export class FlatSession {
  readonly messages: SessionMessage[] = [];
  /** For each prompt in order, the names and folders of the skills that the user loaded with it. */
  readonly skills: string[][] = [];
  /** By the reply's id, the files that changed during it. A reply that no snapshot saw is missing. */
  readonly snapshots = new Map<string, string[]>();
  /** Where the export falls short, a sentence each. */
  readonly notes = new Set<string>();
  /** Where the agent began to work. */
  readonly directory: string | undefined;
  fault: string | undefined;
  private readonly calls: ToolPart[] = [];
  private place: Place | undefined;
  private isIdle = true;
  private loaded: Flat<'skill'>[] = [];

  /** `last` is where the session was when it was exported. */
  constructor(
    private readonly id: string,
    given: readonly FlatMessage[],
    last: Place | undefined,
  ) {
    const moves = (from: readonly FlatMessage[]): Flat<'location-switched'>[] =>
      from.filter((message) => message.type === 'location-switched');
    const begun = given.findIndex(({ type }) => type === 'assistant');
    this.place = last && (moves(given)[0]?.previous ?? last);
    this.directory =
      last && (moves(given.slice(0, Math.max(0, begun))).at(-1) ?? this.place)?.location.directory;
    for (const message of given) this.add(message);
  }

  private add(message: FlatMessage): void {
    if (message.type === 'assistant') this.addReply(message);
    else if (message.type === 'user') this.addPrompt(message);
    else if (message.type === 'compaction') this.keep(translated(message, this.id, false));
    else if (message.type === 'synthetic') this.addNotice(message);
    else if (message.type === 'skill') this.loaded.push(message);
    else if (message.type === 'location-switched') this.place &&= message;
    else if (message.type === 'shell') this.notes.add('The commands that the user ran were left out.');
    else if (message.type === 'idle') {
      this.isIdle = true;
      // That reply's own ending says what happened.
      if (message.outcome === 'failed')
        this.fault =
          message.error?.type === 'output-limit'
            ? undefined
            : (message.error?.message ?? this.fault ?? 'unknown');
    }
  }

  private keep(message: Translated | undefined): ToolPart[] {
    if (!message) return [];
    const parts = [...message.parts.values()];
    if (message.info.role === 'user') this.skills.push([]);
    this.messages.push({ info: message.info, parts });
    const calls = parts.filter((part) => part.type === 'tool');
    this.calls.push(...calls);
    return calls;
  }

  private addPrompt(message: Flat<'user'>): void {
    this.keep(translated(message, this.id, false));
    this.skills.at(-1)?.push(...(message.further?.skills ?? []).flatMap(({ name, id }) => [name, id]));
    this.takeSkills();
    this.isIdle = false;
  }

  private takeSkills(): void {
    this.skills.at(-1)?.push(...this.loaded.flatMap(({ name, skill }) => [name, skill]));
    this.loaded = [];
  }

  private addReply(reply: Flat<'assistant'>): void {
    const [skill] = this.loaded;
    // To load a skill can start a turn, as a command does.
    if (skill && this.isIdle) this.addPrompt({ ...skill, type: 'user', text: `/${skill.skill}` });
    this.takeSkills();
    this.isIdle = false;
    for (const call of this.keep(translated(reply, this.id, false))) {
      asStored(call, reply);
      this.locate(call);
    }
    const { error, further: { snapshot } = {} } = reply;
    this.fault =
      error && error.type !== 'aborted' && error.type !== 'output-limit' ? error.message : undefined;
    // A session that came from OpenCode 1 has no list where nothing changed.
    const files = snapshot?.files ?? (snapshot?.start === undefined ? undefined : []);
    if (files)
      this.snapshots.set(
        reply.id,
        files.map((file) => this.fromRepository(file)),
      );
  }

  private addNotice(notice: Flat<'synthetic'>): void {
    const { metadata, time, further } = notice;
    const child = metadata?.source === 'subagent' ? jobOf(notice) : undefined;
    if (child && !this.calls.some(({ state }) => state.metadata?.sessionID === child)) {
      const { description: title = '', metadata: { agent } = {} } = further ?? {};
      const start = { sessionID: child, parentID: this.id, agent, title, created: time.created };
      const event = { type: 'session.created' as const, eventID: '', ...start };
      for (const message of subtaskMessages(event, title, title || 'command')) this.keep(message);
      this.notes.add('A command ran as a subagent. The export lacks its prompt, so its title stands in.');
      this.isIdle = false;
    }
    for (const call of jobOf(notice) ? this.calls : []) settle(call, notice, time.created);
  }

  /** After a move, a call's paths start from another folder than the recording's. */
  private locate({ tool, state }: ToolPart): void {
    const here = this.place?.location.directory;
    if (here === undefined || here === this.directory) return;
    this.notes.add(`The session moved to ${here}. Paths are given from ${this.directory}, where it began.`);
    const isAround = tool === 'bash' || tool === 'glob' || tool === 'grep';
    const args = { ...(isAround && { [tool === 'bash' ? 'workdir' : 'path']: '.' }), ...state.input };
    state.input = {
      ...args,
      ...withPaths({ tool, args }, (path) => workspacePath(path, this.directory, here)),
    };
  }

  private fromRepository(file: string): string {
    if (!this.place) return workspacePath(file, undefined);
    const { location, subpath = '' } = this.place;
    const up = subpath.split(/[/\\]/).flatMap((folder) => (folder ? '..' : []));
    return workspacePath(file, this.directory, posix.join(location.directory.replaceAll('\\', '/'), ...up));
  }
}

/** Takes back what the translation of a live call supposes, and a stored one may not bear out. */
function asStored({ callID, state, known = {} }: ToolPart, { content }: Flat<'assistant'>): void {
  // A sanitised command has lost its exit code, and so need not have timed out.
  if (state.metadata?.redacted !== undefined) delete state.metadata.exit;
  const item = content.find((each) => each.type === 'tool' && each.id === callID);
  const type = item?.type === 'tool' ? item.state.error?.type : undefined;
  // All errors of a session that came from OpenCode 1 have these types, and only their words tell a denial.
  if (type === 'tool.execution' && known.status === 'failed') delete known.status;
  if (type === 'tool.interrupted') known.status = 'aborted';
}
