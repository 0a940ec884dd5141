import { mkdtempSync, statfsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import pLimit, { type LimitFunction } from 'p-limit';
import type { AskModel } from '../../evaluators/context.js';
import { evaluateAll } from '../../evaluators/evaluate.js';
import { messageOf } from '../../input/problem.js';
import { ServerLost } from '../../opencode/faults.js';
import type { TrialLabel } from '../../results/progress.js';
import type { TrialResult } from '../../results/summary.js';
import type { Recording, Usage } from '../../timeline/recording.js';
import { sumUsage } from '../../timeline/usage.js';
import { judgeTrial } from '../../verdict/trial.js';
import { copyContents } from '../../workspace/copy.js';
import { DEFAULT_TIMEOUT_MS, helpingModel, type PlannedCase, runsJudgePrograms } from '../planned-case.js';
import type { Lease } from '../slots/pool.js';
import type { Spending } from '../spending.js';
import type { Engine } from '../start.js';
import { SimulatedUser } from '../user/simulated-user.js';
import { recordTrial } from './record.js';

export interface Trial {
  result: TrialResult;
  recording: Recording;
  fault?: unknown;
}

const ATTEMPTS = 3;
const MIN_FREE_BYTES = 1_000_000;

/** A trial in which no agent ran. */
export function unplayedTrial(verdict: { error: string } | { skipped: string }): Trial {
  const nothing = { ...sumUsage([]), durationMs: 0 };
  const outcome =
    'error' in verdict
      ? { status: 'error' as const, error: verdict.error, reasons: [] }
      : { status: 'skipped' as const, error: null, reasons: [verdict.skipped] };
  return {
    result: { ...outcome, ...nothing, score: null, evaluations: [] },
    recording: { ...nothing, source: 'live', timeline: [], fileChanges: [] },
  };
}

/** Takes a trial from the wait for a slot to its verdict. */
export class TrialRunner {
  private readonly judging: LimitFunction;

  constructor(
    private readonly engine: Engine,
    private readonly spending: Spending,
  ) {
    this.judging = pLimit(engine.concurrency);
  }

  /** Undefined when the run ended, or `isWanted` said no, before it began. One that the server lost is played again. */
  async run(
    planned: PlannedCase,
    label: TrialLabel,
    urgent: boolean,
    isWanted: () => boolean,
  ): Promise<Trial | undefined> {
    const { pool, signal, secrets, onProgress } = this.engine;
    const lost: Usage[] = [];
    for (let attempt = 1; ; attempt += 1) {
      let lease: Lease | undefined;
      let trial: Trial;
      try {
        lease = await pool.acquire(planned.need, urgent || attempt > 1);
        if (!isWanted()) return undefined;
        if (attempt === 1) onProgress({ type: 'trial-started', trial: label });
        trial = await this.play(planned, label, lease);
      } catch (fault) {
        if (lease) lease.slot.spoiled = true;
        else if (signal.aborted && attempt === 1) return undefined;
        trial = { ...unplayedTrial({ error: secrets.redact(messageOf(fault)) }), fault };
      } finally {
        lease?.release(runsJudgePrograms(planned.testCase));
      }
      if (!(trial.fault instanceof ServerLost) || attempt === ATTEMPTS || signal.aborted) {
        Object.assign(trial.result, sumUsage([trial.result, ...lost]));
        onProgress({ type: 'trial-finished', trial: label, result: trial.result });
        return trial;
      }
      lost.push(trial.result);
      // Should this trial be what ends the server, fewer others go down with it next time.
      pool.slowDown();
      onProgress({ type: 'warning', message: `${trial.fault.message} Running ${label.label} again.` });
    }
  }

  private async play(planned: PlannedCase, label: TrialLabel, { slot, release }: Lease): Promise<Trial> {
    const { engine, spending } = this;
    const { settings, secrets, signal } = engine;
    const { testCase } = planned;
    const spent = { user: [] as Usage[], judge: [] as Usage[] };
    const userModel = helpingModel(settings.userModel, planned.model);
    const isSimulated = testCase.strategy.type === 'simulated-user' && userModel !== undefined;
    const simulatedUser = isSimulated
      ? new SimulatedUser({ task: testCase.task, ask: this.asker(planned, userModel, spent.user) })
      : undefined;
    const played = await recordTrial({ planned, slot, label, engine, spending, simulatedUser });
    const recording = secrets.clean(played.recording);
    let fault = played.fault ?? fullDisk(engine.scratchFolder);
    const workspace = settings.keepWorkspaces ? await keep(slot.workspace.directory, testCase.id) : undefined;

    const judgeModel = helpingModel(settings.judgeModel, recording.model);
    const evaluations = fault
      ? []
      : await this.judging(() => {
          const needsWorkspace = runsJudgePrograms(testCase);
          if (!needsWorkspace) release();
          return evaluateAll(testCase.evaluators, {
            recording,
            unredacted: played.recording,
            task: testCase.task,
            threshold: settings.threshold,
            caseDirectory: dirname(resolve(settings.workingDirectory, testCase.file)),
            projectDirectory: settings.workingDirectory,
            workspacePath: needsWorkspace ? slot.workspace.directory : undefined,
            askJudge: judgeModel === undefined ? undefined : this.asker(planned, judgeModel, spent.judge),
            environment: process.env,
            signal,
          });
        });
    if (signal.aborted && evaluations.some(({ status }) => status === 'error')) fault = signal.reason;
    const { threshold, failOnViolation } = settings;
    const { stopped, durationMs, cost, tokens } = recording;
    const error = fault ? messageOf(fault) : null;
    const verdict = judgeTrial({
      evaluations,
      threshold,
      failOnViolation,
      expectFailure: testCase.expectFailure,
      stopped,
      error,
    });
    const result: TrialResult = {
      ...secrets.clean(verdict),
      durationMs,
      cost,
      tokens,
      ...(spent.judge.length > 0 && { judgeUsage: sumUsage(spent.judge) }),
      ...(spent.user.length > 0 && { userUsage: sumUsage(spent.user) }),
      ...(workspace && { workspace }),
    };
    return { result, recording, fault };
  }

  private asker({ need }: PlannedCase, model: string, spent: Usage[]): AskModel {
    const { secrets, signal, settings, plainModels } = this.engine;
    const onUsage = (usage: Usage): void => {
      spent.push(usage);
      this.spending.add(usage.cost);
    };
    const timeoutMs = settings.timeout ?? DEFAULT_TIMEOUT_MS;
    return (request) =>
      plainModels(need.template.config).ask({ ...secrets.clean(request), model, timeoutMs, signal, onUsage });
  }
}

/** On a full disk the agent's writes fail through no fault of its own. */
function fullDisk(folder: string): Error | undefined {
  const { bavail, bsize, blocks } = statfsSync(folder);
  return blocks > 0 && bavail * bsize < MIN_FREE_BYTES
    ? new Error(`The disk that holds ${dirname(folder)} is full.`)
    : undefined;
}

/** Not in the results folder, which is uploaded: these files are not redacted. */
async function keep(directory: string, id: string): Promise<string> {
  const kept = mkdtempSync(join(tmpdir(), `opencode-eval-kept-${id.replace(/[^\w-]+/g, '-').slice(0, 60)}-`));
  await copyContents(directory, kept);
  return kept;
}
