import { listOf } from '../../evaluators/findings.js';
import { neededObservations } from '../../evaluators/lookup.js';
import { ServerLost } from '../../opencode/faults.js';
import type { Settings } from '../../settings/schema.js';
import { ALL_PARTS } from '../../timeline/parts.js';
import type { Recording } from '../../timeline/recording.js';
import { sumUsage } from '../../timeline/usage.js';
import { observeFiles } from '../../workspace/observation.js';
import type { Ending } from '../ending.js';
import { type PlannedCase, timeoutOf } from '../planned-case.js';
import type { ModelReader } from '../reader/reader.js';
import type { Slot } from '../slots/slot.js';
import { clipped, mapTexts } from '../texts.js';
import { Responder } from '../user/responder.js';
import type { User } from '../user/user.js';
import { CallWatch } from './call-watch.js';
import { Conversation } from './conversation.js';
import type { LiveView } from './live-view.js';
import { observe } from './observe.js';
import { PathGuard } from './path-guard.js';

export interface RecordRequest {
  settings: Settings;
  /** Places outside its workspace that the agent may read. */
  readable: string[];
  ending: Ending;
  live: LiveView | undefined;
  simulatedUser: User | undefined;
  /** The reader beside an agent on this model, unless the rules read. */
  readerFor(agentModel: string | undefined): ModelReader | undefined;
  /** The provider pushed back. */
  onRetry(): void;
}

/** Plays one trial in a slot. What happened before a fault is recorded too. Nothing is redacted yet. */
export async function recordTrial(
  planned: PlannedCase,
  slot: Slot,
  {
    settings,
    readable,
    ending: { signal, spending },
    live,
    simulatedUser,
    readerFor,
    onRetry,
  }: RecordRequest,
): Promise<{ recording: Recording; fault?: unknown }> {
  const { testCase, need } = planned;
  const { workspace, shell, instance } = slot;
  const { config, linksFromStart: links } = need.template;
  const startedAt = performance.now();
  const timeoutMs = timeoutOf(planned, settings);
  const watch = new CallWatch(workspace, new PathGuard(shell, [...readable, ...slot.readable], config.paths));
  const answeredBy = simulatedUser ? 'simulated-user' : 'strategy';

  const reader = (): ModelReader | undefined => readerFor(planned.model);
  const snapshot = (unfinished: boolean): Recording => {
    const {
      agent = planned.agent,
      model = planned.model,
      isMetered,
      ...usage
    } = { ...sumUsage([]), isMetered: true, ...conversation.session?.tally() };
    const recording: Recording = {
      source: 'live',
      holds: ALL_PARTS.filter((part) => part !== 'tokens' || isMetered),
      ...usage,
      timeline: mapTexts(conversation.timeline(unfinished), clipped),
      fileChanges: unfinished ? [] : workspace.changeLog.fileChanges(),
      directory: workspace.directory,
      ...(Object.keys(links).length > 0 && { links }),
      agent,
      model,
      modelOverridden: planned.modelOverridden,
      durationMs: Math.round(performance.now() - startedAt - conversation.waitedMs),
      stopped: conversation.stopped,
      answeredBy,
      withheld: conversation.withheld,
    };
    return reader()?.annotate(recording) ?? recording;
  };
  const conversation: Conversation = new Conversation({
    testCase,
    turn: { agent: planned.agent, model: planned.model, variant: planned.variant },
    responder: new Responder({
      testCase,
      settings,
      simulatedUser,
      reader,
      snapshot: () => snapshot(true),
      withFiles: (recording) => ({
        ...recording,
        fileChanges: workspace.changeLog.fileChanges(),
        observed: {
          ...observeFiles(workspace.directory, neededObservations(testCase.evaluators)),
          commands: [],
        },
      }),
    }),
    userSource: answeredBy,
    watch,
    timeoutMs,
    signal,
    onChange: () =>
      live
        ?.update(() => snapshot(true), reader())
        .then(
          (isLost) => {
            if (isLost && settings.stopOnViolation) conversation.stop('violation');
          },
          // The reader only rejects when the run has ended.
          () => undefined,
        ),
    onCost: (dollars) => spending.add(dollars),
    onRetry,
  });

  const onStuck = (): void => {
    slot.spoiled = true;
  };
  const script = need.scripted ? testCase.script : undefined;
  let fault = await instance
    .withSession(
      { listener: conversation, script, onStuck, awaitsPlugins: config.pluginsMayPrompt },
      (session) => conversation.play(session),
    )
    .then(
      () => undefined,
      (error: unknown) => error,
    );
  if (fault instanceof ServerLost && signal.aborted) fault = signal.reason;
  const shellRan = shell.pause().wasUsed;
  const unexplained = watch.finish(conversation.session?.id ?? '', shellRan || slot.runsPrograms);
  if (unexplained.length > 0)
    fault ??= new Error(
      `The workspace changed with no call that could have done it: ${listOf(unexplained)}.`,
    );
  conversation.discardOutputs();
  const recording = snapshot(false);
  if (fault === undefined) {
    recording.observed = await observe(planned, recording.fileChanges, slot, { timeoutMs, signal });
    if (signal.aborted && recording.observed) fault = signal.reason;
  }
  await shell.sweep();
  const sandboxFault = shell.takeFault();
  return { recording, fault: fault ?? (sandboxFault && new Error(`The sandbox failed: ${sandboxFault}`)) };
}
