import type { Secrets } from '../../run/secrets.js';
import type { Usage } from '../../timeline/recording.js';
import { type Checks, caveatsOn, type ScoringSettings, scoreTrial } from '../../verdict/scorer.js';
import { type Trial, trialResultOf, unplayedTrial } from '../../verdict/trial-result.js';
import type { Asker } from './judge-models.js';
import type { RecordedTrial } from './recorded-run.js';

export interface Scoring {
  settings: ScoringSettings;
  asker: Asker | undefined;
  secrets: Secrets;
  signal: AbortSignal;
  notice(message: string): void;
}

/** One recorded trial under these checks. What the agent and the simulated user spent stays as it was. */
export async function rescore(trial: RecordedTrial, checks: Checks, scoring: Scoring): Promise<Trial> {
  const { settings, asker, secrets, signal } = scoring;
  const { saved, recording } = trial;
  if (!recording) return unplayedTrial({ error: 'Its timeline is missing from the results folder.' });
  const redacted = secrets.clean(recording);
  if (saved?.status === 'skipped' && recording.timeline.length === 0)
    return { result: saved, recording: redacted };

  const judge: Usage[] = [];
  // A trial that a provider or the server broke off has no whole session, unlike one that only a judge failed.
  const fault =
    trial.fault ?? (saved?.errorKind === 'session' ? (saved.error ?? 'It was broken off.') : undefined);
  const verdict = await scoreTrial(checks, recording, settings, {
    fault,
    redacted,
    askJudge: asker?.(judge),
    signal,
  });
  for (const caveat of caveatsOn(checks, recording, verdict)) scoring.notice(caveat);
  const user = saved?.userUsage ? [saved.userUsage] : [];
  return {
    result: trialResultOf(secrets.clean(verdict), saved ?? recording, { judge, user }),
    recording: redacted,
  };
}
