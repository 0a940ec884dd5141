import { applyPatch, structuredPatch } from 'diff';
import type { FileChange } from '../../timeline/recording.js';
import type { SessionMessage } from '../transcript/messages.js';
import { type TurnDiff, turnDiffs } from './diffs.js';

const DIFF_TIME_LIMIT_MS = 1000;

function hunksOf({ patch, before, after }: TurnDiff): string {
  if (patch !== undefined) return patch.includes('\n@@') ? patch.slice(patch.indexOf('\n@@') + 1) : '';
  const options = { context: 3, timeout: DIFF_TIME_LIMIT_MS };
  const hunks = structuredPatch('', '', before ?? '', after ?? '', '', '', options)?.hunks ?? [];
  return hunks
    .map(
      (hunk) =>
        `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@\n${hunk.lines.join('\n')}\n`,
    )
    .join('');
}

function addedText({ status, patch }: TurnDiff): string | undefined {
  // A binary file has an empty patch.
  if (status !== 'added' || !patch) return undefined;
  try {
    const text = applyPatch('', patch);
    return text === false ? undefined : text;
  } catch {
    return undefined;
  }
}

/** The changes that OpenCode's snapshots saw, turn after turn. There are none where snapshots were off. */
export function exportedChanges(
  messages: readonly SessionMessage[],
  directory: string | undefined,
): FileChange[] {
  const changes = new Map<string, FileChange>();
  const undiffed = new Set<string>();
  for (const turn of turnDiffs(messages, directory)) {
    const path = turn.file;
    const earlier = changes.get(path);
    const status = turn.status ?? (turn.before === '' ? 'added' : turn.after === '' ? 'deleted' : 'modified');
    if (earlier?.kind === 'added' && status === 'deleted') {
      changes.delete(path);
      continue;
    }
    const kind = !earlier || status === 'deleted' ? status : earlier.kind === 'added' ? 'added' : 'modified';
    if (turn.undiffed) undiffed.add(path);
    const diff = undiffed.has(path) ? '' : (earlier?.diff ?? '') + hunksOf(turn);
    const content = status === 'deleted' ? undefined : (turn.after ?? addedText(turn));
    changes.set(path, {
      path,
      kind,
      binary: false,
      ...(diff && { diff }),
      ...(content !== undefined && { content }),
    });
  }
  return [...changes.values()];
}
