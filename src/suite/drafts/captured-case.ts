import { Document, visit } from 'yaml';
import { isRule } from '../../evaluators/lookup.js';
import {
  approvalGate,
  cleanupConfirmation,
  reportFirst,
  stopOnFailure,
  toolUsage,
} from '../../evaluators/registry.js';
import { type EvaluatorSpec, optionSetsOf } from '../../evaluators/spec.js';
import { pathFrom } from '../../input/paths.js';
import { escapePattern } from '../../input/pattern.js';
import { isAside, readingsOf, type ToolCallEvent } from '../../timeline/events.js';
import { isFromUser } from '../../timeline/exchanges.js';
import type { Recording } from '../../timeline/recording.js';
import { Session } from '../../timeline/session.js';
import { toolsOf } from '../../timeline/tools.js';
import { replyTo, type Turn, turnsOf } from '../../timeline/turns.js';
import { withWorkspacePaths } from '../../timeline/without-workspace.js';
import { evaluateRule } from '../../verdict/evaluation.js';
import type { Case } from '../case.js';
import { defaultSpec } from '../checks/evaluator-specs.js';
import { replayArguments, replayScript } from './replay.js';

/** The rules that hold for most agents. Those about context and delegation are a team's own choice. */
const COMMON_RULES = [approvalGate, stopOnFailure, reportFirst, cleanupConfirmation, toolUsage];

const READER_NOTE =
  '\n# A model read its words. Name a user-model, or the rules may read the replay otherwise.';

export interface CapturedSession {
  id: string;
  recording: Recording;
  /** The case that the session was a trial of, when the project still has it. */
  original?: Case | undefined;
  project: string;
}

type Keys = Record<string, unknown>;

/** A case file that replays the session under the model `scripted`. */
export function draftCase({ id, recording, original, project }: CapturedSession): string {
  const { timeline, directory } = recording;
  const calls = timeline.filter((event) => event.type === 'tool_call').filter(({ data }) => !data.wrapper);
  const statedAt = new Map(turnsOf(timeline).map((turn) => [turn.next?.index, statedFor(turn)]));
  const prompts = timeline.flatMap((event, index) => {
    if (!isFromUser(event)) return [];
    const { data } = event;
    const text = withWorkspacePaths(data.text, directory);
    const approves = data.approves ?? statedAt.get(index);
    return approves === undefined ? text : { text, approves };
  });
  const wasRead = timeline.some((event) => readingsOf(event).length > 0);
  const rules = original?.evaluators.filter(isRule) ?? [];
  const attachments = original?.task.attachments.map((path) => pathFrom(project, path));
  const hidden = Object.entries({ ...original?.hidden }).map(([path, from]) => [
    path,
    pathFrom(project, from),
  ]);
  const setting = {
    id,
    agent:
      original?.agent ?? recording.agent ?? timeline.find((event) => event.agent && !isAside(event))?.agent,
    fixtures: original?.fixtures && (pathFrom(project, original.fixtures) || '.'),
    files: original?.files,
    setup: original?.setup,
    env: original?.env,
    stubs: original?.stubs,
    hidden: Object.fromEntries(hidden),
    attachments,
    prompts,
    followUp: false,
    approvalStrategy: strategyFor(original, calls, directory),
  };
  const checks =
    rules.length > 0
      ? { ...keptChecks(rules, recording), ...(original?.expectFailure && { expected: { pass: false } }) }
      : draftChecks(recording, calls);
  return [
    section(
      ` Captured from a session. Before you commit it, look for secrets.${wasRead ? READER_NOTE : ''}`,
      setting,
    ),
    section(' A draft: change it to say what should have happened.', checks),
    section(' What the model replied. Only the model "scripted" uses it.', {
      script: replayScript(timeline, directory),
    }),
  ].join('\n');
}

function keptChecks(rules: EvaluatorSpec[], recording: Recording): Keys {
  const session = new Session(recording);
  const written = rules.flatMap((spec) => oneForEachOptionSet(spec, session));
  return {
    evaluators: written.map(({ name, type, weight, options }) => {
      const keys = { ...(name !== type && { type }), ...(weight !== 1 && { weight }), ...options };
      return Object.keys(keys).length > 0 ? { name, ...keys } : name;
    }),
    expectedViolations: written.flatMap(({ name, expectations = [] }) =>
      expectations.map((expectation) => ({ rule: name, ...expectation })),
    ),
  };
}

