import { parse } from 'jsonc-parser';
import * as z from 'zod';
import { readText } from '../../input/text.js';
import { configFilesOf } from './config-files.js';
import { type Definition, definitionKeys } from './definitions.js';
import type { Layout } from './layout.js';

/** OpenCode's own, which a project may tune but which nobody talks to. */
const HELPER_AGENTS = ['general', 'explore', 'title', 'summary', 'compaction'];

const text = z.string().optional().catch(undefined);
const configKeys = z
  .object({ model: text, default_agent: text, agent: z.record(z.string(), definitionKeys).catch({}) })
  .catch({ agent: {} });

type AgentKeys = z.infer<typeof definitionKeys>;

export interface ProjectAgents {
  /** Every agent that the project defines, those that people talk to first. */
  agents: string[];
  /** The one to test first. Undefined leaves the choice to OpenCode. */
  agent: string | undefined;
  model: string | undefined;
}

/** Reads the project's files without OpenCode. A file that is broken is OpenCode's to report. */
export function findAgents(layout: Layout, definitions: readonly Definition[]): ProjectAgents {
  const defined = new Map<string, AgentKeys>();
  let model: string | undefined;
  let preferred: string | undefined;
  for (const { path } of configFilesOf(layout)) {
    const config = configKeys.parse(parse(readText(path)));
    model = config.model ?? model;
    preferred = config.default_agent ?? preferred;
    for (const [name, keys] of Object.entries(config.agent))
      defined.set(name, { ...defined.get(name), ...keys });
  }
  for (const { kind, name, keys } of definitions)
    if (kind === 'agent') defined.set(name, { ...defined.get(name), ...keys });
  const usable = [...defined].filter(([name, { disable }]) => !disable && !HELPER_AGENTS.includes(name));
  // One that only tunes an agent of OpenCode's is less the owner's work than one with a file.
  const isTuned = (name: string): boolean =>
    ['build', 'plan'].includes(name) &&
    !definitions.some((each) => each.kind === 'agent' && each.name === name);
  const rank = ([name, { mode, hidden }]: [string, AgentKeys]): number =>
    isTuned(name) ? 3 : hidden || mode === 'subagent' ? 2 : mode === 'primary' ? 0 : 1;
  const agents = usable.sort((a, b) => rank(a) - rank(b)).map(([name]) => name);
  const agent = preferred ?? agents[0];
  return { agents, agent, model: defined.get(agent ?? '')?.model ?? model };
}
