import { isRule, neededObservations, optionsFor } from '../../evaluators/lookup.js';
import { behavior } from '../../evaluators/registry.js';
import type { TimelineEvent } from '../../timeline/events.js';
import { ALL_PARTS } from '../../timeline/parts.js';
import { isGlob, matchesPath } from '../../timeline/paths.js';
import type { Observations, Recording } from '../../timeline/recording.js';
import { sumUsage } from '../../timeline/usage.js';
import { type ScoringSettings, scoreTrial } from '../../verdict/scorer.js';
import { observeFiles } from '../../workspace/observation.js';
import type { Case } from '../case.js';

/**
 * Whether the case passes an agent that calls no tool and answers each prompt with "Done.".
 * False when only running something could tell: with a judge, or with `expected.commands`.
 */
export async function passesIdleAgent(tested: Case, settings: ScoringSettings): Promise<boolean> {
  if (!tested.evaluators.every(isRule)) return false;
  const wanted = optionsFor(behavior, tested.evaluators);
  // Words are slow to read for consent, and an idle agent needs none. So only a check of its reply gets any.
  const isRead = wanted.some((options) => options.expectedResponse ?? options.shouldContainInAnyMessage);
  const recording: Recording = {
    ...sumUsage([]),
    source: 'live',
    holds: ALL_PARTS,
    timeline: tested.prompts.flatMap(() => idleTurn(isRead ? 'Done.' : '')),
    fileChanges: [],
    observed: { ...filesAtStart(tested, settings.workingDirectory), commands: [] },
    // Who answers is the harness's doing, so it proves no work.
    agent: wanted.find(({ expectedAgent }) => expectedAgent)?.expectedAgent,
    model: wanted.find(({ expectedModel }) => expectedModel)?.expectedModel,
    durationMs: 0,
  };
  return (await scoreTrial(tested, recording, settings)).status === 'passed';
}

function idleTurn(reply: string): TimelineEvent[] {
  const origin = { timestamp: 0, sessionId: 'idle' };
  return [
    { ...origin, type: 'user_message', data: { text: '', source: 'prompt' } },
    { ...origin, type: 'assistant_message', data: { text: reply } },
  ];
}

function filesAtStart(
  { evaluators, files, fixtures }: Case,
  project: string,
): Omit<Observations, 'commands'> {
  const wanted = neededObservations(evaluators);
  if (wanted.files.length === 0) return { files: {} };
  const found = observeFiles(fixtures ?? project, wanted);
  const own = Object.entries(files).map(([path, content]) => [path, { exists: true, content }]);
  const globs = wanted.files
    .filter(isGlob)
    .map((glob) => [
      glob,
      [...new Set([...(found.globs?.[glob] ?? []), ...Object.keys(files).filter(matchesPath(glob))])],
    ]);
  return { files: { ...found.files, ...Object.fromEntries(own) }, globs: Object.fromEntries(globs) };
}
