import { InputError, type Problem } from '../input/problem.js';
import { nearest } from '../input/suggestion.js';
import { SCRIPTED } from '../opencode/model-name.js';
import { type Catalog, listAllProviders, listCommands, readCatalog } from '../opencode/v1/catalog.js';
import { splitCommand } from '../opencode/v1/session/turn-request.js';
import { resolveAgent } from '../suite/agent-name.js';
import type { Case } from '../suite/case.js';
import { type ModelOffer, modelProblem } from './model-check.js';
import { helpingModel, modelsOf, type PlannedCase, usesEvaluator } from './planned-case.js';
import { type SlotNeed, slotNeed } from './slots/slot.js';
import type { Engine } from './start.js';

interface Offer extends Catalog, ModelOffer {
  commands: string[];
}

type Draft = Pick<PlannedCase, 'testCase' | 'need' | 'chosenModel'>;

/** Turns cases into plan, and refuses an unknown agent, model or command before any model is called. */
export async function planCases(cases: readonly Case[], engine: Engine): Promise<PlannedCase[]> {
  const drafts: Draft[] = [];
  for (const testCase of cases) {
    const template = await engine.templates.of(testCase.fixtures);
    for (const chosenModel of modelsOf(testCase, engine.settings))
      drafts.push({
        testCase,
        chosenModel,
        need: slotNeed(template, testCase.files, chosenModel === SCRIPTED),
      });
  }
  const check = new Preflight(
    engine,
    cases.some(({ prompts }) => prompts.some(({ command }) => command)),
  );
  const plan: PlannedCase[] = [];
  for (const draft of drafts) plan.push(await check.resolve(draft));
  check.throwProblems();
  return plan;
}

export async function offerOf(
  engine: Engine,
  directory: string,
  catalog: Catalog,
): Promise<Catalog & ModelOffer> {
  const { host, logins, missingKeyHint, secrets } = engine;
  secrets.add(...catalog.providers.flatMap(({ key, options }) => [key, options.apiKey]));
  let all: ReturnType<ModelOffer['allProviders']> | undefined;
  const allProviders = (): ReturnType<ModelOffer['allProviders']> => {
    all ??= host.ask((client) => listAllProviders(client, directory));
    return all;
  };
  return { ...catalog, allProviders, logins, missingKeyHint };
}

export async function plainOffer(engine: Engine, { directory }: { directory: string }): Promise<ModelOffer> {
  return offerOf(engine, directory, await engine.host.ask((client) => readCatalog(client, directory)));
}

class Preflight {
  private readonly offers = new Map<string, Offer>();
  private readonly plainOffers = new Map<string, ModelOffer>();
  private readonly general = new Set<string>();
  private readonly located = new Map<string, Problem>();

  constructor(
    private readonly engine: Engine,
    private readonly needsCommands: boolean,
  ) {}

  async resolve(draft: Draft): Promise<PlannedCase> {
    const { testCase, need, chosenModel } = draft;
    const { settings } = this.engine;
    const offer = await this.offerFor(need);
    const agent = this.agentOf(testCase, offer);
    const agentModel = offer.agents.find(({ name }) => agent === undefined || name === agent)?.model;
    const model = chosenModel ?? agentModel ?? offer.model;
    if (!need.scripted) {
      const isOwn = settings.model.length === 0 && chosenModel !== undefined;
      this.report(await modelProblem(model, offer), isOwn ? testCase : undefined, 'model');
    }
    for (const { text } of testCase.prompts.filter(({ command }) => command)) {
      const { command } = splitCommand(text);
      if (offer.commands.includes(command)) continue;
      const near = nearest(command, offer.commands, 3).map((name) => `/${name}`);
      this.report(
        `The command /${command} does not exist. The nearest are: ${near.join(', ')}.`,
        testCase,
        'command',
      );
    }
    if (usesEvaluator(testCase.evaluators, 'llm-judge'))
      await this.checkHelper('judge-model', settings.judgeModel, need);
    if (testCase.strategy.type === 'simulated-user')
      await this.checkHelper('user-model', settings.userModel, need);
    return { ...draft, agent, model };
  }

  throwProblems(): void {
    if (this.general.size > 0) throw new InputError([...this.general].join('\n'));
    if (this.located.size > 0) throw new InputError([...this.located.values()]);
  }

  private agentOf(testCase: Case, { agents }: Offer): string | undefined {
    const written = testCase.agent ?? this.engine.settings.agent;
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
    if (helpingModel(named, undefined) === undefined) return;
    const models = this.engine.plainModels(template.config);
    const offer = this.plainOffers.get(models.directory) ?? (await plainOffer(this.engine, models));
    this.plainOffers.set(models.directory, offer);
    const problem = await modelProblem(named, offer);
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

  private async offerFor(need: SlotNeed): Promise<Offer> {
    const { pool, host } = this.engine;
    const offer =
      this.offers.get(need.configKey) ??
      (await pool.inspect(need, async ({ catalog, workspace: { directory } }) => ({
        ...(await offerOf(this.engine, directory, catalog)),
        commands: this.needsCommands ? await host.ask((client) => listCommands(client, directory)) : [],
      })));
    this.offers.set(need.configKey, offer);
    return offer;
  }
}
