import { join, relative } from 'node:path';
import { InputError } from '../input/problem.js';
import { unlessAborted } from '../process/abort.js';
import type { CaseResult, Results, RunHeader } from '../results/summary.js';
import type { Settings } from '../settings/schema.js';
import type { AnswerKey } from '../suite/answer-key.js';
import type { Case } from '../suite/case.js';
import { describeCheckout } from '../workspace/checkout.js';
import { confine } from './confine.js';
import type { Ending } from './ending.js';
import { Inventories } from './inventory.js';
import { ModelCalls } from './model-calls.js';
import { planCases } from './plan.js';
import { modelsIn } from './planned-case.js';
import { play } from './play.js';
import { recall } from './recall.js';
import { EarlierResults } from './reuse/earlier-results.js';
import { Fingerprints } from './reuse/fingerprint.js';
import { defaultConcurrency } from './slots/pace.js';
import { withPool } from './slots/pool.js';
import { Templates } from './slots/templates.js';
import { type StartRequest, withOpenCode } from './start.js';
import { CaseRunner } from './trial/case-runner.js';
import { TrialRunner } from './trial/trial-runner.js';

export interface RunRequest extends Omit<StartRequest, 'signal'> {
  settings: Settings;
  cases: Case[];
  /** Absolute files and folders that the agent must not see. */
  privatePaths: string[];
  suite: AnswerKey;
  /** The results folder. */
  folder: string;
  baseline: Results | undefined;
  resume: boolean;
  ending: Ending;
  /** Why there may be no key, such as a pull request from a fork. */
  missingKeyHint?: string | undefined;
  /** The suite can run. Nothing is written before this. */
  onReady(): void;
}

export interface Played extends Pick<RunHeader, 'git' | 'sandbox' | 'loaded'> {
  /** In the suite's order. Their details are saved. */
  cases: CaseResult[];
  /** Those of commands that ran as subtasks. */
  subtaskModels: string[];
  version: string;
}

/** A run: start, confine, plan, recall, play. Each phase is a file of this folder. */
export function runPhases(request: RunRequest): Promise<Played> {
  const { settings, cases, privatePaths, suite, folder, ending, missingKeyHint, onProgress, notice } =
    request;
  const { signal, spending } = ending;
  const { workingDirectory: project, concurrency = defaultConcurrency() } = settings;

  return withOpenCode({ ...request, signal }, async ({ driver, scratch, secrets, config }) => {
    const hidden = [...privatePaths, ...suite.folders];
    const { sandbox, policy, hiddenPaths } = await confine(
      settings,
      hidden,
      { driver, scratch, config },
      notice,
    );
    const { confined } = sandbox;
    const checkout = describeCheckout(project);
    // Shown at once as well, while the run can still be stopped at no cost.
    const cautions = new Set<string>();
    const caution = (text: string): void => {
      const message = secrets.redact(text);
      if (cautions.size < cautions.add(message).size) onProgress({ type: 'warning', message });
      notice(message);
    };
    const templates = new Templates({
      folder: join(scratch.folder, 'templates'),
      layout: request.layout,
      config,
      privatePaths,
      suite,
      confined,
      driver,
      notice: caution,
    });

    const slots = { folder: scratch.folder, driver, policy, concurrency, signal, notice: caution };
    return withPool(slots, async (pool) => {
      const models = new ModelCalls({
        driver,
        secrets,
        spending,
        signal,
        timeoutMs: settings.timeout,
        missingKeyHint,
      });
      const inventories = new Inventories();
      const planning = planCases(cases, { settings, templates, pool, models, inventories, notice: caution });
      const plan = await unlessAborted(planning, signal).catch(async (error: unknown) => {
        // A name that does not exist is often one that was not loaded.
        if (error instanceof InputError)
          for (const text of await inventories.warnings(templates, cases)) caution(text);
        throw error;
      });
      const loaded = secrets.clean(inventories.names);
      const subfolder = relative(request.layout.root, request.layout.project);
      onProgress({ type: 'loaded', models: modelsIn(plan), loaded, subfolder });
      for (const text of await inventories.warnings(templates, cases)) caution(text);
      const version = await driver.version();
      request.onReady();
      onProgress({ type: 'run-started', cases: plan.length });

      const fingerprints = new Fingerprints({ settings, templates, privatePaths, confined, version, signal });
      const earlier = new EarlierResults(
        request.resume ? folder : undefined,
        request.baseline,
        settings.reuse,
      );
      const known = await recall(plan, { earlier, fingerprints, folder, onProgress, notice });

      const { readable } = driver;
      const trials = new TrialRunner({
        settings,
        pool,
        models,
        secrets,
        readable,
        concurrency,
        ending,
        onProgress,
      });
      const runner = new CaseRunner({ settings, trials, hiddenPaths, signal, notice });
      const open = earlier.inRunningOrder(plan.filter((planned) => !known.has(planned)));
      const played = await play(open, { settings, runner, fingerprints, folder, ending, onProgress });
      for (const message of runner.mishapNotices) notice(message);

      const results = plan.flatMap((planned) => known.get(planned) ?? played.get(planned) ?? []);
      const subtaskModels = plan.flatMap(({ subtaskModel }) => subtaskModel ?? []);
      return { cases: results, subtaskModels, version, sandbox, loaded, git: await checkout };
    });
  });
}
