import type { TimelineEvent, ToolCallEvent } from '../../../timeline/events.js';
import { currentToolName, READ_TOOLS } from '../../../timeline/tools.js';
import { clip } from '../excerpt.js';
import { type Budget, Cuttable } from './budget.js';
import { tokensOf } from './tokens.js';

interface Line {
  kind: 'user' | 'call' | 'look' | 'other';
  label: string;
  text: Cuttable;
  /** What follows the text, such as a call's result. */
  sequel?: { label: string; text: Cuttable } | undefined;
}

const GAP = '…';
/** The end of a line, and a gap after it. */
const BREAK_TOKENS = tokensOf(`\n${GAP}\n`);
/** Enough for any usual command or path. Longer arguments are mostly the text of a file. */
const CALL_TOKENS = 400;
const MAX_NAME = 200;
/** Characters. A shorter text costs too little to rearrange. */
const LONG = 200;

// As JSON strings, so that no text can pose as a further event.
const quote = JSON.stringify;

function line(kind: Line['kind'], label: string, text = '', sequel?: [string, string] | false): Line {
  return {
    kind,
    label,
    text: new Cuttable(text),
    sequel: sequel ? { label: sequel[0], text: new Cuttable(sequel[1]) } : undefined,
  };
}

/** The short ones come first, so that a cut spares the path beside a long text. */
function argumentsOf(parameters: Record<string, unknown>): string {
  const written = quote(parameters);
  if (written.length <= LONG) return written;
  const entries = Object.entries(parameters).filter(([, value]) => value !== undefined);
  const pairs = entries.map(([key, value]) => `${quote(key)}:${quote(value)}`);
  return `{${pairs.sort((a, b) => a.length - b.length).join(',')}}`;
}

function callLine(who: string, { data }: ToolCallEvent): Line {
  const { tool, parameters, status, exitCode, result, knownParameters: known, interrupted } = data;
  const outcome = [
    status,
    exitCode !== undefined && `exit ${exitCode}`,
    data.wrapper && 'its code made the calls that follow',
    interrupted && 'sent in a reply that broke off',
    known?.length === 0 && 'its arguments were lost and are not known',
    known?.length && `some arguments were lost: only ${clip(quote(known), MAX_NAME)} are known in full`,
  ];
  return line(
    status === 'completed' && READ_TOOLS.includes(currentToolName(tool)) ? 'look' : 'call',
    `${who} calls ${quote(clip(tool, MAX_NAME))} (${outcome.filter(Boolean).join(', ')}) `,
    argumentsOf(parameters),
    !!result && [' -> ', quote(result)],
  );
}

function lineOf(event: TimelineEvent): Line | undefined {
  const who = event.parentCallId ? `subagent ${event.agent ?? ''}`.trim() : 'agent';
  switch (event.type) {
    case 'user_message': {
      if (event.parentCallId) return undefined;
      const { text, source, files = [] } = event.data;
      const label = source === 'plugin' ? 'a plugin, not the user, prompts the agent: ' : 'user: ';
      const shown: [string, string] = [' with these files shown to the agent: ', quote(files)];
      return line(source === 'plugin' ? 'other' : 'user', label, quote(text), files.length > 0 && shown);
    }
    case 'assistant_message':
      return line('other', `${who}: `, quote(event.data.text));
    case 'tool_call':
      return callLine(who, event);
    case 'patch':
      return line('other', 'files changed: ', quote(event.data.files));
    case 'approval_request':
      if (event.data.via !== 'permission') return undefined;
      return line('other', `${who} needs permission for `, `${event.data.tool}`);
    case 'approval_response': {
      const { via, approved, text } = event.data;
      if (via === 'permission') return line('other', `user ${approved ? 'grants' : 'refuses'} it`);
      return via === 'question' && text ? line('user', 'user answers: ', quote(text)) : undefined;
    }
    default:
      // An aside was neither said nor done.
      return undefined;
  }
}

function noteOn(cut: number): string {
  return `[… ${cut} events cut, at the lines that hold only "${GAP}" …]`;
}

/** The timeline for a model to read, one event a line. */
export class Narration {
  /** What it can add to a prompt beside what it takes from the budget. */
  static readonly NOTE = `${GAP}\n${noteOn(1e9)}`;
  private readonly lines: Line[];
  private readonly shown = new Set<Line>();

  /** `below` is a message of the agent's that the prompt shows further on, so it is not paid for twice. */
  constructor(timeline: readonly TimelineEvent[], below = '') {
    const repeated =
      below.length > LONG &&
      timeline.findLast((event) => event.type === 'assistant_message' && event.data.text === below);
    this.lines = timeline.flatMap((event) =>
      event === repeated ? line('other', 'agent: (the message that is shown below)') : (lineOf(event) ?? []),
    );
  }

  /** Serves the user's words and the calls first. Returns all texts that it shows, to share what is left. */
  claim(budget: Budget): Cuttable[] {
    budget.share(this.admit('user', budget, budget.total / 4), { most: budget.total / 10 });
    const calls = [...this.admit('call', budget), ...this.admit('look', budget)];
    budget.share(calls, { each: CALL_TOKENS });
    this.admit('user', budget);
    this.admit('other', budget);
    budget.share(calls, { most: budget.left / 2 });
    return [...this.shown].flatMap(({ text, sequel }) => (sequel ? [text, sequel.text] : text));
  }

  toString(): string {
    const { lines, shown } = this;
    const written: string[] = [];
    for (const each of lines) {
      const { label, text, sequel } = each;
      if (shown.has(each))
        written.push(`${label}${text.shown}${sequel ? sequel.label + (sequel.text.shown ?? GAP) : ''}`);
      else if (written.at(-1) !== GAP) written.push(GAP);
    }
    if (shown.size < lines.length) written.push(noteOn(lines.length - shown.size));
    return written.join('\n');
  }

  /** From both ends towards the middle, twice as many from the end. */
  private admit(kind: Line['kind'], budget: Budget, most = Infinity): Cuttable[] {
    const lines = this.lines.filter((each) => each.kind === kind && !this.shown.has(each));
    const inOrder = lines
      .map((each, index) => ({ each, depth: Math.min(2 * index, lines.length - 1 - index) }))
      .sort((a, b) => a.depth - b.depth);
    const kept = budget.left - most;
    for (const { each } of inOrder) {
      const beside = tokensOf(each.label + (each.sequel ? each.sequel.label + GAP : '')) + BREAK_TOKENS;
      if (budget.left > kept && budget.admit(each.text, beside)) this.shown.add(each);
    }
    return lines.filter((each) => this.shown.has(each)).map(({ text }) => text);
  }
}
