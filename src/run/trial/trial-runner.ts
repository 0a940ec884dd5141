import { mkdtempSync, statfsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pLimit, { type LimitFunction } from 'p-limit';
import type { AskModel } from '../../evaluators/context.js';
import { messageOf } from '../../input/problem.js';
import { ServerLost } from '../../opencode/faults.js';
import type { Progress, TrialLabel } from '../../results/progress.js';
import type { Settings } from '../../settings/schema.js';
import type { Recording, Usage } from '../../timeline/recording.js';
import { sumUsage } from '../../timeline/usage.js';
import { scoreTrial } from '../../verdict/scorer.js';
import type { TrialVerdict } from '../../verdict/trial.js';
import { type Trial, trialResultOf, unplayedTrial } from '../../verdict/trial-result.js';
import { copyContents } from '../../workspace/copy.js';
import type { Ending } from '../ending.js';
import type { ModelCalls } from '../model-calls.js';
import { helpingModel, judgePrograms, type PlannedCase, readingModel } from '../planned-case.js';
import { ModelReader } from '../reader/reader.js';
import type { Secrets } from '../secrets.js';
import type { Lease, Pool } from '../slots/pool.js';
import { SimulatedUser } from '../user/simulated-user.js';
import { LiveView } from './live-view.js';
import { recordTrial } from './record.js';

export interface PlayedTrial extends Trial {
  fault?: unknown;
}

interface TrialRunnerRequest {
  settings: Settings;
  pool: Pool;
  models: ModelCalls;
  secrets: Secrets;
  readable: string[];
  concurrency: number;
  ending: Ending;
  onProgress(progress: Progress): void;
}

const ATTEMPTS = 3;
const MIN_FREE_BYTES = 1_000_000;

/** Takes a trial from the wait for a slot to its verdict. */
export class TrialRunner {
  private readonly judging: LimitFunction;

  constructor(private readonly request: TrialRunnerRequest) {
    this.judging = pLimit(request.concurrency);
  }

  /** Undefined when the run ended, or `isWanted` said no, before it began. One that the server lost is played again, unless it had failed. */
  async run(
    planned: PlannedCase,
    label: TrialLabel,
    urgent: boolean,
    isWanted: () => boolean,
  ): Promise<PlayedTrial | undefined> {
    const {
      settings,
      pool,
      secrets,
      ending: { signal },
      onProgress,
    } = this.request;
    const hasPrograms = judgePrograms(planned.testCase, settings.workingDirectory).length > 0;
    const lost: Usage[] = [];
    for (let attempt = 1; ; attempt += 1) {
      let lease: Lease | undefined;
      let trial: PlayedTrial;
      try {
        lease = await pool.acquire(planned.need, urgent || attempt > 1);
        if (!isWanted()) return undefined;
        if (attempt === 1) onProgress({ type: 'trial-started', trial: label });
        trial = await this.play(planned, label, lease, hasPrograms);
      } catch (fault) {
        if (lease) lease.slot.spoiled = true;
        else if (signal.aborted && attempt === 1) return undefined;
        trial = { ...unplayedTrial({ error: secrets.redact(messageOf(fault)) }), fault };
      } finally {
        lease?.release(hasPrograms);
      }
      const isLost = trial.fault instanceof ServerLost && trial.result.status !== 'failed';
      if (!isLost || attempt === ATTEMPTS || signal.aborted) {
        Object.assign(trial.result, sumUsage([trial.result, ...lost]));
        onProgress({ type: 'trial-finished', trial: label, result: trial.result });
        return trial;
      }
      lost.push(trial.result);
      // Should this trial be what ends the server, fewer others go down with it next time.
      pool.slowDown();
      const message = secrets.redact(`Running ${label.label} again. ${messageOf(trial.fault)}`);
      onProgress({ type: 'warning', message });
    }
  }

  private async play(
    planned: PlannedCase,
    label: TrialLabel,
    { slot, release }: Lease,
    hasPrograms: boolean,
  ): Promise<PlayedTrial> {
    const { settings, pool, models, secrets, readable, ending, onProgress } = this.request;
    const { signal } = ending;
    const { testCase, source } = planned;
    const { root, directory } = slot.workspace;
    const spent = { user: [] as Usage[], judge: [] as Usage[] };
    const asker = (model: string | undefined, usages: Usage[]): AskModel | undefined =>
      model === undefined ? undefined : models.asker(source, model, usages);

    const ask =
      testCase.strategy.type === 'simulated-user' &&
      asker(helpingModel(settings.userModel, planned.model), spent.user);
    let reader: ModelReader | undefined;
    const readerFor = (agentModel: string | undefined): ModelReader | undefined => {
      const model = readingModel(settings, agentModel);
      if (model)
        reader ??= new ModelReader({
          model,
          ask: models.reader(source, model, spent.user),
          evaluators: testCase.evaluators,
          signal,
        });
      return reader;
    };
    const live =
      settings.verbose || settings.stopOnViolation
        ? new LiveView(label, testCase, settings, (progress) => onProgress(secrets.clean(progress)))
        : undefined;
    const played = await recordTrial(planned, slot, {
      settings,
      readable,
      ending,
      live,
      simulatedUser: ask ? new SimulatedUser({ task: testCase.task, ask }) : undefined,
      readerFor,
      onRetry: () => pool.slowDown(),
    });
    let fault: unknown = played.fault ?? fullDisk();
    const workspace = settings.keepWorkspaces ? await keep(root, testCase.id) : undefined;

    const score = async (): Promise<{ verdict: TrialVerdict; recording: Recording }> => {
      if (!hasPrograms) release();
      let read = played.recording;
      let checks = testCase;
      try {
        if (reader) read = await reader.settle(read);
      } catch (error) {
        fault ??= error;
        // What the rules make of words that nobody has read is not settled.
        checks = { ...testCase, evaluators: [] };
      }
      await live?.update(() => read);
      const recording = secrets.clean(read);
      const verdict = await scoreTrial(checks, read, settings, {
        fault: fault ? messageOf(fault) : undefined,
        redacted: recording,
        workspacePath: hasPrograms ? directory : undefined,
        askJudge: asker(helpingModel(settings.judgeModel, recording.model), spent.judge),
        signal,
      });
      return { verdict, recording };
    };
    const { verdict, recording } = await (fault ? score() : this.judging(score));
    if (signal.aborted && verdict.errorKind === 'evaluator') fault = signal.reason;
    const result = trialResultOf(secrets.clean(verdict), recording, spent);
    return { result: { ...result, ...(workspace && { workspace }) }, recording, fault };
  }
}

/** On a full disk the agent's writes fail through no fault of its own. */
function fullDisk(): Error | undefined {
  const { bavail, bsize, blocks } = statfsSync(tmpdir());
  return blocks > 0 && bavail * bsize < MIN_FREE_BYTES
    ? new Error(`The disk that holds ${tmpdir()} is full.`)
    : undefined;
}

/** Not in the results folder, which is uploaded: these files are not redacted. */
async function keep(directory: string, id: string): Promise<string> {
  const kept = mkdtempSync(join(tmpdir(), `opencode-eval-kept-${id.replace(/[^\w-]+/g, '-').slice(0, 60)}-`));
  await copyContents(directory, kept);
  return kept;
}
