import { setMaxListeners } from 'node:events';
import { existsSync, realpathSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import { InputError } from '../../input/problem.js';
import { prepareFolder, writeDetails } from '../../results/store.js';
import type { CaseResult, Results, RunHeader } from '../../results/summary.js';
import { runHeader } from '../../run/header.js';
import { usesEvaluator } from '../../run/planned-case.js';
import { Secrets } from '../../run/secrets.js';
import { Spending } from '../../run/spending.js';
import type { Trial } from '../../run/trial/trial-runner.js';
import type { Settings } from '../../settings/schema.js';
import { judgeCase } from '../../verdict/case.js';
import { concludeRun, namedBaseline, outputFolder } from '../conclude.js';
import { type MeteredAsk, withJudgeModel } from './judge-models.js';
import { type RecordedCase, type RecordedRun, type RuleSource, recordedRun } from './recorded-run.js';
import { blindSpots, rescore, type Scoring } from './rescore.js';

export interface EvaluateOptions extends RuleSource {
  /** Ends it early. The cases that were scored are still saved. */
  signal?: AbortSignal | undefined;
}

const MAX_BLIND_SPOTS = 10;

async function scoreCase(
  recorded: RecordedCase,
  repeat: number,
  folder: string,
  scoring: Scoring,
): Promise<CaseResult> {
  const trials: Trial[] = [];
  for (const trial of scoring.signal.aborted ? [] : recorded.trials())
    trials.push(await rescore(trial, recorded.rules, scoring));
  const results = trials.map(({ result }) => result);
  const isCutShort = scoring.signal.aborted && (results.length === 0 || results.some(({ error }) => error));
  const notRun = isCutShort ? 'The scoring ended before this case.' : recorded.notRun;
  // A case that was skipped before its first trial has that one entry, whatever `repeat` was.
  const plan = { retries: 0, repeat: Math.max(1, Math.min(repeat, results.length)) };
  const judged = judgeCase(recorded.identity, results, plan);
  const result: CaseResult = notRun ? { ...judged, status: 'error', score: null, notRun } : judged;
  const recordings = trials.map(({ recording }) => recording);
  return writeDetails(folder, result, recordings);
}

function noticesOn(run: RecordedRun, cases: CaseResult[], settings: Settings): string[] {
  const evaluations = cases.flatMap(({ trials }) => trials.flatMap((trial) => trial.evaluations));
  const blind = [...new Set(blindSpots(evaluations))].slice(0, MAX_BLIND_SPOTS);
  const isJudgedByProgram = run.cases.some(({ rules }) =>
    usesEvaluator(rules.evaluators, 'code_judge', 'module'),
  );
  const before = run.saved?.gate.threshold ?? settings.threshold;
  return [
    ...run.notices,
    ...blind,
    ...(isJudgedByProgram ? ['The workspace is gone, so code judges and modules got no path to it.'] : []),
    ...(before === settings.threshold
      ? []
      : [`The threshold is ${settings.threshold}; the saved run had ${before}.`]),
  ];
}

/** The revision, models and plan of trials are those of the run that was saved. */
function headerOf(run: RecordedRun, header: RunHeader, isWhole: boolean): RunHeader {
  if (!run.saved) return header;
  const { git, userModel, rerunFlags, gate, selection, shard, interrupted } = run.saved;
  return {
    ...header,
    git,
    userModel,
    rerunFlags,
    selection,
    gate: { ...header.gate, retries: gate.retries, repeat: gate.repeat },
    ...(isWhole && { shard, interrupted: header.interrupted ?? interrupted }),
  };
}

/** Scores an `opencode export` file or a results folder with no agent run, and writes a new results folder. */
export async function evaluateRecorded(
  target: string,
  settings: Settings,
  options: EvaluateOptions = {},
): Promise<Results> {
  const startedAt = new Date();
  const run = recordedRun(target, settings, options);
  const folder = outputFolder(settings);
  if (run.folder && existsSync(folder) && realpathSync(folder) === realpathSync(run.folder))
    throw new InputError(`The output folder ${folder} is the one to score. Choose another with --output.`);
  const baseline = namedBaseline(settings);

  const limitReached = new AbortController();
  const signal = AbortSignal.any([limitReached.signal, ...(options.signal ? [options.signal] : [])]);
  setMaxListeners(0, signal);
  const spending = new Spending(settings.maxCost, () => limitReached.abort());
  const secrets = new Secrets();
  secrets.addEnvironment(process.env);
  const scoreAll = async (ask: MeteredAsk | undefined): Promise<CaseResult[]> => {
    prepareFolder(folder);
    const scoring = { settings, ask, secrets, spending, signal };
    const limit = pLimit(settings.concurrency ?? 2 * availableParallelism());
    return limit.map(run.cases, (recorded) =>
      scoreCase(recorded, run.saved?.gate.repeat ?? 1, folder, scoring),
    );
  };

  const needsModel = run.cases.some(({ rules }) => usesEvaluator(rules.evaluators, 'llm-judge'));
  const judgeModel = needsModel
    ? (settings.judgeModel ?? settings.model[0] ?? run.saved?.judgeModel ?? run.saved?.models[0])
    : undefined;
  const judging = { ...settings, model: [], judgeModel };
  const cases = await withJudgeModel(judging, scoreAll, signal).catch((error: unknown) => {
    if (signal.aborted) return scoreAll(undefined);
    throw error;
  });

  const isCutShort = signal.aborted && cases.some(({ notRun }) => notRun !== undefined);
  const header = runHeader(judging, cases, {
    startedAt,
    opencode: run.opencodeVersion,
    git: null,
    interrupted: !isCutShort ? undefined : options.signal?.aborted ? 'cancelled' : 'max-cost',
    notices: secrets.clean(noticesOn(run, cases, settings)),
  });
  const isWhole = cases.length === run.saved?.cases.length;
  return concludeRun({ folder, header: headerOf(run, header, isWhole), cases, baseline });
}
