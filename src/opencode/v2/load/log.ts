import { dirname } from 'node:path';
import { setImmediate as turn } from 'node:timers/promises';
import { parseJson } from '../../../input/json.js';
import { isInside } from '../../../input/paths.js';
import type { LoadProblems } from '../../server/load-problems.js';
import type { Client } from '../client.js';

/** OpenCode's name for the config that is no file. */
export const CONTENT = 'OPENCODE_CONFIG_CONTENT';

const FIELD = / ([\w.]+)=("(?:[^"\\]|\\.)*"|\S*)/g;
/** A program of the project may never stop printing. */
const MAX_ROUNDS = 50;
const DOWNLOADS: Record<string, string> = {
  'failed to fetch instruction url': 'Instructions',
  'failed to fetch skill index': 'Skills',
  'failed to download skill file': 'Skills',
  'failed to load skill source': 'Skills',
};

/** What OpenCode logged of one file. It holds keys and paths, and no value. */
export type Logged = { source: string } & (
  | { kind: 'invalid' | 'unsupported' | 'conflict'; path: string }
  | { kind: 'missing-file'; reference: string; path: string }
  | { kind: 'agent-fields'; fields: string[] }
);

/** The log is the only place where OpenCode says what it dropped of a config. */
export class LoadLog {
  private readonly entries = new Map<string, Logged>();
  private lines = 0;

  constructor(readonly problems: LoadProblems) {}

  add(line: string): void {
    this.lines += 1;
    // What a plugin printed may have left its line open.
    const start = line.search(/timestamp=\S+ level=/);
    if (start < 0) return;
    const fields: Record<string, string> = {};
    for (const [, key = '', value = ''] of line.slice(start).matchAll(FIELD))
      fields[key] ??= value.startsWith('"') ? `${parseJson(value) ?? value.slice(1, -1)}` : value;
    const entry = entryOf(fields);
    if (entry) this.entries.set(JSON.stringify(entry), entry);
    const { message = '', url, source } = fields;
    // The rest of an address may hold a key.
    const host = /https?:\/\/(?:[^/]*@)?([^/?#]+)/.exec(url ?? source ?? '')?.[1] ?? 'an address';
    if (Object.hasOwn(DOWNLOADS, message))
      this.problems.note(`${DOWNLOADS[message]} from ${host} could not be downloaded.`);
    if (message === 'failed to materialize reference')
      this.problems.note('A repository under "references" could not be fetched.');
  }

  /**
   * What was logged as this directory loaded. OpenCode prints an entry before it answers, but a full pipe holds
   * it back, so this asks again until a whole request has passed with no new line.
   */
  async entriesFor(client: Client, directory: string): Promise<Logged[]> {
    for (let round = 0, seen = -1; seen !== this.lines && round < MAX_ROUNDS; round++) {
      seen = this.lines;
      await client.ask('GET /info', {});
      await turn();
    }
    const isAbove = (file: string): boolean =>
      isInside(/^(.*)\/\.opencode\//.exec(file)?.[1] ?? dirname(file), directory);
    return [...this.entries.values()].filter(({ source }) => source === CONTENT || isAbove(source));
  }
}

function entryOf(fields: Record<string, string>): Logged | undefined {
  const { message, source = '', path = '', kind, reference = '' } = fields;
  if (message === 'configuration normalization diagnostic')
    return { source, path, kind: kind === 'unsupported' || kind === 'conflict' ? kind : 'invalid' };
  if (message === 'config file reference is missing or unreadable')
    return { source, path, kind: 'missing-file', reference };
  if (message !== 'ignored unsupported agent fields') return undefined;
  return {
    source: path,
    kind: 'agent-fields',
    fields: [parseJson(fields.fields ?? '[]')].flat().map(String),
  };
}
