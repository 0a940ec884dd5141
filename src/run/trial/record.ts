import { ServerLost } from '../../opencode/faults.js';
import { modelOf } from '../../opencode/model-name.js';
import { scriptedModelFor } from '../../opencode/v1/scripted-model.js';
import { usageOf } from '../../opencode/v1/session/transcript.js';
import type { TrialLabel } from '../../results/progress.js';
import type { Recording } from '../../timeline/recording.js';
import { type PlannedCase, timeoutOf } from '../planned-case.js';
import type { Slot } from '../slots/slot.js';
import type { Spending } from '../spending.js';
import type { Engine } from '../start.js';
import { clipped, mapTexts } from '../texts.js';
import { RuleUser, type User } from '../user/strategy.js';
import { CallWatch } from './call-watch.js';
import { Conversation } from './conversation.js';
import { LiveView } from './live-view.js';
import { observe } from './observe.js';

export interface RecordRequest {
  planned: PlannedCase;
  slot: Slot;
  label: TrialLabel;
  engine: Engine;
  spending: Spending;
  simulatedUser: User | undefined;
}

/** Plays one trial in a slot. What happened before a fault is recorded too. Nothing is redacted yet. */
export async function recordTrial(
  request: RecordRequest,
): Promise<{ recording: Recording; fault?: unknown }> {
  const { planned, slot, label, engine, spending, simulatedUser } = request;
  const { settings, secrets, signal, host } = engine;
  const { testCase, need } = planned;
  const { workspace, shell } = slot;
  const { runsPrograms } = need.template.config;
  const startedAt = performance.now();
  const timeoutMs = timeoutOf(planned, settings);
  const script = need.scripted ? testCase.script : undefined;
  const watch = new CallWatch(workspace, engine.readable);
  const live =
    settings.verbose || settings.stopOnViolation
      ? new LiveView(label, testCase, settings, (progress) => engine.onProgress(secrets.clean(progress)))
      : undefined;
  const charged = new Map<string, number>();

  const snapshot = (unfinished: boolean): Recording => {
    const messages = conversation.session?.log.all() ?? [];
    const reply = messages.findLast(
      ({ info }) =>
        info.sessionID === conversation.session?.id && info.role === 'assistant' && info.summary !== true,
    )?.info;
    return {
      source: 'live',
      ...usageOf(messages),
      timeline: mapTexts(conversation.timeline(unfinished), clipped),
      fileChanges: unfinished ? [] : workspace.changeLog.fileChanges(),
      directory: workspace.directory,
      ...(Object.keys(need.template.links).length > 0 && { links: need.template.links }),
      agent: reply?.agent ?? planned.agent,
      model: (reply && modelOf(reply)) ?? planned.model,
      modelOverridden: settings.model.length > 0,
      durationMs: Math.round(performance.now() - startedAt),
      stopped: conversation.stopped,
    };
  };
  const conversation: Conversation = new Conversation({
    testCase,
    turn: { agent: planned.agent, model: script ? scriptedModelFor(script) : planned.chosenModel },
    user: simulatedUser ?? new RuleUser(testCase.strategy),
    userSource: simulatedUser ? 'simulated-user' : 'strategy',
    watch,
    timeoutMs,
    signal,
    onChange() {
      if (live?.update(snapshot(true)) && settings.stopOnViolation) conversation.stop('violation');
    },
    onMessage({ id, cost = 0 }) {
      const before = charged.get(id) ?? 0;
      charged.set(id, cost);
      spending.add(cost - before);
    },
    onRetry: () => engine.pool.slowDown(),
  });

  const onStuck = (): void => {
    slot.spoiled = true;
  };
  let fault = await host
    .withSession(
      workspace.directory,
      { listener: conversation, script, onStuck, awaitsDeletion: runsPrograms },
      (session) => conversation.play(session),
    )
    .then(
      () => undefined,
      (error: unknown) => error,
    );
  if (fault instanceof ServerLost && signal.aborted) fault = signal.reason;
  const shellRan = shell.sweep();
  watch.finish(conversation.session?.id ?? '', shellRan || runsPrograms);
  conversation.discardOutputs();
  const recording = snapshot(false);
  live?.update(recording);
  if (fault === undefined) {
    recording.observed = await observe(testCase.evaluators, slot, { timeoutMs, signal });
    if (signal.aborted && recording.observed) fault = signal.reason;
  }
  const sandboxFault = shell.takeFault();
  return { recording, fault: fault ?? (sandboxFault && new Error(`The sandbox failed: ${sandboxFault}`)) };
}
