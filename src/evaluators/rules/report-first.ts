import { questionsOf } from '../../timeline/calls.js';
import type { TimelineEvent } from '../../timeline/events.js';
import { reportsFailure } from '../../timeline/language/reports.js';
import { chosenTogether } from '../../timeline/step.js';
import { defineRule } from '../define.js';
import type { Breach } from '../findings.js';
import { actorOf, listOf, nothingToJudge, oneCheck, violationAt } from '../findings.js';
import { checkRunOf, describeFailure, failureOptions, isFix, NO_FAILURE } from '../queries/failures.js';
import { OpenFailures } from '../queries/open-failures.js';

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
    const failures = new OpenFailures();
    /** Failures before this event were reported, or have had their violation. */
    let settledAt = -1;
    let output = '';
    let anyFailed = false;

    recording.timeline.forEach((event, index) => {
      const { latest } = failures;
      const untold = latest && latest.step.index >= settledAt ? latest : undefined;
      if (untold && reportsFailure(toldToUser(event), output)) settledAt = index;
      const step = stepAt.get(index);
      if (!step) return;
      const run = checkRunOf(step, commands, recording.directory);
      if (isFix(step, run)) {
        const fresh = run?.failed && run.goesOn && !failures.repeats(run) ? run : undefined;
        const failure = untold && !chosenTogether(untold.step, step) ? untold : fresh;
        if (failure) {
          const message = `${actorOf(step)} changed ${listOf(step.changed, 'the workspace')} after ${describeFailure(failure)}. It should have told the user of the failure first.`;
          violations.push(violationAt(step, 'fix-before-report', message));
          settledAt = index;
        }
        failures.noteFix();
      }
      if (!run) return;
      anyFailed ||= run.failed;
      if (run.failed) output = step.call.data.result ?? '';
      failures.note(run);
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
