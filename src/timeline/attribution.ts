import type { PatchEvent } from './events.js';
import type { Recording } from './recording.js';
import { isHarmless } from './shell/reading.js';
import type { Step } from './step.js';
import { HARMLESS_TOOLS, runsProgram } from './tools.js';

/** What the workspace showed of one call. */
export interface Observed {
  files: Set<string>;
  deleted: Set<string>;
  ignored: Set<string>;
}

export function nothingObserved(): Observed {
  return { files: new Set(), deleted: new Set(), ignored: new Set() };
}

/** Calls of one reply run at once and a process may outlive its call, so a patch can follow the wrong call. */
export function observeChanges({ timeline }: Recording, steps: Step[]): Map<Step, Observed> {
  const byCall = new Map<string, Step>();
  const byIndex = new Map(steps.map((step) => [step.index, step]));
  const replies = new Map<string | undefined, Step[]>();
  for (const step of steps) {
    const { messageId } = step.call.data;
    if (messageId !== undefined && step.ran)
      replies.set(messageId, [...(replies.get(messageId) ?? []), step]);
  }
  const observed = new Map<Step, Observed>();
  const mayWrite = (step: Step): boolean =>
    runsProgram(step.tool) &&
    !step.call.data.wrapper &&
    (step.commands.length === 0 || !step.commands.every(isHarmless));
  let lastProgram: Step | undefined;

  const attribute = ({ data }: PatchEvent): void => {
    const named = byCall.get(data.callId ?? '');
    const peers = replies.get(named?.call.data.messageId) ?? (named ? [named] : []);
    const fallback =
      named && !HARMLESS_TOOLS.includes(named.tool) && !named.call.data.wrapper ? named : lastProgram;
    const program = named && mayWrite(named) ? named : (peers.find(mayWrite) ?? fallback);
    const [deleted, ignored] = [new Set(data.deleted), new Set(data.ignored)];
    for (const file of data.files) {
      const aims = (step: Step): boolean => step.targets.includes(file);
      const owner = named && aims(named) ? named : (peers.find(aims) ?? program);
      if (!owner) continue;
      const seen = observed.get(owner) ?? nothingObserved();
      observed.set(owner, seen);
      seen.files.add(file);
      if (deleted.has(file)) seen.deleted.add(file);
      if (ignored.has(file)) seen.ignored.add(file);
    }
  };

  timeline.forEach((event, index) => {
    const step = byIndex.get(index);
    if (step) byCall.set(step.call.data.callId, step);
    if (step?.ran && mayWrite(step)) lastProgram = step;
    if (event.type === 'patch') attribute(event);
  });
  return observed;
}
