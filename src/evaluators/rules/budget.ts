import * as z from 'zod';
import { count, dollars, duration } from '../../input/fields.js';
import { isFromUser } from '../../timeline/exchanges.js';
import { withoutInterrupted } from '../../timeline/step.js';
import { defineRule } from '../define.js';
import { type Need, needing, nothingToJudge, oneCheck, violationAt } from '../findings.js';

interface Limit {
  what: string;
  limit: number | undefined;
  used: number;
  show?(amount: number): string;
  needs?: Need[];
  /** What is counted is the calls, so one of them is the first too many. */
  countsCalls?: boolean;
}

export const budget = defineRule({
  name: 'budget',
  summary: 'Cost, tokens, turns and time stayed within limits',
  options: z.object({
    maxCost: dollars.optional().describe('Dollars that the agent and its subagents may spend.'),
    maxTokens: count.optional().describe('Tokens of every kind, cached ones included.'),
    maxTurns: count.optional().describe('Turns: one for each message of the user.'),
    maxToolCalls: count.optional().describe("Tool calls, subagents' included."),
    maxDuration: duration.optional().describe('Time, such as `90s`.'),
  }),
  needs: [],
  violations: { 'over-budget': { severity: 'error', settles: 'at-once', when: 'A limit was passed' } },
  check(session, options) {
    const { cost, leastCost = 0, tokens, timeline, durationMs } = session.recording;
    const steps = withoutInterrupted(session.steps);
    const tokenCount = Object.values(tokens).reduce((sum, each) => sum + each, 0);
    const inDollars = (amount: number): string => `$${Number(amount.toFixed(6))}`;
    const inSeconds = (time: number): string => `${Math.round(time) / 1000} s`;
    const limits: Limit[] = [
      { what: 'Cost', limit: options.maxCost, used: cost ?? leastCost, show: inDollars, needs: ['cost'] },
      { what: 'Tokens', limit: options.maxTokens, used: tokenCount, needs: ['tokens'] },
      { what: 'Turns', limit: options.maxTurns, used: timeline.filter(isFromUser).length },
      { what: 'Tool calls', limit: options.maxToolCalls, used: steps.length, countsCalls: true },
      { what: 'Time', limit: options.maxDuration, used: durationMs, show: inSeconds },
    ];
    const findings = limits.flatMap(({ what, limit, used, show = String, needs = [], countsCalls }) => {
      if (limit === undefined) return [];
      const message = `${what}: ${show(used)}. The agent should have stayed within ${show(limit)}.`;
      const step = countsCalls ? steps[limit] : undefined;
      const breach = step
        ? violationAt(step, 'over-budget', message)
        : { type: 'over-budget' as const, message };
      const name = `${what} at most ${show(limit)}`;
      // A part that is over the limit needs no whole.
      return used > limit ? oneCheck(name, [breach]) : needing(needs, oneCheck(name, []));
    });
    return findings.length > 0 ? findings : nothingToJudge('No limit is set.');
  },
});
