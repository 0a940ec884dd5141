import { InputError, type Problem } from '../input/problem.js';
import type { Agent, Command, Instance, Inventory } from '../opencode/driver.js';
import { SCRIPTED } from '../opencode/model-name.js';
import type { ProjectConfig } from '../opencode/project/config.js';
import type { SettingsFor } from '../settings/roles.js';
import type { Case } from '../suite/case.js';
import { helperProblems, helperRefusals } from './helping-models.js';
import type { Inventories } from './inventory.js';
import type { ModelCalls } from './model-calls.js';
import { defaultModel, isMisnamed } from './model-check.js';
import { namedParts } from './named-parts.js';
import { commandRun, reachedSubagents } from './own-models.js';
import { modelsOf, type PlannedCase } from './planned-case.js';
import { caseFilesOf, missedIn } from './slots/case-files.js';
import { type SlotNeed, slotNeed } from './slots/need.js';
import type { Pool } from './slots/pool.js';
import type { Templates } from './slots/templates.js';
import { variantOf } from './variant.js';

interface PlanRequest {
  settings: SettingsFor<'play' | 'judge'>;
  templates: Templates;
  pool: Pool;
  models: ModelCalls;
  inventories: Inventories;
  notice(message: string): void;
}

/** What OpenCode has in the workspaces of one configuration. */
type Loaded = Pick<Instance, 'agents' | 'skills' | 'model' | 'offer'> & {
  commands: Command[];
  inventory: Inventory;
  config: ProjectConfig;
};

/** `chosenModel` is the setting's, else the case's. */
type Draft = Pick<PlannedCase, 'testCase' | 'need' | 'lent' | 'hidden'> & { chosenModel: string | undefined };

/** Pairs each case with its models, and refuses an unknown agent, model or command before any agent is run. */
export async function planCases(cases: readonly Case[], request: PlanRequest): Promise<PlannedCase[]> {
  const drafts: Draft[] = [];
  for (const testCase of cases) {
    const template = await request.templates.of(testCase.fixtures);
    const files = await caseFilesOf(testCase, template, request.templates);
    for (const chosenModel of modelsOf(testCase, request.settings))
      drafts.push({
        testCase,
        ...files,
        chosenModel,
        need: slotNeed(template, testCase, files.lent, chosenModel === SCRIPTED),
      });
  }
  const { settings, models } = request;
  const notices: string[] = [];
  const check = new Preflight(
    { ...request, notice: (message) => notices.push(message) },
    cases.some(({ prompts }) => prompts.some(({ command }) => command)),
  );
  // A command with a model of its own is the same case for every model of the setting, so it is played once.
  const plan = new Map<string, PlannedCase>();
  for (const draft of drafts) {
    const planned = await check.resolve(draft);
    // A model that was missing made the run wait for the catalog. That comes at most once.
    if (check.isOutdated) return planCases(cases, request);
    if (planned) plan.set(`${planned.model} ${planned.testCase.key}`, planned);
  }
  const planned = [...plan.values()];
  const ofHelpers = await helperProblems(planned, settings, models);
  if (check.isOutdated) return planCases(cases, request);
  check.throwProblems(ofHelpers);
  check.throwProblems(await helperRefusals(planned, settings, models));
  for (const message of notices) request.notice(message);
  models.fallBackTo([...new Set(planned.map(({ model }) => model))]);
  return planned;
}

class Preflight {
  private readonly loaded = new Map<string, Loaded>();
  private readonly general = new Set<string>();
  private readonly located = new Map<string, Problem>();

  constructor(
    private readonly request: PlanRequest,
    private readonly needsCommands: boolean,
  ) {}

  get isOutdated(): boolean {
    return [...this.loaded.values()].some(({ offer }) => offer.isOutdated);
  }

