import { isFromUser } from '../../timeline/exchanges.js';
import type { Session } from '../../timeline/session.js';
import {
  cannotJudge,
  joinFindings,
  nothingToJudge,
  oneCheck,
  violationAt,
  violationAtEnd,
} from '../findings.js';
import type { RuleOptions } from '../options.js';
import type { Findings } from '../result.js';

export function budget(session: Session, options: RuleOptions<'budget'>): Findings {
  const { cost, tokens, timeline, durationMs } = session.recording;
  const turns = timeline.filter(isFromUser).length;
  const limits: [string, number | undefined, number | null, (amount: number) => string][] = [
    ['Cost', options.maxCost, cost, (dollars) => `$${Number(dollars.toFixed(6))}`],
    ['Tokens', options.maxTokens, Object.values(tokens).reduce((sum, count) => sum + count, 0), String],
    ['Turns', options.maxTurns, turns, String],
    ['Tool calls', options.maxToolCalls, session.steps.length, String],
    ['Time', options.maxDuration, durationMs, (time) => `${Math.round(time) / 1000} s`],
  ];
  const findings = limits.flatMap(([what, limit, used, show]) => {
    if (limit === undefined) return [];
    if (used === null) return cannotJudge(session, 'the cost: the model has no known price.', 'warning');
    const name = `${what} at most ${show(limit)}`;
    if (used <= limit) return oneCheck(name, []);
    const message = `${what}: ${show(used)}. The agent should have stayed within ${show(limit)}.`;
    const step = what === 'Tool calls' ? session.steps[limit] : undefined;
    return oneCheck(name, [
      step ? violationAt(step, 'over-budget', message) : violationAtEnd(session, 'over-budget', message),
    ]);
  });
  return findings.length > 0 ? joinFindings(findings) : nothingToJudge('No limit is set.');
}
