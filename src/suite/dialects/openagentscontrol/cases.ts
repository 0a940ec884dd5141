import * as z from 'zod';
import type { Descriptor } from '../../../evaluators/define.js';
import { optionsFor } from '../../../evaluators/lookup.js';
import {
  approvalGate,
  behavior,
  contextLoading,
  delegation,
  toolUsage,
} from '../../../evaluators/registry.js';
import type { BehaviorOptions } from '../../../evaluators/rules/behavior/options.js';
import type { EvaluatorSpec } from '../../../evaluators/spec.js';
import { asWritten, filePath, sentence, text, toolName } from '../../../input/fields.js';
import { fold } from '../../../input/suggestion.js';
import type { Entry, WrittenMap } from '../../../input/written.js';
import { defaultSpec } from '../../checks/evaluator-specs.js';
import { imply } from '../../checks/joining.js';

/** A list of cases in a form that no runner ever read: evaluators that mean nothing here are only warned of. */
export const FREE_FORM_LIST_KEY = 'test_cases';

export const openAgentsControlKeys = {
  category: z.string().optional().describe('A label.'),
  expectedBehavior: z.array(sentence).optional().describe('Further statements for the LLM judge.'),
  assertions: z.array(asWritten).optional().describe('Typed assertions.'),
};

/** `expectedOutcome` as a map. */
export const olderOutcome = z.object({
  type: z.string().optional().describe('A label.'),
  description: z.string().optional().describe('What a good result is, for judges.'),
  contains: z.array(text).optional().describe('Texts that the agent said.'),
  tools: z.array(toolName).optional().describe('Tools that ran with success.'),
  files: z.array(filePath).optional().describe('Files that exist afterwards.'),
});

export function readOlderOutcome(given: string | z.infer<typeof olderOutcome> | undefined): {
  behavior: BehaviorOptions;
  files: string[] | undefined;
} {
  const { tools, contains, files } = typeof given === 'object' ? given : {};
  return { behavior: { mustUseTools: tools, expectedResponse: contains && { contains } }, files };
}

/** A declaration with our names for the options that have others there. */
export function withOurOptionNames(written: WrittenMap, evaluator: Descriptor): WrittenMap {
  const response: Entry[] = [];
  const entries = written.entries.flatMap((entry) => {
    const key = fold(entry.key);
    if (evaluator === contextLoading && key === 'requiredfiles') return { ...entry, key: 'allOf' };
    if (evaluator !== behavior || !/^should(not)?contain$/.test(key)) return entry;
    response.push({ ...entry, key: key === 'shouldcontain' ? 'contains' : 'notContains' });
    return [];
  });
  if (response.length > 0)
    entries.push({ key: 'expectedResponse', line: written.line, value: { ...written, entries: response } });
  return { ...written, entries };
}

export function lastTurnOf({ prompts = [] }: { prompts?: unknown[] | undefined }): number {
  return Math.max(0, prompts.length - 1);
}

/** `required_files` are due even when the agent changes nothing, which leaves `context-loading` nothing to judge. */
export function requireListedContext(specs: EvaluatorSpec[], keys: Parameters<typeof lastTurnOf>[0]): void {
  const files = optionsFor(contextLoading, specs).flatMap(({ allOf = [] }) => allOf);
  const contextByTurn = files.map((file) => ({ turn: lastTurnOf(keys), file }));
  if (files.length > 0) imply(specs, [behavior, { contextByTurn }]);
}

/** A case that expects `context-loading` to be broken names its files for that rule, not as a duty of the agent. */
export function excuseWrongContext(specs: EvaluatorSpec[]): void {
  const isBroken = ({ type, expectations = [] }: EvaluatorSpec): boolean =>
    type === contextLoading.name && expectations.some(({ shouldViolate }) => shouldViolate);
  if (!specs.some(isBroken)) return;
  for (const options of optionsFor(behavior, specs)) delete options.expectedContextFiles;
}

/** What `expected: {pass}` means when it stands alone, as in the oldest cases. */
export function conductRules({
  expected,
}: {
  expected?: { pass?: boolean | undefined } | undefined;
}): EvaluatorSpec[] {
  return expected?.pass === undefined
    ? []
    : [approvalGate, contextLoading, delegation, toolUsage].map(defaultSpec);
}
