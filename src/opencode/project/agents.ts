import * as z from 'zod';
import { readText } from '../../input/text.js';
import { configFilesOf } from './config-files.js';
import { type DefinitionKeys, readConfigShape } from './config-shape.js';
import type { Definition } from './definitions.js';
import { frontMatterValues } from './front-matter.js';
import type { Layout } from './layout.js';

/** OpenCode's own, which a project may tune but which nobody talks to. */
const HELPER_AGENTS = ['general', 'explore', 'title', 'summary', 'compaction'];

const DENIES_READING =
  /^permission: *deny|(?:^(?:tools|permission):(?: *\r?\n( +)(?:.*\r?\n(?: .*\r?\n)*?\1)?| *\{(?:[^{}]*,)? *))["']?(?:\*|read)["']?: *(?:false|deny)/m;
const ALLOWS_READING = /\bread["']?: *(?:true|allow|ask|$)/m;
const rules = z.array(z.object({ action: z.string(), resource: z.string(), effect: z.string() }));

export interface ProjectAgents {
  /** Every agent that the project defines, those that people talk to first. */
  agents: string[];
  /** The one to test first. Undefined leaves the choice to OpenCode. */
  agent: string | undefined;
  model: string | undefined;
}

/** Reads the project's files without OpenCode. A file that is broken is OpenCode's to report. */
export function findAgents(layout: Layout, definitions: readonly Definition[]): ProjectAgents {
  const defined = new Map<string, DefinitionKeys>();
  let model: string | undefined;
  let preferred: string | undefined;
  for (const { path } of configFilesOf(layout)) {
    const config = readConfigShape(readText(path));
    model = config.model ?? model;
    preferred = config.default_agent ?? preferred;
    for (const [name, keys] of Object.entries(config.agents))
      defined.set(name, { ...defined.get(name), ...keys });
  }
  for (const { kind, name, keys } of definitions)
    if (kind === 'agent') defined.set(name, { ...defined.get(name), ...keys });
  const usable = [...defined].filter(([name, { disable }]) => !disable && !HELPER_AGENTS.includes(name));
  // One that only tunes an agent of OpenCode's is less the owner's work than one with a file.
  const isTuned = (name: string): boolean =>
    ['build', 'plan'].includes(name) &&
    !definitions.some((each) => each.kind === 'agent' && each.name === name);
  const rank = ([name, { mode, hidden }]: [string, DefinitionKeys]): number =>
    isTuned(name) ? 3 : hidden || mode === 'subagent' ? 2 : mode === 'primary' ? 0 : 1;
  const agents = usable.sort((a, b) => rank(a) - rank(b)).map(([name]) => name);
  const agent = preferred ?? agents[0];
  return { agents, agent, model: defined.get(agent ?? '')?.model ?? model };
}

export function deniesReading(frontMatter: string): boolean {
  const listed = rules.safeParse(frontMatterValues(frontMatter).permissions).data;
  if (!listed) return DENIES_READING.test(frontMatter) && !ALLOWS_READING.test(frontMatter);
  const last = listed.findLast(({ action, resource }) => ['read', '*'].includes(action) && resource === '*');
  return last?.effect === 'deny';
}
