import { EventEmitter, once } from 'node:events';
import { stripVTControlCharacters } from 'node:util';

/** In characters. The first errors are often the cause of the rest, and the last ones explain the end. */
const HEAD_ROOM = 50_000;
const TAIL_ROOM = 150_000;
const MAX_LINE = 4000;
const MAX_CAUSE = 500;
const LAST_LINES = 8;
const ENTRY_WAIT_MS = 1000;

/** The `…` lets a secret that was cut in two be redacted. */
function cut(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit)}…` : text;
}

/** Entries are `key=value` pairs, with JSON's quotes where a value needs them. */
function field(line: string, key: string): string | undefined {
  const [, plain, quoted] = new RegExp(` ${key}=(?:([^\\s"]+)|"((?:[^"\\\\]|\\\\.)*))`).exec(line) ?? [];
  return plain ?? quoted?.replace(/\\(.)/g, (_, next: string) => (next === 'n' ? '\n' : next));
}

function reasonIn(line: string): string | undefined {
  return (field(line, 'cause') ?? field(line, 'error'))?.split(/\n\s+at /)[0]?.trim();
}

/** What the servers of one run printed, bounded in size. It is not redacted. */
export class ServerLog {
  private readonly head: string[] = [];
  private readonly tail: string[] = [];
  private readonly additions = new EventEmitter().setMaxListeners(0);
  private headSize = 0;
  private tailSize = 0;
  private dropped = 0;

  get count(): number {
    return this.head.length + this.dropped + this.tail.length;
  }

  get text(): string {
    const gap = this.dropped > 0 ? [`[${this.dropped} lines left out]`] : [];
    return [...this.head, ...gap, ...this.tail].join('\n');
  }

  add(printed: string): void {
    const line = cut(stripVTControlCharacters(printed).trimEnd(), MAX_LINE);
    if (line === '') return;
    if (this.headSize < HEAD_ROOM) {
      this.head.push(line);
      this.headSize += line.length + 1;
    } else {
      this.tail.push(line);
      this.tailSize += line.length + 1;
      for (; this.tailSize > TAIL_ROOM; this.dropped += 1) this.tailSize -= `${this.tail.shift()}\n`.length;
    }
    this.additions.emit('line');
  }

  /** The cause of the failure that a request was given this reference for. Its entry can come after the answer. */
  async causeOf(reference: string): Promise<string | undefined> {
    const signal = AbortSignal.timeout(ENTRY_WAIT_MS);
    const find = (): string | undefined =>
      [...this.head, ...this.tail].findLast((line) => line.includes(` ref=${reference}`));
    while (!find() && !signal.aborted) await once(this.additions, 'line', { signal }).catch(() => {});
    const entry = find() ?? '';
    const cause = reasonIn(entry) ?? field(entry, 'message');
    return cause && cut(cause, MAX_CAUSE);
  }

  /** The end of what came after the first `since` lines, without stack traces. */
  lastLines(since: number): string[] {
    const kept = [...this.head, ...this.tail];
    return kept
      .slice(Math.max(0, kept.length - (this.count - since)))
      .filter((line) => !/^\s+at /.test(line))
      .slice(-LAST_LINES)
      .map((line) =>
        line.startsWith('timestamp=')
          ? [field(line, 'message'), reasonIn(line)].filter(Boolean).join(': ')
          : line,
      )
      .map((line) => cut(line, MAX_CAUSE));
  }
}
