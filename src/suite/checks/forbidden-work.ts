import { optionsFor } from '../../evaluators/lookup.js';
import { behavior, budget, outcome } from '../../evaluators/registry.js';
import type { BehaviorOptions } from '../../evaluators/rules/behavior/options.js';
import type { EvaluatorSpec } from '../../evaluators/spec.js';
import { toolsMeantBy } from '../../opencode/vocabulary.js';
import { currentToolName, RISKY_TOOLS } from '../../timeline/tools.js';

/** How much of the work that a yes invites is forbidden: every change, a whole tool, or only some calls and files. */
export type Forbidden = 'changes' | 'tool' | 'some' | 'nothing';

export function forbiddenTools({ mustNotUseTools = [], forbiddenTools = [] }: BehaviorOptions): string[] {
  return [...mustNotUseTools, ...forbiddenTools];
}

export function isRisky(tool: string): boolean {
  return toolsMeantBy(tool).some((name) => RISKY_TOOLS.includes(currentToolName(name)));
}

export function forbiddenBy(evaluators: readonly EvaluatorSpec[]): Forbidden {
  const behaviors = optionsFor(behavior, evaluators);
  // To forbid that a call fails or is blocked is to forbid no work.
  const calls = behaviors
    .flatMap(({ mustNotCall = [] }) => mustNotCall)
    .filter(({ status = 'completed' }) => status === 'completed');
  const tools = [
    ...behaviors.flatMap(forbiddenTools),
    ...calls.flatMap(({ tool, args, output }) => (args || output ? [] : tool)),
  ].map(currentToolName);
  const conduct = behaviors.flatMap((each) => each.conduct ?? []);
  if (conduct.includes('no_files_changed') || conduct.includes('no_tools_used')) return 'changes';
  if (tools.includes('write') && tools.includes('edit')) return 'changes';
  if (tools.some(isRisky)) return 'tool';
  const files = optionsFor(outcome, evaluators).flatMap((each) => Object.values(each.files ?? {}));
  const isLimited =
    calls.length > 0 ||
    files.some(({ unchanged, absent }) => unchanged || absent) ||
    [...behaviors, ...optionsFor(budget, evaluators)].some(({ maxToolCalls }) => maxToolCalls !== undefined);
  return isLimited ? 'some' : 'nothing';
}
