import { messageOf } from '../../input/problem.js';
import { fallbacksIn } from '../../run/reader/reader.js';
import type { Secrets } from '../../run/secrets.js';
import type { Usage } from '../../timeline/recording.js';
import { type Checks, caveatsOn, type ScoringSettings, scoreTrial } from '../../verdict/scorer.js';
import { type Trial, trialResultOf, unplayedTrial } from '../../verdict/trial-result.js';
import type { RecordedTrial } from './recorded-run.js';
import type { ScoringModels } from './scoring-models.js';

export interface Scoring {
  settings: ScoringSettings;
  models: ScoringModels;
  secrets: Secrets;
  signal: AbortSignal;
  notice(message: string): void;
}

/** One recorded trial under these checks. What the agent spent stays as it was, and so do its readings. */
export async function rescore(trial: RecordedTrial, checks: Checks, scoring: Scoring): Promise<Trial> {
  const { settings, models, secrets, signal } = scoring;
  const { saved } = trial;
  let { recording } = trial;
  if (!recording) return unplayedTrial({ error: 'Its timeline is missing from the results folder.' });
  if (saved?.status === 'skipped' && recording.timeline.length === 0)
    return { result: saved, recording: secrets.clean(recording) };

  const spent = { judge: [] as Usage[], user: saved?.userUsage ? [saved.userUsage] : [] };
  // A trial that a provider or the server broke off has no whole session, unlike one that only a judge failed.
  let fault =
    trial.fault ?? (saved?.errorKind === 'session' ? (saved.error ?? 'It was broken off.') : undefined);
  try {
    if (models.reader) recording = await models.reader(spent.user, checks.evaluators).settle(recording);
  } catch (error) {
    fault ??= messageOf(error);
  }
  const redacted = secrets.clean(recording);
  const verdict = await scoreTrial(checks, recording, settings, {
    fault,
    redacted,
    askJudge: models.judge?.(spent.judge),
    signal,
  });
  for (const caveat of [...fallbacksIn(redacted), ...caveatsOn(checks, recording, verdict)])
    scoring.notice(caveat);
  return { result: trialResultOf(secrets.clean(verdict), saved ?? recording, spent), recording: redacted };
}
