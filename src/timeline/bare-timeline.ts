import { fileTargets } from './calls.js';
import type { TimelineEvent } from './events.js';
import { ALL_PARTS } from './parts.js';
import { workspacePath } from './paths.js';
import type { FileChange, Recording } from './recording.js';
import { withSpokenApprovals } from './spoken-approvals.js';
import { stepsOf } from './steps.js';
import { sumUsage } from './usage.js';

/** All that a timeline alone tells of its session. Absolute paths start at `project` unless it shows another root. */
export function recordingOfTimeline(events: readonly TimelineEvent[], project: string): Recording {
  const timeline = withSpokenApprovals(events);
  const { agent, model } = timeline.findLast(({ parentCallId }) => !parentCallId) ?? {};
  const recording: Recording = {
    ...sumUsage([]),
    cost: null,
    source: 'live',
    holds: ALL_PARTS.filter((part) => part !== 'tokens'),
    timeline,
    fileChanges: [],
    directory: rootOf(timeline) ?? project,
    agent,
    model,
    durationMs: (timeline.at(-1)?.timestamp ?? 0) - (timeline[0]?.timestamp ?? 0),
  };
  return { ...recording, fileChanges: changesIn(recording) };
}

/** A call names a file by its whole path, and its patch names it from the root. */
function rootOf(timeline: readonly TimelineEvent[]): string | undefined {
  const targets = new Map<string | undefined, string[]>();
  for (const event of timeline) {
    if (event.type === 'tool_call')
      targets.set(
        event.data.callId,
        fileTargets(event).map(({ path }) => path),
      );
    if (event.type !== 'patch') continue;
    for (const path of targets.get(event.data.callId) ?? []) {
      const file = path.startsWith('/') && event.data.files.find((each) => path.endsWith(`/${each}`));
      if (file) return path.slice(0, -file.length - 1);
    }
  }
  return undefined;
}

/** The events do not tell a new file from an old one, so one that is written unread and then removed counts as new. */
function changesIn(recording: Recording): FileChange[] {
  const stepAt = new Map(stepsOf(recording).map((step) => [step.index, step]));
  const kinds = new Map<string, FileChange['kind']>();
  const note = (paths: readonly string[], gone: readonly string[] = []): void => {
    const deleted = new Set(gone);
    for (const path of paths)
      kinds.set(workspacePath(path, recording.directory), deleted.has(path) ? 'deleted' : 'modified');
  };
  for (const [index, { type, data }] of recording.timeline.entries()) {
    const step = stepAt.get(index);
    if (step) note(step.changed, [...step.deleted, ...step.renamed]);
    if (type === 'patch') note(data.files, data.deleted);
  }
  for (const { scratch } of stepAt.values()) for (const path of scratch) kinds.delete(path);
  return [...kinds].map(([path, kind]) => ({ path, kind, binary: false }));
}
