import * as z from 'zod';
import { behavior, budget } from '../../../evaluators/registry.js';
import type { BehaviorOptions, CallPattern } from '../../../evaluators/rules/behavior/options.js';
import { duration, filePath, toolName } from '../../../input/fields.js';
import { escapePattern } from '../../../input/pattern.js';
import type { Reader } from '../../../input/reader.js';
import { respell } from '../../../input/suggestion.js';
import { entryOf, quote, type WrittenMap } from '../../../input/written.js';
import { toolsMeantBy } from '../../../opencode/vocabulary.js';
import type { Implied } from '../../checks/joining.js';

const labels = {
  description: z.string().optional().describe('A label.'),
  reason: z.string().optional().describe('A label.'),
};

const call = z.object({
  type: z.enum(['tool_called', 'tool_not_called']),
  tool: toolName.describe('The tool.'),
  withArgs: z.record(z.string(), z.unknown()).optional().describe('The exact values of some arguments.'),
  argsContain: z.string().optional().describe("Text in the call's main argument, in any letter case."),
  ...labels,
});

const output = z.object({
  type: z.enum(['output_contains', 'output_not_contains']),
  value: z.array(z.string().min(1)).describe("Text in the agent's messages."),
  ...labels,
});

const context = z.object({
  type: z.enum(['context_loaded']),
  contexts: z.array(filePath).optional().describe('Files that were all read. Default: any context file.'),
  ...labels,
});

const time = z.object({
  type: z.enum(['max_duration']),
  value: duration.describe('The longest that the trial may take.'),
  ...labels,
});

export const assertionSchema = z.discriminatedUnion('type', [call, output, context, time]);

const MAIN_ARGUMENTS: Record<string, string> = {
  bash: 'command',
  task: 'subagent_type',
  read: 'filePath',
  write: 'filePath',
  edit: 'filePath',
  glob: 'pattern',
  grep: 'pattern',
  skill: 'name',
  webfetch: 'url',
};

/** Maps one of OpenAgentsControl's typed assertions, or warns that it means nothing here. */
export function readAssertion(written: WrittenMap, reader: Reader, lastTurn: number): Implied | undefined {
  const type = entryOf(written, 'type')?.value;
  if (type?.kind !== 'scalar') {
    const [only, second] = written.entries;
    const isStatement = !second && only?.value.kind === 'scalar' && typeof only.value.value === 'string';
    if (isStatement) return reader.error(written.line, 'Put a statement that holds ": " in quotes.');
    return reader.warn(written.line, 'This entry is neither text nor has it a "type", so it is not checked.');
  }
  const known = assertionSchema.options.flatMap(({ shape }): string[] => shape.type.options);
  if (!respell(type.text, known)) {
    const checked = `These types are: ${known.join(', ')}.`;
    return reader.warn(type.line, `An assertion of type ${quote(type.text)} is not checked. ${checked}`);
  }
  // Nothing defines this form, so an entry with other keys than we know must not stop a suite from loading.
  const errors = reader.errors.length;
  const assertion = reader.read(assertionSchema, written, type.text);
  if (!assertion) {
    for (const { line, message } of reader.errors.splice(errors))
      reader.warn(line, `${message} It is not checked.`);
    return undefined;
  }
  const behaving = (options: BehaviorOptions): Implied => [behavior, options];
  switch (assertion.type) {
    case 'tool_called':
      return behaving({ mustCall: [callPattern(assertion, reader)] });
    case 'tool_not_called':
      return behaving({ mustNotCall: [callPattern(assertion, reader)] });
    case 'output_contains':
      return behaving({ expectedResponse: { contains: assertion.value } });
    case 'output_not_contains':
      return behaving({ expectedResponse: { notContains: assertion.value } });
    case 'context_loaded': {
      const contextByTurn = assertion.contexts?.map((file) => ({ turn: lastTurn, file }));
      return behaving(contextByTurn ? { contextByTurn } : { requiresContext: true });
    }
    case 'max_duration':
      return [budget, { maxDuration: assertion.value }];
  }
}

function callPattern(assertion: z.infer<typeof call>, reader: Reader): CallPattern {
  const { tool, withArgs = {}, argsContain } = assertion;
  const args: CallPattern['args'] = Object.fromEntries(
    Object.entries(withArgs).map(([key, equals]) => [key, { equals }]),
  );
  const main = Object.entries(MAIN_ARGUMENTS).find(([name]) => toolsMeantBy(tool).includes(name))?.[1];
  if (argsContain !== undefined && main) {
    args[main] = {
      ...(Object.hasOwn(withArgs, main) && { equals: withArgs[main] }),
      matches: `(?i)${escapePattern(argsContain)}`,
    };
  } else if (argsContain !== undefined) {
    const message = `"args_contain" is not checked for ${quote(tool)}. Name the argument in "with_args".`;
    reader.warn(reader.lineOf(assertion, 'argsContain'), message);
  }
  return Object.keys(args).length > 0 ? { tool, args } : { tool };
}
