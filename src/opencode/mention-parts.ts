import { readFileSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Agent } from './driver.js';
import { type MentionedFile, mentionedFile } from './mentioned-file.js';
import { mentionsIn } from './mentions.js';

export interface FilePart {
  type: 'file';
  mime: string;
  filename: string;
  url: string;
}

interface AgentPart {
  type: 'agent';
  name: string;
}

/** What only OpenCode can say. */
interface Knowledge {
  agents(): Promise<Agent[]>;
  /** It drops a whole prompt for an image that it cannot decode. */
  takesImage(part: FilePart): Promise<boolean>;
}

const MEDIA_TYPES: Record<string, string> = {
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
  '.pdf': 'application/pdf',
};

/** By value, since the file may lie where the agent cannot read. */
export function attachedPart(path: string): FilePart {
  const mime = MEDIA_TYPES[extname(path).toLowerCase()] ?? 'text/plain';
  return {
    type: 'file',
    mime,
    filename: basename(path),
    url: `data:${mime};base64,${readFileSync(path, 'base64')}`,
  };
}

/** The parts that OpenCode's own prompt sends for the mentions in a text. A file comes before an agent. */
export async function mentionParts(
  directory: string,
  text: string,
  opencode: Knowledge,
): Promise<{ files: FilePart[]; agents: AgentPart[] }> {
  const files = new Map<string, FilePart>();
  const others: string[][] = [];
  for (const names of mentionsIn(text)) {
    const [found] = names.flatMap((name) => {
      const file = mentionedFile(name, directory);
      return file ? { name, file } : [];
    });
    if (!found) others.push(names);
    const part = found && partFor(found.file, found.name, names[0] ?? '');
    if (part && (found.file.kind !== 'image' || (await opencode.takesImage(part)))) files.set(part.url, part);
  }
  const known = others.length > 0 ? await opencode.agents() : [];
  const offered = known.filter(({ isSubagent, hidden }) => isSubagent && !hidden).map(({ name }) => name);
  const agents = new Set(others.flatMap((names) => names.find((name) => offered.includes(name)) ?? []));
  return { files: [...files.values()], agents: [...agents].map((name) => ({ type: 'agent', name })) };
}

/** `word` is the name with what follows it. Undefined for lines that the file does not have. */
function partFor({ path, kind }: MentionedFile, name: string, word: string): FilePart | undefined {
  const url = pathToFileURL(path);
  const lines = kind === 'text' ? /^#(\d+)(?:-(\d+))?(?!\w)/.exec(word.slice(name.length)) : null;
  if (lines) {
    const [start, end] = [Number(lines[1]), Number(lines[2])];
    if (!hasLine(path, start)) return undefined;
    url.searchParams.set('start', `${start}`);
    if (end > start) url.searchParams.set('end', `${Math.min(end, Number.MAX_SAFE_INTEGER)}`);
  }
  const mime = kind === 'folder' ? 'application/x-directory' : 'text/plain';
  return { type: 'file', mime, filename: name + (lines?.[0] ?? ''), url: url.href };
}

function hasLine(path: string, line: number): boolean {
  try {
    const bytes = readFileSync(path);
    let start = 0;
    for (let count = 1; count < line && start < bytes.length; count++)
      start = bytes.indexOf('\n', start) + 1 || bytes.length;
    return start < bytes.length;
  } catch {
    return false;
  }
}
