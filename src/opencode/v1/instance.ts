import { globSync } from 'tinyglobby';
import { InputError } from '../../input/problem.js';
import type { Instance, InstanceOptions } from '../driver.js';
import { Refusal } from '../faults.js';
import { CODE_CURE } from '../server/load-problems.js';
import { requireFirstSpelling } from '../version-choice.js';
import { listCommands } from './catalog.js';
import { answerOf } from './client.js';
import type { Host } from './host.js';
import { listSkills, readInventory } from './inventory.js';
import { offerIn } from './offer.js';

export async function openInstance(
  host: Host,
  directory: string,
  { runsPrograms, ...options }: InstanceOptions,
): Promise<Instance> {
  requireFirstSpelling(directory);
  host.addDirectory(directory, options);
  const connection = await host.connection();
  const since = performance.now();
  const { generation } = host.download;
  const catalog = await host.load(directory, runsPrograms).catch((error: unknown) => {
    throw error instanceof Refusal ? configProblem(error, directory) : error;
  });
  if (runsPrograms) await loadTools(host, directory);
  const skills = await host.ask((client) => listSkills(client, directory));
  return {
    agents: catalog.agents,
    skills,
    model: catalog.model,
    offer: offerIn(host, directory, catalog, generation),
    loadingMs: performance.now() - since,
    get isLost() {
      return connection.lost !== undefined;
    },
    commands: () => host.ask((client) => listCommands(client, directory)),
    inventory: () => host.ask((client) => readInventory(client, directory)),
    withSession: (given, use) => host.withSession(directory, { ...given, awaitsDeletion: runsPrograms }, use),
    close: () => host.removeDirectory(directory),
  };
}

/** OpenCode imports them at the first prompt, and a broken one would look like an agent that says nothing. */
async function loadTools(host: Host, directory: string): Promise<void> {
  try {
    await host.ask((client) => answerOf(client.tool.ids({ directory })));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const cause = error.message.replaceAll(`${directory}/`, '');
    // OpenCode names no file for a syntax error.
    const files = globSync('.opencode/{tool,tools}/*.{js,ts}', { cwd: directory }).sort();
    const suspects = files.some((file) => cause.includes(file)) ? '' : files.join(' or ');
    throw new InputError(
      `A custom tool does not load${suspects && ` (${suspects})`}. ${cause}\n${CODE_CURE}`,
    );
  }
}

function configProblem({ message, path }: Refusal, directory: string): InputError {
  const local = (text: string): string => text.replaceAll(`${directory}/`, '');
  const cause = local(message.replace(/--- JSONC Input ---[\s\S]*--- Errors ---|--- End ---/g, '')).trim();
  if (path === undefined) return new InputError(`OpenCode cannot load the project: ${cause}`);
  const line = Number(/\bline (\d+)/.exec(cause)?.[1] ?? 1);
  return new InputError([{ file: local(path), line, message: `OpenCode cannot load this file: ${cause}` }]);
}
