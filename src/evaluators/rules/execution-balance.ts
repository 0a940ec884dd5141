import type { Violation } from '../../results/evaluation.js';
import type { Session } from '../../timeline/session.js';
import { chosenTogether } from '../../timeline/step.js';
import { actorOf, check, listOf, nothingToJudge, violationAt } from '../findings.js';
import type { RuleOptions } from '../options.js';
import type { Findings } from '../result.js';

export function executionBalance(
  { steps }: Session,
  { minRatio = 1 }: RuleOptions<'execution-balance'>,
): Findings {
  const changes = steps.filter((step) => step.changes);
  const reads = steps.filter((step) => step.reads);
  const [first] = changes;
  if (!first) return nothingToJudge('The agent changed nothing.');

  const readFirst = reads.some((read) => read.index < first.index && !chosenTogether(read, first));
  const needed = Math.ceil(changes.length * minRatio - 1e-9);
  const violations: Violation[] = [];
  if (!readFirst) {
    const message = `${actorOf(first)} changed ${listOf(first.changed, 'the workspace')} before it had read anything. It should have looked at the project first.`;
    violations.push(violationAt(first, 'execution-before-read', message));
  }
  if (reads.length < needed) {
    const message = `The agent changed more than it read (changes: ${changes.length}, reads: ${reads.length}). It should have made ${needed} or more reads.`;
    violations.push(violationAt(changes.at(-1) ?? first, 'insufficient-read', message, 'warning'));
  }
  return {
    checks: [
      check('Read before the first change', readFirst, 80),
      check('Read enough for its changes', reads.length >= needed, 20),
    ],
    violations,
  };
}