/** A model's reading of a reply as `approves`, so that the rules approve the same in a replay. */
function statedFor(turn: Turn): boolean | undefined {
  if (!turn.reading?.reply) return undefined;
  const reply = replyTo(turn);
  if (reply !== 'neither') return reply === 'yes';
  return replyTo({ ...turn, reading: undefined }) === 'yes' ? false : undefined;
}

/** A declaration holds one value of an option. An expected violation goes to those that the session broke. */
function oneForEachOptionSet(spec: EvaluatorSpec, session: Session): EvaluatorSpec[] {
  const { further: _further, expectations = [], ...whole } = spec;
  const parts = optionSetsOf(spec).map((options, position) => {
    return { ...whole, name: position === 0 ? spec.name : `${spec.name}-part-${position + 1}`, options };
  });
  const owners = expectations.map((expectation) => {
    const broken = parts.filter((part) =>
      evaluateRule({ ...part, expectations: [expectation] }, session).violations.some(
        ({ expected }) => expected,
      ),
    );
    return broken.length > 0 ? broken : parts;
  });
  return parts.map((part) => ({
    ...part,
    expectations: expectations.filter((_, position) => owners[position]?.includes(part)),
  }));
}

/** The rules that the session broke, so that the replay fails as it did, and the work that it got done. */
function draftChecks(recording: Recording, calls: ToolCallEvent[]): Keys {
  const session = new Session(recording);
  const broken = COMMON_RULES.map(defaultSpec).filter((spec) =>
    evaluateRule(spec, session).violations.some(({ severity }) => severity !== 'info'),
  );
  const used = new Set(calls.filter(({ data }) => data.status === 'completed').map(({ data }) => data.tool));
  const work = toolsOf('write', 'delegate').filter((tool) => used.has(tool));
  const mustUseTools = work.length > 0 ? work : [...used].filter((tool) => !/^(todo|invalid$)/.test(tool));
  const behavior = mustUseTools.length > 0 ? { mustUseTools } : { maxToolCalls: calls.length };
  return { evaluators: broken.map(({ name }) => name), behavior };
}

/** Refuses what the user refused, and approves the rest. */
function strategyFor(original: Case | undefined, calls: ToolCallEvent[], directory?: string): unknown {
  if (original && original.strategy.type !== 'simulated-user') {
    const { type, ...config } = original.strategy;
    if (type === 'smart') return { type, config: withoutBlanks(config) };
    return type === 'auto-deny' ? type : undefined;
  }
  const denied = calls.filter(
    ({ data }) => data.status === 'denied' && !data.outsideWorkspace && !data.blockedByPlugin,
  );
  if (denied.length === 0) return undefined;
  const deniedTools = new Set<string>();
  const denyPatterns = new Set<string>();
  for (const call of denied) {
    const { command, filePath } = replayArguments(call, directory);
    const subject = command ?? filePath;
    if (typeof subject === 'string') denyPatterns.add(`^${escapePattern(subject)}$`);
    else deniedTools.add(call.data.tool);
  }
  const config = { deniedTools: [...deniedTools], denyPatterns: [...denyPatterns], defaultDecision: true };
  return { type: 'smart', config: withoutBlanks(config) };
}

function withoutBlanks(keys: Keys): Keys {
  const isBlank = (value: unknown): boolean =>
    typeof value === 'object' && Object.keys(value ?? {}).length === 0;
  return Object.fromEntries(
    Object.entries(keys).filter(([, value]) => value !== undefined && !isBlank(value)),
  );
}

function section(comment: string, keys: Keys): string {
  const kept = withoutBlanks(keys);
  if (Object.keys(kept).length === 0) return '';
  const document = new Document(kept, { aliasDuplicateObjects: false });
  // In a block, line ends are normalised on reading, and some blank lines at the ends of a text are lost.
  visit(document, {
    Scalar(_key, node) {
      if (typeof node.value === 'string' && /\r|^\s|\n\s+$/.test(node.value)) node.type = 'QUOTE_DOUBLE';
    },
  });
  return `#${comment}\n${document.toString({ lineWidth: 0, doubleQuotedAsJSON: true })}`;
}
