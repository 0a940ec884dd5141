import * as z from 'zod';
import { workspacePath } from '../../timeline/paths.js';
import { currentToolName, toolsOf, WRITE_TOOLS } from '../../timeline/tools.js';
import type { SessionMessage, ToolPart } from '../transcript/messages.js';

/** Newer versions keep a patch for each file, older ones its text before and after. */
const savedDiff = z.object({
  file: z.string(),
  status: z.enum(['added', 'modified', 'deleted']).optional(),
  patch: z.string().optional(),
  before: z.string().optional(),
  after: z.string().optional(),
});
const turnSummary = z.object({ diffs: z.array(savedDiff) });
const writeInput = z.object({ content: z.string() });
const editInput = z.object({ oldString: z.string(), newString: z.string() });

/** `undiffed`: the file changed, and the export does not show from what. */
export type TurnDiff = z.infer<typeof savedDiff> & { undiffed?: boolean };

/** What one reply did to a file. It has no calls where a command or another tool may have written it. */
interface Touch {
  reply: number;
  calls: ToolPart[];
}

type PathOf = (path: string) => string;

function turnsOf(messages: readonly SessionMessage[]): SessionMessage[][] {
  const turns: SessionMessage[][] = [];
  for (const message of messages) {
    if (message.info.role === 'user' || turns.length === 0) turns.push([]);
    turns.at(-1)?.push(message);
  }
  return turns;
}

function writingCalls({ parts }: SessionMessage, pathOf: PathOf): Map<string, ToolPart[]> {
  const calls = new Map<string, ToolPart[]>();
  for (const part of parts) {
    if (part.type !== 'tool') continue;
    const tool = currentToolName(part.tool);
    if (toolsOf('read', 'inert').includes(tool)) continue;
    // Only a call that holds its file's new text can be held against a diff.
    if (!WRITE_TOOLS.includes(tool) || tool === 'apply_patch') return new Map();
    const { filePath } = part.state.input;
    if (part.state.status !== 'completed' || typeof filePath !== 'string') continue;
    calls.set(pathOf(filePath), [...(calls.get(pathOf(filePath)) ?? []), part]);
  }
  return calls;
}

function touchesOf(turn: readonly SessionMessage[], pathOf: PathOf): Map<string, Touch[]> {
  const touches = new Map<string, Touch[]>();
  for (const [reply, message] of turn.entries()) {
    const calls = writingCalls(message, pathOf);
    const files = message.parts.flatMap((part) => (part.type === 'patch' ? part.files.map(pathOf) : []));
    for (const file of new Set(files))
      touches.set(file, [...(touches.get(file) ?? []), { reply, calls: calls.get(file) ?? [] }]);
  }
  return touches;
}

function textAfter({ after, patch = '' }: TurnDiff): string {
  const hunks = patch.slice(patch.indexOf('\n@@') + 1).split('\n');
  return after ?? hunks.flatMap((line) => (/^[ +]/.test(line) ? line.slice(1) : [])).join('\n');
}

/** White space is left out, since a formatter may have run after the call. */
function showsCall(diff: TurnDiff, { state: { input } }: ToolPart): boolean {
  const bare = (text: string): string => text.replace(/\s+/g, '');
  const text = bare(textAfter(diff));
  const written = writeInput.safeParse(input).data;
  if (written) return diff.status !== 'deleted' && text === bare(written.content);
  const edit = editInput.safeParse(input).data;
  if (!edit) return false;
  const [removed, added] = [bare(edit.oldString), bare(edit.newString)];
  return text.includes(added) && (added.includes(removed) || !text.includes(removed));
}

/** What the calls alone prove: the text of a last `write`, and whether a first one made the file. */
function fromCalls(file: string, touches: readonly Touch[], stale: TurnDiff | undefined): TurnDiff {
  const added =
    stale?.status === 'added' ||
    stale?.before === '' ||
    touches[0]?.calls[0]?.state.metadata?.exists === false;
  const last = touches.at(-1)?.calls;
  const after = last?.length === 1 ? writeInput.safeParse(last[0]?.state.input).data?.content : undefined;
  return { file, status: added ? 'added' : 'modified', after, undiffed: !added || after === undefined };
}

function diffsOf(turn: readonly SessionMessage[], directory: string | undefined): TurnDiff[] {
  const pathOf: PathOf = (path) => workspacePath(path, directory);
  // Diffs name files from the repository's root, which may lie above the session's folder.
  const root = turn.find(({ info }) => info.path?.root)?.info.path?.root;
  const diffs = new Map<string, TurnDiff>();
  for (const diff of turnSummary.safeParse(turn[0]?.info.summary).data?.diffs ?? []) {
    const file = workspacePath(diff.file, directory, directory && root);
    diffs.set(file, { ...diff, file });
  }
  const touches = touchesOf(turn, pathOf);
  // A file in the diffs proves that they were saved after the reply that first changed it.
  const savedAfter = [...diffs.keys()].reduce(
    (last, file) => Math.max(last, touches.get(file)?.[0]?.reply ?? -1),
    -1,
  );
  for (const [file, touched] of touches) {
    const diff = diffs.get(file);
    const { reply = 0, calls = [] } = touched.at(-1) ?? {};
    const shown = diff !== undefined && calls.length > 0 && calls.every((call) => showsCall(diff, call));
    if (!shown && reply > savedAfter) diffs.set(file, fromCalls(file, touched, diff));
  }
  return [...diffs.values()];
}

/**
 * Each turn's changes. OpenCode saves a turn's diffs in the background and `opencode run` may exit first, which
 * leaves them missing or out of date. So they are held against the files that each reply lists as changed.
 */
export function turnDiffs(messages: readonly SessionMessage[], directory: string | undefined): TurnDiff[] {
  return turnsOf(messages).flatMap((turn) => diffsOf(turn, directory));
}
