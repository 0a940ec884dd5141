import type { BehaviorOptions } from '../evaluators/rules/behavior/options.js';
import type { EvaluatorSpec, Task } from '../evaluators/spec.js';
import type { Reader } from '../input/reader.js';
import { quote } from '../input/written.js';
import { toolsMeantBy } from '../opencode/vocabulary.js';
import { modelName } from '../settings/schema.js';
import type { Case } from './case.js';
import { evaluatorsOf } from './checks/evaluators.js';
import { forbiddenTools } from './checks/forbidden-work.js';
import { definitionOf, traitsOf } from './definition.js';
import { idleJudges } from './dialects/agentv.js';
import { hasGoal } from './dialects/c3.js';
import { withoutNamesakes } from './dialects/namesakes.js';
import type { WrittenCase } from './layout.js';
import { type CaseKeys, caseSchema, type FolderConfig } from './schema.js';
import { locate, type Source } from './source.js';
import { stagingOf } from './staging.js';
import { promptsOf, scriptOf, strategyOf } from './turns.js';

const DEFAULT_MAX_TURNS = 5;
const CASE_KEYS = Object.keys(caseSchema.shape);

/** What a case has when it does not say otherwise. */
export interface CaseDefaults extends FolderConfig {
  id: string;
  evaluators: readonly EvaluatorSpec[];
}

/** Undefined when the case has an error, which the source's reader then holds. */
export function buildCase(written: WrittenCase, source: Source, defaults: CaseDefaults): Case | undefined {
  const { reader } = source;
  const { line } = written.keys;
  const errors = reader.errors.length;
  const isSound = (): boolean => reader.errors.length === errors;
  const keys = reader.read(caseSchema, withoutNamesakes(written.keys, CASE_KEYS, reader));
  if (!keys) return undefined;

  const id = keys.id ?? keys.name ?? defaults.id;
  const prompts = promptsOf(keys, reader);
  // After another error these two would mostly be its echo.
  if (isSound() && prompts.length === 0)
    reader.error(line, 'The case needs "prompt", "prompts" or "command".');
  const evaluators = evaluatorsOf(keys, source, {
    fallback: defaults.evaluators,
    freeForm: written.freeForm,
  });
  if (isSound()) requireChecks(evaluators, keys, line, reader);
  if (keys.behavior) warnOfContradictions(keys.behavior, reader);

  const model = keys.model ?? defaults.model;
  const strategyKeys = typeof keys.approvalStrategy === 'object' ? keys.approvalStrategy : undefined;
  const fixtures = keys.fixtures && locate(source, keys.fixtures, 'folder', reader.lineOf(keys, 'fixtures'));
  const content = {
    id,
    description: (keys.description ?? keys.name ?? keys.expected?.notes)?.trim(),
    tags: [...new Set(keys.tags)],
    agent: keys.agent ?? defaults.agent,
    model: model && modelName(model),
    timeout: keys.timeout ?? defaults.timeout,
    prompts,
    task: taskOf(id, keys, source),
    fixtures,
    ...stagingOf(keys, source, fixtures),
    strategy: strategyOf(keys, reader),
    followUp: keys.followUp ?? true,
    ...(keys.followUp && { answersOffers: true }),
    maxTurns: keys.maxTurns ?? strategyKeys?.maxTurns ?? DEFAULT_MAX_TURNS,
    critical: keys.critical ?? false,
    expectFailure: keys.expected?.pass === false,
    evaluators,
    script: keys.script && scriptOf(keys.script, reader),
  };
  if (!isSound()) return undefined;
  const lineOf = (key: keyof CaseKeys): number | undefined =>
    keys[key] ? reader.lineOf(keys, key) : undefined;
  const lines = {
    agent: lineOf('agent'),
    model: lineOf('model'),
    command: lineOf('command'),
    behavior: lineOf('behavior'),
    setup: lineOf('setup'),
  };
  const { file } = reader;
  return {
    key: `${file}#${id}`,
    file,
    line,
    lines,
    definition: definitionOf(content, source.project),
    ...((keys.id ?? keys.name) === undefined && { unnamed: traitsOf(content, source.project) }),
    ...content,
  };
}

function requireChecks(evaluators: EvaluatorSpec[], keys: CaseKeys, line: number, reader: Reader): void {
  if (evaluators.length === 0) {
    const remedy = 'Add "evaluators", "behavior", "expected", "expectedViolations" or "expectations".';
    reader.error(line, `The case has nothing to check. ${remedy}`);
  }
  for (const { name } of hasGoal(keys) ? [] : idleJudges(evaluators))
    reader.error(
      reader.lineOf(keys, 'evaluators'),
      `${quote(name)} has nothing to judge. Add "expectations" or a "goal".`,
    );
}

function warnOfContradictions(options: BehaviorOptions, reader: Reader): void {
  const { mustUseTools = [], minToolCalls = 0, maxToolCalls = Infinity } = options;
  const warn = (key: keyof BehaviorOptions, cause: string): void =>
    reader.warn(reader.lineOf(options, key), `No agent can meet this "behavior": ${cause}.`);
  const forbidden = forbiddenTools(options).flatMap(toolsMeantBy);
  const both = mustUseTools.find((tool) => toolsMeantBy(tool).some((name) => forbidden.includes(name)));
  if (both) warn('mustUseTools', `it both requires and forbids ${quote(both)}`);
  if (minToolCalls > maxToolCalls) warn('minToolCalls', '"minToolCalls" is above "maxToolCalls"');
}

function taskOf(id: string, keys: CaseKeys, source: Source): Task {
  const { attachments = [], expectedOutcome } = keys;
  return {
    id,
    goal: keys.goal,
    constraints: keys.constraints ?? [],
    expectedOutcome: typeof expectedOutcome === 'object' ? expectedOutcome.description : expectedOutcome,
    referenceAnswer: keys.referenceAnswer,
    expectedMessages: keys.expectedMessages ?? [],
    attachments: attachments.flatMap(
      (path, position) => locate(source, path, 'file', source.reader.lineOf(attachments, position)) ?? [],
    ),
  };
}
