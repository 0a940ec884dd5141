import {
  approvalGate,
  behavior,
  contextLoading,
  delegation,
  llmJudge,
  outcome,
  toolUsage,
} from '../../evaluators/registry.js';
import type { BehaviorOptions } from '../../evaluators/rules/behavior/options.js';
import type { FileExpectation } from '../../evaluators/rules/outcome.js';
import type { Reader } from '../../input/reader.js';
import { asSentence } from '../../input/written.js';
import { readAssertion } from '../dialects/openagentscontrol/assertions.js';
import { lastTurnOf, readOlderOutcome } from '../dialects/openagentscontrol/cases.js';
import type { CaseKeys } from '../schema.js';
import type { Implied } from './joining.js';

/** The evaluators that a case's keys imply, with their options. One type may come several times. */
export function impliedBy(keys: CaseKeys, reader: Reader): Implied[] {
  const {
    behavior: conduct,
    files,
    commands,
    minMessages,
    maxMessages,
    toolCalls,
    filesModified,
  } = keys.expected ?? {};
  const older = readOlderOutcome(keys.expectedOutcome);
  const contextByTurn = (keys.prompts ?? []).flatMap((prompt, turn) => {
    if (typeof prompt === 'string') return [];
    return prompt.contextFile ? { turn, file: prompt.contextFile } : prompt.expectContext ? { turn } : [];
  });
  const behaviors: BehaviorOptions[] = [
    keys.behavior ?? {},
    Array.isArray(conduct) ? { conduct } : (conduct ?? {}),
    { minMessages, maxMessages, toolCalls, filesModified, contextByTurn },
    older.behavior,
  ];
  const implied: Implied[] = [
    ...behaviors.map((options): Implied => [behavior, options]),
    [outcome, { files: fileExpectations(files), commands }],
    [outcome, { files: fileExpectations(older.files) }],
    [llmJudge, { expectations: keys.expectedBehavior }],
    ...expectationsOf(keys, reader),
  ];
  const stated = implied
    .map(([evaluator, options]): Implied => [evaluator, withoutEmpty(options)])
    .filter(([, options]) => Object.values(options).some((value) => value !== false));
  return [...stated, ...behaviors.flatMap(rulesBehind)];
}

function expectationsOf(keys: CaseKeys, reader: Reader): Implied[] {
  const { expectations = [], assertions = [] } = keys;
  const statements: string[] = [];
  const typed: (Implied | undefined)[] = [];
  for (const written of [...expectations.map(asSentence), ...assertions]) {
    if (written.kind === 'map') typed.push(readAssertion(written, reader, lastTurnOf(keys)));
    else if (written.kind === 'list') reader.error(written.line, 'An expectation must be text, not a list.');
    else if (written.text.trim()) statements.push(written.text.trim());
  }
  return [[llmJudge, { expectations: statements }], ...typed.filter((entry) => entry !== undefined)];
}

/** `behavior` checks that the agent asked or read at all; the rule checks that it did so in time. */
function rulesBehind(options: BehaviorOptions): Implied[] {
  const rules: Implied[] = [];
  const files = options.expectedContextFiles;
  if (options.requiresApproval) rules.push([approvalGate, {}]);
  if (options.requiresContext || files?.length) rules.push([contextLoading, withoutEmpty({ files })]);
  if (options.shouldDelegate) rules.push([delegation, {}]);
  if (options.mustUseDedicatedTools) rules.push([toolUsage, {}]);
  return rules;
}

/** A file that is only named must exist. */
function fileExpectations(
  files: string[] | Record<string, FileExpectation> = [],
): Record<string, FileExpectation> {
  const entries = Array.isArray(files) ? files.map((path) => [path, {}] as const) : Object.entries(files);
  return Object.fromEntries(entries.map(([path, test]) => [path, isBlank(test) ? { exists: true } : test]));
}

function withoutEmpty(options: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => !isBlank(value)));
}

function isBlank(value: unknown): boolean {
  return (
    value === undefined || (typeof value === 'object' && value !== null && Object.keys(value).length === 0)
  );
}
