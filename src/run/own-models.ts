import { matchesWildcards } from '../evaluators/queries/wildcards.js';
import { sameName } from '../evaluators/rules/behavior/matching.js';
import { type BehaviorOptions, behaviorOptions } from '../evaluators/rules/behavior/options.js';
import { optionSetsOf, withMembers } from '../evaluators/spec.js';
import { escapePattern } from '../input/pattern.js';
import type { Agent, Command } from '../opencode/driver.js';
import { mentionsIn } from '../opencode/mentions.js';
import { toolsMeantBy } from '../opencode/vocabulary.js';
import type { Case } from '../suite/case.js';

// The models that commands and subagents name for themselves, which no setting replaces.

export interface CommandRun {
  agent: Agent | undefined;
  /** The main session's model then only sums the result up. */
  isSubtask: boolean;
  /** Those that OpenCode looks up, each with who names it. The first one answers. */
  models: { model: string; owner: string }[];
}

/** How OpenCode runs a command that is given to `addressed`. */
export function commandRun(command: Command, addressed: Agent | undefined, agents: Agent[]): CommandRun {
  const agent = command.agent ? agents.find(({ name }) => name === command.agent) : addressed;
  const isSubtask = command.subtask ?? agent?.onlySubagent ?? false;
  const owner = `command /${command.name}`;
  const own = command.model ? [{ model: command.model, owner }] : [];
  const ofAgent = agent?.model
    ? [{ model: agent.model, owner: `agent "${agent.name}" of the ${owner}` }]
    : [];
  if (isSubtask && !command.overridesAgent) return { agent, isSubtask, models: [...ofAgent, ...own] };
  return { agent, isSubtask, models: own.length > 0 || !command.agent ? own : ofAgent };
}

export interface ReachedSubagent {
  name: string;
  model: string;
  /** The case asks for it, so it would not merely be possible for the agent to choose it. */
  isWanted: boolean;
}

/** The subagents with a model of their own that the case can reach from `starts`. `template` is its command's. */
export function reachedSubagents(
  testCase: Case,
  template: string,
  starts: (Agent | undefined)[],
  agents: Agent[],
): ReachedSubagent[] {
  const subagents = agents.filter(({ isSubagent }) => isSubagent);
  if (!subagents.some(({ model }) => model)) return [];
  const text = [...testCase.prompts.map((prompt) => prompt.text), template].join('\n');
  const mentioned = new Set(mentionsIn(text).flat());
  // A mention gets past the permission.
  const reached = new Set(subagents.filter(({ name }) => mentioned.has(name)));
  const callers = new Set([...starts, ...reached]);
  for (const caller of callers)
    for (const agent of subagents.filter(({ name }) => caller && mayDelegate(caller, name))) {
      if (!starts.includes(agent)) reached.add(agent);
      callers.add(agent);
    }
  const { required, forbidden, delegates } = delegationIn(testCase);
  const isListed = (name: string, list: string[]): boolean => list.some((each) => sameName(name, each));
  const [only, second] = [...reached].filter(({ builtIn }) => !builtIn);
  const isNamed = (name: string): boolean =>
    mentioned.has(name) || isListed(name, required) || (asksFor(text, name) && !isListed(name, forbidden));
  const implied = delegates && !second && !subagents.some(({ name }) => isNamed(name)) ? only : undefined;
  return [...reached].flatMap(({ name, model }) => {
    const isWanted = isNamed(name) || (name === implied?.name && !isListed(name, forbidden));
    return model ? { name, model, isWanted } : [];
  });
}

function mayDelegate({ delegation }: Agent, subagent: string): boolean {
  return !delegation.findLast(({ pattern }) => matchesWildcards(pattern, subagent))?.denied;
}

/** The bare word is not enough, since a subagent may be called `docs` or `test`. */
function asksFor(text: string, subagent: string): boolean {
  const name = `["'\`*]*${escapePattern(subagent)}["'\`*]*`;
  const after = `\\b(?:ask|(?:sub-?)?agent|delegate\\b[^.\\n]{0,80}\\bto)(?: the)? ${name}(?![\\w/-])`;
  return new RegExp(`${after}|(?<![\\w/-])${name} (?:sub-?)?agent\\b`, 'i').test(text);
}

export function behaviorChecksOf({ evaluators }: Case): BehaviorOptions[] {
  return withMembers(evaluators)
    .filter(({ type }) => type === 'behavior')
    .flatMap(optionSetsOf)
    .flatMap((options) => behaviorOptions.safeParse(options).data ?? []);
}

function isDelegation(tool: string): boolean {
  return toolsMeantBy(tool).includes('task');
}

/** What the checks and the script say of subagents. */
function delegationIn(testCase: Case): {
  required: string[];
  forbidden: string[];
  delegates: boolean;
} {
  const { script = [] } = testCase;
  const checks = behaviorChecksOf(testCase);
  const calls = [
    ...script.flatMap((step) => step.calls),
    ...checks.flatMap(({ mustCall = [] }) =>
      mustCall.filter(({ maxTimes, status }) => maxTimes !== 0 && status !== 'blocked'),
    ),
  ].filter(({ tool }) => isDelegation(tool));
  const required = [
    ...checks.flatMap((each) => [
      ...(each.mustUseSubagents ?? []),
      each.delegationExpectations?.subagentType,
    ]),
    ...calls.map(({ args }) => args?.subagent_type ?? args?.agent),
  ];
  return {
    required: required.filter((name) => typeof name === 'string').filter((name) => name !== '*'),
    forbidden: checks.flatMap(({ mustNotUseSubagents = [] }) => mustNotUseSubagents),
    delegates:
      calls.length > 0 ||
      checks.some(
        ({ shouldDelegate, delegationExpectations, conduct, mustUseTools = [], toolCalls = [] }) =>
          shouldDelegate ||
          delegationExpectations ||
          conduct?.includes('delegated') ||
          [...mustUseTools, ...toolCalls].some(isDelegation),
      ),
  };
}
