import { isAbsolute, relative } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { isInside } from '../../input/paths.js';
import { formatProblem, InputError, sortedProblems } from '../../input/problem.js';
import type { Command, Instance, Inventory } from '../driver.js';
import { workspaceLayout } from '../project/layout.js';
import { readSpelling, textOf } from '../project/spelling.js';
import { ignoredRulesOf } from '../version-choice.js';
import { agentOf, listSkills, loadedAgent } from './catalog.js';
import type { Client } from './client.js';
import type { Host } from './host.js';
import { agentFindings, agentParts, agentStates, skillRuleFindings } from './load/agents.js';
import { commandFindings, commandNames, writtenCommands } from './load/commands.js';
import { ConfigText } from './load/config-text.js';
import { configFindings } from './load/configs.js';
import { type Finding, stop } from './load/findings.js';
import { instructionFindings } from './load/instructions.js';
import { CONTENT } from './load/log.js';
import { awaitServers, listServers, serverFailures } from './load/mcp.js';
import { isConfined, listPlugins, pluginFindings, projectPlugins } from './load/plugins.js';
import { rulesOfConfig, rulesOfPage } from './load/rules.js';
import { documentsOf, readSources } from './load/sources.js';
import { surroundingFindings } from './load/surroundings.js';

const BUILT_IN_COMMANDS = ['init', 'review', 'goal'];
const PROMPTS_WAIT_MS = 1000;
const POLL_MS = 50;

type Loaded = Pick<Instance, 'agents' | 'skills'>;

/** Stops the run, or has the report say so, for each part of the project that OpenCode went on without. */
export async function requireLoaded(host: Host, directory: string, runsPrograms: boolean): Promise<Loaded> {
  const { findings, failures, confined, ...loaded } = await host.ask((client) =>
    inspect(host, client, directory, runsPrograms),
  );
  const { root } = workspaceLayout(directory);
  const local = findings.map(({ file, message, ...rest }) => ({
    ...rest,
    file: isAbsolute(file) && isInside(root, file) ? relative(directory, file) || '.' : file,
    message: message.replaceAll(`file://${directory}/`, '').replaceAll(`${directory}/`, ''),
  }));
  const stopping = local.filter(({ stops }) => stops).map(({ stops: _, ...problem }) => problem);
  if (stopping.length > 0) throw new InputError(sortedProblems(stopping));
  if (!confined) throw new InputError('OpenCode did not load the plugin that confines the agent.');
  for (const message of [...sortedProblems(local).map(formatProblem), ...failures])
    host.loadLog.problems.note(message);
  return loaded;
}

