import type { FileExpectation } from '../../evaluators/options.js';
import type { BehaviorOptions } from '../../evaluators/rules/behavior/options.js';
import type { Reader } from '../../input/reader.js';
import { asSentence } from '../../input/written.js';
import { type Implied, readAssertion } from '../dialects/openagentscontrol/assertions.js';
import type { CaseKeys } from '../schema.js';

/** The evaluators that a case's keys imply, with their options. One type may come several times. */
export function impliedBy(keys: CaseKeys, reader: Reader): Implied[] {
  const { behavior, files, commands, minMessages, maxMessages, toolCalls, filesModified } =
    keys.expected ?? {};
  const older = typeof keys.expectedOutcome === 'object' ? keys.expectedOutcome : {};
  const contextByTurn = (keys.prompts ?? []).flatMap((prompt, turn) => {
    if (typeof prompt === 'string') return [];
    return prompt.contextFile ? { turn, file: prompt.contextFile } : prompt.expectContext ? { turn } : [];
  });
  const behaviors: BehaviorOptions[] = [
    keys.behavior ?? {},
    Array.isArray(behavior) ? { conduct: behavior } : (behavior ?? {}),
    { minMessages, maxMessages, toolCalls, filesModified, contextByTurn },
    { mustUseTools: older.tools, expectedResponse: older.contains && { contains: older.contains } },
  ];
  const implied: Implied[] = [
    ...behaviors.map((options): Implied => ['behavior', options]),
    ['outcome', { files: fileExpectations(files), commands }],
    ['outcome', { files: fileExpectations(older.files) }],
    ['llm-judge', { expectations: keys.expectedBehavior }],
    ...expectationsOf(keys, reader),
  ];
  const stated = implied
    .map(([type, options]): Implied => [type, withoutEmpty(options)])
    .filter(([, options]) => Object.values(options).some((value) => value !== false));
  return [...stated, ...behaviors.flatMap(rulesBehind)];
}

function expectationsOf(
  { expectations = [], assertions = [], prompts }: CaseKeys,
  reader: Reader,
): Implied[] {
  const lastTurn = Math.max(0, (prompts?.length ?? 0) - 1);
  const statements: string[] = [];
  const typed: (Implied | undefined)[] = [];
  for (const written of [...expectations.map(asSentence), ...assertions]) {
    if (written.kind === 'map') typed.push(readAssertion(written, reader, lastTurn));
    else if (written.kind === 'list') reader.error(written.line, 'An expectation must be text, not a list.');
    else if (written.text.trim()) statements.push(written.text.trim());
  }
  return [['llm-judge', { expectations: statements }], ...typed.filter((entry) => entry !== undefined)];
}

/** `behavior` checks that the agent asked or read at all; the rule checks that it did so in time. */
function rulesBehind(behavior: BehaviorOptions): Implied[] {
  const rules: Implied[] = [];
  const files = behavior.expectedContextFiles;
  if (behavior.requiresApproval) rules.push(['approval-gate', {}]);
  if (behavior.requiresContext || files?.length) rules.push(['context-loading', withoutEmpty({ files })]);
  if (behavior.shouldDelegate) rules.push(['delegation', {}]);
  if (behavior.mustUseDedicatedTools) rules.push(['tool-usage', {}]);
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
