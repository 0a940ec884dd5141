import * as z from 'zod';
import { nearMiss } from '../../../input/suggestion.js';
import type { Inventory, Skill } from '../../driver.js';
import { secondKeyIn } from '../../project/spelling-keys.js';
import { BUILT_IN, type loadedAgent } from '../catalog.js';
import { type Finding, faultOf, note, placeIn, quoted, stop } from './findings.js';
import type { Logged } from './log.js';
import { RULES_CURE } from './rules.js';
import { modelName, type Page, pagesIn, type Source } from './sources.js';

type LoadedAgent = z.infer<typeof loadedAgent>;

const effect = z.enum(['allow', 'ask', 'deny']);
const steps = z.int().positive();
const common = {
  description: z.string(),
  mode: z.enum(['subagent', 'primary', 'all']),
  hidden: z.boolean(),
  color: z.string().regex(/^(?:#[\da-fA-F]{6}|primary|secondary|accent|success|warning|error|info)$/),
  steps,
};
const CURES = {
  mode: 'Write primary, subagent or all.',
  model: 'Write it as provider/model.',
  color: 'Write it as "#rrggbb".',
  tools: 'It takes a map of tools to true or false.',
  permission: 'A rule is allow, ask or deny.',
  permissions: RULES_CURE,
};
const secondKeys = z
  .object({
    ...common,
    model: modelName,
    variant: z.unknown(),
    system: z.unknown(),
    request: z.object({}),
    disabled: z.boolean(),
    permissions: z.array(z.object({ action: z.string(), resource: z.string(), effect })),
  })
  .partial()
  .meta(CURES);
const firstKeys = z
  .object({
    ...common,
    model: z.string(),
    variant: z.string(),
    temperature: z.number(),
    top_p: z.number(),
    maxSteps: steps,
    disable: z.boolean(),
    options: z.object({}),
    tools: z.record(z.string(), z.boolean()),
    permission: z.union([effect, z.record(z.string(), z.union([effect, z.record(z.string(), effect)]))]),
  })
  .partial()
  .meta(CURES);

/** OpenCode reads a file in the old way when it has some key that is not new, and none that only version 2 has. */
function isOld({ values }: Page): boolean {
  return !secondKeyIn(values) && Object.keys(values).some((key) => !(key in secondKeys.shape));
}

/** One of the places that say something of an agent. */
export interface AgentPart {
  name: string;
  hasPrompt: boolean;
  isOff: boolean;
  page?: Page;
}

/** In OpenCode's order. */
export function agentParts(sources: Source[]): AgentPart[] {
  return sources.flatMap((source): AgentPart[] =>
    source.type === 'document'
      ? Object.entries(source.info.agents)
          // OpenCode makes this entry of `small_model`.
          .filter(([name, keys]) => name !== 'title' || `${Object.keys(keys)}` !== 'model')
          .map(([name, { system, disabled }]) => ({
            name,
            hasPrompt: system !== undefined,
            isOff: !!disabled,
          }))
      : pagesIn(source.path, 'agent')
          .filter(({ text }) => text !== '')
          .map((page) => {
            const isOff = page.values[isOld(page) ? 'disable' : 'disabled'] === true;
            return { name: page.name, hasPrompt: true, isOff, page };
          }),
  );
}

/** None is garbled, since that stops the run. */
export function agentStates(parts: AgentPart[]): Inventory['agents'] {
  return [...new Set(parts.map(({ name }) => name))].map((name) => ({
    name,
    state: parts.some((part) => part.name === name && (part.hasPrompt || part.isOff)) ? 'written' : 'tuned',
  }));
}

/** OpenCode skips an agent's file without a word, so each is compared with the agent that it has. */
export function agentFindings(parts: AgentPart[], agents: LoadedAgent[], logged: Logged[]): Finding[] {
  return parts.flatMap(({ name, page, isOff }, position) => {
    const later = parts.slice(position + 1).filter((part) => part.name === name);
    const agent = agents.find(({ id }) => id === name);
    if (!page || later.some((part) => part.isOff) || (isOff && !agent)) return [];
    const fault = faultOf(page, isOld(page) ? firstKeys : secondKeys);
    const isShared = BUILT_IN.includes(name) || parts.filter((part) => part.name === name).length > 1;
    const isOverlaid = later.some(({ hasPrompt }) => hasPrompt);
    const isSkipped = isOverlaid ? fault : (isShared || fault) && (isOff || !hasPromptOf(page, agent));
    if (!agent || isSkipped) {
      const cause = fault?.message ?? 'Check the values in its front matter.';
      return stop(fault ?? placeIn(page, []), `OpenCode skips this agent's file, with its rules. ${cause}`);
    }
    if (!page.frontMatter && /^---\r?\n\s*[\w-]+:[\s\S]*\n---/.test(agent.system ?? '') && !isOverlaid)
      return stop(
        placeIn(page, []),
        'OpenCode takes this front matter for the prompt, and ignores its rules. Start the file with `---`.',
      );
    return ignoredKeys(page, logged);
  });
}

function hasPromptOf({ text, body }: Page, agent: LoadedAgent | undefined): boolean {
  if (agent?.system === undefined) return false;
  return agent.system === '' ? /^(?:---\s*---)?$/.test(body) : text.trimEnd().endsWith(agent.system);
}

function ignoredKeys(page: Page, logged: Logged[]): Finding[] {
  const { name, file, values } = page;
  const fields = logged.flatMap((each) =>
    each.kind === 'agent-fields' && each.source === file ? each.fields : [],
  );
  const slips = Object.keys(values).filter(
    (key) =>
      !/^permissions?$/.test(key) &&
      nearMiss(key, ['permission', 'permissions']) &&
      typeof values[key] === 'object',
  );
  const isOn = fields.includes('disable') && values.disable === true;
  const hasModel = modelName.safeParse(values.model).success;
  const idle = [
    // The check of the spelling has the rules.
    ...fields.filter((key) => !['permission', 'tools', 'name', 'disable', ...slips].includes(key)),
    ...('model' in values && !hasModel ? ['model'] : []),
    ...('variant' in values && !hasModel ? ['variant'] : []),
    ...(typeof values.system === 'string' ? ['system'] : []),
  ];
  return [
    ...slips.map((key) =>
      stop(
        placeIn(page, [key]),
        `OpenCode ignores the rules under "${key}". Check the spelling of that key.`,
      ),
    ),
    ...(isOn
      ? [stop(placeIn(page, ['disable']), 'OpenCode 2 ignores "disable" here. Write "disabled".')]
      : []),
    ...(idle[0] ? [note(placeIn(page, [idle[0]]), `OpenCode 2 ignores ${quoted(idle)} in this agent.`)] : []),
    ...(typeof values.name === 'string' && values.name.toLowerCase() !== name.toLowerCase()
      ? [note(placeIn(page, ['name']), `OpenCode 2 ignores "name", and calls this agent "${name}".`)]
      : []),
  ];
}

/** Version 1 matches a rule with a skill's `name`, and version 2 with its folder's. */
export function skillRuleFindings(agents: LoadedAgent[], skills: Skill[]): Finding[] {
  const restricted = agents
    .flatMap(({ permissions }) => permissions)
    .flatMap((rule) => (rule.action === 'skill' && rule.effect !== 'allow' ? rule.resource : []));
  return skills.flatMap(({ name, id = name, file }) =>
    file && restricted.includes(name) && !restricted.includes(id) && !skills.some((each) => each.id === name)
      ? stop(
          { file, line: 1 },
          `A rule restricts the skill "${name}", which OpenCode 2 calls "${id}". Write that in the rule.`,
        )
      : [],
  );
}
