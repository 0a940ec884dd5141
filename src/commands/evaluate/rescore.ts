import { dirname, resolve } from 'node:path';
import { evaluateAll } from '../../evaluators/evaluate.js';
import { neededObservations } from '../../evaluators/observations.js';
import type { Evaluation } from '../../results/evaluation.js';
import type { TrialResult } from '../../results/summary.js';
import type { Secrets } from '../../run/secrets.js';
import type { Spending } from '../../run/spending.js';
import { type Trial, unplayedTrial } from '../../run/trial/trial-runner.js';
import type { Settings } from '../../settings/schema.js';
import type { Recording, Usage } from '../../timeline/recording.js';
import { sumUsage } from '../../timeline/usage.js';
import { judgeTrial } from '../../verdict/trial.js';
import type { MeteredAsk } from './judge-models.js';
import type { RecordedTrial, Rules } from './recorded-run.js';

export interface Scoring {
  settings: Settings;
  ask: MeteredAsk | undefined;
  secrets: Secrets;
  spending: Spending;
  signal: AbortSignal;
}

/** What the rules said that they could not judge, a sentence each. */
export function blindSpots(evaluations: readonly Evaluation[]): string[] {
  return evaluations.flatMap(({ evaluator, violations }) =>
    violations.filter(({ type }) => type === 'cannot-judge').map(({ message }) => `${evaluator}: ${message}`),
  );
}

/** A trial that a provider or the server broke off has no whole session, unlike one that only a judge failed. */
function faultOf({ saved, fault }: RecordedTrial): string | undefined {
  const isJudgesFault = saved?.evaluations.some(
    ({ status, evaluator }) => status === 'error' && saved.error?.startsWith(`${evaluator}: `),
  );
  return (
    fault ?? (saved?.status === 'error' && !isJudgesFault ? (saved.error ?? 'It was broken off.') : undefined)
  );
}

/** Why there is no verdict, when the rules look at the workspace and the recording lacks what they look for. */
function unobserved(
  { evaluators }: Rules,
  { observed }: Recording,
  evaluations: Evaluation[],
): string | undefined {
  const { files, commands } = neededObservations(evaluators);
  const missing = [
    ...files.filter((file) => !Object.hasOwn(observed?.files ?? {}, file)),
    ...commands.filter((command) => !observed?.commands.some((run) => run.command === command)),
  ];
  const [blind] = missing.length > 0 ? blindSpots(evaluations) : [];
  return blind && `${blind} The workspace is gone, so only \`run\` can check that.`;
}

/** One recorded trial under these rules. What the agent and the simulated user spent stays as it was. */
export async function rescore(trial: RecordedTrial, rules: Rules, scoring: Scoring): Promise<Trial> {
  const { settings, ask, secrets, spending, signal } = scoring;
  const { threshold, failOnViolation, workingDirectory } = settings;
  const { saved } = trial;
  if (!trial.recording) return unplayedTrial({ error: 'Its timeline is missing from the results folder.' });
  const recording = secrets.clean(trial.recording);
  if (saved?.status === 'skipped' && recording.timeline.length === 0) return { result: saved, recording };

  const spent: Usage[] = [];
  const onUsage = (usage: Usage): void => {
    spent.push(usage);
    spending.add(usage.cost);
  };
  const fault = faultOf(trial);
  const evaluations = fault
    ? []
    : await evaluateAll(rules.evaluators, {
        recording,
        unredacted: trial.recording,
        task: rules.task,
        threshold,
        caseDirectory: rules.file ? dirname(resolve(workingDirectory, rules.file)) : workingDirectory,
        projectDirectory: workingDirectory,
        askJudge: ask && ((request) => ask(request, onUsage)),
        environment: process.env,
        signal,
      });

  const { stopped, durationMs, cost, tokens } = saved ? { ...recording, ...saved } : recording;
  const facts = { evaluations, threshold, failOnViolation, expectFailure: rules.expectFailure, stopped };
  const verdict = judgeTrial({ ...facts, error: fault });
  const isUndecided = verdict.status === 'passed' || evaluations.every(({ status }) => status === 'skipped');
  const error = isUndecided ? unobserved(rules, recording, evaluations) : undefined;
  const result: TrialResult = {
    ...secrets.clean(error ? judgeTrial({ ...facts, error }) : verdict),
    durationMs,
    cost,
    tokens,
    ...(spent.length > 0 && { judgeUsage: sumUsage(spent) }),
    ...(saved?.userUsage && { userUsage: saved.userUsage }),
  };
  return { result, recording };
}
