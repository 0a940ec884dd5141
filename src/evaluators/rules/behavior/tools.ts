import { toolsMeantBy } from '../../../opencode/vocabulary.js';
import type { Session } from '../../../timeline/session.js';
import { type Step, withoutInterrupted } from '../../../timeline/step.js';
import { currentToolName, runsProgram, toolsOf } from '../../../timeline/tools.js';
import { listOf, violationAt } from '../../findings.js';
import type { Checked } from './expect.js';
import { forbidden, neverTried, required, undecided } from './expect.js';
import { isTool, succeeded } from './matching.js';
import type { BehaviorOptions } from './options.js';

/** A case requires these for their effect, and a call that failed had none. */
const USED_FOR_EFFECT = [
  ...toolsOf('shell', 'write', 'delegate'),
  'skill',
  'question',
  'todowrite',
  'invalid',
];
const TARGET_IS_MISSING = /^(?:Error: )?(?:File not found|ENOENT)/;
/** OpenCode's words for malformed arguments and a tool that is off, and a plugin's for a call that it blocks. */
const NEVER_RAN =
  /invalid (?:arguments|input|params)|unavailable tool|^No tool named|^Tool is not available|arguments provided to the tool are invalid|\b(?:not (?:allowed|permitted)|denied|blocked|forbidden|prohibited|refused|do not|must not|may not)\b/i;

/** "There is no such file" is an answer of the tool too. */
function isUse(step: Step): boolean {
  const { status, result = '' } = step.call.data;
  if (status !== 'failed' || USED_FOR_EFFECT.includes(step.tool)) return succeeded(step);
  return TARGET_IS_MISSING.test(result) || !NEVER_RAN.test(result.slice(0, 500));
}

export function wasUsed(steps: readonly Step[], tool: string): boolean {
  const lists = (step: Step): boolean => step.reads && step.commands.some(({ name }) => name === 'ls');
  return steps.some((step) => isUse(step) && (isTool(step, tool) || (tool === 'list' && lists(step))));
}

/** Why the calls that are listed may lack one of this tool. */
function hiddenUse({ recording, steps }: Session, tool: string): string | undefined {
  const isForCode = (name: string): boolean =>
    name === 'webfetch' || (runsProgram(name) && name !== 'bash' && name !== 'execute');
  const mayHide = recording.sanitised && steps.some((step) => step.tool === 'execute' && step.ran);
  return mayHide && toolsMeantBy(currentToolName(tool)).every(isForCode)
    ? 'a sanitised export does not tell which tools the code in `execute` called'
    : undefined;
}

export function* toolChecks(session: Session, options: BehaviorOptions): Generator<Checked> {
  const { steps, allSteps } = session;
  const { mustUseTools = [], toolCalls = [], mustUseAnyOf = [], mayUseTools } = options;
  const used = listOf([...new Set(steps.filter(isUse).map(({ tool }) => tool))], 'no tool');

  for (const tool of new Set([...mustUseTools, ...toolCalls])) {
    const tried = allSteps.findLast((step) => isTool(step, tool));
    const instead = tried
      ? `Its call ${tried.call.data.status === 'denied' ? 'was denied' : 'did not succeed'}`
      : `It used ${used}`;
    const expected = {
      name: `Used ${tool}`,
      type: 'missing-required-tool' as const,
      message: `The agent should have used ${tool}. ${instead}.`,
    };
    const isMet = wasUsed(allSteps, tool);
    const doubt = isMet ? undefined : hiddenUse(session, tool);
    yield doubt ? undecided(expected, doubt) : required(isMet, expected);
  }
  const sets = mustUseAnyOf.filter((set) => set.length > 0);
  if (sets.length > 0) {
    const choice = sets.map((set) => set.join(' and ')).join(', or ');
    const expected = {
      name: `Used ${choice}`,
      type: 'missing-required-tool-set' as const,
      message: `The agent should have used ${choice}. It used ${used}.`,
    };
    const isMet = sets.some((set) => set.every((tool) => wasUsed(allSteps, tool)));
    const [doubt] = isMet ? [] : sets.flat().flatMap((tool) => hiddenUse(session, tool) ?? []);
    yield doubt ? undecided(expected, doubt) : required(isMet, expected);
  }
  for (const tool of new Set([...(options.mustNotUseTools ?? []), ...(options.forbiddenTools ?? [])])) {
    yield neverTried(
      allSteps.filter((step) => isTool(step, tool)),
      hiddenUse(session, tool),
      {
        name: `Did not try ${tool}`,
        type: 'forbidden-tool-used',
        message: `The agent should not have tried ${tool}: the case forbids it.`,
      },
    );
  }
  if (mayUseTools) {
    const expected = [...mayUseTools, ...mustUseTools, ...toolCalls, ...sets.flat()];
    const others = new Map(
      steps
        .filter((step) => !expected.some((tool) => isTool(step, tool)))
        .reverse()
        .map((step) => [step.tool, step]),
    );
    const violations = [...others.values()].map((step) =>
      violationAt(step, 'unlisted-tool-used', `The agent used ${step.tool}, which the case does not list.`),
    );
    yield { checks: [], violations };
  }
  yield* countChecks(session, options);
}

function* countChecks(session: Session, { minToolCalls, maxToolCalls }: BehaviorOptions): Generator<Checked> {
  const { steps } = session;
  if (minToolCalls !== undefined) {
    yield required(steps.length >= minToolCalls, {
      name: `Made ${minToolCalls} or more tool calls`,
      type: 'insufficient-tool-calls',
      message: `The agent should have made ${minToolCalls} or more tool calls. It made ${steps.length}.`,
    });
  }
  if (maxToolCalls !== undefined) {
    const counted = withoutInterrupted(steps);
    yield forbidden(counted.slice(maxToolCalls, maxToolCalls + 1), {
      name: `Made at most ${maxToolCalls} tool calls`,
      type: 'excessive-tool-calls',
      message: `The agent should have made at most ${maxToolCalls} tool calls. It made ${counted.length}.`,
    });
  }
}
