import { applyPatch, structuredPatch } from 'diff';
import * as z from 'zod';
import type { FileChange } from '../timeline/recording.js';
import type { SessionMessage } from './messages.js';

const DIFF_TIME_LIMIT_MS = 1000;

/** Newer versions keep a patch for each file, older ones its text before and after. */
const turnSummary = z.object({
  diffs: z.array(
    z.object({
      file: z.string(),
      status: z.enum(['added', 'modified', 'deleted']).optional(),
      patch: z.string().optional(),
      before: z.string().optional(),
      after: z.string().optional(),
    }),
  ),
});

type TurnDiff = z.infer<typeof turnSummary>['diffs'][number];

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
  if (status !== 'added' || patch === undefined) return undefined;
  try {
    return applyPatch('', patch) || undefined;
  } catch {
    return undefined;
  }
}

/** The changes that OpenCode's snapshots saw, turn after turn. There are none where snapshots were off. */
export function exportedChanges(messages: readonly SessionMessage[]): FileChange[] {
  const changes = new Map<string, FileChange>();
  for (const turn of messages.flatMap(({ info }) => turnSummary.safeParse(info.summary).data?.diffs ?? [])) {
    const path = turn.file.replaceAll('\\', '/');
    const earlier = changes.get(path);
    const status = turn.status ?? (turn.before === '' ? 'added' : turn.after === '' ? 'deleted' : 'modified');
    if (earlier?.kind === 'added' && status === 'deleted') {
      changes.delete(path);
      continue;
    }
    const kind = !earlier || status === 'deleted' ? status : earlier.kind === 'added' ? 'added' : 'modified';
    const diff = (earlier?.diff ?? '') + hunksOf(turn);
    const content = status === 'deleted' ? undefined : (turn.after ?? addedText(turn));
    changes.set(path, { path, kind, binary: false, ...(diff && { diff }), ...(content && { content }) });
  }
  return [...changes.values()];
}
