import { existsSync, realpathSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import { anyNeeds } from '../../evaluators/lookup.js';
import { InputError } from '../../input/problem.js';
import { noticesAbout } from '../../results/notices.js';
import { prepareFolder, writeDetails } from '../../results/store.js';
import type { CaseResult, Results, RunHeader } from '../../results/summary.js';
import { credentialFiles } from '../../run/credential-files.js';
import { Ending } from '../../run/ending.js';
import { runHeader } from '../../run/header.js';
import { rerunFlags, withScoringOf } from '../../run/rerun-flags.js';
import { Secrets } from '../../run/secrets.js';
import { settingsFor } from '../../settings/roles.js';
import type { Settings } from '../../settings/schema.js';
import { narrows } from '../../suite/selection.js';
import { judgeCase } from '../../verdict/case.js';
import { decidingPassages } from '../../verdict/deciding-passages.js';
import type { Trial } from '../../verdict/trial-result.js';
import { concludeRun, namedBaseline, outputFolder } from '../conclude.js';
import { type RecordedCase, type RecordedRun, type RuleSource, recordedRun } from './recorded-run.js';
import { rescore, type Scoring } from './rescore.js';
import { type ScoringModels, withScoringModels } from './scoring-models.js';

export interface EvaluateOptions extends RuleSource {
  /** Ends it early. The cases that were scored are still saved. */
  signal?: AbortSignal | undefined;
  /** The config file that was named. */
  config?: string | undefined;
}

const MAX_CAVEATS = 10;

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

function hasUnreadWords({ rules, trials }: RecordedCase): boolean {
  return trials().some(
    ({ recording }) => recording && decidingPassages(rules.evaluators, recording).length > 0,
  );
}

function noticesOn(run: RecordedRun, caveats: Set<string>, { threshold }: Settings): string[] {
  const before = run.saved?.gate.threshold ?? threshold;
  return [
    ...run.notices,
    ...[...caveats].slice(0, MAX_CAVEATS),
    ...(before === threshold ? [] : [`The threshold is ${threshold}; the saved run had ${before}.`]),
  ];
}

/** The revision, models and plan of trials are those of the run that was saved. */
function headerOf(
  { saved }: RecordedRun,
  header: RunHeader,
  cases: CaseResult[],
  isNarrowed: boolean,
): RunHeader {
  if (!saved) {
    const suite = [...new Set(cases.map(({ file }) => file))];
    return { ...header, selection: header.selection && { ...header.selection, suite } };
  }
  const { git, userModel, gate, shard, interrupted } = saved;
  const isWhole = cases.length === saved.cases.length;
  const selection = saved.selection ?? header.selection;
  return {
    ...header,
    git,
    userModel: userModel ?? header.userModel,
    rerunFlags: withScoringOf(saved.rerunFlags, header.rerunFlags),
    selection:
      selection && isNarrowed && !isWhole ? { ...selection, id: cases.map(({ id }) => id) } : selection,
    gate: { ...header.gate, ...settingsFor(gate, 'trials') },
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

  const ending = new Ending(settings.maxCost, options.signal);
  const { signal } = ending;
  const secrets = new Secrets();
  const credentials = credentialFiles(process.env, settings.workingDirectory);
  secrets.addEnvironment({ ...process.env, ...credentials.variables });
  secrets.addFiles(credentials.paths);
  const caveats = new Set<string>();
  const scoreAll = async (models: ScoringModels): Promise<CaseResult[]> => {
    prepareFolder(folder);
    const scoring = {
      settings,
      models,
      secrets,
      signal,
      notice: (caveat: string) => caveats.add(caveat),
    };
    const limit = pLimit(settings.concurrency ?? 2 * availableParallelism());
    return limit.map(run.cases, (recorded) =>
      scoreCase(recorded, run.saved?.gate.repeat ?? 1, folder, scoring),
    );
  };

  const needsModel = run.cases.some(({ rules }) => anyNeeds(rules.evaluators, 'model'));
  const judgeModel = needsModel
    ? (settings.judgeModel ?? settings.model[0] ?? run.saved?.judgeModel ?? run.saved?.models[0])
    : undefined;
  const judging = { ...settings, model: [], judgeModel };
  const cases = await withScoringModels(judging, ending, () => run.cases.some(hasUnreadWords), scoreAll)
    .catch((error: unknown) => {
      if (signal.aborted) return scoreAll({});
      throw error;
    })
    .finally(() => ending.release());

  const isCutShort = signal.aborted && cases.some(({ notRun }) => notRun !== undefined);
  const header = runHeader(judging, cases, {
    startedAt,
    opencode: run.opencodeVersion,
    git: null,
    interrupted: isCutShort ? ending.kind : undefined,
    notices: noticesAbout('run', secrets.clean(noticesOn(run, caveats, settings))),
    rerunFlags: rerunFlags(judging, options.config),
  });
  // Saved cases that a filter or a case file passed over were left out, not removed.
  const isNarrowed = options.caseFile !== undefined || narrows(settings);
  return concludeRun({ folder, header: headerOf(run, header, cases, isNarrowed), cases, baseline });
}
