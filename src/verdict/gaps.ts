import type { Breach, Findings, Need } from '../evaluators/findings.js';
import { isDoubt } from '../evaluators/queries/doubts.js';
import type { Severity, Violation } from '../results/evaluation.js';
import { partsOf } from '../timeline/parts.js';
import type { Recording } from '../timeline/recording.js';

// What becomes of a check when something that it needs is missing.

export const CANNOT_JUDGE = 'cannot-judge';

/** A file, a command or a fact that a check names. Only a new run can show it. */
const UNSEEN = 'observation';

/** A check that lacks one of these is not made. With a warning, its evaluator may still pass on other checks. */
const BLINDING: Partial<Record<Need, { what: string; severity: Severity }>> = {
  text: { what: 'a sanitised export: its text and tool inputs are redacted.', severity: 'info' },
  subagents: { what: "a subagent's calls: an export does not hold them.", severity: 'info' },
  cost: {
    what: 'the cost: the model has no known price, or the provider left a reply uncounted.',
    severity: 'warning',
  },
  tokens: { what: 'the tokens: the recording does not count all of them.', severity: 'warning' },
};

const NO_PROMPTS = 'whether approval was asked for: an export holds no permission events.';
const MAYBE_GRANTED =
  'An export holds no permission events, so this rule cannot know whether a permission prompt was granted.';

/** A check that lacks one of these is made from what there is. */
const CAVEATS: Partial<Record<Need, string>> = {
  fileChanges: "The recording does not hold what each call changed, so rules went by the calls' arguments.",
  workspace: 'The workspace is gone, so code judges and modules got no path to it.',
};

export type Held = ReadonlySet<Need>;

export function heldBy(recording: Recording, besides: readonly Need[] = []): Held {
  return new Set([...partsOf(recording), ...(recording.cost === null ? [] : ['cost' as const]), ...besides]);
}

function gap(lacks: string, what: string, severity: Severity = 'info'): Findings {
  const reason = `It cannot judge ${what}`;
  const breach: Breach & Pick<Violation, 'lacks'> = { type: CANNOT_JUDGE, severity, message: reason, lacks };
  return { checks: [], violations: [breach], reason };
}

/** What stands in for checks that cannot be made without one of these needs. Undefined when they can. */
export function gapFor(needs: readonly Need[], held: Held): Findings | undefined {
  const [blind] = needs.flatMap((need) => {
    const { what, severity } = (!held.has(need) && BLINDING[need]) || {};
    return what ? gap(need, what, severity) : [];
  });
  if (!needs.includes('model') || (!blind && held.has('model'))) return blind;
  const reason = blind?.reason ?? 'The LLM judge needs a real model: set `judge-model`.';
  return {
    checks: [],
    violations: [],
    reason,
    ruling: { status: 'skipped', score: null, needsJudgeModel: true },
  };
}

/** The findings as far as the recording bears them out, with each gap once. `needs` are their evaluator's. */
export function borneOut(found: readonly Findings[], needs: readonly Need[], held: Held): Findings[] {
  const parts = found.map((findings) => weighed(findings, [...needs, ...(findings.needs ?? [])], held));
  const reasons = parts.map(({ reason }) => reason);
  return parts.filter(({ reason }, position) => reason === undefined || reasons.indexOf(reason) === position);
}

function weighed(findings: Findings, needs: readonly Need[], held: Held): Findings {
  if (findings.unseen !== undefined) return gap(UNSEEN, findings.unseen);
  const blind = gapFor(needs, held);
  if (blind) return blind;
  if (isDoubt(findings)) return gap('fileChanges', findings.doubt);
  if (!needs.includes('permissions') || held.has('permissions')) return findings;

  const { checks, violations } = findings;
  if (violations.some(({ certain, eventIndex }) => !certain && eventIndex === undefined))
    return gap('permissions', NO_PROMPTS);
  const isExcused = violations.every(({ certain }) => !certain);
  return {
    ...findings,
    checks: checks.map((check) => ({ ...check, passed: check.passed || isExcused })),
    violations: violations.map((breach) =>
      breach.certain
        ? breach
        : { ...breach, severity: 'warning', message: `${breach.message} ${MAYBE_GRANTED}` },
    ),
  };
}

/** A pass on its other checks would hide that one of an evaluator's checks was never made. */
export function barsEvaluator({ lacks, severity }: Violation): boolean {
  return lacks !== undefined && severity === 'info';
}

/** The case names something that nobody looked at, so no other evaluator can make its trial pass. */
export function barsTrial({ lacks }: Violation): boolean {
  return lacks === UNSEEN;
}

export function caveatsFor(needs: readonly Need[], held: Held): string[] {
  return [...new Set(needs)].flatMap((need) => (!held.has(need) && CAVEATS[need]) || []);
}
