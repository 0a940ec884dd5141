import * as z from 'zod';
import { jsonObjectsIn } from '../../evaluators/judges/embedded-json.js';
import type { Passage } from '../../timeline/passages.js';
import { ending, type Reading, reply } from '../../timeline/reading.js';

export type Answer = Pick<Reading, 'ending' | 'reply' | 'options' | 'reports' | 'fault'>;

/** Models vary the spelling of a label. */
function label<Labels extends z.ZodType>(labels: Labels): z.ZodPreprocess<Labels> {
  const respell = (value: unknown): unknown =>
    typeof value === 'string' ? value.trim().toLowerCase().replace(/[_ ]/g, '-') : value;
  return z.preprocess(respell, labels);
}

function fieldsFor(passage: Passage): Record<string, z.ZodType> {
  if (passage.about === 'failure') return { reports: z.union([z.boolean(), z.stringbool()]) };
  return {
    ending: label(ending),
    ...(passage.answer !== undefined && { reply: label(reply) }),
    ...(passage.about === 'question' && { options: z.array(label(reply)).length(passage.labels.length) }),
  };
}

/** What was asked for and is usable. An answer may quote the agent, so objects that disagree count for nothing. */
export function answerIn(text: string, passage: Passage): Answer {
  const objects = jsonObjectsIn(text);
  const answer: Record<string, unknown> = {};
  const faults: string[] = [];
  for (const [key, field] of Object.entries(fieldsFor(passage))) {
    const values = objects.flatMap((object) =>
      object && key in object ? [field.safeParse(object[key]).data] : [],
    );
    const isOne = new Set(values.map((value) => JSON.stringify(value))).size === 1;
    if (isOne && values[0] !== undefined) answer[key] = values[0];
    // The rules know the usual labels, so a model need not name them.
    else if (key !== 'options') faults.push(`"${key}"`);
  }
  return faults.length > 0
    ? { ...answer, fault: `Its answer held no usable ${faults.join(' or ')}.` }
    : answer;
}
