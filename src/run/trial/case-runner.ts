import { listOf } from '../../evaluators/findings.js';
import { anyNeeds } from '../../evaluators/lookup.js';
import { messageOf } from '../../input/problem.js';
import { ProviderFault } from '../../opencode/faults.js';
import { SCRIPTED } from '../../opencode/model-name.js';
import type { CaseResult } from '../../results/summary.js';
import type { SettingsFor } from '../../settings/roles.js';
import type { Recording } from '../../timeline/recording.js';
import { type CaseIdentity, judgeCase, wantsAnotherTrial } from '../../verdict/case.js';
import { mishapsIn } from '../../verdict/mishaps.js';
import { type Trial, unplayedTrial } from '../../verdict/trial-result.js';
import type { HiddenPaths } from '../hidden-paths.js';
import { helpingModel, type PlannedCase } from '../planned-case.js';
import { fallbacksIn } from '../reader/reader.js';
import type { PlayedTrial, TrialRunner } from './trial-runner.js';

interface CaseRunnerRequest {
  settings: SettingsFor<'play' | 'judge' | 'trials'>;
  trials: TrialRunner;
  /** Undefined without a sandbox. */
  hiddenPaths: HiddenPaths | undefined;
  signal: AbortSignal;
  notice(message: string): void;
}

/** So many cases must meet a failing provider, with none that got through, before the rest are given up. */
const HOPELESS_CASES = 5;

/** Plays a case's trials: its repeats side by side, its retries one after another. */
export class CaseRunner {
  /** For each model, the cases that its provider failed. */
  private readonly failing = new Map<string | undefined, { cases: Set<string>; message: string }>();
  private readonly mishaps = new Map<string, Set<string>>();
  private readonly working = new Set<string | undefined>();

  constructor(private readonly request: CaseRunnerRequest) {}

  /** A sentence for each kind of mishap so far, with its cases. */
  get mishapNotices(): string[] {
    return [...this.mishaps].map(([mishap, ids]) => `In ${listOf([...ids].sort())}: ${mishap}`);
  }

  async run(
    planned: PlannedCase,
    identity: Promise<CaseIdentity>,
  ): Promise<{ result: CaseResult; recordings: Recording[] }> {
    const { settings, hiddenPaths, signal, notice } = this.request;
    const unplayable = this.unplayable(planned);
    const trials: PlayedTrial[] = unplayable ? [unplayable] : await this.play(planned);
    for (const message of trials.flatMap(({ recording }) => fallbacksIn(recording))) notice(message);
    const mishaps = trials.flatMap(({ recording }) => [
      ...mishapsIn(recording),
      ...(hiddenPaths?.inTrial(recording) ?? []),
    ]);
    for (const mishap of mishaps)
      this.mishaps.set(mishap, (this.mishaps.get(mishap) ?? new Set<string>()).add(planned.testCase.id));
    const results = trials.map(({ result }) => result);
    const cutShort = signal.aborted && trials.some(({ fault }) => fault === signal.reason);
    const notRun = signal.aborted ? messageOf(signal.reason) : this.givenUp(planned);
    const judged = judgeCase(
      await identity,
      results,
      unplayable ? { retries: 0, repeat: 1 } : settings,
      notRun,
    );
    return {
      result:
        cutShort && judged.status !== 'failed' ? { ...judged, status: 'error', score: null, notRun } : judged,
      recordings: trials.map(({ recording }) => recording),
    };
  }

  private unplayable({ testCase, need, model }: PlannedCase): Trial | undefined {
    const { settings, notice } = this.request;
    const { script, evaluators, strategy } = testCase;
    if (need.scripted && script === undefined) {
      if (anyNeeds(evaluators, 'model') && !helpingModel(settings.judgeModel, model))
        return unplayedTrial({
          skipped: `It needs a real model: the model ${SCRIPTED} cannot judge, and judge-model names no other.`,
        });
      return unplayedTrial({ error: `The case has no \`script\`, so the model ${SCRIPTED} cannot play it.` });
    }
    if (strategy.type === 'simulated-user' && !helpingModel(settings.userModel, model))
      notice('No user-model is named, so cases with a simulated user were answered as with auto-approve.');
    return undefined;
  }

  private async play(planned: PlannedCase): Promise<PlayedTrial[]> {
    const { settings } = this.request;
    const { key, id, critical } = planned.testCase;
    const title = settings.model.length > 1 ? `${id} (${planned.model})` : id;
    const runTrial = async (number: number, urgent: boolean): Promise<PlayedTrial | undefined> => {
      const label = {
        name: `${key} ${planned.model} ${number}`,
        label: number > 1 ? `${title}, trial ${number}` : title,
      };
      const trial = await this.request.trials.run(
        planned,
        label,
        urgent,
        () => this.givenUp(planned) === undefined,
      );
      if (trial) this.learnFrom(planned, trial);
      return trial;
    };
    const first = await Promise.all(
      Array.from({ length: settings.repeat }, (_, index) => runTrial(index + 1, false)),
    );
    const trials = first.filter((trial) => trial !== undefined);
    const wantsRetry = (): boolean =>
      wantsAnotherTrial(
        trials.map(({ result }) => result),
        settings,
        critical,
      );
    while (trials.length >= settings.repeat && wantsRetry()) {
      const trial = await runTrial(trials.length + 1, true);
      if (!trial) break;
      trials.push(trial);
    }
    return trials;
  }

  private learnFrom({ model, testCase }: PlannedCase, { fault, result }: PlayedTrial): void {
    if (!fault) this.working.add(model);
    if (!(fault instanceof ProviderFault)) return;
    const cases = this.failing.get(model)?.cases ?? new Set();
    this.failing.set(model, {
      cases: cases.add(testCase.key),
      message: result.error ?? '',
    });
  }

  private givenUp({ model }: PlannedCase): string | undefined {
    const failing = this.failing.get(model);
    if (!failing || failing.cases.size < HOPELESS_CASES || this.working.has(model)) return undefined;
    return `The first ${HOPELESS_CASES} cases could not reach the model. ${failing.message}`;
  }
}
