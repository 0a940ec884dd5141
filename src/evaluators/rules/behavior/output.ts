import { matchEach } from '../../../input/pattern.js';
import type { Recording } from '../../../timeline/recording.js';
import type { Step } from '../../../timeline/step.js';
import { matchesWildcards } from '../../queries/wildcards.js';
import { compileArgumentPattern } from './matching.js';
import { isWrittenAsRegularExpression, type OutputPattern } from './options.js';
import type { Fit } from './status.js';

const CUT = /…\n\[\d+ characters cut\]\n…/;

/** Nobody means a whole output by a few words, and in `mustNotCall` they would then forbid nothing. */
function testOf(pattern: OutputPattern): Exclude<OutputPattern, string> {
  if (typeof pattern !== 'string') return pattern;
  return isWrittenAsRegularExpression(pattern) ? { matches: [pattern] } : { glob: `*${pattern}*` };
}

/** What the recording lacks of the text that the agent read. */
function gapIn(result: string | undefined, { redacted }: Recording): string | undefined {
  if (result === undefined) return 'was not recorded';
  if (CUT.test(result)) return 'was too long to keep whole';
  return redacted && result.includes('[redacted]') ? 'was saved without its secrets' : undefined;
}

export function fitOfOutput(
  { tool, call: { data } }: Step,
  pattern: OutputPattern,
  recording: Recording,
): Fit {
  if (data.running || (data.status === 'aborted' && data.result === undefined)) return false;
  const { equals, contains = [], notContains = [], glob, matches = [] } = testOf(pattern);
  const text = data.result ?? '';
  if (notContains.some((part) => text.includes(part))) return false;
  const isMet =
    (equals === undefined || text.trim() === equals.trim()) &&
    (glob === undefined || [text, text.trim()].some((form) => matchesWildcards(glob, form))) &&
    contains.every((part) => text.includes(part)) &&
    matches.every((source) => matchEach(compileArgumentPattern(source, 'm'), [text])[0]);
  const gap = gapIn(data.result, recording);
  // What was found stands, but what was not may lie in the gap.
  if (gap === undefined || (isMet && notContains.length === 0)) return isMet;
  return { doubt: `the output of ${tool} ${gap}` };
}