async function inspect(
  host: Host,
  client: Client,
  directory: string,
  runsPrograms: boolean,
): Promise<Loaded & { findings: Finding[]; failures: string[]; confined: boolean }> {
  // It waits until packages are installed and plugins set up. The other lists are empty until then.
  const agents = await client.list('GET /agent', directory, loadedAgent);
  const [sources, plugins, commands, skills, servers, logged] = await Promise.all([
    readSources(client, directory),
    listPlugins(client, directory),
    commandNames(client, directory),
    listSkills(client, directory),
    runsPrograms ? awaitServers(client, directory) : [],
    host.loadLog.entriesFor(client, directory),
  ]);
  const layout = workspaceLayout(directory);
  const content = host.environment[CONTENT] ?? '';
  const documents = documentsOf(sources);
  const files = [
    ...documents.map(({ path }) => path).filter((path) => path === CONTENT || isInside(layout.root, path)),
    ...logged.flatMap(({ kind, source }) => (kind === 'agent-fields' ? [] : source)),
  ];
  const configs = [...new Set(files)].map(
    (file) => new ConfigText(file, file === CONTENT ? content : textOf(file)),
  );
  const parts = agentParts(sources);
  const running = servers.flatMap(({ name, status }) => (status === 'disabled' ? [] : name));
  const others = { servers: servers.map(({ name }) => name), hasPlugins: projectPlugins(plugins).length > 0 };
  const ignored = ignoredRulesOf(readSpelling(layout, content), 2).map((each) => stop(each, each.message));
  const findings = [
    ...configs.flatMap((config) => {
      const info = documents.find(({ path }) => path === config.file)?.info;
      return [
        ...configFindings(config, { directory, logged, info, servers: running }),
        ...rulesOfConfig(config, others),
      ];
    }),
    ...ignored,
    ...agentFindings(parts, agents, logged).filter(
      ({ file }) => !ignored.some((each) => each.file === relative(directory, file)),
    ),
    ...parts.flatMap(({ page, isOff }) => (page && !isOff ? rulesOfPage(page, others) : [])),
    ...skillRuleFindings(agents, skills),
    ...(await pluginFindings(plugins, { layout, sources, configs }, host.log)),
    ...commandFindings(sources, commands),
    ...(await instructionFindings(layout, sources)),
    ...surroundingFindings(sources, layout.root, host.environment),
  ];
  const switcher = configs.find((config) =>
    JSON.stringify(config.find('plugins').value ?? '').includes('"-'),
  );
  if (agents.length === 0 && switcher)
    findings.push(
      stop(
        switcher.find('plugins'),
        'OpenCode 2 has no agent: its own parts are plugins too, and a "-" here switches them off.',
      ),
    );
  const chooser = documents.findLast(({ info }) => info.default_agent !== undefined);
  const chosenAt = configs.find(({ file }) => file === chooser?.path)?.find('default_agent');
  if (chosenAt && chooser?.info.default_agent !== agents[0]?.id)
    findings.push(
      stop(
        chosenAt,
        `"default_agent" names no visible primary agent, so OpenCode 2 would take "${agents[0]?.id}".`,
      ),
    );
  return {
    agents: agents.map(agentOf),
    skills,
    findings,
    failures: serverFailures(servers, sources),
    confined: isConfined(plugins),
  };
}

/** One that is built in, a plugin's or an MCP server's is code, and has only its name. */
export function listCommands(host: Host, directory: string): Promise<Command[]> {
  return host.ask(async (client) => {
    const [sources, servers] = await Promise.all([
      readSources(client, directory),
      connected(client, directory),
    ]);
    let names = await commandNames(client, directory);
    // A server's prompts come some time after it has connected, and nothing says that it has none.
    const isAwaited = (server: string): boolean => !names.some((name) => isPromptOf(server, name));
    for (const end = Date.now() + PROMPTS_WAIT_MS; servers.some(isAwaited) && Date.now() < end; ) {
      await delay(POLL_MS);
      names = await commandNames(client, directory);
    }
    const written = writtenCommands(sources);
    return names.map((name) => written.get(name) ?? { name, template: '' });
  });
}

export function readInventory(host: Host, directory: string): Promise<Inventory> {
  return host.ask(async (client) => {
    const [sources, plugins, names, mcpServers] = await Promise.all([
      readSources(client, directory),
      listPlugins(client, directory),
      commandNames(client, directory),
      connected(client, directory),
    ]);
    const written = writtenCommands(sources);
    const isOthers = (name: string): boolean =>
      BUILT_IN_COMMANDS.includes(name) || mcpServers.some((server) => isPromptOf(server, name));
    return {
      agents: agentStates(agentParts(sources)),
      commands: names.filter((name) => written.has(name) || !isOthers(name)),
      plugins: projectPlugins(plugins),
      mcpServers,
    };
  });
}

async function connected(client: Client, directory: string): Promise<string[]> {
  return (await listServers(client, directory)).flatMap(({ name, status }) =>
    status === 'connected' ? name : [],
  );
}

function isPromptOf(server: string, command: string): boolean {
  return command.startsWith(`${server.replace(/[^\w-]/g, '_')}:`);
}
