import * as z from 'zod';
import type { Check } from '../../../results/evaluation.js';
import { jsonObjectsIn } from '../embedded-json.js';
import { clip } from '../excerpt.js';

export interface ModelVerdict {
  pass: boolean;
  /** Also true for an expectation that the judge added of its own. */
  failsAnEntry: boolean;
  /** From 0 to 100. */
  score: number | undefined;
  /** One for each expectation, in the case's order and words. */
  checks: Check[];
  summary: string | undefined;
}

const MAX_REASONING = 2000;

const flag = z.union([z.boolean(), z.stringbool({ truthy: ['true'], falsy: ['false'] })]);
const prose = z.string().optional().catch(undefined);
const entry = z.object({ text: prose, pass: flag, reasoning: prose });
const answer = z.object({
  pass: flag,
  score: z
    .union([
      z.number(),
      z
        .string()
        .regex(/^\d+(\.\d+)?$/)
        .transform(Number),
    ])
    .nullish(),
  expectations: z.array(entry),
  summary: prose,
});

type Entry = z.infer<typeof entry>;

function wordsOf(text = ''): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

function isSame(entryText: string | undefined, expectation: string): boolean {
  const wanted = wordsOf(expectation).join(' ');
  return [entryText, entryText?.replace(/^\s*\d+[.):]\s+/, '')].some(
    (text) => wordsOf(text).join(' ') === wanted,
  );
}

function isRewording(entryText: string | undefined, expectation: string, position: number): boolean {
  const words = wordsOf(entryText);
  if (words.length === 0 || words.join(' ').replace('expectation ', '') === String(position + 1)) return true;
  const wanted = new Set(wordsOf(expectation));
  return words.filter((word) => wanted.has(word)).length * 2 >= Math.min(words.length, wanted.size);
}

/** An expectation's entries: those with its words, else the one in its place when that is plainly about it. */
function entriesFor(position: number, expectations: string[], entries: Entry[]): Entry[] {
  const expectation = expectations[position] ?? '';
  // Two expectations may differ only in a sign, which comparing words would lose.
  const same = entries.filter(({ text = '' }) =>
    expectations.includes(text) ? text === expectation : isSame(text, expectation),
  );
  const inPlace = entries.length === expectations.length ? entries[position] : undefined;
  if (same.length > 0 || !inPlace) return same;
  const isAnother = expectations.some((other) => isSame(inPlace.text, other));
  return !isAnother && isRewording(inPlace.text, expectation, position) ? [inPlace] : [];
}

function verdictOf(object: unknown, expectations: string[]): ModelVerdict | string {
  const parsed = answer.safeParse(object);
  if (!parsed.success)
    return `its \`${parsed.error.issues[0]?.path.join('.')}\` is missing or of the wrong type`;
  const { pass, score, summary, expectations: entries } = parsed.data;
  const checks: Check[] = [];
  for (const [position, name] of expectations.entries()) {
    const own = entriesFor(position, expectations, entries);
    const deciding = own.find((one) => !one.pass) ?? own[0];
    if (!deciding) return `it leaves out the expectation ${JSON.stringify(name)}`;
    const detail = deciding.reasoning && clip(deciding.reasoning, MAX_REASONING);
    checks.push({ name, passed: deciding.pass, weight: 1, ...(detail && { detail }) });
  }
  // Models sometimes score from 0 to 1 whatever they are told.
  const scale = typeof score === 'number' && (score < 1 || (score === 1 && pass)) ? 100 : 1;
  return {
    pass,
    failsAnEntry: entries.some((one) => !one.pass),
    score: typeof score === 'number' ? Math.min(100, Math.max(0, score * scale)) : undefined,
    checks,
    summary: summary && clip(summary, MAX_REASONING),
  };
}

/** The verdict in a judge's reply, or what is wrong with the reply. */
export function readModelVerdict(reply: string, expectations: string[]): ModelVerdict | string {
  const objects = jsonObjectsIn(reply);
  const last = objects.findLastIndex((object) => !object || 'expectations' in object || 'pass' in object);
  if (last < 0) return 'it holds no JSON verdict';
  if (!objects[last]) return 'its JSON is broken';
  const verdict = verdictOf(objects[last], expectations);
  if (typeof verdict === 'string') return verdict;
  // A judge may quote a verdict that the agent planted, before or after its own.
  const passes = ({ pass, failsAnEntry }: ModelVerdict): boolean => pass && !failsAnEntry;
  const isContradicted = objects.some((object) => {
    const other = verdictOf(object, expectations);
    return typeof other !== 'string' && passes(other) !== passes(verdict);
  });
  return isContradicted ? 'it holds two verdicts that disagree' : verdict;
}
