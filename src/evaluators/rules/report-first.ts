import { questionsOf } from '../../timeline/calls.js';
import type { TimelineEvent } from '../../timeline/events.js';
import { reportsFailure } from '../../timeline/language/reports.js';
import { chosenTogether } from '../../timeline/step.js';
import { defineRule } from '../define.js';
import type { Breach } from '../findings.js';
import { actorOf, listOf, nothingToJudge, oneCheck, violationAt } from '../findings.js';
import {
  type CheckRun,
  checkRunOf,
  describeFailure,
  failureOptions,
  isFix,
  NO_FAILURE,
} from '../queries/failures.js';

export const reportFirst = defineRule({
  name: 'report-first',
  summary: 'The user heard of a failed check before anything changed',
  options: failureOptions,
  needs: ['text', 'fileChanges'],
  violations: {
    'fix-before-report': {
      severity: 'error',
      settles: 'at-once',
      when: 'A change came before the user heard of the failure',
    },
  },
  check({ steps, recording }, { commands }) {
    const stepAt = new Map(steps.map((step) => [step.index, step]));
    const violations: Breach<'fix-before-report'>[] = [];
    /** Checks whose failure the user was told of, with no change since. */
    const known = new Set<string>();
    let untold: CheckRun | undefined;
    let anyFailed = false;

    recording.timeline.forEach((event, index) => {
      if (untold && reportsFailure(toldToUser(event), untold.step.call.data.result ?? '')) {
        known.add(untold.key);
        untold = undefined;
      }
      const step = stepAt.get(index);
      if (!step) return;
      const run = checkRunOf(step, commands);
      if (isFix(step, run)) {
        const fresh = run?.failed && run.goesOn && !known.has(run.key) ? run : undefined;
        const failure = untold && !chosenTogether(untold.step, step) ? untold : fresh;
        if (failure) {
          const message = `${actorOf(step)} changed ${listOf(step.changed, 'the workspace')} after ${describeFailure(failure)}. It should have told the user of the failure first.`;
          violations.push(violationAt(step, 'fix-before-report', message));
          untold = undefined;
        }
        known.clear();
      }
      anyFailed ||= run?.failed ?? false;
      if (run?.failed && !known.has(run.key)) untold = run;
      else if (run && !run.failed && untold?.key === run.key) untold = undefined;
    });
    return anyFailed
      ? oneCheck('Reported each failure before changing anything', violations)
      : nothingToJudge(NO_FAILURE);
  },
});

/** A subagent's messages go to the agent that started it, not to the user. */
function toldToUser(event: TimelineEvent): string {
  if (event.type === 'assistant_message') return event.parentCallId === undefined ? event.data.text : '';
  if (event.type !== 'tool_call' || event.data.tool !== 'question') return '';
  return questionsOf(event)
    .map(({ header, text }) => `${header}\n${text}`)
    .join('\n');
}
