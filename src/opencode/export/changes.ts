import { applyPatch, structuredPatch } from 'diff';
import type { FileChange } from '../../timeline/recording.js';
import type { TurnDiff } from './diffs.js';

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

/** Undefined where either is unknown, or they do not fit. A binary file has an empty patch. */
export function patched(text: string | undefined, patch: string | undefined): string | undefined {
  try {
    const after = text !== undefined && patch ? applyPatch(text, patch) : false;
    return after === false ? undefined : after;
  } catch {
    return undefined;
  }
}

/** What the diffs come to, one after the other. */
export function changesOf(diffs: readonly TurnDiff[]): FileChange[] {
  const changes = new Map<string, FileChange>();
  const undiffed = new Set<string>();
  for (const turn of diffs) {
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
    const content =
      status === 'deleted'
        ? undefined
        : (turn.after ?? patched(turn.status === 'added' ? '' : undefined, turn.patch));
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
