import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { formatProblem, InputError, messageOf } from '../input/problem.js';
import { needsCatalog } from '../opencode/project/catalog-need.js';
import type { Layout } from '../opencode/project/layout.js';
import { LoggedFailure, saveLog } from '../results/log-file.js';
import { type Notice, noticesAbout } from '../results/notices.js';
import type { Progress } from '../results/progress.js';
import { prepareFolder, readFinishedCases } from '../results/store.js';
import type { CaseResult, Results } from '../results/summary.js';
import { credentialFiles } from '../run/credential-files.js';
import { Ending } from '../run/ending.js';
import { runHeader } from '../run/header.js';
import { findLayout } from '../run/layout.js';
import { type Played, runPhases } from '../run/phases.js';
import { identityOf, modelsOf } from '../run/planned-case.js';
import { rerunFlags } from '../run/rerun-flags.js';
import { saveForResume } from '../run/reuse/resume-file.js';
import { takeShard } from '../run/shard.js';
import { findConfigFile, isConfigFileName } from '../settings/config-file.js';
import type { Settings } from '../settings/schema.js';
import type { Case } from '../suite/case.js';
import { loadSuite, type Suite } from '../suite/load.js';
import { judgeCase } from '../verdict/case.js';
import type { Baseline } from '../verdict/comparison.js';
import { renumbered } from '../verdict/unnamed.js';
import { describeCheckout } from '../workspace/checkout.js';
import { concludeRun, namedBaseline, outputFolder } from './conclude.js';

export interface RunOptions {
  /** Default: the one that the `baseline` setting names. */
  baseline?: Baseline | undefined;
  notices?: Notice[] | undefined;
  /** Values that OpenCode must not get and that no result may hold. */
  secrets?: string[] | undefined;
  /** Ends the run early. The finished cases are still saved and reported. */
  signal?: AbortSignal | undefined;
  onProgress?: ((progress: Progress) => void) | undefined;
  /** Where OpenCode is installed. Default: the user's cache folder. */
  installFolder?: string | undefined;
  /** Added to the message about a provider with no key. */
  missingKeyHint?: string | undefined;
  /** Keep the finished cases that the output folder holds, and run only the rest. */
  resume?: boolean | undefined;
  /** From a caller that has loaded it, and shown its warnings, already. */
  suite?: Suite | undefined;
  /** The config file that was named. */
  config?: string | undefined;
}

/** Runs the suite and writes the results folder. Throws `InputError`, before any model is called, for bad input. */
export async function runCommand(settings: Settings, options: RunOptions = {}): Promise<Results> {
  const { onProgress = () => {}, resume = false } = options;
  const startedAt = new Date();
  const suite = options.suite ?? loadSuite(settings);
  for (const warning of options.suite ? [] : suite.warnings)
    onProgress({ type: 'warning', message: formatProblem(warning) });
  if (suite.errors.length > 0) throw new InputError(suite.errors);
  const { cases, shard } = takeShard(suite.cases, settings.shard);
  const layout = findLayout(settings);
  const baseline = options.baseline ?? namedBaseline(settings);
  const folder = outputFolder(settings);
  const flags = rerunFlags(settings, options.config);

  const ending = new Ending(settings.maxCost, options.signal);
  const notices = new Set<string>();
  const onReady = (): void => {
    prepareFolder(folder, { resume });
    saveForResume(folder, settings);
  };

  let played: Played | undefined;
  let log = '';
  try {
    if (cases.length > 0)
      played = await runPhases({
        ...options,
        settings,
        layout,
        cases,
        suite,
        privatePaths: [
          ...suite.privatePaths,
          ...ownPaths(settings, [folder, baseline?.results.folder], options.config),
          ...credentialFiles(process.env, settings.workingDirectory).paths,
        ],
        withCatalog: wantsCatalog(settings, layout, cases),
        folder,
        baseline: baseline && renumbered(baseline.results, suite.present),
        resume,
        ending,
        onReady,
        onProgress,
        notice: (message) => notices.add(message),
        onLog: (text) => {
          log = text;
        },
      });
  } catch (error) {
    if (!ending.signal.aborted) {
      const logFile = saveLog(folder, log, { resume });
      throw logFile && error instanceof InputError ? new LoggedFailure(error, logFile) : error;
    }
  } finally {
    ending.release();
  }
  const git = played ? played.git : await describeCheckout(settings.workingDirectory);
  if (!played) onReady();
  saveLog(folder, log, { resume });
  const why = messageOf(ending.signal.reason);
  const results = played?.cases ?? notStarted(cases, settings, resume ? readFinishedCases(folder) : [], why);

  const isCutShort = ending.kind === 'fault' || !played || results.some(({ notRun }) => notRun !== undefined);
  if (ending.kind === 'fault') notices.add(why);
  if (settings.maxCost !== undefined && results.some(({ cost }) => cost === null))
    notices.add(
      'A model has no known price or left replies uncounted, so max-cost does not count all that it spends.',
    );
  const header = runHeader(settings, results, {
    startedAt,
    opencode: played?.version ?? null,
    git,
    sandbox: played?.sandbox,
    loaded: played?.loaded,
    subtaskModels: played?.subtaskModels,
    shard,
    interrupted: isCutShort ? ending.kind : undefined,
    rerunFlags: flags,
    notices: [...(options.notices ?? []), ...noticesAbout('run', notices)],
  });
  return concludeRun({ folder, header, cases: results, baseline, present: suite.present, settings });
}

/** Results and settings tell what the cases expect. */
function ownPaths(
  { workingDirectory }: Settings,
  results: (string | undefined)[],
  config: string | undefined,
): string[] {
  const usual = readdirSync(workingDirectory)
    .filter(isConfigFileName)
    .map((name) => join(workingDirectory, name));
  const paths = [...results, ...usual, findConfigFile(workingDirectory, config?.trim())];
  return paths.flatMap((path) => (path && resolve(path) !== workingDirectory ? resolve(path) : []));
}

function wantsCatalog(settings: Settings, layout: Layout, cases: Case[]): boolean {
  const { judgeModel, userModel } = settings;
  const uses = cases.flatMap((testCase) =>
    modelsOf(testCase, settings).map((model) => ({ ...testCase, model })),
  );
  return needsCatalog(layout, uses, [judgeModel ?? [], userModel ?? []].flat());
}

/** The cases of a run that ended before its first trial. Those that an earlier part of it finished stay. */
function notStarted(cases: Case[], settings: Settings, finished: CaseResult[], reason: string): CaseResult[] {
  return cases.flatMap((testCase) => {
    const models = modelsOf(testCase, settings);
    const done = finished.filter(
      ({ key, unnamed }) =>
        key === testCase.key && (!unnamed || unnamed.content === testCase.unnamed?.content),
    );
    // A command's own model, or one that OpenCode picked, answered for all that were asked for.
    const other = done.find(({ model }) => !models.includes(model));
    const results = models.map(
      (model) =>
        done.find(({ model: used }) => used === model) ??
        other ??
        judgeCase(
          identityOf(testCase, { agent: testCase.agent ?? settings.agent, model }),
          [],
          settings,
          reason,
        ),
    );
    return [...new Set(results)];
  });
}