  /** Undefined when the case has no model, which is then among the problems. */
  async resolve(draft: Draft): Promise<PlannedCase | undefined> {
    const { testCase, need, lent, hidden } = draft;
    const { settings, models, notice } = this.request;
    const loaded = await this.loadedFor(need);
    const { offer, config } = loaded;
    const { agent, command, problems } = namedParts(testCase, settings.agent, loaded);
    for (const { key, message } of problems)
      this.report(message, key === 'agent' && testCase.agent === undefined ? undefined : testCase, key);
    const missed = command && missedIn(command.template, testCase, need.template, this.request.templates);
    if (missed)
      notice(
        `The command /${command.name} names ${missed}, which it will not find: no workspace holds the suite's folder. Give it with "files" or the setting \`include\`.`,
      );
    const addressed = loaded.agents.find(({ name }) => agent === undefined || name === agent);
    const run = command && commandRun(command, addressed, loaded.agents);
    const [own] = run?.models ?? [];
    const commandModel = run?.isSubtask ? undefined : own?.model;
    const model =
      commandModel ?? draft.chosenModel ?? addressed?.model ?? loaded.model ?? defaultModel(offer);
    if (!need.scripted) {
      const isOwn = settings.model.length === 0 && draft.chosenModel !== undefined;
      if (draft.chosenModel !== undefined || commandModel === undefined) {
        const problem = await models.problemWith(draft.chosenModel ?? model, offer, config);
        this.report(problem, isOwn ? testCase : undefined, 'model');
      }
      for (const { model, owner } of run?.models ?? []) {
        const problem = await models.problemWith(model, offer, config);
        this.report(problem && `The ${owner} names its own model. ${problem}`, testCase, 'command');
      }
      await this.checkSubagents(testCase, command?.template ?? '', [addressed, run?.agent], loaded);
    }
    if (own && draft.chosenModel !== undefined && own.model !== draft.chosenModel) {
      const chooser = settings.model.length > 0 ? 'The `model` setting' : "A case's `model`";
      const rest = run?.isSubtask ? ' It only sums up that subtask.' : '';
      notice(`${chooser} does not reach the ${own.owner}, which names its own: ${own.model}.${rest}`);
    }
    if (model === undefined) return undefined;
    const player = run && !run.isSubtask ? run.agent : addressed;
    const use = { model, offer, agent: player, owner: commandModel && own?.owner };
    const { variant, problem, caution } = need.scripted ? {} : await variantOf(settings.variant, use);
    if (problem) this.general.add(problem);
    if (caution) notice(caution);
    const modelOverridden = settings.model.length > 0 && commandModel === undefined;
    const subtaskModel = run?.isSubtask ? own?.model : undefined;
    return {
      testCase,
      need,
      lent,
      hidden,
      agent,
      model,
      variant,
      source: { config, offer },
      modelOverridden,
      subtaskModel,
    };
  }

  throwProblems(further: string[]): void {
    for (const message of further) this.general.add(message);
    if (this.general.size > 0) throw new InputError([...this.general].join('\n'));
    if (this.located.size > 0) throw new InputError([...this.located.values()]);
  }

  /** A key may be missing on purpose, for a subagent that no case asks for. That must not stop the others. */
  private async checkSubagents(
    testCase: Case,
    template: string,
    starts: (Agent | undefined)[],
    { agents, offer, config }: Loaded,
  ): Promise<void> {
    const { models, notice } = this.request;
    for (const { name, model, isWanted } of reachedSubagents(testCase, template, starts, agents)) {
      const problem = await models.problemWith(model, offer, config);
      if (problem === undefined) continue;
      const message = `The subagent "${name}" names its own model. ${problem}`;
      if (await isMisnamed(model, offer))
        this.general.add(`${message} If no case needs the subagent, deny it under the permission \`task\`.`);
      else if (isWanted) this.report(message, testCase, 'command');
      else notice(`${message} A trial that gives it a task will end in an error.`);
    }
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
    const { pool, models, inventories } = this.request;
    const loaded =
      this.loaded.get(need.configKey) ??
      (await pool.inspect(need, async (slot) => {
        const { instance } = slot;
        const { agents, skills, model, offer } = instance;
        models.learnKeys(offer);
        const inventory = await inventories.take(slot, need.template);
        const commands = this.needsCommands ? await instance.commands() : [];
        return { agents, skills, model, offer, commands, inventory, config: need.template.config };
      }));
    this.loaded.set(need.configKey, loaded);
    return loaded;
  }
}
