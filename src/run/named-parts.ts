import { basename, dirname } from 'node:path';
import { sameName } from '../evaluators/rules/behavior/matching.js';
import { nearest } from '../input/suggestion.js';
import type { Command, Instance, Inventory, Skill } from '../opencode/driver.js';
import { splitCommand } from '../opencode/session.js';
import { resolveAgent } from '../suite/agent-name.js';
import type { Case } from '../suite/case.js';
import { behaviorChecksOf } from './own-models.js';

interface NamedParts {
  /** As OpenCode knows it. Undefined for its default agent. */
  agent: string | undefined;
  command: Command | undefined;
  /** Each with the key of the case that it is about. */
  problems: { key: keyof Case['lines']; message: string }[];
}

function namesOf({ name, id, file }: Skill): string[] {
  return [name, id ?? (file ? basename(dirname(file)) : name)];
}

/** Looks up the agent, command, skills and subagents that a case names among those that OpenCode has loaded. */
export function namedParts(
  testCase: Case,
  defaultAgent: string | undefined,
  loaded: Pick<Instance, 'agents' | 'skills'> & { commands: Command[]; inventory: Inventory },
): NamedParts {
  const problems: NamedParts['problems'] = [];
  const missing = (key: keyof Case['lines'], cause: string, written: string, names: string[]): void =>
    void problems.push({
      key,
      message: `${cause} The nearest are: ${nearest(written, names, 3).join(', ')}.`,
    });
  const agents = loaded.agents.map(({ name }) => name);

  const wanted = testCase.agent ?? defaultAgent;
  const agent = wanted === undefined ? undefined : resolveAgent(wanted, agents);
  if (wanted !== undefined && agent === undefined)
    missing('agent', `The agent "${wanted}" does not exist.`, wanted, agents);

  const prompt = testCase.prompts.find(({ command }) => command);
  const slashed = prompt && `/${splitCommand(prompt.text).command}`;
  const command = loaded.commands.find(({ name }) => `/${name}` === slashed);
  if (slashed && !command)
    missing(
      'command',
      `The command ${slashed} does not exist.`,
      slashed,
      loaded.commands.map(({ name }) => `/${name}`),
    );
  if (command?.agent && !agents.includes(command.agent))
    missing(
      'command',
      `The command /${command.name} names the agent "${command.agent}", which does not exist.`,
      command.agent,
      agents,
    );

  const player = command?.agent ?? agent ?? agents[0];
  if (loaded.inventory.agents.some(({ name, state }) => name === player && state === 'garbled'))
    problems.push({
      key: 'agent',
      message: `The front matter of the agent "${player}" is not valid YAML, so OpenCode ignores it, permissions too. Correct it.`,
    });

  const forbidding = [
    ['mustNotLoadSkills', 'skill', Array.from(new Set(loaded.skills.flatMap(namesOf)))],
    ['mustNotUseSubagents', 'subagent', agents],
  ] as const;
  for (const [key, noun, names] of forbidding)
    for (const written of behaviorChecksOf(testCase).flatMap((checks) => checks[key] ?? []))
      if (!names.some((name) => sameName(name, written)))
        missing(
          'behavior',
          `The ${noun} "${written}" does not exist, so ${key} could never fail.`,
          written,
          names,
        );
  return { agent, command, problems };
}
