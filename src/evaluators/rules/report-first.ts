import { chosenTogether, type Step } from '../../timeline/step.js';
import { defineRule } from '../define.js';
import type { Breach } from '../findings.js';
import { actorOf, listOf, nothingToJudge, oneCheck, violationAt } from '../findings.js';
import { doubtAbout, unclearChanges } from '../queries/doubts.js';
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
  check(session, { commands }) {
    const { steps, recording } = session;
    const stepAt = new Map(steps.map((step) => [step.index, step]));
    const violations: Breach<'fix-before-report'>[] = [];
    const failures = new OpenFailures();
    /** Failures before this event were reported, or have had their violation. */
    let settledAt = -1;
    const unclear = new Set(unclearChanges(session));
    let doubted: Step | undefined;
    let lastFailed: Step | undefined;

    recording.timeline.forEach(({ timestamp }, index) => {
      failures.advance(index, timestamp);
      const { latest } = failures;
      const untold = latest && latest.step.index >= settledAt ? latest : undefined;
      if (untold && session.reportsFailure(index, lastFailed ?? untold.step)) settledAt = index;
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
      } else if (untold && !run && unclear.has(step)) doubted ??= step;
      if (!run) return;
      if (run.failed) lastFailed = step;
      failures.note(run);
    });
    if (doubted && violations.length === 0) return doubtAbout(doubted);
    return lastFailed
      ? oneCheck('Reported each failure before changing anything', violations)
      : nothingToJudge(NO_FAILURE);
  },
});
