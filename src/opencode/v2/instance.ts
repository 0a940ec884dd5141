import type { Instance, InstanceOptions, Skill } from '../driver.js';
import type { ScriptStep } from '../script.js';
import { inSecondNames } from '../vocabulary.js';
import type { Host } from './host.js';
import { listCommands, readInventory, requireLoaded } from './loading.js';
import { modelsIn } from './offer.js';

export async function openInstance(
  host: Host,
  directory: string,
  { runsPrograms, ...options }: InstanceOptions,
): Promise<Instance> {
  host.addDirectory(directory, options);
  const connection = await host.connection();
  const since = performance.now();
  const { agents, skills } = await requireLoaded(host, directory, runsPrograms);
  const played = <Part extends { model?: string | undefined }>(part: Part): Part =>
    options.scripted ? { ...part, model: undefined } : part;
  return {
    agents: agents.map(played),
    skills,
    ...(await modelsIn(host, directory)),
    loadingMs: performance.now() - since,
    get isLost() {
      return connection.lost !== undefined;
    },
    commands: async () => (await listCommands(host, directory)).map(played),
    inventory: () => readInventory(host, directory),
    withSession(given, use) {
      const script = given.script && inItsNames(given.script, skills);
      return host.withSession(directory, { ...given, script, awaitsDeletion: runsPrograms }, use);
    },
    close: () => host.removeDirectory(directory),
  };
}

function inItsNames(script: ScriptStep[], skills: Skill[]): ScriptStep[] {
  return script.map(({ say, calls }) => ({
    say,
    calls: calls.map((call) => {
      const { tool, args } = inSecondNames(call);
      const named = (key: 'id' | 'name'): Skill | undefined => skills.find((skill) => skill[key] === args.id);
      const skill = tool === 'skill' ? (named('id') ?? named('name')) : undefined;
      return {
        tool,
        args: skill ? { ...args, id: skill.id } : args,
        script: call.script && inItsNames(call.script, skills),
      };
    }),
  }));
}
