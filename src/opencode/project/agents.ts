import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import * as z from 'zod';
import { readDocuments } from '../../input/documents.js';
import { statOf } from '../../input/paths.js';
import { Reader } from '../../input/reader.js';
import { readText } from '../../input/text.js';
import { plainValue, type Written } from '../../input/written.js';
import { parseDocuments } from '../../input/yaml.js';
import { CONFIG_FILES } from './config.js';

/** OpenCode's own, which a project may tune but which nobody talks to. */
const HELPER_AGENTS = ['general', 'explore', 'title', 'summary', 'compaction'];

const text = z.string().optional().catch(undefined);
const flag = z.boolean().optional().catch(undefined);
const agentKeys = z.object({ name: text, mode: text, model: text, disable: flag, hidden: flag }).catch({});
const configKeys = z
  .object({ model: text, default_agent: text, agent: z.record(z.string(), agentKeys).catch({}) })
  .catch({ agent: {} });

export interface ProjectAgents {
  /** Every agent that the project defines, those that people talk to first. */
  agents: string[];
  /** The one to test first. Undefined leaves the choice to OpenCode. */
  agent: string | undefined;
  model: string | undefined;
}

/** Reads the project's files without OpenCode. A file that is broken is OpenCode's to report. */
export function findAgents(project: string): ProjectAgents {
  const defined = new Map<string, z.infer<typeof agentKeys>>();
  let model: string | undefined;
  let preferred: string | undefined;
  for (const file of CONFIG_FILES) {
    const config = configKeys.parse(firstOf(readDocuments(join(project, file), new Reader(file))));
    model = config.model ?? model;
    preferred = config.default_agent ?? preferred;
    for (const [name, keys] of Object.entries(config.agent))
      defined.set(name, { ...defined.get(name), ...keys });
  }
  for (const file of globSync('.opencode/{agent,agents}/**/*.md', { cwd: project, dot: true }).sort()) {
    const keys = frontMatterOf(join(project, file));
    const name = keys?.name ?? file.replace(/^\.opencode\/agents?\/|\.md$/g, '');
    if (keys || !/readme\.md$/i.test(file)) defined.set(name, { ...defined.get(name), ...keys });
  }
  const usable = [...defined].filter(([name, { disable }]) => !disable && !HELPER_AGENTS.includes(name));
  const rank = ({ mode, hidden }: z.infer<typeof agentKeys>): number =>
    hidden || mode === 'subagent' ? 2 : mode === 'primary' ? 0 : 1;
  const agents = usable.sort(([, a], [, b]) => rank(a) - rank(b)).map(([name]) => name);
  const agent = preferred ?? agents[0];
  return { agents, agent, model: defined.get(agent ?? '')?.model ?? model };
}

function frontMatterOf(path: string): z.infer<typeof agentKeys> | undefined {
  const block = statOf(path)?.isFile() && /^---\r?\n([\s\S]*?)\r?\n---/.exec(readText(path))?.[1];
  if (!block) return undefined;
  // OpenCode forgives a description that is not valid YAML, so only the lines that matter are parsed.
  const lines = block.match(/^(name|mode|model|disable|hidden):.*/gm) ?? [];
  return agentKeys.parse(firstOf(parseDocuments(lines.join('\n'), () => {})));
}

function firstOf([document]: Written[]): unknown {
  return document && plainValue(document);
}
