import { anyNeeds } from '../evaluators/lookup.js';
import { InputError, type Problem } from '../input/problem.js';
import { nearest } from '../input/suggestion.js';
import type { Instance } from '../opencode/driver.js';
import { SCRIPTED } from '../opencode/model-name.js';
import { splitCommand } from '../opencode/session.js';
import type { SettingsFor } from '../settings/roles.js';
import { resolveAgent } from '../suite/agent-name.js';
import type { Case } from '../suite/case.js';
import type { ModelCalls } from './model-calls.js';
import { helpingModel, modelsOf, type PlannedCase } from './planned-case.js';
import type { Pool } from './slots/pool.js';
import { type SlotNeed, slotNeed } from './slots/slot.js';
import type { Templates } from './slots/templates.js';

interface PlanRequest {
  settings: SettingsFor<'play' | 'judge'>;
  templates: Templates;
  pool: Pool;
  models: ModelCalls;
}

/** What OpenCode has in the workspaces of one configuration. */
type Loaded = Pick<Instance, 'agents' | 'model' | 'offer'> & { commands: string[] };

type Draft = Pick<PlannedCase, 'testCase' | 'need' | 'chosenModel'>;

/** Pairs each case with its models, and refuses an unknown agent, model or command before any model is called. */
export async function planCases(cases: readonly Case[], request: PlanRequest): Promise<PlannedCase[]> {
  const drafts: Draft[] = [];
  for (const testCase of cases) {
    const template = await request.templates.of(testCase.fixtures);
    for (const chosenModel of modelsOf(testCase, request.settings))
      drafts.push({
        testCase,
        chosenModel,
        need: slotNeed(template, testCase.files, chosenModel === SCRIPTED),
      });
  }
  const check = new Preflight(
    request,
    cases.some(({ prompts }) => prompts.some(({ command }) => command)),
  );
  const plan: PlannedCase[] = [];
  for (const draft of drafts) plan.push(await check.resolve(draft));
  check.throwProblems();
  return plan;
}

class Preflight {
  private readonly loaded = new Map<string, Loaded>();
  private readonly general = new Set<string>();
  private readonly located = new Map<string, Problem>();

  constructor(
    private readonly request: PlanRequest,
    private readonly needsCommands: boolean,
  ) {}

  async resolve(draft: Draft): Promise<PlannedCase> {
    const { testCase, need, chosenModel } = draft;
    const { settings, models } = this.request;
    const loaded = await this.loadedFor(need);
    const agent = this.agentOf(testCase, loaded);
    const agentModel = loaded.agents.find(({ name }) => agent === undefined || name === agent)?.model;
    const model = chosenModel ?? agentModel ?? loaded.model;
    if (!need.scripted) {
      const isOwn = settings.model.length === 0 && chosenModel !== undefined;
      this.report(await models.problemWith(model, loaded.offer), isOwn ? testCase : undefined, 'model');
    }
    for (const { text } of testCase.prompts.filter(({ command }) => command)) {
      const { command } = splitCommand(text);
      if (loaded.commands.includes(command)) continue;
      const near = nearest(command, loaded.commands, 3).map((name) => `/${name}`);
      this.report(
        `The command /${command} does not exist. The nearest are: ${near.join(', ')}.`,
        testCase,
        'command',
      );
    }
    if (anyNeeds(testCase.evaluators, 'model'))
      await this.checkHelper('judge-model', settings.judgeModel, need);
    if (testCase.strategy.type === 'simulated-user')
      await this.checkHelper('user-model', settings.userModel, need);
    return { ...draft, agent, model };
  }

  throwProblems(): void {
    if (this.general.size > 0) throw new InputError([...this.general].join('\n'));
    if (this.located.size > 0) throw new InputError([...this.located.values()]);
  }

  private agentOf(testCase: Case, { agents }: Loaded): string | undefined {
    const written = testCase.agent ?? this.request.settings.agent;
    if (written === undefined) return undefined;
    const names = agents.map(({ name }) => name);
    const agent = resolveAgent(written, names);
    if (agent !== undefined) return agent;
    const message = `The agent "${written}" does not exist. The nearest are: ${nearest(written, names, 3).join(', ')}.`;
    this.report(message, testCase.agent === undefined ? undefined : testCase, 'agent');
    return undefined;
  }

  private async checkHelper(
    setting: string,
    named: string | undefined,
    { template }: SlotNeed,
  ): Promise<void> {
    const model = helpingModel(named, undefined);
    const problem = model && (await this.request.models.problemAsking(template.config, model));
    if (problem) this.general.add(`${setting}: ${problem}`);
  }

  private report(message: string | undefined, testCase: Case | undefined, key: keyof Case['lines']): void {
    if (message === undefined) return;
    if (testCase === undefined) this.general.add(message);
    else {
      const problem = { file: testCase.file, line: testCase.lines[key] ?? testCase.line, message };
      this.located.set(JSON.stringify(problem), problem);
    }
  }

  private async loadedFor(need: SlotNeed): Promise<Loaded> {
    const { pool, models } = this.request;
    const loaded =
      this.loaded.get(need.configKey) ??
      (await pool.inspect(need, async ({ instance }) => {
        const { agents, model, offer } = instance;
        models.learnKeys(offer);
        return { agents, model, offer, commands: this.needsCommands ? await instance.commands() : [] };
      }));
    this.loaded.set(need.configKey, loaded);
    return loaded;
  }
}
