import { join, relative } from 'node:path';
import { isInside } from '../input/paths.js';
import type { Inventory } from '../opencode/driver.js';
import { findDefinitions } from '../opencode/project/definitions.js';
import { findPluginPackage } from '../opencode/project/plugin-package.js';
import { reachOf } from '../opencode/project/programs.js';
import type { Loaded } from '../results/summary.js';
import type { Case } from '../suite/case.js';
import { followLinks } from '../workspace/paths.js';
import type { Slot } from './slots/slot.js';
import type { AgentTemplate, Templates } from './slots/templates.js';
import { emptyFolderWarnings, unloadedWarnings } from './unloaded.js';

/** What OpenCode has loaded of the project, in all the workspaces that the run will use. */
export class Inventories {
  private readonly loaded: Record<keyof Loaded, Set<string>> = {
    agents: new Set(),
    skills: new Set(),
    commands: new Set(),
    plugins: new Set(),
    mcpServers: new Set(),
  };
  private readonly writtenAgents = new Set<string>();
  private readonly unoffered = new Set<string>();
  private isTaken = false;

  async take(
    { instance, workspace: { root, directory } }: Slot,
    { sourceOf }: AgentTemplate,
  ): Promise<Inventory> {
    const inventory = await instance.inventory();
    const { agents, commands, plugins, mcpServers } = inventory;
    this.isTaken = true;
    const skills = instance.skills.filter(({ file }) => file);
    const named: Loaded = {
      agents: instance.agents.flatMap(({ name, builtIn }) =>
        !builtIn || agents.some((own) => own.name === name) ? name : [],
      ),
      skills: skills.map(({ name }) => name),
      commands,
      plugins: plugins.map((name) =>
        isInside(root, name) ? sourceOf(relative(directory, name) || '.') : name,
      ),
      mcpServers,
    };
    for (const [kind, names] of Object.entries(named))
      for (const name of names) this.loaded[kind as keyof Loaded].add(name);
    for (const { name, state } of agents) if (state === 'written') this.writtenAgents.add(name);
    for (const { name, file = '', isOffered } of skills)
      if (!isOffered && !/\/readme\.md$/i.test(file)) this.unoffered.add(name);
    return inventory;
  }

  get names(): Loaded {
    const { agents, skills, commands, plugins, mcpServers } = this.loaded;
    const sorted = (names: Set<string>): string[] => [...names].sort();
    return {
      agents: sorted(agents),
      skills: sorted(skills),
      commands: sorted(commands),
      plugins: sorted(plugins),
      mcpServers: sorted(mcpServers),
    };
  }

  /** Of the owner's work that no case can reach. */
  async warnings(templates: Templates, cases: readonly Case[]): Promise<string[]> {
    if (!this.isTaken) return [];
    const { layout } = templates;
    const { root, project } = layout;
    const fixtures = [...new Set(cases.flatMap((each) => each.fixtures ?? []))].map(followLinks);
    const files = (await templates.projectFiles()).files
      .filter((path) => path.endsWith('.md'))
      .map((path) => join(root, path))
      .filter(
        (path) =>
          isInside(project, path) && !fixtures.some((folder) => folder !== project && isInside(folder, path)),
      )
      .map((path) => relative(project, path));
    const { skills, commands } = this.loaded;
    const known = {
      agent: this.writtenAgents,
      skill: skills,
      command: commands,
    };
    const own = findPluginPackage(project);
    const entry = own && relative(project, own.entry);
    const running = reachOf([...templates.config.programs, ...layout.plugins], root).sources;
    const isLoaded = own && [own.main, ...own.sources.keys()].some((file) => running.has(file));
    const definitions = findDefinitions(layout, files);
    return [
      ...unloadedWarnings(definitions, known, layout),
      ...emptyFolderWarnings(definitions, layout),
      ...[...this.unoffered].map(
        (name) => `The skill "${name}" has no \`description\`, so no model is told of it.`,
      ),
      ...(entry && !isLoaded
        ? [
            `OpenCode did not load this package's own plugin, so no case tests it. The setting for that is \`plugins: ${entry}\`.`,
          ]
        : []),
    ];
  }
}
