import { setMaxListeners } from 'node:events';
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { formatProblem, InputError, messageOf } from '../input/problem.js';
import { needsCatalog } from '../opencode/project/catalog-need.js';
import type { Progress } from '../results/progress.js';
import { prepareFolder, readFinishedCases } from '../results/store.js';
import type { CaseResult, Results, RunHeader } from '../results/summary.js';
import { runHeader } from '../run/header.js';
import { modelsOf } from '../run/planned-case.js';
import { identityOf, runCases } from '../run/play.js';
import { saveForResume } from '../run/reuse/resume-file.js';
import { takeShard } from '../run/shard.js';
import { Spending } from '../run/spending.js';
import { withEngine } from '../run/start.js';
import { findConfigFile, isConfigFileName } from '../settings/config-file.js';
import type { Settings } from '../settings/schema.js';
import type { Case } from '../suite/case.js';
import { loadSuite, type Suite } from '../suite/load.js';
import { judgeCase } from '../verdict/case.js';
import type { Baseline } from '../verdict/comparison.js';
import { describeCheckout } from '../workspace/checkout.js';
import { concludeRun, namedBaseline, outputFolder } from './conclude.js';

export interface RunOptions {
  /** Default: the one that the `baseline` setting names. */
  baseline?: Baseline | undefined;
  notices?: string[] | undefined;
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
  /** The config file that was named, to keep it from the agent. */
  config?: string | undefined;
}

class Interruption extends Error {
  constructor(
    readonly kind: NonNullable<RunHeader['interrupted']>,
    message: string,
  ) {
    super(message);
  }
}

/** Runs the suite and writes the results folder. Throws `InputError`, before any model is called, for bad input. */
export async function runCommand(settings: Settings, options: RunOptions = {}): Promise<Results> {
  const { onProgress = () => {}, resume = false, signal: cancellation } = options;
  const startedAt = new Date();
  const suite = options.suite ?? loadSuite(settings);
  for (const warning of options.suite ? [] : suite.warnings)
    onProgress({ type: 'warning', message: formatProblem(warning) });
  if (suite.errors.length > 0) throw new InputError(suite.errors);
  const { cases, shard } = takeShard(suite.cases, settings.shard);
  const baseline = options.baseline ?? namedBaseline(settings);
  const folder = outputFolder(settings);

  const ending = new AbortController();
  const { signal } = ending;
  const end = (kind: Interruption['kind'], message: string): void =>
    ending.abort(new Interruption(kind, message));
  const cancel = (): void => end('cancelled', 'The run was cancelled.');
  setMaxListeners(0, signal);
  if (cancellation?.aborted) cancel();
  cancellation?.addEventListener('abort', cancel);
  const spending = new Spending(settings.maxCost, () =>
    end('max-cost', `The max-cost of $${settings.maxCost} was reached.`),
  );
  const notices = new Set(options.notices);
  const onReady = (): void => {
    prepareFolder(folder, { resume });
    saveForResume(folder, settings);
  };
  const onFault = (error: unknown): void => {
    notices.add(messageOf(error));
    end('fault', messageOf(error));
  };

  let checkout: Promise<RunHeader['git']> | undefined;
  const request = {
    ...options,
    settings,
    privatePaths: [
      ...suite.privatePaths,
      ...ownPaths(settings, [folder, baseline?.results.folder], options.config),
    ],
    withCatalog: wantsCatalog(settings, cases),
    signal,
    onProgress,
    notice: (message: string) => notices.add(message),
  };
  let played: { cases: CaseResult[]; version: string | null; sandbox?: RunHeader['sandbox'] } = {
    cases: [],
    version: null,
  };
  try {
    if (cases.length === 0) onReady();
    else
      played = await withEngine(request, async (engine) => {
        checkout = describeCheckout(settings.workingDirectory);
        const work = { cases, folder, baseline: baseline?.results, resume, spending, onReady, onFault };
        return { ...(await runCases(engine, work)), sandbox: engine.sandbox };
      });
  } catch (error) {
    if (!signal.aborted) throw error;
    onReady();
    played.cases = notStarted(
      cases,
      settings,
      resume ? readFinishedCases(folder) : [],
      messageOf(signal.reason),
    );
  } finally {
    cancellation?.removeEventListener('abort', cancel);
  }

  const reason: Interruption | undefined = signal.reason;
  const isCutShort =
    reason?.kind === 'fault' ||
    played.version === null ||
    played.cases.some(({ notRun }) => notRun !== undefined);
  if (settings.maxCost !== undefined && played.cases.some(({ cost }) => cost === null))
    notices.add('A model has no known price, so max-cost does not count what it spends.');
  const header = runHeader(settings, played.cases, {
    startedAt,
    opencode: played.version,
    git: await (checkout ?? describeCheckout(settings.workingDirectory)),
    sandbox: played.sandbox,
    shard,
    interrupted: isCutShort ? reason?.kind : undefined,
    notices: [...notices],
  });
  return concludeRun({ folder, header, cases: played.cases, baseline, settings });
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

function wantsCatalog(settings: Settings, cases: Case[]): boolean {
  const { workingDirectory, judgeModel, userModel } = settings;
  const uses = cases.flatMap((testCase) =>
    modelsOf(testCase, settings).map((model) => ({ ...testCase, model })),
  );
  return needsCatalog(workingDirectory, uses, [judgeModel ?? [], userModel ?? []].flat());
}

/** The cases of a run that ended before its first trial. Those that an earlier part of it finished stay. */
function notStarted(cases: Case[], settings: Settings, finished: CaseResult[], reason: string): CaseResult[] {
  return cases.flatMap((testCase) =>
    modelsOf(testCase, settings).map(
      (model) =>
        finished.find(({ key, model: used }) => key === testCase.key && (model ?? used) === used) ??
        judgeCase(
          identityOf(testCase, { agent: testCase.agent ?? settings.agent, model }),
          [],
          settings,
          reason,
        ),
    ),
  );
}
