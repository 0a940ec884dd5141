import { join } from 'node:path';
import { neededObservations } from '../../evaluators/observations.js';
import { isRuleType } from '../../evaluators/options.js';
import { evaluateRule } from '../../evaluators/rules.js';
import { MAX_FILE_BYTES } from '../../input/documents.js';
import { statOf } from '../../input/paths.js';
import { readText } from '../../input/text.js';
import type { Settings } from '../../settings/schema.js';
import type { TimelineEvent } from '../../timeline/events.js';
import type { Observations, Recording } from '../../timeline/recording.js';
import { Session } from '../../timeline/session.js';
import { sumUsage } from '../../timeline/usage.js';
import { judgeTrial } from '../../verdict/trial.js';
import type { Case } from '../case.js';

/**
 * Whether the case passes an agent that calls no tool and answers each prompt with "Done.".
 * False when only running something could tell: with a judge, or with `expected.commands`.
 */
export function passesIdleAgent(tested: Case, settings: Settings): boolean {
  const { evaluators, expectFailure } = tested;
  if (!evaluators.every(({ type }) => isRuleType(type))) return false;
  const { files, commands } = neededObservations(evaluators);
  if (commands.length > 0) return false;
  const observed = files.map((path) => [path, fileAtStart(path, tested, settings.workingDirectory)]);
  const recording: Recording = {
    ...sumUsage([]),
    source: 'live',
    timeline: idleTimeline(tested),
    fileChanges: [],
    observed: { files: Object.fromEntries(observed), commands: [] },
    durationMs: 0,
  };
  const session = new Session(recording);
  const evaluations = evaluators.map((spec) => {
    // Who answers is the harness's doing, so it proves no work.
    const { expectedAgent: _agent, expectedModel: _model, ...options } = spec.options;
    return evaluateRule({ ...spec, options }, session);
  });
  const { threshold, failOnViolation } = settings;
  return judgeTrial({ evaluations, threshold, failOnViolation, expectFailure }).status === 'passed';
}

/** Words are slow to read for consent, and an idle agent needs none. So only a check of its reply gets any. */
function idleTimeline({ prompts, evaluators }: Case): TimelineEvent[] {
  const isRead = evaluators.some(
    ({ options }) => options.expectedResponse ?? options.shouldContainInAnyMessage,
  );
  const origin = { timestamp: 0, sessionId: 'idle' };
  return prompts.flatMap((): TimelineEvent[] => [
    { ...origin, type: 'user_message', data: { text: '', source: 'prompt' } },
    { ...origin, type: 'assistant_message', data: { text: isRead ? 'Done.' : '' } },
  ]);
}

function fileAtStart(
  path: string,
  { files, fixtures }: Case,
  project: string,
): Observations['files'][string] {
  if (Object.hasOwn(files, path)) return { exists: true, content: files[path] };
  const source = join(fixtures ?? project, path);
  const stats = statOf(source);
  if (!stats?.isFile() || stats.size > MAX_FILE_BYTES) return { exists: stats !== undefined };
  try {
    return { exists: true, content: readText(source) };
  } catch {
    return { exists: true };
  }
}
